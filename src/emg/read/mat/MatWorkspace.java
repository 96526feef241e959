package emg.read.mat;

import emg.read.AxisOrder.Axis;
import emg.read.ChannelSink;
import emg.read.Variable;
import emg.read.VariableStore;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The variables of a MAT file, as the layout of a known data set looks them up. */
record MatWorkspace(VariableStore store) {

  /** The variable of that name, in that letter case or else in another. */
  Optional<Variable> find(String name) {
    return store.variables().stream()
        .filter(variable -> variable.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(variable -> !variable.name().equals(name)));
  }

  /** The real matrix, vector or number of that name. */
  Optional<Variable> matrix(String name) {
    return find(name).filter(variable -> variable.isNumeric() && variable.shape().size() == 2);
  }

  /** The vector or number of that name. */
  Optional<Variable> vector(String name) {
    return matrix(name).filter(variable -> variable.sides().size() < 2);
  }

  /** The first number of a vector; 0 if there is none of that name. */
  double number(String name) throws IOException {
    Variable vector = vector(name).orElse(null);
    return vector == null ? 0 : readLengthwise(vector).get(vector)[0][0];
  }

  /** Reads matrices in one pass, as series along their longer sides. Nulls are passed over. */
  Map<Variable, double[][]> readLengthwise(Variable... matrices) throws IOException {
    Map<Variable, double[][]> values = new HashMap<>();
    Map<Variable, VariableStore.Sink> sinks = new HashMap<>();
    for (Variable matrix : matrices) {
      if (matrix != null) {
        ChannelSink sink =
            matrix.shape().get(0) == matrix.length()
                ? ChannelSink.of(matrix.form(), matrix.shape(), Axis.SAMPLE, Axis.CHANNEL)
                : ChannelSink.of(matrix.form(), matrix.shape(), Axis.CHANNEL, Axis.SAMPLE);
        values.put(matrix, sink.channels);
        sinks.put(matrix, sink);
      }
    }
    store.read(sinks);
    return values;
  }
}
