package emg.read.text;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.read.MadeUpCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class DialectsTest extends MadeUpCase {
  private final double[] left = IntStream.range(0, 50).mapToDouble(i -> noise() + 0.5).toArray();
  private final double[] right = IntStream.range(0, 50).mapToDouble(i -> noise() + 0.25).toArray();

  /** In a form, 1 and 2 stand for the samples and 3 for the milliseconds. */
  private String written(String form) {
    return rows(left.length, i -> Text.format(form, left[i], right[i], i));
  }

  @Test
  public void waysOfPrintingReadAlike() throws IOException {
    for (String form :
        List.of(
            "[%s, %s]",
            "(%s, %s)",
            "[%8s %8s]",
            " [%s, %s],",
            "\"%s,%s\"",
            "\"%s;%s\"",
            "%s,%s;;;",
            "b'%s,%s\\r\\n'",
            "Sensor 1: %s\tSensor 2: %s",
            "a=%s b=%s",
            "10:00:00.%3$03d -> %1$s %2$s",
            "10:00:00.%3$03d -> a:%1$s, b:%2$s")) {
      assertSignal(read(written(form), ""), 1000, left, right);
      assertEquals(form, List.of(), warnings);
    }
  }

  @Test
  public void lineWithOtherNamesIsAnErrorNotAShiftedRow() {
    String text = written("a:%s,b:%s");
    assertError(() -> read(text + "b:1,a:2\n" + text, ""), "line 51");
  }

  @Test
  public void thousandsAreRefusedWhateverSeparatesTheCells() throws IOException {
    for (String separator : List.of("\t", ";", " ", "|")) {
      String quiet = table("a" + separator + "b", i -> "~" + separator + "~");
      assertError(
          () -> read(quiet + "987" + separator + "1\n1.024" + separator + "1\n", ""),
          "line 603",
          "thousands");
    }
    String fixed = table("a\tb", i -> Text.format("%.3f\t~", 512 + noise() / 8.0));
    assertEquals(List.of(ROWS), lengths(read(fixed, "")));
  }

  @Test
  public void spoiledFirstValueOfOneColumnIsNoHeader() throws IOException {
    for (String first :
        List.of("O.53", "0..53", "1.2.3", "x0.53", "'0.53", "--3", "0.53 microvolts")) {
      assertError(() -> read(first + "\n" + written("%s"), ""), "line 1", first);
    }
    for (String header : List.of("A0", "O1", "S01", "EMG 1.5", "v1.2", "2024-01-05")) {
      assertEquals(List.of(header), read(header + "\n" + written("%s"), "").channels());
    }
  }

  @Test
  public void numberedHeadersAreNoSamples() throws IOException {
    for (String header : List.of("0,1,hand_shape", "1,2,gesture", "0,1,y")) {
      assertSignal(read(header + "\n" + written("%s,%s,fist"), ""), 1000, left, right);
    }
    assertEquals(
        List.of(ROWS), lengths(read(table("0,1", i -> 512 + noise() + "," + (512 + noise())), "")));
    read(table("0,1,2", i -> "~,~,~"), "");
    assertContains(warnings, "line 1", "read as a sample");
  }

  @Test
  public void viconsLaterSectionsAreNoSamples() throws IOException {
    String devices = "Devices\n1500\n,,Amp - Voltage\nFrame,Sub Frame,EMG1,EMG2\n,,uV,uV\n";
    String markers = "\nTrajectories\n100\nFrame,Sub Frame,X,Y\n,,mm,mm\n1,0,5,6\n2,0,5,7\n";
    String samples = table("", i -> i / 15 + 1 + "," + i % 15 + ",~,~");
    TrialSet set = loadText(devices + samples + markers);
    assertEquals(List.of(ROWS), lengths(set));
    assertEquals(1500, rate(set), 0);
  }

  @Test
  public void encodingIsNamedOrRefused() throws IOException {
    Path file = write("a.csv", "二头肌,label\n1,握拳\n2,握拳\n".getBytes("GBK"));
    assertError(() -> load(file, "-rate", "10"), "line 1", "GBK");
    TrialSet set = load(file, "-rate", "10", "-encoding", "gbk");
    assertEquals(List.of("二头肌"), set.channels());
    assertEquals(List.of("握拳"), movements(set));
    assertError(() -> load(file, "-encoding", "klingon"), "-encoding 'klingon'");
  }
}
