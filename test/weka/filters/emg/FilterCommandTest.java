package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import emg.testing.Printed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import weka.core.Instances;
import weka.core.converters.ArffSaver;
import weka.emg.Provenance;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.Tables;
import weka.emg.testing.Takes;

public class FilterCommandTest {
  @Rule public final Takes folder = new Takes();

  private Printed out;
  private Printed err;
  private String in = "";

  @Before
  public void record() throws IOException {
    folder.record("train.csv", "x", "y", "x", "y");
    folder.write("train.emg", "path = train.csv\n");
  }

  private int status(EmgFilter filter, String command) {
    out = new Printed();
    err = new Printed();
    return new FilterCommand(
            filter, new ByteArrayInputStream(in.getBytes(StandardCharsets.UTF_8)), out, err)
        .execute(folder.words(command));
  }

  private void run(EmgFilter filter, String command) {
    int status = status(filter, command);
    assertEquals(err.toString(), 0, status);
  }

  private void assertRefused(EmgFilter filter, String command, String kept, String... parts)
      throws IOException {
    String before = folder.read(kept);
    assertEquals(command, 1, status(filter, command));
    assertContains(err, parts);
    assertEquals("", out.toString());
    assertEquals(before, folder.read(kept));
  }

  private Instances table(String name) throws IOException {
    return new Instances(new StringReader(folder.read(name)));
  }

  @Test
  public void noOutputIsAFileThatIsRead() throws IOException {
    Files.createSymbolicLink(folder.path("link.arff"), folder.path("train.csv"));
    for (String output : List.of("train.csv", "train.emg", "link.arff", "./train.csv")) {
      assertRefused(
          new TimeDomainFeatures(),
          "-i @train.emg -o @" + output,
          output,
          "reads",
          "Name another file");
    }
    assertRefused(new BandPass(), "-high 200 -i @train.csv -o @train.csv", "train.csv", "reads");
    run(new BandPass(), "-high 200 -i @train.csv -o @t.arff");
    assertRefused(
        new BandPass(), "-b -i @train.csv -o @t.arff -r @t.arff", "t.arff", "-o", "reads");
    assertRefused(
        new BandPass(), "-b -i @t.arff -r @train.csv -s @t.arff", "t.arff", "-s", "reads");
    assertRefused(
        new BandPass(),
        "-b -i @train.csv -r @train.csv -o @t.arff -s @t.arff",
        "t.arff",
        "Name two files");
  }

  @Test
  public void aLabelFileAndTheFilesOfAFolderAreRead() throws IOException {
    folder.write("cues.csv", "start,end,label\n0,1,x\n1,2,y\n");
    folder.write("cued.emg", "path = train.csv\nlabel-file = cues.csv\n");
    assertRefused(new TimeDomainFeatures(), "-i @cued.emg -o @cues.csv", "cues.csv", "reads");

    folder.record("d/one.csv", "x", "y");
    assertRefused(
        new TimeDomainFeatures(), "-i @d -o @d/one.csv", "d/one.csv", "outside that folder");
    assertRefused(
        new TimeDomainFeatures(), "-i @d -o @d/new.csv", "d/one.csv", "outside that folder");
    for (int again = 0; again < 2; again++) {
      run(new TimeDomainFeatures(), "-i @d -o @d/features.arff");
      assertEquals(2, table("d/features.arff").size());
    }
  }

  @Test
  public void anErrorLeavesOldOutputsAsTheyWere() throws IOException {
    folder.write("old.arff", "old");
    assertRefused(
        new BandPass(), "-high 900 -i @train.emg -o @old.arff", "old.arff", "BandPass: ", "900");
    assertRefused(
        new Notch(),
        "-b -i @train.emg -o @old.arff -r @train.emg -s @no/s.arff",
        "old.arff",
        "folder does not exist");
    assertRefused(
        new Notch(), "-i @lost.arff -o @old.arff", "old.arff", "lost.arff: there is no such file");
    assertRefused(new Notch(), "-i @train.emg -o @old.arff -c 99", "old.arff", "-c '99'", "1 to 7");
    assertRefused(new Notch(), "-i @train.emg -o @old.arff -r @train.emg", "old.arff", "-b");
    assertRefused(new Notch(), "-i @train.emg -o @old.arff -decimal many", "old.arff", "-decimal");
    run(new Notch(), "-i @train.emg");
    in = out + "1,2\n";
    assertRefused(new Notch(), "-o @old.arff", "old.arff", "standard input", "cannot read");
  }

