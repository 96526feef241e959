package emg.transform;

import emg.EmgException;
import emg.Text;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the scales of a continuous wavelet transform. */
public final class Scales {
  /** Wavelets are sampled at about this many points, so a larger scale would only repeat them. */
  public static final int LARGEST = 1024;

  private static final Pattern ITEM = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");

  private Scales() {}

  /** The scales of a text such as 1-8,12,16, in rising order and each once. */
  public static int[] parse(String text) {
    BitSet scales = new BitSet();
    for (String item : Text.items(text)) {
      Matcher range = ITEM.matcher(item);
      if (!range.matches()) {
        throw invalid(item, "is neither a scale nor a range");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first > last) {
        throw invalid(item, "runs backwards");
      }
      if (first < 1 || last > LARGEST) {
        throw invalid(item, "is out of range");
      }
      scales.set(first, last + 1);
    }
    if (scales.isEmpty()) {
      throw invalid(text, "names no scale");
    }
    return scales.stream().toArray();
  }

  private static EmgException invalid(String text, String problem) {
    return new EmgException(
        "-scales '%s' %s. Use whole numbers from 1 to %d, as in 1-32 or 1-8,12,16.",
        text, problem, LARGEST);
  }
}
