package weka.core.converters;

import static emg.testing.Messages.assertContains;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import weka.core.Instances;
import weka.emg.testing.InstalledWeka;

public class EmgLoaderInstalledTest extends LoaderCase {
  private static final String PROBE =
      """
      class Probe {
        public static void main(String[] names) throws Exception {
          weka.core.WekaPackageManager.loadPackages(false);
          for (String name : names) {
            var loader = weka.core.converters.ConverterUtils.getLoaderForFile(name);
            System.out.println(name + " " + loader.getClass().getSimpleName());
          }
        }
      }
      """;

  /** One channel from a file of each kind. */
  private Path everyKind() throws IOException {
    String name = "ch1";
    write("d/hand.mat", SampleFiles.mat(SampleFiles.basicHand()));
    write("d/S1_A1_E1.mat", SampleFiles.mat(SampleFiles.ninaPro(10, 0, 1)));
    write("d/wfdb.hea", "r 1 100\nr.dat 16 1/uV\n");
    write("d/r.dat", new byte[] {7, 0});
    write(
        "d/signals.txt",
        SampleFiles.EXPORTS.get("opensignals").replace("CH1", "X").replace("arm", name));
    write(
        "d/in.zip",
        SampleFiles.zip(
            StandardCharsets.UTF_8, "digits.csv", "time,ch1\n0,0.12345678901234567890\n0.01,2\n"));
    String edf = new String(SampleFiles.edf(2, "EDF+C", "+0||"), StandardCharsets.ISO_8859_1);
    write("d/edf.edf", edf.replace("EMG arm", "ch1    ").getBytes(StandardCharsets.ISO_8859_1));
    return write("all.emg", "path = d\nunit = uV\nchannels = " + name);
  }

  private void assertLoadsEveryKind(InstalledWeka weka) throws Exception {
    InstalledWeka.Outcome all = weka.run(".EmgLoader", everyKind().toString());
    assertContains(
        all,
        "hand#12,500",
        "S1_A1_E1,100",
        "wfdb,100,7",
        "signals,500,'1\\n-2\\n3'",
        "in/digits,100,'0.123457",
        "edf,4,");
    InstalledWeka.Outcome hdf =
        weka.run(".EmgLoader", SampleFiles.fixture("h5py.mat").toString(), "-variable", "single");
    assertContains(hdf, "h5py,250,'0,100,200\\n1,101,201");
    assertFalse(all.err() + hdf.err(), (all.err() + hdf.err()).matches("(?s).*(Unsafe|SLF4J).*"));
  }

  @Test
  public void loadsEveryKind() throws Exception {
    assertLoadsEveryKind(InstalledWeka.get());
  }

  @Test
  public void loadsEveryKindOnTheOldestWekaAndAnotherJava() throws Exception {
    assertLoadsEveryKind(InstalledWeka.get(true, true));
  }

  @Test
  public void wekasOwnLoadersKeepTheirExtensions() throws Exception {
    String probe = write("Probe.java", PROBE).toString();
    assertContains(
        InstalledWeka.get()
            .java(
                probe, "a.csv", "a.dat", "a.json", "a.m", "a.arff", "a.MAT", "a.emg", "a.zip",
                "a.c3d"),
        "a.csv CSVLoader",
        "a.dat SVMLightLoader",
        "a.json JSONLoader",
        "a.m MatlabLoader",
        "a.arff ArffLoader",
        "a.MAT EmgLoader",
        "a.emg EmgLoader",
        "a.zip EmgLoader",
        "a.c3d EmgLoader");
  }

  @Test
  public void classifiersTakeARecordingAsTheirTrainingFile() throws Exception {
    String file = write("male_1.mat", SampleFiles.mat(SampleFiles.basicHand())).toString();
    assertContains(
        InstalledWeka.get().run(".ZeroR", "-t", file, "-x", "2"),
        "cylindrical",
        "Correctly Classified");
  }

