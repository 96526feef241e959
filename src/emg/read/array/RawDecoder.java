package emg.read.array;

import emg.EmgException;
import emg.Warnings;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.ZipArchive;
import emg.read.ColumnNeeds;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.NumberType;
import emg.read.RawType;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Variable;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Values without a header, of the type that -binary gives. */
public final class RawDecoder implements Decoder {
  private static final Pattern CONTROL_CODE = Pattern.compile("[\0-\b\16-\31\34-\37]");
  private static final Pattern PLAIN_TEXT = Pattern.compile("[\t\n\r -~]*");

  /**
   * Takes anything but text. Bytes over 127 and UTF-16's zeros are text in a file that is named so.
   */
  @Override
  public boolean recognises(InputFile input, byte[] start) {
    String text = Bytes.latin(start);
    if (input.extension().matches("txt|[ct]sv|json|log|ini|cfg")) {
      return !text.startsWith("\u00ff\u00fe") && CONTROL_CODE.matcher(text).find();
    }
    return !PLAIN_TEXT.matcher(text).matches() && !ZipArchive.isZip(start);
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs) {
    RawType raw = options.get(ReadOption.BINARY).orElseThrow();
    NumberType type = raw.number();
    if (input.size() % type.bytes() != 0) {
      throw new EmgException(
          "its %,d bytes are no whole number of %s values. Check -binary, and that the file is"
              + " whole and has no header.",
          input.size(), type);
    }
    long count = input.size() / type.bytes();
    Limits.require(count, Integer.MAX_VALUE, "raw values");
    if (options.axes().isEmpty()) {
      Warnings.warn(
          "the raw values were read as one channel. If 8 take turns, use -axes sample,channel=8;"
              + " -axes sample says that there is one.");
    }
    VariableTree leaves = new VariableTree();
    leaves.add(
        Variable.numbers(
            VariableTree.NAMELESS, type.toString(), List.of((int) count), Variable.Form.ROW_MAJOR),
        sink -> {
          try (InputStream in = input.open()) {
            type.read(
                in,
                raw.order(),
                count,
                (position, values, filled) -> {
                  if (position == 0) {
                    requirePlausible(values, filled, raw.toString());
                  }
                  sink.put(position, values, filled);
                });
          }
        });
    return leaves;
  }

  /** The wrong byte order, or integers read as floats, give numbers of any size. */
  private static void requirePlausible(double[] values, int count, String type) {
    if (type.contains("float")
        && 20
                * Arrays.stream(values, 0, count)
                    .filter(x -> Double.isFinite(x) && Math.abs(x) > 1e15)
                    .count()
            > count) {
      throw new EmgException(
          "read as "
              + type
              + ", its values are far too large for a signal. Try the other byte order, with or"
              + " without 'be' at the end of -binary, or another type.");
    }
  }
}
