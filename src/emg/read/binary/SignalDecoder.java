package emg.read.binary;

import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.Interpreter;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.util.List;
import java.util.stream.IntStream;

/** A format whose header describes signals that run side by side, and names no subject. */
interface SignalDecoder extends Decoder {
  @Override
  default List<String> subjects(InputFile input, ReadOptions options) {
    return List.of();
  }

  /** The positions of the columns that have to be read. */
  static int[] needed(List<TableColumn> columns, ReadOptions options) {
    boolean[] needed = Interpreter.needed(columns, options);
    return IntStream.range(0, needed.length).filter(c -> needed[c]).toArray();
  }

  /** The columns, with values for those at some positions. */
  static List<TableColumn> filled(List<TableColumn> columns, int[] positions, double[][] values) {
    TableColumn[] filled = columns.toArray(TableColumn[]::new);
    for (int p = 0; p < positions.length; p++) {
      filled[positions[p]] = filled[positions[p]].with(values[p]);
    }
    return List.of(filled);
  }
}
