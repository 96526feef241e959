package emg.read.label;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.MadeUpCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.Test;

public class LabelFileTest extends MadeUpCase {
  private final String recording = table("a,label", i -> "~,own");

  private TrialSet labelled(String labels, String options) throws IOException {
    write("a.labels", labels);
    return read(recording, "-label-file {name}.labels " + options);
  }

  private TrialSet continuous(String text, String labelFile) throws IOException {
    return loadText(text, "-rate", "1000", "-continuous", "-label-file", labelFile);
  }

  @Test
  public void waysOfGivingLabelsReadAlike() throws IOException {
    IntFunction<String> label = i -> i < 200 ? "1" : "2";
    for (String labels :
        List.of(
            rows(ROWS, label),
            "whatever\n" + rows(ROWS, label),
            rows(ROWS, i -> label.apply(i) + ".000e+00"),
            ",label\n" + rows(ROWS, i -> i + "," + label.apply(i)),
            rows(ROWS, label).strip().replace('\n', ','),
            "start,end,label\n0,0.2,1\n0.2,0.6,2\n",
            "\uFEFF0;0,2;\"1\"\r\n0,2;0,6;\"2\"\r\n",
            "0.000000\t0.200000\t1\n\\\t10\t400\n0.200000\t0.600000\t2\n",
            "0,1\n0.2,2\n")) {
      TrialSet set = labelled(labels, "");
      assertEquals(List.of("1", "2"), movements(set));
      assertEquals(List.of(200, 400), lengths(set));
      assertEquals(List.of("a"), set.channels());
    }
  }

  @Test
  public void labelsThatDoNotFitAreReported() throws IOException {
    assertEquals(List.of(599), lengths(labelled("x\n".repeat(599), "")));
    assertContains(warnings, "first 599");
    assertError(() -> labelled("x\n".repeat(300), ""), "a.labels", "300 labels", "600 samples");
    assertError(() -> labelled("0,1,x\n3,2,y\n", ""), "a.labels", "line 2");
    assertError(() -> read(recording, "-label-file gone.csv"), "gone.csv", "missing");
    labelled("0,0.2,x\n500,900,y\n", "");
    assertContains(warnings, "'y' at 500 s");
  }

  @Test
  public void overlapsAndDuplicatesAreNamed() throws IOException {
    assertEquals(List.of(200, 200), lengths(labelled("0,0.3,x\n0,0.3,x\n0.2,0.4,y\n", "")));
    assertContains(warnings, "1 duplicate", "overlap", "'x' at 0 s");
  }

  @Test
  public void continuousReadingHasEverySampleOnce() throws IOException {
    write("a.labels", "0.1,0.3,x\n0.2,0.4,y\n");
    TrialSet set = continuous(recording, "a.labels");
    assertEquals(Arrays.asList(null, "x", "y", null), movements(set));
    assertEquals(List.of(100, 100, 200, 200), lengths(set));
    assertEquals(
        List.of("0", "100", "200", "400"), ids(set, id -> id.further().get("first_sample")));
    TrialSet joined = continuous(recording + recording, "");
    assertEquals(List.of("0", "0"), ids(joined, id -> id.further().get("first_sample")));
  }

  @Test
  public void eachTrialOfARowMayHaveALabel() throws IOException {
    write("a.labels", "0\n1\n0\n");
    TrialSet set =
        read(
            rows(3, i -> withNoise("~,".repeat(19) + "~")),
            "-axes trial,sample -label-file a.labels");
    assertEquals(List.of("0", "1", "0"), movements(set));
  }

  @Test
  public void headingsSayWhichColumnIsWhich() throws IOException {
    for (String labels :
        List.of(
            "label,end,start\nfist,0.2,0\nopen,0.6,0.2\n",
            "start,end,label,remarks\n0,0.2,fist,good\n0.2,0.6,open,\"late, weak\"\n",
            "onset\tduration\ttrial_type\n0\t0.2\tfist\n0.2\t0.4\topen\n",
            "Start (ms);Stop (ms);Bewegung\n0;200;fist\n200;600;open\n",
            "sep=,\nMy labels\n,,\nstart,end,label\nms,ms,\n0,200,fist\n200,600,open\n",
            "0,0.2,fist,\n0.2,0.6,open,\n",
            "label,remarks\n" + rows(ROWS, i -> (i < 200 ? "fist" : "open") + ",good"))) {
      TrialSet set = labelled(labels, "");
      assertEquals(labels, List.of("fist", "open"), movements(set));
      assertEquals(labels, List.of(200, 400), lengths(set));
    }
  }

  @Test
  public void spoiledFirstRowIsNoHeading() throws IOException {
    assertError(() -> labelled("0,0.2,\"x\ny\"\n", ""), "line 1", "line break");
    assertError(() -> labelled("NaN,0.2,x\n0.2,0.6,y\n", ""), "line 1");
    assertError(() -> labelled("start,end,label\n#REF!,0.2,x\n0.2,0.6,y\n", ""), "line 2");
  }

  @Test
  public void labelFilesAmongRecordingsGetAdviceThatWorks() throws IOException {
    for (int take = 1; take <= 2; take++) {
      write("set/take" + take + ".csv", table("a,b", i -> "~,~"));
      write("set/take" + take + "_cues.csv", "start,end,label\n0,0.2,x\n0.2,0.6,y\n");
    }
    assertError(
        () -> load(folder().resolve("set"), "-rate", "1000"), "-label-file '{name}_cues.csv'");
    assertEquals(
        List.of("x", "y", "x", "y"),
        movements(
            load(folder().resolve("set"), "-rate", "1000", "-label-file", "{name}_cues.csv")));
  }
}
