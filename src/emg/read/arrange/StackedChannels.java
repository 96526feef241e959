package emg.read.arrange;

import emg.Warnings;
import emg.read.ColumnProfile;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.ColumnValues.Run;
import emg.read.NameHints;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table whose channels lie below each other, with a column that says whose each row is. */
final class StackedChannels {
  private static final int MOST_CHANNELS = 256;

  private final ColumnTable table;
  private final TableColumn key;
  private final List<String> names;

  /** Whether the channels take turns; else each has one stretch. */
  private final boolean takeTurns;

  private StackedChannels(
      ColumnTable table, TableColumn key, List<String> names, boolean takeTurns) {
    this.table = table;
    this.key = key;
    this.names = names;
    this.takeTurns = takeTurns;
  }

  /** The table with a column for each channel, if it has this form and -axes says so. */
  static Optional<ColumnTable> unfolded(ColumnTable table, ReadOptions options) {
    return of(table)
        .filter(form -> form.axes().equals(options.axes().toString()))
        .map(form -> form.unfold(options));
  }

  /** Warns if a table has this form, and returns the reading that unfolds it. */
  static List<OtherReading> check(ColumnTable table, ReadOptions options) {
    List<OtherReading> choices =
        of(table)
            .filter(form -> options.axes().isEmpty() && !isNamed(form.key, options))
            .map(
                form ->
                    OtherReading.withAxes(
                        form.axes(), "'" + form.key.name() + "' says whose sample each row is"))
            .stream()
            .toList();
    if (!choices.isEmpty()) {
      Warnings.warn("the channels seem to lie below each other. " + OtherReading.advice(choices));
    }
    return choices;
  }

  private static Optional<StackedChannels> of(ColumnTable table) {
    return table.columns().stream()
        .filter(column -> NameHints.namesChannels(column.name()) && column.values().length() > 0)
        .filter(
            column -> column.kind() == Kind.WORDS || !ColumnProfile.of(column.values()).swings())
        .flatMap(column -> of(table, column).stream())
        .findFirst();
  }

  private static Optional<StackedChannels> of(ColumnTable table, TableColumn key) {
    int length = key.values().length();
    if (key.values().words().isEmpty() && key.values().numbers().length < length) {
      return Optional.empty();
    }
    List<Run> runs = key.values().asWords();
    List<String> names = runs.stream().map(Run::text).distinct().limit(MOST_CHANNELS).toList();
    int count = names.size();
    if (count < 2 || count == MOST_CHANNELS || length % count != 0 || length == count) {
      return Optional.empty();
    }
    int each = runs.size() == count ? length / count : 1;
    boolean isEven =
        runs.size() * each == length
            && IntStream.range(0, runs.size())
                .allMatch(r -> runs.get(r).equals(new Run(r * each, names.get(r % count))));
    return Optional.of(new StackedChannels(table, key, names, each == 1)).filter(any -> isEven);
  }

  private static boolean isNamed(TableColumn column, ReadOptions options) {
    return options.namedColumns().stream().anyMatch(column.name()::equalsIgnoreCase);
  }

  private String axes() {
    return takeTurns ? "sample,channel=" + names.size() : "channel=" + names.size() + ",sample";
  }

  /** Times, labels and ids are those of the first channel's rows. */
  private ColumnTable unfold(ReadOptions options) {
    List<TableColumn> others = table.columns().stream().filter(column -> column != key).toList();
    List<TableColumn> signals =
        others.stream()
            .filter(
                c ->
                    c.kind() == Kind.NUMBERS
                        && !NameHints.isKnown(c.name())
                        && !isNamed(c, options))
            .toList();
    List<TableColumn> columns = new ArrayList<>();
    for (TableColumn column : others) {
      if (!signals.contains(column)) {
        columns.add(column.with(rows(column.values(), 0)));
        continue;
      }
      for (int c = 0; c < names.size(); c++) {
        String name =
            names.get(c).replaceFirst("^(?=\\d+$)", "ch")
                + (signals.size() > 1 ? "_" + column.name() : "");
        columns.add(
            new TableColumn(
                name, column.unit(), column.rate(), Kind.NUMBERS, rows(column.values(), c)));
      }
    }
    return new ColumnTable(columns).placedBy(sample -> table.place().apply(row(sample, 0)));
  }

  private ColumnValues rows(ColumnValues all, int channel) {
    int[] rows =
        IntStream.range(0, key.values().length() / names.size())
            .map(sample -> row(sample, channel))
            .toArray();
    List<Run> words =
        all.words().isEmpty()
            ? List.of()
            : ColumnValues.of(IntStream.of(rows).mapToObj(row -> all.wordAt(row)).toList()).words();
    return new ColumnValues(
        rows.length,
        IntStream.of(rows).mapToDouble(row -> all.numbers()[row]).toArray(),
        words,
        all.flaw());
  }

  private int row(int sample, int channel) {
    return takeTurns
        ? sample * names.size() + channel
        : channel * (key.values().length() / names.size()) + sample;
  }
}
