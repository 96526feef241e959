package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assume.assumeTrue;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;
import weka.core.converters.EmgLoader;

public class RecordingsTest extends LoaderCase {
  private static final String TEXT = "time,a\n0,5\n0.01,7\n";
  private static final String[] PATTERN = {
    "-pattern", "S{subject}/{session}/{class}_{repetition}.csv"
  };
  private static final String[] FILES = {
    "study/S10/día/open_1.csv",
    TEXT,
    "study/S2/día/fist_1.CSV",
    TEXT,
    "study/S2/día/fist_2.csv",
    TEXT,
    "study/README.txt",
    "1,2\n3,4\n",
    "__MACOSX/study/S2/día/._fist_1.csv",
    "x",
    "study/.DS_Store",
    "x"
  };

  private Path unpacked() throws IOException {
    for (int i = 0; i < FILES.length; i += 2) {
      write("data/" + FILES[i], FILES[i + 1]);
    }
    return folder().resolve("data");
  }

  @Test
  public void foldersAndZipsAsDownloadedGiveTheSameTrials() throws IOException {
    write("zips/one.zip", SampleFiles.zip(StandardCharsets.UTF_8, FILES));
    Path old = write("old.zip", SampleFiles.zip(Charset.forName("IBM437"), FILES));
    Set<String> fingerprints = new HashSet<>();
    for (Path source : List.of(unpacked(), old, folder().resolve("zips"))) {
      TrialSet set = load(source, PATTERN);
      assertEquals(List.of("fist", "fist", "open"), movements(set));
      assertEquals(new TrialId("2", "día", "2", "S2/día/fist_2"), set.trials().get(1).id());
      assertEquals(List.of(), warnings);
      fingerprints.add(loader(source, PATTERN).trialSource().fingerprint());
    }
    assertEquals(1, fingerprints.size());
    write("data/" + FILES[0], TEXT.replace('7', '8'));
    assertFalse(
        fingerprints.contains(
            loader(folder().resolve("data"), PATTERN).trialSource().fingerprint()));
  }

  @Test
  public void subjectReadAloneHasTheIdsAndClassesOfTheWhole() throws IOException {
    write("1.csv", "time,a,label\n0,5,x\n0.01,7,x\n");
    write("2.csv", "time,a,label\n0,5,y\n0.01,7,y\n");
    EmgLoader loader = loader(folder(), "-pattern", "{subject}.csv");
    assertEquals(List.of("1", "2"), loader.trialSource().subjects());
    TrialSet second = loader.trialSource().read("2");
    assertEquals(List.of("x", "y"), second.movements());
    assertEquals(
        List.of(loader.trials().trials().get(1).id()),
        second.trials().stream().map(Trial::id).toList());
  }

  @Test
  public void subjectsAndMovementsSelectTrialsAndLeaveTheClassAlone() throws IOException {
    EmgLoader loader = loader(unpacked(), PATTERN);
    loader.setSubjects("1*");
    assertEquals(List.of("10"), ids(loader.trials(), TrialId::subject));
    loader.setSubjects("");
    loader.setMovements("F*");
    assertEquals(List.of("fist", "fist"), movements(loader.trials()));
    assertEquals(List.of("fist", "open"), loader.trials().movements());
    loader.setMovements("fist,wave");
    assertError(loader::trials, "-movements 'wave'", "fist, open");
    loader.setSubjects("7");
    assertError(loader::trials, "-subjects '7'", "2, 10");
  }

  @Test
  public void filesThatDisagreeInChannelsAreBothNamed() throws IOException {
    write("a.csv", TEXT);
    write("b.csv", "time,a,b\n0,5,1\n0.01,7,1\n");
    assertError(() -> load(folder()), "a.csv has 1", "b.csv has 2");
  }

  @Test
  public void excludedFilesAndFoldersAreBelowTheSourceAndNeverOpened() throws IOException {
    for (String name : List.of("a", "s1/b", "Summary_1", "old/c", "s1/old/deep/d", "bold/e")) {
      write("old/data/" + name + ".csv", TEXT);
    }
    write("old/data/broken.zip", "PK");
    TrialSet set =
        load(folder().resolve("old/data"), "-exclude", "summary*,*/old/*,*.zip,s*.csv,typo");
    assertEquals(List.of("a", "bold/e", "s1/b"), ids(set, TrialId::trial));
    assertContains(warnings, "-exclude 'typo' matches no file");
  }

  @Test
  public void anyOtherFieldIsAFurtherId() throws IOException {
    write("up/fist.csv", TEXT);
    write("down/fist.csv", TEXT);
    EmgLoader loader = loader(folder(), "-pattern", "{Arm}/{class}.csv");
    assertEquals(List.of("down", "up"), ids(loader.trials(), id -> id.get("Arm")));
    assertEquals("up", loader.getDataSet().get(1).stringValue(4));
  }