  @Test
  public void testFileThatLacksAMovementIsScoredAndNoRecordingIsSavedWithTheModel()
      throws Exception {
    Random random = new Random(1);
    for (String name : List.of("a/secret_fist", "a/secret_open", "a/secret_wave", "b/x_open")) {
      double size = Map.of("fist", 1, "open", 30, "wave", 900).get(name.replaceAll(".*_", ""));
      for (int take = 1; take <= 3; take++) {
        write(
            name + "_" + take + ".csv",
            random.doubles(2000).mapToObj(x -> size * (x - 0.5) + "\n").collect(joining()));
      }
    }
    String options =
        "rate = 1000\npattern = {subject}_{class}_{repetition}.csv\nclasses = fist,open,wave\n";
    Path model = folder().resolve("m.model");
    List<String> words = new ArrayList<>(List.of(".FilteredClassifier", "-v", "-o"));
    words.addAll(List.of("-t", write("a.emg", options + "path = a").toString()));
    words.addAll(List.of("-T", write("b.emg", options + "path = b").toString()));
    words.addAll(
        List.of("-d", model.toString(), "-F", "weka.filters.emg.TimeDomainFeatures -features MAV"));
    words.addAll(List.of("-W", "weka.classifiers.lazy.IBk"));
    String said = InstalledWeka.get().run(words.toArray(String[]::new)).toString();
    assertContains(said.replaceAll(" +", " "), "Correctly Classified Instances 3 100 %");
    assertTrue(Files.size(model) + " bytes", Files.size(model) < 30_000);
    assertFalse(Files.readString(model, StandardCharsets.ISO_8859_1).contains("secret"));
  }

  @Test
  public void trainingFileThatCannotBeReadSaysWhy() throws Exception {
    String file = write("a.txt", "5,1\n-3,7\n2,-4\n").toString();
    assertContains(InstalledWeka.get().run(".ZeroR", "-t", file), "sampling rate", "manifest");
  }

  @Test
  public void printedTableOpensWholeInAnyLocaleOrIsAnError() throws Exception {
    String study = Path.of("test/cases/fixtures/study").toAbsolutePath().toString();
    InstalledWeka weka = InstalledWeka.get();
    String command = " weka.Run .EmgLoader " + study + " -rate 200";
    InstalledWeka.Outcome arabic =
        weka.java(
            ("-Dfile.encoding=UTF-8 -Duser.language=ar -Duser.country=EG" + command).split(" "));
    assertEquals(
        loader(Path.of(study), "-rate", "200").getDataSet().toString(),
        new Instances(new StringReader(arabic.out())).toString());
    assertContains(arabic.out(), "кулак");
    InstalledWeka.Outcome windows = weka.java(("-Dfile.encoding=Cp1252" + command).split(" "));
    assertEquals("", windows.out());
    assertEquals(1, windows.exitCode());
    assertContains(windows.err(), "windows-1252", "-Dfile.encoding=UTF-8");
  }

  @Test
  public void outputThatCannotBeWrittenFailsLoudly() throws Exception {
    File full = new File("/dev/full");
    assumeTrue("needs Linux", full.exists());
    String file = write("a.txt", "5,1\n-3,7\n2,-4\n").toString();
    Process process =
        InstalledWeka.get()
            .process("weka.Run", ".EmgLoader", file, "-rate", "9")
            .redirectOutput(full)
            .start();
    assertContains(
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8),
        "could not be written");
    assertEquals(1, process.waitFor());
  }

  @Test
  public void fileTooLargeForTheHeapSaysHowMuchIsNeeded() throws Exception {
    Path file = write("big.mat", SampleFiles.mat(Map.of("x", new double[4][1_500_000])));
    InstalledWeka.Outcome outcome =
        InstalledWeka.get()
            .java("-Xmx48m", "weka.Run", ".EmgLoader", file.toString(), "-rate", "9");
    assertContains(outcome, "big.mat: loading needs a heap of about 1 GB", "-Xmx1g");
  }

  @Test
  public void filterOnTheCommandLineNeedsNoRoomForRows() throws Exception {
    write("long.mat", SampleFiles.mat(Map.of("x", SampleFiles.ramps(1, 1_500_000))));
    Path manifest = write("long.emg", "path = long.mat\nrate = 1000\n");
    InstalledWeka.Outcome outcome =
        InstalledWeka.get()
            .java(
                "-Xmx80m",
                "weka.Run",
                ".TimeDomainFeatures",
                "-features",
                "ZC",
                "-i",
                manifest.toString());
    assertContains(outcome, "@data", "0,?");
  }
}
