package emg.format.binary.internal;

import emg.format.Input;
import emg.format.ReadOptions;
import emg.format.internal.Column;
import emg.format.internal.Decoder;
import emg.format.internal.Interpreter;
import java.util.List;
import java.util.stream.IntStream;

/** A format whose header describes signals that run side by side, and names no subject. */
interface SignalDecoder extends Decoder {
  @Override
  default List<String> subjects(Input input, ReadOptions options) {
    return List.of();
  }

  /** The positions of the columns that have to be read. */
  static int[] needed(List<Column> columns, ReadOptions options) {
    boolean[] needed = Interpreter.needed(columns, options);
    return IntStream.range(0, needed.length).filter(c -> needed[c]).toArray();
  }

  /** The columns, with values for those at some positions. */
  static List<Column> filled(List<Column> columns, int[] positions, double[][] values) {
    Column[] filled = columns.toArray(Column[]::new);
    for (int p = 0; p < positions.length; p++) {
      filled[positions[p]] = filled[positions[p]].with(values[p]);
    }
    return List.of(filled);
  }
}
