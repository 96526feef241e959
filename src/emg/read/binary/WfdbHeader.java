package emg.read.binary;

import emg.EmgException;
import emg.Text;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.InputFile;
import emg.read.TableColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A WFDB header file, as header(5) of the WFDB Applications Guide describes it.
 *
 * @param rate frames a second; 0 if not given
 * @param frames 0 if not given
 */
record WfdbHeader(double rate, long frames, List<Track> signals) {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?";
  private static final Pattern RECORD =
      Pattern.compile(
          "[^\\s/,;]+(/\\d+)?\\s+(\\d{1,9})(?:\\s+("
              + NUMBER
              + ")(?:[/(]\\S*)?(?:\\s+(\\d{1,18})(?:\\s.*)?)?)?");
  private static final Pattern SIGNAL =
      Pattern.compile(
          "(\\S+)\\s+(\\d{1,3})(?:x([1-9]\\d{0,5}))?(?::(\\d{1,9}))?(?:\\+(\\d{1,15}))?(?:\\s+(.*))?");
  private static final Pattern GAIN =
      Pattern.compile("(" + NUMBER + ")(?:\\((-?\\d{1,10})\\))?(?:/(\\S+))?");
  private static final double DEFAULT_GAIN = 200;

  /**
   * A signal's line.
   *
   * @param samples how many it has in a frame
   * @param skew the frames that come before its first sample
   * @param offset the bytes that come before the file's first sample
   * @param checksum null if not given
   */
  record Track(
      String file, int format, int samples, int skew, long offset, Scale scale, Long checksum) {
    TableColumn column(double frameRate) {
      return new TableColumn(scale.name, scale.unit, frameRate * samples, TableColumn.Kind.SIGNAL);
    }
  }

  /**
   * What a signal is, and how its stored values become physical ones.
   *
   * @param gain stored units in a physical one; 0 if not calibrated
   */
  record Scale(String name, String unit, double gain, long baseline) {
    double physical(int stored) {
      return (stored - baseline) / (gain == 0 ? DEFAULT_GAIN : gain);
    }
  }

  /** Whether a text starts with a record line and has another line. */
  static boolean isHeader(InputFile input) throws IOException {
    List<String> lines = lines(input, TextEncoding.UNICODE.unchecked(), 2);
    Matcher record = RECORD.matcher(lines.isEmpty() ? "" : lines.get(0));
    return lines.size() == 2 && record.matches();
  }

  static WfdbHeader read(InputFile input, TextEncoding encoding) throws IOException {
    List<String> lines = lines(input, encoding, Limits.CHANNELS + 1);
    Matcher record = match(RECORD, lines.isEmpty() ? "" : lines.get(0));
    if (record.group(1) != null) {
      throw new EmgException("this WFDB record is made of segments. Open the header of a segment.");
    }
    int count = Integer.parseInt(record.group(2));
    Limits.require(count, Limits.CHANNELS, "signals");
    if (count == 0 || count >= lines.size()) {
      throw new EmgException(
          "the header claims %s and describes %d. Download it again.",
          Text.count(count, "signal"), lines.size() - 1);
    }
    return new WfdbHeader(
        record.group(3) == null ? 0 : Double.parseDouble(record.group(3)),
        whole(record.group(4), 0),
        lines.subList(1, count + 1).stream().map(WfdbHeader::track).toList());
  }

  private static Track track(String line) {
    Matcher signal = match(SIGNAL, line);
    // Gain, resolution, zero, first value, checksum, block size and description are each optional.
    String[] rest =
        Arrays.copyOf(
            signal.group(6) == null ? new String[] {"0"} : signal.group(6).split("\\s+", 7), 7);
    Matcher gain = match(GAIN, rest[0]);
    Scale scale =
        new Scale(
            Objects.requireNonNullElse(rest[6], ""),
            Objects.requireNonNullElse(gain.group(3), "mV"),
            Double.parseDouble(gain.group(1)),
            whole(gain.group(2), whole(rest[2], 0)));
    return new Track(
        signal.group(1),
        Integer.parseInt(signal.group(2)),
        (int) whole(signal.group(3), 1),
        (int) whole(signal.group(4), 0),
        whole(signal.group(5), 0),
        scale,
        rest[4] == null ? null : Long.valueOf(whole(rest[4], 0)));
  }

  private static long whole(String text, long otherwise) {
    return text == null
        ? otherwise
        : Long.parseLong(match(Pattern.compile("[-+]?\\d{1,18}"), text).group());
  }

  private static Matcher match(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new EmgException("the WFDB header is damaged at '" + text + "'. Download it again.");
    }
    return matcher;
  }

  private static List<String> lines(InputFile input, TextEncoding encoding, int most)
      throws IOException {
    List<String> found = new ArrayList<>();
    try (TextLines lines = new TextLines(input.open(), encoding)) {
      while (found.size() < most && lines.next()) {
        String line = lines.text().strip();
        if (!line.isEmpty() && !line.startsWith("#")) {
          found.add(line);
        }
      }
    }
    return found;
  }
}
