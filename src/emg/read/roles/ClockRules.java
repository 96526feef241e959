package emg.read.roles;

import emg.EmgException;
import emg.Text;
import emg.read.ColumnProfile;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.NameHints;
import emg.read.Role;
import java.util.List;

/** Finds the columns that are times or counters, and chooses among them. */
final class ClockRules {
  /** With -channels only so many rows decide on the numbering, since not every column is read. */
  private static final int NUMBERING_ROWS = 48;

  private static final double RATE_TOLERANCE = 0.02;
  private static final int FIRST_ROWS = 160;

  private ClockRules() {}

  /** A first column that only rises is a time or a count, unless it is named as a channel. */
  static ColumnRoles firstColumn(ColumnRoles roles) {
    ColumnRole first = roles.all().get(0);
    List<String> asked = roles.options().channels();
    boolean isMatrix = roles.table().has(Trait.NUMBERS_EVERY_COLUMN);
    if (!mayBeClock(first)
        || first.heading().matches(".*\\d") && !first.heading().matches("(?i)column\\d+")
        || roles.having(Role.CHANNEL).size() < 2
        || isMatrix && !(isSought(roles, first) && hasSignalBeside(roles, first))) {
      return roles;
    }
    ColumnProfile profile =
        asked.isEmpty() ? first.profile() : ColumnProfile.ofFirst(first.values(), NUMBERING_ROWS);
    boolean isCounted = isMatrix && asked.stream().anyMatch(item -> !item.matches("column\\d+"));
    return profile.rises() ? roles.with(asClock(roles, first.counted(isCounted), true)) : roles;
  }

  /** Any further column that rises beside a signal. It keeps its number. */
  static ColumnRoles furtherColumns(ColumnRoles given) {
    ColumnRoles roles = given;
    for (ColumnRole column : given.where(ClockRules::mayBeClock)) {
      if (isSought(roles, column) && column.profile().rises() && hasSignalBeside(roles, column)) {
        roles =
            roles.with(
                asClock(roles, column, column.profile().meanRun() < 100 && givesRate(column)));
      }
    }
    return roles;
  }

  /** Keeps the first time column that gives a rate, or else the first. */
  static ColumnRoles oneTime(ColumnRoles roles) {
    List<ColumnRole> times = roles.having(Role.TIME);
    if (times.size() < 2) {
      return roles;
    }
    int kept =
        roles.table().has(Trait.RAGGED)
            ? shared(times, roles.having(Role.CHANNEL))
            : times.stream().filter(ClockRules::givesRate).findFirst().orElse(times.get(0)).index();
    return roles.leavingOut(
        column -> column.role() == Role.TIME && column.index() != kept,
        "another column gives the channels' times");
  }

  /** The rate that the first rows of a column of times give; 0 if none. */
  static double rate(ColumnRole time, int rows) {
    return new SampleClock(
            time.values().numbers(),
            Math.min(time.values().numberCount(), rows),
            time.column().unit())
        .rate();
  }

  private static boolean givesRate(ColumnRole time) {
    return rate(time, 4 * NUMBERING_ROWS) > 0;
  }

  /** Once -channels has said what to load, another column is looked at only to find a rate. */
  private static boolean isSought(ColumnRoles roles, ColumnRole column) {
    return roles.options().channels().isEmpty()
        || roles.options().rate() == 0 && column.column().rate() == 0;
  }

  private static boolean mayBeClock(ColumnRole column) {
    return column.isOpen()
        && column.role() == Role.CHANNEL
        && (column.heading().isEmpty()
            || !NameHints.isChannel(column.heading())
                && !column.isVoltage()
                && !NameHints.isOtherSensor(column.heading()));
  }

  private static boolean hasSignalBeside(ColumnRoles roles, ColumnRole column) {
    return roles.all().stream()
        .anyMatch(
            other ->
                other.index() != column.index()
                    && other.role() == Role.CHANNEL
                    && other.profile().swings());
  }

  private static ColumnRole asClock(ColumnRoles roles, ColumnRole column, boolean mayBeTime) {
    boolean overflows = column.profile().overflows();
    boolean isTime = mayBeTime && roles.having(Role.TIME).isEmpty() && !overflows;
    String sign = overflows ? "counts up and wraps round" : "only rises";
    if (!roles.options().time().isEmpty() && mayBeTime) {
      return column.as(Role.LEFT_OUT, "it " + sign + ", and -time does not name it");
    }
    ColumnRole clock = column.as(isTime ? Role.TIME : Role.COUNTER, "it " + sign);
    return isTime || column.index() > 0 || overflows
        ? clock.withWarning(
            Text.format(
                "%s %s, so it was taken as %s. If it is a channel, name it as %s in -channels.",
                column.title(), sign, isTime ? "time" : "a counter", roles.key(column)))
        : clock;
  }

  /**
   * Where each signal has a time column before it, those of the channels must agree. -1 if none
   * has.
   */
  private static int shared(List<ColumnRole> times, List<ColumnRole> channels) {
    ColumnRole shared = null;
    for (ColumnRole channel : channels) {
      ColumnRole own =
          times.stream()
              .filter(time -> time.index() < channel.index())
              .reduce((earlier, later) -> later)
              .orElse(shared);
      if (shared == null) {
        shared = own;
      } else if (Math.abs(firstSteps(own) / firstSteps(shared) - 1) > RATE_TOLERANCE) {
        throw new EmgException(
            "%s and %s differ in rate. Choose channels of one rate with -channels.",
            channels.get(0).name(), channel.name());
      }
    }
    return shared == null ? -1 : shared.index();
  }

  private static double firstSteps(ColumnRole time) {
    ColumnValues values = time.values();
    int last = Math.min(FIRST_ROWS, values.numberCount()) - 1;
    while (last > 0 && Double.isNaN(values.numbers()[last])) {
      last--;
    }
    return last < 1 ? Double.NaN : (values.numbers()[last] - values.numbers()[0]) / last;
  }
}
