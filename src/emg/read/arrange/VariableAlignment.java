package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.read.Axes;
import emg.read.AxisOrder.Axis;
import emg.read.ChannelSink;
import emg.read.ColumnValues;
import emg.read.TableColumn;
import emg.read.Variable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lays a variable beside a signal: it has a value for each sample, row or trial, or one for all.
 */
final class VariableAlignment {
  /** A vector may be longer or shorter than the signal by this share, or by two samples. */
  private static final double SLACK = 0.01;

  private VariableAlignment() {}

  /** For how many samples each of so many values holds; 0 if they do not fit. */
  static int each(long count, Axes axes) {
    long samples = axes.size(Axis.SAMPLE);
    long length = axes.length();
    if (count == 1) {
      return (int) length;
    } else if (count == axes.size(Axis.TRIAL) || count == length / samples) {
      return (int) samples;
    } else if (count == axes.rows()) {
      return (int) (length / count);
    }
    return count == samples || Math.abs(count - length) <= Math.max(2, SLACK * length) ? 1 : 0;
  }

  /**
   * A column for a vector, or one for each series of a matrix, to be had once the reader has run.
   */
  static List<Supplier<TableColumn>> columns(
      Variable variable, TableColumn.Kind kind, Axes axes, VariableReader reader) {
    String name = variable.ownName();
    List<Integer> sides = variable.sides();
    if (variable.isVector() && each(variable.size(), axes) > 0) {
      ColumnValues values = reader.want(variable);
      return List.of(() -> new TableColumn(name, "", 0, kind, fitted(values, axes)));
    }
    int along =
        IntStream.range(0, sides.size())
            .filter(s -> each(sides.get(s), axes) > 0)
            .findFirst()
            .orElse(-1);
    if (!variable.isNumeric() || sides.size() != 2 || along < 0) {
      throw new EmgException(
          "%s does not fit the signal, which was read as %s of %s. Name a variable with a value"
              + " for each sample or each trial, or say with -axes how the signal is stored.",
          variable,
          Text.count(axes.length() / axes.size(Axis.SAMPLE), "trial"),
          Text.count(axes.size(Axis.SAMPLE), "sample"));
    }
    ChannelSink series =
        new ChannelSink(
            Axes.of(
                along == 0
                    ? List.of(Axis.SAMPLE, Axis.CHANNEL)
                    : List.of(Axis.CHANNEL, Axis.SAMPLE),
                sides),
            variable.form());
    reader.send(variable, series);
    return IntStream.range(0, series.channels.length)
        .<Supplier<TableColumn>>mapToObj(
            c ->
                () ->
                    new TableColumn(
                        name + "_" + (c + 1),
                        "",
                        0,
                        kind,
                        fitted(ColumnValues.of(series.channels[c]), axes)))
        .toList();
  }

  /** Values that fit, with one for each sample. */
  static ColumnValues fitted(ColumnValues values, Axes axes) {
    int each = each(values.length(), axes);
    boolean repeats = values.length() == axes.size(Axis.SAMPLE) && values.length() < axes.length();
    return each == 1 && !repeats
        ? values
        : VariableReader.spread(values, each, (int) axes.length());
  }
}
