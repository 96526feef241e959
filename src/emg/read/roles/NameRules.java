package emg.read.roles;

import emg.Text;
import emg.read.ColumnProfile;
import emg.read.NameHints;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.TimeUnits;
import java.util.Optional;

/** The roles that the file's own statements and headings give, as far as the values agree. */
final class NameRules {
  private NameRules() {}

  /** A column with the role that its kind, name or unit gives. */
  static ColumnRole stated(int index, TableColumn given) {
    ColumnRole column = ColumnRole.of(index, given);
    ColumnRole found =
        switch (given.kind()) {
          case EMG -> column.as(Role.CHANNEL, "the file declares it as EMG");
          case SIGNAL -> column.as(Role.CHANNEL, "it is one of the file's signals");
          case TIME -> column.as(Role.TIME, "the file gives times in it");
          case COUNTER -> column.as(Role.COUNTER, "the file counts its samples in it");
          case LABELS -> column.as(Role.LABEL, "the labels are given in it");
          case NOTES -> column.as(Role.LEFT_OUT, "it holds remarks, which -label can name");
          case IGNORED -> column.as(Role.LEFT_OUT, "it is no part of the signal");
          case NUMBERS, WORDS -> byHeading(column);
        };
    return found.counted(found.role() == Role.CHANNEL);
  }

  /**
   * Overrules the headings that the values speak against, and follows the hints that they bear out.
   */
  static ColumnRoles byValues(ColumnRoles given) {
    boolean hasChannel = !given.having(Role.CHANNEL).isEmpty();
    ColumnRoles roles = given;
    for (ColumnRole column : given.where(ColumnRole::isOpen)) {
      boolean isClock = column.role() == Role.TIME || column.role() == Role.COUNTER;
      roles =
          (isClock ? overruled(roles, column, hasChannel) : hinted(roles, column))
              .map(roles::with)
              .orElse(roles);
    }
    return roles;
  }

  private static ColumnRole byHeading(ColumnRole column) {
    Optional<Role> named = NameHints.plain(column.heading()).filter(any -> !column.isVoltage());
    if (column.is(Kind.WORDS) && named.filter(Role::dividesTrials).isEmpty()) {
      return column.as(Role.LEFT_OUT, "it holds text");
    } else if (named.isPresent()) {
      return column.as(named.get(), "its name says so");
    }
    return TimeUnits.secondsIn(column.column().unit()).isPresent()
        ? column.as(Role.TIME, "its unit is one of time")
        : column.as(Role.CHANNEL, "it holds numbers");
  }

  private static Optional<ColumnRole> overruled(
      ColumnRoles roles, ColumnRole clock, boolean hasChannel) {
    ColumnProfile profile = clock.profile();
    if (profile.swings() && (profile.hasBothSigns() || !hasChannel)) {
      return Optional.of(
          clock.as(Role.CHANNEL, "its values swing as no " + clock.role() + " does"));
    } else if (!profile.swings() || clock.role() == Role.COUNTER && profile.meanRun() >= 1.5) {
      return Optional.empty();
    }
    String why = "it is named as a " + clock.role() + ", but its values go up and down";
    String warning =
        Text.format(
            "%s was left out: %s. If it is a channel, name it in -channels.", clock.title(), why);
    return Optional.of(
        clock
            .as(Role.LEFT_OUT, why)
            .withWarning(roles.options().channels().isEmpty() ? warning : ""));
  }

  private static Optional<ColumnRole> hinted(ColumnRoles roles, ColumnRole column) {
    boolean isFree =
        column.role() == Role.CHANNEL || column.is(Kind.WORDS) && column.role() == Role.LEFT_OUT;
    Optional<Role> hint =
        NameHints.hinted(column.heading()).filter(any -> isFree && !column.isVoltage());
    if (hint.equals(Optional.of(Role.COUNTER)) && column.profile().rises()) {
      return Optional.of(column.as(Role.COUNTER, "it is named as an index, and rises"));
    }
    return hint.filter(
            role -> role.isId() && OptionRules.findsIds(roles.options()) && column.holdsValues())
        .map(
            role ->
                column.as(
                    roles.having(role).isEmpty() ? role : Role.ID,
                    "its name and its steps say so"));
  }
}
