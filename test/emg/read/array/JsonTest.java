package emg.read.array;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.signal;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.read.ArrayFiles;
import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class JsonTest extends LoaderCase {
  private static String each(String separator, IntFunction<String> item) {
    return IntStream.range(0, 60).mapToObj(item).collect(Collectors.joining(separator));
  }

  /** In a template, A and B are the samples, L is the label, T the time and N the row's number. */
  private static String rows(String separator, String template) {
    return each(
        separator,
        i ->
            template
                .replace("A", "" + ArrayFiles.sample(0, i))
                .replace("B", "" + ArrayFiles.sample(1, i))
                .replace("L", i < 30 ? "'fist'" : "'open'")
                .replace("T", "" + i * 4 / 1000.0)
                .replace("N", "" + i));
  }

  private static String list(String template) {
    return "[" + rows(",", template) + "]";
  }

  private TrialSet loadJson(String text, String... options) throws IOException {
    return load(write("a.json", text.replace('\'', '"')), options);
  }

  @Test
  public void everyUsualLayoutGivesTheSameTrials() throws IOException {
    for (String text :
        List.of(
            "{'fs':250,'emg':" + list("[A,B]") + ",'labels':" + list("L") + "}",
            "{'fs':250,'emg':[" + list("A") + "," + list("B") + "],'labels':" + list("L") + "}",
            "{'fs':250,'ch1':"
                + list("'A'")
                + ",'ch2':"
                + list("B")
                + ",'label':"
                + list("L")
                + "}",
            list("{'time':T,'ch1':A,'ch2':B,'label':L}"),
            list("{'time':T,'emg':[A,B],'label':L}"),
            list("{'time':T,'emg':{'left':A,'right':B},'label':L}"),
            rows("\r\n", "{'time':T,'ch1':A,'ch2':B,'label':L}"),
            "\ufeff{'rate':250,'columns':['a','b','label'],'data':" + list("[A,B,L]") + "}",
            Text.format(
                "{'time':{%s},'ch1':{%s},'ch2':{%s},'label':{%s}}",
                rows(",", "'N':T"), rows(",", "'N':A"), rows(",", "'N':B"), rows(",", "'N':L")))) {
      TrialSet set = loadJson(text);
      assertEquals(text, List.of("fist", "open"), movements(set));
      assertSignal(set, RATE, signal(2, 30));
    }
  }

  @Test
  public void objectsWithLongListsAreTrials() throws IOException {
    String samples = ",'fs':250,'emg':" + list("[A,B]") + "}";
    TrialSet set = loadJson("[{'label':'fist'" + samples + ",{'label':'open'" + samples + "]");
    assertEquals(List.of("fist", "open"), movements(set));
    assertSignal(set, RATE, signal(2, 60));
  }

  @Test
  public void nullNanAndAStrayWordAreGaps() throws IOException {
    for (String gap : List.of("null", "NaN", "'error'")) {
      String text = "[" + each(",", i -> i == 6 ? gap : "" + ArrayFiles.sample(0, i)) + "]";
      assertError(() -> loadJson(text, "-rate", "250"), "sample 7", "-fill-gaps");
    }
  }

  @Test
  public void windowsUtf16IsRead() throws IOException {
    Path file = write("a.json", ("\ufeff" + list("[A,B]")).getBytes(StandardCharsets.UTF_16LE));
    assertSignal(load(file, "-rate", "250"), RATE, signal(2, 60));
  }

  @Test
  public void faultsAreLocated() {
    assertError(() -> loadJson("[" + rows(",\n", "A")), "line 60", "ends too early");
    assertError(() -> loadJson("[" + rows(",\n", "A") + "\n}"), "line 61", "no valid JSON");
    assertError(() -> loadJson("[".repeat(100_000) + rows(",", "A")), "64 levels");
    assertError(() -> loadJson("{'a':" + list("A") + ",'a':" + list("B") + "}"), "a occurs twice");
    assertError(() -> loadJson("{'rate': 250}"), "no JSON with lists of samples");
  }
}
