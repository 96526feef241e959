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

  /** A sentence that lists the variables. */
  default String inventory() {
    return variables().isEmpty()
        ? "The file holds no variables."
        : "The file holds " + Variable.list(variables()) + ".";
  }
}
