package emg.read.binary;

import emg.EmgException;
import emg.Warnings;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The header of an EDF or BDF file (Kemp et al. 1992; Kemp and Olivan 2003), checked against its
 * size.
 */
final class EdfHeader {
  private static final int BLOCK = 256;
  private static final int LARGEST_RECORD = 1 << 28;

  private final TextEncoding encoding;
  final int sampleBytes;
  final boolean isDiscontinuous;
  final double recordSeconds;
  final int recordBytes;
  final int records;
  final List<Field> signals = new ArrayList<>();

  /**
   * A signal's part of each record.
   *
   * @param offset its first byte in a record
   * @param samples how many it has in a record
   */
  record Field(String label, String unit, int offset, int samples, List<String> ranges) {
    boolean isAnnotations() {
      return label.matches("(?i)[EB]DF Annotations");
    }

    /** Turns stored values into physical ones. */
    void calibrate(double[] values) {
      double[] limits =
          ranges.stream().mapToDouble(text -> number(text, "a limit of " + label)).toArray();
      double gain = (limits[1] - limits[0]) / (limits[3] - limits[2]);
      if (gain == 0 || !Double.isFinite(gain)) {
        throw new EmgException(
            "signal "
                + label
                + " has an empty physical or digital range, so it cannot be scaled. Leave it out"
                + " with -channels.");
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = limits[0] + gain * (values[i] - limits[2]);
      }
    }
  }

  /** Reads the header, and leaves the stream at the first record. */
  EdfHeader(InputStream in, long fileSize, TextEncoding encoding) throws IOException {
    this.encoding = encoding;
    byte[] main = Bytes.read(in, BLOCK).array();
    sampleBytes = main[0] == '0' ? 2 : 3;
    isDiscontinuous = text(main, 192, 44).matches("[EB]DF\\+D.*");
    recordSeconds = number(text(main, 244, 8), "the length of a record");
    int count = whole(text(main, 252, 4), "the number of signals", 1);
    Limits.require(count, Limits.CHANNELS, "signals");
    recordBytes = readSignals(Bytes.read(in, count * BLOCK).array(), count);
    long present = (fileSize - (count + 1L) * BLOCK) / recordBytes;
    int claimed = whole(text(main, 236, 8), "the number of records", -1);
    if (claimed > present || present == 0) {
      throw new EmgException(
          "the file is cut short: its header claims %,d records, and it holds %,d. Download or"
              + " copy it again.",
          claimed, present);
    } else if (claimed > 0 && claimed < present) {
      Warnings.warn(
          "only the %,d records that the header claims were read, of %,d.", claimed, present);
    }
    // A recording that was not closed leaves the count at -1.
    Limits.require(present, Limits.SAMPLES_IN_A_CHANNEL, "records");
    records = claimed > 0 ? claimed : (int) present;
  }

  /** Each property is given for all the signals before the next. */
  private int readSignals(byte[] bytes, int count) {
    long offset = 0;
    for (int s = 0; s < count; s++) {
      List<String> ranges = new ArrayList<>();
      for (int limit = 0; limit < 4; limit++) {
        ranges.add(text(bytes, (104 + 8 * limit) * count + 8 * s, 8));
      }
      int samples = whole(text(bytes, 216 * count + 8 * s, 8), "a signal's samples in a record", 1);
      signals.add(
          new Field(
              text(bytes, 16 * s, 16),
              text(bytes, 96 * count + 8 * s, 8),
              (int) offset,
              samples,
              ranges));
      offset += (long) samples * sampleBytes;
      Limits.require(offset, LARGEST_RECORD, "bytes in a record");
    }
    return (int) offset;
  }

  private String text(byte[] bytes, int from, int length) {
    return encoding.decode(bytes, from, from + length).trim();
  }

  private static double number(String text, String what) {
    try {
      double number = new BigDecimal(text.replace(',', '.')).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
      throw damaged(text, what);
    } catch (NumberFormatException e) {
      throw damaged(text, what);
    }
  }

  private static int whole(String text, String what, int least) {
    double number = number(text, what);
    if (number < least || number != (int) number) {
      throw damaged(text, what);
    }
    return (int) number;
  }

  private static EmgException damaged(String text, String what) {
    return new EmgException(
        "the header is damaged: '" + text + "' cannot be " + what + ". Export the file again.");
  }
}
