package emg.read.roles;

import emg.EmgException;
import emg.read.ColumnLookup;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ReadOptions;
import emg.read.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The roles of a table's columns under some options.
 *
 * @param problem why they cannot all be settled; they then stay as far as they were
 */
public record ColumnRoles(
    ColumnTable table,
    ReadOptions options,
    List<ColumnRole> all,
    List<String> warnings,
    Optional<EmgException> problem) {
  /** The columns that have a role: in the order asked for, or else in the file's. */
  List<ColumnRole> having(Role role) {
    return all.stream()
        .filter(column -> column.role() == role)
        .sorted(Comparator.comparingInt(ColumnRole::rank))
        .toList();
  }

  /** What names a column, and no other, in an option. */
  public String key(ColumnRole column) {
    String own = column.heading();
    boolean isPlain =
        own.matches("[^,*=]*\\p{L}[^,*=]*")
            && !own.matches("(?i)none|-.*")
            && where(other -> other.heading().equalsIgnoreCase(own)).size() == 1;
    return isPlain ? own : ColumnLookup.key(column.index());
  }

  /** Whether the events, if there are any, give the labels. */
  public boolean usesEvents() {
    boolean isWanted = options.label().isEmpty() && !table.has(Trait.EVENTS_ON_REQUEST);
    return !table.events().isEmpty()
        && having(Role.LABEL).isEmpty()
        && (isWanted || options.label().equalsIgnoreCase("events"));
  }

  List<ColumnRole> where(Predicate<ColumnRole> test) {
    return all.stream().filter(test).toList();
  }

  ColumnRoles with(ColumnRole changed) {
    return with(List.of(changed));
  }

  ColumnRoles with(List<ColumnRole> changed) {
    ColumnRole[] columns = all.toArray(ColumnRole[]::new);
    changed.forEach(column -> columns[column.index()] = column);
    return new ColumnRoles(table, options, List.of(columns), warnings, problem);
  }

  /** Leaves out the columns that pass a test. */
  ColumnRoles leavingOut(Predicate<ColumnRole> test, String why) {
    return with(all.stream().filter(test).map(column -> column.as(Role.LEFT_OUT, why)).toList());
  }

  ColumnRoles warning(String text) {
    return new ColumnRoles(
        table, options, all, Stream.concat(warnings.stream(), Stream.of(text)).toList(), problem);
  }

  ColumnRoles failing(EmgException cause) {
    return new ColumnRoles(table, options, all, warnings, Optional.of(cause));
  }
}