  @Test
  public void aLimitOnTheSizeOfFilesIsALoudFailure() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    folder.write("old.arff", "old");
    ProcessBuilder command =
        InstalledWeka.get()
            .process(folder.words("-XX:-UsePerfData weka.Run .Notch -i @train.emg -o @old.arff"));
    command.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 20; exec \"$@\"", "sh"));
    InstalledWeka.Outcome outcome = InstalledWeka.get().finish(command);
    assertEquals(outcome.toString(), 1, outcome.exitCode());
    assertContains(outcome.err(), "old.arff cannot be written");
    assertEquals("old", folder.read("old.arff"));
    assertEquals(3, folder.getRoot().list().length);
  }

  @Test
  public void aPipeGivesWhatOneStepGives() {
    run(new TimeDomainFeatures(), "-features MAV -i @train.emg -decimal 2");
    String direct = out.toString().split("@data")[1];
    assertTrue(direct, direct.matches("\\s*((\\d+(\\.\\d\\d?)?,){2}[xy]\\s+){4}"));
    run(new Trim(), "-start 0s -end 0s -i @train.emg");
    in = out.toString();
    run(new TimeDomainFeatures(), "-features MAV -c last -decimal 2");
    assertEquals(direct, out.toString().split("@data")[1]);
  }

  @Test
  public void onlyTheFirstBatchIsMarkedAsLearnedFrom() throws IOException {
    run(new TimeDomainFeatures(), "-window 100ms -i @train.emg -o @f.arff");
    run(new DiscriminantProjection(), "-b -i @f.arff -o @a.arff -r @f.arff -s @b.arff");
    assertTrue(Provenance.fittedBy(table("a.arff"), true).isPresent());
    assertFalse(Provenance.fittedBy(table("b.arff"), true).isPresent());
    assertEquals(folder.read("a.arff").split("@data")[1], folder.read("b.arff").split("@data")[1]);
  }

  @Test
  public void aTableOfWindowsSaysHowToEvaluateIt() throws IOException {
    run(new TimeDomainFeatures(), "-window 100ms -step 100ms -i @train.emg -o @f.arff");
    assertTrue(
        folder
            .read("f.arff")
            .matches("(?s)%[^\n]*weka.Run .EmgEvaluate -data TABLE -W CLASSIFIER.*"));
    assertEquals(40, table("f.arff").size());
    assertEquals(1, err.toString().lines().count());
    assertContains(err, "-data " + folder.path("f.arff"));
    run(new TimeDomainFeatures(), "-i @train.emg");
    assertTrue(out.toString().startsWith("@relation"));
    assertEquals("", err.toString());
  }

  @Test
  public void smallNumbersKeepTheirDigitsHereAndInWekasSaver() throws Exception {
    // Four samples of +-a have the sum of squares 4a^2, and VAR divides it by 3.
    folder.write(
        "volts.csv",
        "a,label\n" + "3e-5,x\n-3e-5,x\n".repeat(2) + "1.5e-8,y\n-1.5e-8,y\n".repeat(2));
    folder.write("volts.emg", "path = volts.csv\nrate = 4\n");
    run(new TimeDomainFeatures(), "-features VAR -i @volts.emg");
    assertContains(out, "1.2E-9,x", "3E-16,y");
    run(new Trim(), "-start 0s -end 0s -i @volts.emg -o @bags.arff");
    assertContains(folder.read("bags.arff"), "'0.00003\\n-0.00003", "'1.5E-8\\n-1.5E-8");

    ArffSaver saver = new ArffSaver();
    saver.setInstances(Tables.apply(new TimeDomainFeatures(), "-features VAR", table("bags.arff")));
    saver.setFile(folder.path("saved.arff").toFile());
    saver.writeBatch();
    assertContains(folder.read("saved.arff"), "1.2E-9,x", "3E-16,y");
  }

  @Test
  public void helpListsBothKindsOfOption() {
    run(new BandPass(), "-h");
    assertContains(out, "-high", "-decimal", "-r <file>");
  }
}
