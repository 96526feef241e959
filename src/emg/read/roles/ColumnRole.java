package emg.read.roles;

import emg.read.ColumnLookup;
import emg.read.ColumnProfile;
import emg.read.ColumnValues;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.List;
import java.util.function.Supplier;

/**
 * A column, with its role and the reason for it.
 *
 * @param name what it is called in the table of trials, if it is in there
 * @param isCounted whether the numbers in -channels count it
 * @param isFixed whether an option other than -channels gave it its role
 * @param rank orders the channels, and the targets, as the option names them
 * @param warning what to warn of, unless -channels takes it for a channel after all
 */
public record ColumnRole(
    int index,
    TableColumn column,
    Supplier<ColumnProfile> profiler,
    Role role,
    String why,
    String name,
    boolean isCounted,
    boolean isFixed,
    int rank,
    String warning) {
  private static final int MOST_NAMED = 12;

  static ColumnRole of(int index, TableColumn column) {
    return new ColumnRole(
        index,
        column,
        ColumnProfile.lazily(column.values()),
        Role.LEFT_OUT,
        "",
        column.name(),
        false,
        false,
        0,
        "");
  }

  /** Lists columns, as in "'a', 'b' and 3 more". */
  static String titles(List<ColumnRole> columns) {
    return Names.first(MOST_NAMED, columns, ColumnRole::title);
  }

  ColumnRole as(Role other, String reason) {
    return new ColumnRole(
        index, column, profiler, other, reason, name, isCounted, isFixed, rank, warning);
  }

  ColumnRole named(String other) {
    return new ColumnRole(
        index, column, profiler, role, why, other, isCounted, isFixed, rank, warning);
  }

  ColumnRole counted(boolean counts) {
    return new ColumnRole(index, column, profiler, role, why, name, counts, isFixed, rank, warning);
  }

  ColumnRole fixed() {
    return new ColumnRole(index, column, profiler, role, why, name, isCounted, true, rank, warning);
  }

  ColumnRole ranked(int place) {
    return new ColumnRole(
        index, column, profiler, role, why, name, isCounted, isFixed, place, warning);
  }

  ColumnRole withWarning(String text) {
    return new ColumnRole(index, column, profiler, role, why, name, isCounted, isFixed, rank, text);
  }

  /** Gives it the role that an option names it for, and a name if it has none. */
  ColumnRole namedBy(ReadOption<?> option, Role other) {
    return as(other, option.flag() + " names it")
        .named(name.isEmpty() ? ColumnLookup.key(index) : name);
  }

  ColumnProfile profile() {
    return profiler.get();
  }

  ColumnValues values() {
    return column.values();
  }

  boolean isVoltage() {
    return column.isVoltage();
  }

  /** What the file calls it. */
  String heading() {
    return column.name();
  }

  boolean is(Kind kind) {
    return column.kind() == kind;
  }

  /** Whether its values may decide its role: neither the file nor an option has. */
  boolean isOpen() {
    return !isFixed && (is(Kind.NUMBERS) || is(Kind.WORDS));
  }

  /** What messages call it. */
  String title() {
    return heading().isEmpty() ? "column " + (index + 1) : "'" + heading() + "'";
  }

  /** Whether its values could be labels or ids, given a name that says so. */
  boolean holdsValues() {
    return values().length() > 0 && profile().holdsValues();
  }
}
