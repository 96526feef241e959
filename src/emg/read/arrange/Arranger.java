package emg.read.arrange;

import emg.EmgException;
import emg.io.Limits;
import emg.read.Axes;
import emg.read.AxisOrder.Axis;
import emg.read.ColumnNeeds.Need;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.Contents;
import emg.read.NameHints;
import emg.read.OtherReading;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.Variable;
import emg.read.VariableStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Arranges whatever a decoder gives as tables. */
public final class Arranger {
  private Arranger() {}

  public static Arrangement arrange(Contents contents, ReadOptions options) throws IOException {
    if (contents instanceof VariableStore store) {
      return StoreArranger.arrange(store, options);
    }
    options.warnIfGiven(ReadOption.VARIABLE);
    List<ColumnTable> tables = tables(contents, options);
    ColumnTable first = tables.get(0);
    if (isFolded(first, options)) {
      Optional<ColumnTable> unstacked = StackedChannels.unfolded(first, options);
      if (unstacked.isEmpty()) {
        return StoreArranger.arrange(TableFolding.store(first.columns(), options), options);
      }
      tables = List.of(unstacked.get());
    } else if (!first.has(Trait.ROWS)) {
      options.warnIfGiven(ReadOption.AXES);
    }
    List<OtherReading> alternatives =
        tables.stream()
            .filter(table -> table.has(Trait.FOLDABLE))
            .flatMap(table -> StackedChannels.check(table, options).stream())
            .toList();
    return new Arrangement(tables, List.of(), List.of(), alternatives, Optional.empty());
  }

  /** What has to be read of each column, if -axes says that the rows are no samples. */
  public static Optional<List<Need>> needs(ColumnTable start, ReadOptions options) {
    return isFolded(start, options)
        ? Optional.of(TableFolding.needs(start.columns(), options))
        : Optional.empty();
  }

  /** Whether it is worth reading the numbers to look for subjects. */
  public static boolean mayNameSubjects(Contents contents, ReadOptions options) {
    if (!(contents instanceof VariableStore store)) {
      return true;
    }
    List<String> names =
        store.variables().stream()
            .flatMap(
                v -> Stream.concat(v.path().stream(), v.texts().stream().limit(Limits.CHANNELS)))
            .distinct()
            .toList();
    return NameHints.mayNameSubjects(names.stream(), options)
        || names.stream().anyMatch(name -> name.matches(VariablePaths.SUBJECT));
  }

  /** The values of a file that holds one vector, such as labels. */
  public static ColumnValues onlyVector(VariableStore store) throws IOException {
    List<Variable> vectors = store.variables().stream().filter(Variable::isVector).toList();
    if (vectors.size() != 1) {
      throw new EmgException(
          "it has to hold one vector of labels and no other. " + store.inventory());
    }
    VariableReader reader = new VariableReader();
    ColumnValues values = reader.want(vectors.get(0));
    reader.readFrom(store);
    return values;
  }

  private static boolean isFolded(ColumnTable table, ReadOptions options) {
    return table.has(Trait.ROWS) && !options.axes().isSampleARow();
  }

  private static List<ColumnTable> tables(Contents contents, ReadOptions options)
      throws IOException {
    if (contents instanceof Contents.AmongVariables known) {
      return List.of(
          withNamedVariables(
              known.table(),
              known.store(),
              options.only(ReadOption.IDS, ReadOption.TARGETS).namedColumns()));
    }
    return contents instanceof Contents.Blocks blocks
        ? blocks.tables()
        : List.of((ColumnTable) contents);
  }

  private static ColumnTable withNamedVariables(
      ColumnTable table, VariableStore store, List<String> items) throws IOException {
    for (String item : items) {
      if (store.variables().stream().noneMatch(VariableReader.matcher(item))
          && !item.matches("(?i)(ch|column)?[-\\d*]+")) {
        throw new EmgException(
            "'%s' of -ids or -targets is not in the file. %s", item, store.inventory());
      }
    }
    VariableReader reader = new VariableReader();
    List<Supplier<TableColumn>> columns = new ArrayList<>();
    Axes axes = Axes.of(List.of(Axis.SAMPLE), List.of(table.columns().get(0).values().length()));
    for (Variable variable : store.variables()) {
      if (items.stream().anyMatch(item -> VariableReader.matcher(item).test(variable))) {
        columns.addAll(VariableAlignment.columns(variable, Kind.IGNORED, axes, reader));
      }
    }
    reader.readFrom(store);
    return table.withColumns(
        Stream.concat(table.columns().stream(), columns.stream().map(Supplier::get)).toList());
  }
}
