package emg.read.arrange;

import emg.read.ColumnLookup;
import emg.read.ColumnNeeds.Need;
import emg.read.ColumnValues;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.Variable;
import emg.read.VariableStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a table whose rows are not samples into a matrix, with any labels and ids beside it. */
final class TableFolding {
  private TableFolding() {}

  /** What has to be read of each column. */
  static List<Need> needs(List<TableColumn> columns, ReadOptions options) {
    return Arrays.stream(besideSamples(columns, options))
        .map(name -> name.isEmpty() ? Need.NUMBERS : Need.SPELLING)
        .toList();
  }

  /** The samples as one matrix, and a variable for each other column and for what is stated. */
  static VariableStore store(List<TableColumn> columns, ReadOptions options) {
    String[] names = besideSamples(columns, options);
    int rows = columns.get(0).values().length();
    List<TableColumn> samples = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    Map<Variable, List<double[]>> numbers = new LinkedHashMap<>();
    for (int c = 0; c < names.length; c++) {
      ColumnValues values = columns.get(c).values();
      if (names[c].isEmpty() && values.flaw().isPresent()) {
        throw values.flaw().get();
      } else if (names[c].isEmpty()) {
        samples.add(columns.get(c));
      } else if (columns.get(c).kind() == Kind.NUMBERS
          && values.flaw().isEmpty()
          && values.words().stream().noneMatch(run -> run.text().matches("0\\d+"))) {
        numbers.put(matrix(names[c], rows, 1), List.of(values.numbers()));
      } else {
        variables.add(
            Variable.texts(
                List.of(names[c]),
                IntStream.range(0, rows).mapToObj(row -> values.wordAt(row)).toList()));
      }
    }
    numbers.put(
        matrix("data", rows, samples.size()),
        samples.stream().map(column -> column.values().numbers()).toList());
    if (!samples.isEmpty() && samples.get(0).rate() > 0) {
      numbers.put(matrix("rate", 1, 1), List.of(new double[] {samples.get(0).rate()}));
    }
    if (samples.stream().map(TableColumn::unit).distinct().count() == 1
        && samples.get(0).isVoltage()) {
      variables.add(Variable.texts(List.of("unit"), List.of(samples.get(0).unit())));
    }
    variables.addAll(0, numbers.keySet());
    return new VariableStore() {
      @Override
      public List<Variable> variables() {
        return variables;
      }

      @Override
      public void read(Map<Variable, Sink> wanted) {
        wanted.forEach(
            (variable, sink) -> {
              int length = variable.shape().get(0);
              List<double[]> parts = numbers.get(variable);
              IntStream.range(0, parts.size())
                  .forEach(c -> sink.put((long) c * length, parts.get(c), length));
            });
      }
    };
  }

  private static Variable matrix(String name, int rows, int columns) {
    return Variable.numbers(
        List.of(name), "numbers", List.of(rows, columns), Variable.Form.COLUMN_MAJOR);
  }

  /** What to call each column as a variable; empty for one of samples. */
  private static String[] besideSamples(List<TableColumn> columns, ReadOptions options) {
    boolean isRowAChannel = options.axes().isPlain();
    boolean hasOneOfWords =
        columns.stream().filter(c -> c.kind() == Kind.WORDS).count() == 1
            && columns.stream()
                .noneMatch(c -> NameHints.role(c.name()).filter(Role.LABEL::equals).isPresent());
    String[] names = new String[columns.size()];
    for (int c = 0; c < names.length; c++) {
      TableColumn column = columns.get(c);
      boolean isKnown = NameHints.isKnown(column.name());
      if (column.kind() == Kind.WORDS && hasOneOfWords && !isKnown) {
        names[c] = isRowAChannel ? "names" : "label";
      } else if (column.kind() != Kind.NUMBERS || isKnown) {
        names[c] = column.name().isEmpty() ? ColumnLookup.key(c) : column.name();
      } else {
        names[c] = "";
      }
    }
    // Where a row is a channel, the options count rows.
    for (String item : isRowAChannel ? List.<String>of() : options.namedColumns()) {
      for (int c : ColumnLookup.find(columns, item)) {
        names[c] =
            ColumnLookup.numbered(item, names.length).length > 0
                ? ColumnLookup.key(c)
                : columns.get(c).name();
      }
    }
    return names;
  }
}
