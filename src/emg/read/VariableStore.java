package emg.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Named arrays, whose numbers are read on demand. */
public non-sealed interface VariableStore extends Contents {
  /** Takes an array's numbers in the order in which they are stored. */
  @FunctionalInterface
  interface Sink {
    /** The first {@code count} values are those from a position on. They are copied. */
    void put(long position, double[] values, int count);
  }

  /** The leaves of the file's structs, cells and groups, in its order. */
  List<Variable> variables();

  /** Sends all the numbers of each of these variables to its sink, in one pass if it can. */
  void read(Map<Variable, Sink> wanted) throws IOException;

  /** A store of numbers that are in memory already, each array in its stored order. */
  static VariableStore of(List<Variable> variables, Map<Variable, double[]> numbers) {
    return new VariableStore() {
      @Override
      public List<Variable> variables() {
        return variables;
      }

      @Override
      public void read(Map<Variable, Sink> wanted) {
        wanted.forEach((v, sink) -> sink.put(0, numbers.get(v), numbers.get(v).length));
      }
    };
  }
}
