package emg.read.arrange;

import emg.io.Limits;
import emg.read.ColumnValues;
import emg.read.ColumnValues.Run;
import emg.read.Names;
import emg.read.Variable;
import emg.read.VariableStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads the small variables of a store, and matches variables with the items of options. */
final class VariableReader {
  private final Map<Variable, VariableStore.Sink> sinks = new HashMap<>();
  private final Map<Variable, ColumnValues> values = new HashMap<>();

  /**
   * Matches a whole name or its last steps, with or without indices, or a column such as glove_3.
   */
  static Predicate<Variable> matcher(String item) {
    Predicate<String> name =
        Names.matcher(item).or(Names.matcher("*." + item)).or(Names.matcher("column" + item));
    Predicate<String> stem = Names.matcher(item.replaceFirst("(?<=.)_[\\d*]+$", ""));
    return variable ->
        name.test(variable.name())
            || name.test(variable.family())
            || variable.sides().size() == 2 && stem.test(variable.ownName());
  }

  /** Each value so many times, and then all again until there are as many as a length. */
  static ColumnValues spread(ColumnValues values, int each, int length) {
    double[] numbers = new double[values.numbers().length == 0 ? 0 : length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = values.numbers()[i / each % values.length()];
    }
    List<Run> words = new ArrayList<>();
    for (int start = 0; start < length; start += each * values.length()) {
      for (Run run : values.words()) {
        words.add(new Run(start + run.start() * each, run.text()));
      }
    }
    return new ColumnValues(length, numbers, words);
  }

  /** The values of a vector, whose numbers are there once {@link #readFrom} has run. */
  ColumnValues want(Variable vector) {
    return values.computeIfAbsent(
        vector,
        any -> {
          if (!vector.isNumeric()) {
            return ColumnValues.of(vector.texts().stream().map(String::strip).toList());
          }
          Limits.requireRoom(1, vector.size());
          double[] numbers = new double[(int) vector.size()];
          send(
              vector,
              (position, some, count) -> System.arraycopy(some, 0, numbers, (int) position, count));
          return ColumnValues.of(numbers);
        });
  }

  /** What has been asked for of a vector, which may be nothing. */
  ColumnValues wanted(Variable vector) {
    return values.getOrDefault(vector, ColumnValues.NONE);
  }

  /** Has a variable's numbers sent to a sink, besides any that it has. */
  void send(Variable variable, VariableStore.Sink sink) {
    sinks.merge(
        variable,
        sink,
        (earlier, later) ->
            (position, some, count) -> {
              earlier.put(position, some, count);
              later.put(position, some, count);
            });
  }

  /** Reads all that has been asked for, in one go. */
  void readFrom(VariableStore store) throws IOException {
    if (!sinks.isEmpty()) {
      store.read(sinks);
    }
  }
}
