package emg.read.roles;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.Role;
import emg.read.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses among a table's columns of times, and follows its sample counter. */
public final class ClockColumns {
  private static final double RATE_TOLERANCE = 0.02;
  private static final int FIRST_ROWS = 160;

  private ClockColumns() {}

  /** The first time column that gives a rate, or else the first. The others are left out. */
  public static Optional<ColumnRole> time(RoleAssigner roles, ColumnTable table) {
    List<ColumnRole> times = roles.with(Role.TIME);
    Optional<ColumnRole> time =
        table.traits.contains(ColumnTable.Trait.RAGGED) && times.size() > 1
            ? shared(times, roles.channels)
            : times.stream()
                .filter(seat -> times.size() == 1 || RoleAssigner.givesRate(seat))
                .findFirst()
                .or(() -> times.stream().findFirst());
    times.stream()
        .filter(seat -> !time.equals(Optional.of(seat)))
        .forEach(seat -> seat.take(Role.LEFT_OUT, "another column gives the channels' times"));
    return time;
  }

  /** Counters wrap round, so only a step up that is larger than the first shows a loss. */
  public static void followCounter(RoleAssigner roles, ColumnTable table, int length) {
    ColumnValues counter =
        roles.with(Role.COUNTER).stream()
            .map(seat -> seat.column.values())
            .findFirst()
            .orElse(ColumnValues.NONE);
    Set<Integer> starts = table.parts.stream().map(Span::start).collect(Collectors.toSet());
    double[] counts = counter.numbers();
    double usual = Double.NaN;
    for (int i = 1; i < Math.min(length, Math.min(counter.length(), counts.length)); i++) {
      double step = counts[i] - counts[i - 1];
      if (step > usual && usual > 0 && !starts.contains(i)) {
        Warnings.warn(
            table.place.apply(i)
                + ": the sample counter skips, so samples may be missing here and further on. The"
                + " rows were joined.");
        return;
      } else if (Double.isNaN(usual) && step >= 0) {
        usual = step;
      }
    }
  }

  /** Where each signal has a time column before it, those of the chosen signals must agree. */
  private static Optional<ColumnRole> shared(List<ColumnRole> times, List<ColumnRole> channels) {
    ColumnRole shared = null;
    for (ColumnRole channel : channels) {
      ColumnRole own =
          times.stream()
              .filter(time -> time.index < channel.index)
              .reduce((earlier, later) -> later)
              .orElse(shared);
      if (shared == null) {
        shared = own;
      } else if (Math.abs(firstSteps(own) / firstSteps(shared) - 1) > RATE_TOLERANCE) {
        throw new EmgException(
            Text.format(
                "%s and %s differ in rate. Choose channels of one rate with -channels.",
                channels.get(0).name, channel.name));
      }
    }
    return Optional.ofNullable(shared);
  }

  private static double firstSteps(ColumnRole time) {
    ColumnValues values = time.column.values();
    int last = Math.min(FIRST_ROWS, Math.min(values.length(), values.numbers().length)) - 1;
    while (last > 0 && Double.isNaN(values.numbers()[last])) {
      last--;
    }
    return last < 1 ? Double.NaN : (values.numbers()[last] - values.numbers()[0]) / last;
  }
}
