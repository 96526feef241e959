package emg.read;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.io.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import weka.emg.study.file.StudyText;

/** Bytes that do not fit are an error with the file, the line and a remedy that works. */
public class EncodingTest extends MadeUpCase {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String REMEDY = "-encoding windows-1252";

  private final String recording = table("a,label", i -> "~," + (i < 500 ? "open" : "flexión"));

  @Test
  public void lineFarBelowTheHeaderIsNamedEvenInAColumnThatIsNotUsed() throws IOException {
    Path file = write("a.csv", recording.getBytes(WESTERN));
    assertError(() -> load(file, "-rate", "10"), "a.csv, line 502", REMEDY);
    assertError(() -> load(file, "-rate", "10", "-label", "none"), "a.csv, line 502", REMEDY);
    assertEquals(
        List.of("open", "flexión"),
        movements(load(file, "-rate", "10", "-encoding", "windows-1252")));
  }

  @Test
  public void givenEncodingIsHeldToItsBytesToo() throws IOException {
    Path file = write("a.csv", recording.getBytes(WESTERN));
    assertError(
        () -> load(file, "-rate", "10", "-encoding", "US-ASCII"), "line 502", "not in US-ASCII");
  }

  @Test
  public void byteOrderMarkOverrulesTheOption() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16BE")) {
      Path file = write("a.csv", ("\ufeff" + recording).getBytes(charset));
      assertEquals(
          List.of("open", "flexión"),
          movements(load(file, "-rate", "10", "-encoding", "windows-1251")));
    }
  }

  @Test
  public void replacementCharacterThatAFileReallyHoldsIsText() throws IOException {
    assertEquals(List.of("b\ufffdceps"), read(table("b\ufffdceps", i -> "~"), "").channels());
  }

  @Test
  public void utf16WithoutAMarkIsNeverReadAsUtf8() throws IOException {
    for (String text : List.of(recording, "1,2\n3,4\n5,6\n")) {
      Path file = write("a.csv", text.getBytes(StandardCharsets.UTF_16LE));
      assertError(() -> load(file, "-rate", "10"), "a.csv", "-encoding UTF-16LE");
    }
  }

  @Test
  public void zeroBytesThatPadACellAreNoOtherEncoding() throws IOException {
    assertEquals(List.of("open"), movements(read(table("a,label", i -> "~,open\0\0"), "")));
  }

  @Test
  public void notesAmongRecordingsNeedNoEncoding() throws IOException {
    write("a.csv", recording);
    write("notes.txt", "Er war müde.\n".getBytes(WESTERN));
    assertEquals(2, load(folder(), "-rate", "10").trials().size());
    assertContains(warnings, "notes.txt");
  }

  @Test
  public void labelFileAndJsonTakeTheOption() throws IOException {
    write("a.labels", "0,0.2,open\n0.2,0.6,flexión\n".getBytes(WESTERN));
    assertError(
        () -> read(table("a", i -> "~"), "-label-file a.labels"), "a.labels, line 2", REMEDY);
    assertEquals(
        List.of("open", "flexión"),
        movements(read(table("a", i -> "~"), "-label-file a.labels " + REMEDY)));
    assertNoWarning();

    Path json =
        write(
            "a.json",
            withNoise("{\"fs\": 10,\n\"emg\": [" + "~,".repeat(40) + "1],\n\"label\": \"flexión\"}")
                .getBytes(WESTERN));
    assertError(() -> load(json), "a.json, line 3", REMEDY);
    assertEquals(List.of("flexión"), movements(load(json, REMEDY.split(" "))));
  }

  @Test
  public void filesWithoutTheOptionAreToBeSavedAgain() throws IOException {
    Path data = write("a.csv", recording);
    Path manifest = write("m.emg", "path = a.csv\nrename = open=flexión\n".getBytes(WESTERN));
    Path study = write("s.study", "data = a.csv\n# flexión\n".getBytes(WESTERN));
    write("list.csv", "recording,start,end,label\na,0,1,flexión\n".getBytes(WESTERN));
    assertError(() -> load(manifest), "m.emg, line 2", "again as UTF-8");
    assertError(() -> StudyText.read(study), "s.study, line 2", "again as UTF-8");
    assertError(
        () -> load(data, "-rate", "10", "-label-file", "list.csv"),
        "list.csv, line 2",
        "again as UTF-8");
  }

  @Test
  public void edfHeaderIsLatinAndItsAnnotationsAreUtf8() throws IOException {
    String edf = Bytes.latin(SampleFiles.edf(2, "EDF+C", "+0||;+0~1|fist|"));
    Path file =
        write("a.edf", edf.replace("EMG arm", "EMG bíc").replace("fist", "puño").getBytes(WESTERN));
    assertError(() -> load(file), "a.edf", REMEDY);
    assertEquals(
        List.of("EMG bíc"), load(file, "-label", "events", "-encoding", "windows-1252").channels());
    assertEquals(List.of("puño"), movements(load(file, REMEDY.split(" "))));
    assertEquals(
        List.of("EMG bíc"),
        load(write("b.edf", edf.replace("EMG arm", "EMG bíc").getBytes(WESTERN))).channels());
  }
}
