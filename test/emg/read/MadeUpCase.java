package emg.read;

import static org.junit.Assert.assertEquals;

import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Loads tables of made-up noise beside other columns. */
public abstract class MadeUpCase extends LoaderCase {
  protected static final int ROWS = 600;

  protected final Random random = new Random(1);

  /** A whole number that swings about zero. */
  protected int noise() {
    return (int) Math.round(50 * random.nextGaussian());
  }

  protected static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(i -> row.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  /** Rows in which each ~ is noise, under a header unless that is empty. */
  protected String table(String header, IntFunction<String> row) {
    return (header.isEmpty() ? "" : header + "\n") + rows(ROWS, i -> withNoise(row.apply(i)));
  }

  protected String withNoise(String text) {
    StringBuilder filled = new StringBuilder();
    text.chars()
        .forEach(c -> filled.append(c == '~' ? Integer.toString(noise()) : Character.toString(c)));
    return filled.toString();
  }

  /** At 1,000 Hz, with further options in one text. */
  protected TrialSet read(String text, String options) throws IOException {
    return loadText(text, ("-rate 1000 " + options).strip().split(" "));
  }

  protected void assertNoWarning() {
    assertEquals(List.of(), warnings);
  }

  protected static double[] channel(TrialSet set, int trial, int channel) {
    return set.trials().get(trial).signal().channel(channel);
  }
}