  @Test
  public void filesOfElectrodesAreJoinedInTheirNumbersOrder() throws IOException {
    for (String take : List.of("anna/fist_a", "anna/fist_b", "ben/fist_a")) {
      write(take + "_e10.csv", "time,v\n0,1\n0.01,-2\n0.02,3\n");
      write(take + "_e2.csv", TEXT);
    }
    String[] pattern = {"-pattern", "{class}_*_e{channel}.csv"};
    TrialSet set = load(folder(), pattern);
    assertEquals(List.of("ch2", "ch10"), set.channels());
    assertEquals(List.of(2, 2, 2), lengths(set));
    assertSignal(set, 100, of(5, 7), of(1, -2));
    assertContains(warnings, "cut to the shortest");
    write("ben/open_a_e2.csv", TEXT);
    assertError(() -> load(folder(), pattern), "missing electrode", "-exclude 'ben/open_a_e2.csv'");
    write("ben/open_a_e10.csv", "time,v\n0,1\n0.02,-2\n");
    assertError(() -> load(folder(), pattern), "differ in rate", "open_a_e10.csv");
  }

  @Test
  public void everySkippedFileIsNamed() throws IOException {
    write("a.csv", TEXT);
    for (String name : List.of("b.txt", "sub/c.bak", "d.log")) {
      write(name, "We stopped early.\n");
    }
    load(folder());
    assertContains(warnings, "b.txt", "d.log", "sub/c.bak");
  }

  @Test
  public void nothingStaysOpenAfterReadingOrFailing() throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue("needs Linux", Files.isDirectory(descriptors));
    write("zips/one.zip", SampleFiles.zip(StandardCharsets.UTF_8, FILES));
    write("zips/more/b.csv", TEXT);
    load(folder().resolve("zips"));
    loader(folder().resolve("zips")).trialSource().fingerprint();
    write(
        "zips/two.zip", SampleFiles.zip(StandardCharsets.UTF_8, "c.csv", TEXT + "x,y,z\n" + TEXT));
    assertError(() -> load(folder().resolve("zips"), "-channels", "absent"), "absent");
    try (Stream<Path> open = Files.list(descriptors)) {
      for (Path link : open.toList()) {
        assertFalse(link.toFile().getCanonicalPath().startsWith(folder().toRealPath().toString()));
      }
    }
  }

  @Test
  public void skippedFilesAndRepeatedWarningsAreSummedUp() throws IOException {
    write("a.csv", "time,a\n0,1e-5\n0.01,2e-5\n");
    write("b.csv", "time,a\n0,1e-5\n0.01,2e-5\n");
    write("notes.txt", "Subject 3 was tired.\nWe stopped after 20 trials on day 2.\n");
    assertEquals(2, load(folder()).trials().size());
    assertContains(
        warnings,
        "notes.txt: no recording",
        "a.csv and 1 other file: the file gives no unit",
        "-pattern");
    write("c.mat", "not one");
    assertError(() -> load(folder()), "c.mat");
  }

  @Test
  public void patternThatIsWrongOrMatchesNothingIsExplained() {
    assertError(() -> load(unpacked(), "-pattern", "{class}.txt"), "matches no file", "fist_1.CSV");
    assertError(
        () -> load(folder(), "-pattern", "{who?}.csv"), "subject, session, repetition, class");
    assertError(() -> load(folder(), "-pattern", "{class.csv"), "brace");
  }

  @Test
  public void nothingIsUnpackedToAPathThatAZipNames() throws IOException {
    Path zip = write("in/a.zip", SampleFiles.zip(StandardCharsets.UTF_8, "../out.csv", TEXT));
    assertSignal(load(zip), 100, of(5, 7));
    assertFalse(Files.exists(folder().resolve("out.csv")));
  }

  @Test
  public void zipIsHeldToTheSizesThatItClaims() throws IOException {
    byte[] zip = SampleFiles.zip(StandardCharsets.UTF_8, "a.csv", TEXT);
    int size = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    for (int claim : new int[] {3, Integer.MAX_VALUE}) {
      ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(size, claim);
      assertError(() -> load(write(claim + ".zip", zip)), "damaged", "claims");
    }
  }

  @Test
  public void exportedPredictionsAreNoRecordings() throws IOException {
    write("takes/take1.csv", "a,b\n1,2\n3,1\n");
    write("takes/hard_decisions.csv", "a,b\n5,2\n3,7\n");
    write("takes/take1_estimates.csv", "start,end,force\n0,0.25,3\n0.1,0.35,4\n");
    write(
        "takes/take1_decisions.csv", "start,end,label,confidence\n0,0.25,a,0.9\n0.1,0.35,b,0.8\n");
    assertEquals(
        2, load(folder().resolve("takes"), "-rate", "10", "-label", "none").trials().size());
    assertEquals(List.of(), warnings);
  }

  @Test
  public void patternIsSuggestedForLabelsOnlyIfItHasAClass() throws IOException {
    write("takes/take1.csv", "a,b\n1,2\n3,1\n");
    write("takes/take2.csv", "a,b\n5,2\n3,7\n");
    load(folder().resolve("takes"), "-rate", "10");
    assertContains(warnings, "use -pattern with {class}.");
  }
}
