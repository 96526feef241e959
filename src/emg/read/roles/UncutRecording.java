package emg.read.roles;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.Event;
import emg.read.NameHints;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table's columns, taken for what their roles say: all that cutting needs.
 *
 * @param stated what the file states about the table, whose columns are left behind
 * @param channels under their names in the table of trials, and without values
 * @param samples the channels, and then the targets
 * @param length the samples that have all their labels, ids and targets
 * @param signalLength with those past the end of the labels
 * @param ownRate the file's own; 0 if it gives none
 * @param labellingEvents the events, if they give the labels
 * @param alternatives other readings that the values speak for
 */
public record UncutRecording(
    ColumnTable stated,
    List<TableColumn> channels,
    List<String> targets,
    SampleBuffer samples,
    int length,
    int signalLength,
    double ownRate,
    Optional<SampleClock> clock,
    LabelsAndIds keys,
    List<Event> labellingEvents,
    List<OtherReading> alternatives) {
  private static final double RATE_TOLERANCE = 0.02;

  /** Gives the roles' warnings, and throws their problem if they have one. */
  public static UncutRecording of(ColumnRoles roles) {
    roles.warnings().forEach(Warnings::warn);
    if (roles.problem().isPresent()) {
      throw roles.problem().get();
    }
    ColumnTable table = roles.table();
    List<ColumnRole> channels = roles.having(Role.CHANNEL);
    List<ColumnRole> targets = roles.having(Role.TARGET);
    double statedRate = channels.get(0).column().rate();
    List<double[]> signals = channels.stream().map(UncutRecording::numbers).toList();
    List<ColumnValues> goals = targets.stream().map(target -> atRate(target, statedRate)).toList();
    LabelsAndIds keys = new LabelsAndIds(roles, statedRate);

    int rows = channels.stream().mapToInt(channel -> channel.values().length()).min().orElseThrow();
    int keyed =
        table.has(Trait.RAGGED) ? shortestChannel(table, signals, rows) : keys.commonLength(rows);
    int length = shortestTarget(targets, goals, keyed);
    Optional<SampleClock> clock =
        roles.having(Role.TIME).stream()
            .findFirst()
            .map(
                time ->
                    new SampleClock(
                        numbers(time),
                        Math.min(length, time.values().length()),
                        time.column().unit()));
    roles.having(Role.COUNTER).stream()
        .findFirst()
        .ifPresent(counter -> checkCounter(table, counter.values(), length));
    boolean areUnnamed =
        channels.stream().noneMatch(channel -> NameHints.isChannel(channel.heading()));
    return new UncutRecording(
        table.withColumns(List.of()),
        channels.stream()
            .map(each -> each.column().named(each.name()).with(ColumnValues.NONE))
            .toList(),
        targets.stream().map(ColumnRole::name).toList(),
        new SampleBuffer(
            Stream.concat(signals.stream(), goals.stream().map(ColumnValues::numbers)).toList()),
        length,
        table.has(Trait.RAGGED) || !targets.isEmpty() ? length : rows,
        rate(statedRate, clock.map(SampleClock::rate).orElse(0.0), roles.options()),
        clock,
        keys,
        labellingEvents(roles),
        new ShapeCheck(table, signals.toArray(double[][]::new), length).check(areUnnamed));
  }

  /** The one that -rate gives, or else its own; 0 if there is none. */
  public double rate(ReadOptions options) {
    return options.rate() > 0 ? options.rate() : ownRate;
  }

  private static double[] numbers(ColumnRole column) {
    double[] numbers = column.values().soundNumbers();
    if (numbers.length < column.values().length() || column.values().length() == 0) {
      throw new EmgException(
          "%s has no numbers, so it cannot be a %s. Choose other columns.",
          column.title(), column.role());
    }
    return numbers;
  }

  /** A target at another rate is brought to that of the channels, by linear interpolation. */
  private static ColumnValues atRate(ColumnRole target, double rate) {
    double[] x = numbers(target);
    double step = rate > 0 && target.column().rate() > 0 ? target.column().rate() / rate : 1;
    if (Double.compare(step, 1) == 0) {
      return target.values();
    }
    Warnings.warn(
        "the target %s was interpolated from %s Hz to the channels' rate.",
        target.title(), Text.number(target.column().rate()));
    int last = SampleBuffer.filledLength(x, target.values().length()) - 1;
    double[] resampled = new double[(int) Math.round((last + 1) / step)];
    for (int i = 0; i < resampled.length; i++) {
      int before = Math.min(last, (int) (i * step));
      resampled[i] = x[before] + (x[Math.min(last, before + 1)] - x[before]) * (i * step - before);
    }
    return ColumnValues.of(resampled);
  }

  private static int shortestTarget(
      List<ColumnRole> targets, List<ColumnValues> values, int samples) {
    int length = samples;
    for (int t = 0; t < targets.size(); t++) {
      int own = values.get(t).length();
      if (own < length) {
        Warnings.warn(
            "the signal has %,d samples and %s has %,d, so the first %3$,d are used.",
            length, targets.get(t).name(), own);
        length = own;
      }
    }
    return length;
  }

  /** In a ragged file the signals end before the last row. */
  private static int shortestChannel(ColumnTable table, List<double[]> signals, int rows) {
    IntSummaryStatistics ends =
        signals.stream().mapToInt(x -> SampleBuffer.filledLength(x, rows)).summaryStatistics();
    if (ends.getMin() > 0 && ends.getMin() < ends.getMax()) {
      Warnings.warn(
          "%s: a channel ends here, so the others' last %s were left out.",
          table.place().apply(ends.getMin()), Text.count(ends.getMax() - ends.getMin(), "sample"));
    }
    return ends.getMin() > 0 ? ends.getMin() : rows;
  }

  /** The stated rate if there is one, since times are rounded. */
  private static double rate(double stated, double timed, ReadOptions options) {
    if (stated > 0
        && timed > 0
        && options.rate() == 0
        && Math.abs(timed / stated - 1) > RATE_TOLERANCE) {
      Warnings.warn(
          "the stated %s Hz is used, but the times give %s Hz. If they are right, use -rate.",
          Text.number(stated), Text.number(timed));
    }
    return stated > 0 ? stated : timed;
  }

  /** Counters wrap round, so only a step up that is larger than the first shows a loss. */
  private static void checkCounter(ColumnTable table, ColumnValues counter, int length) {
    Set<Integer> starts = table.parts().stream().map(Span::start).collect(Collectors.toSet());
    double[] counts = counter.numbers();
    double usual = Double.NaN;
    for (int i = 1; i < Math.min(length, counter.numberCount()); i++) {
      double step = counts[i] - counts[i - 1];
      if (step > usual && usual > 0 && !starts.contains(i)) {
        Warnings.warn(
            table.place().apply(i)
                + ": the sample counter skips, so samples may be missing here and further on. The"
                + " rows were joined.");
        return;
      } else if (Double.isNaN(usual) && step >= 0) {
        usual = step;
      }
    }
  }

  private static List<Event> labellingEvents(ColumnRoles roles) {
    List<Event> events = roles.table().events();
    if (!roles.usesEvents() && !events.isEmpty() && roles.options().label().isEmpty()) {
      Warnings.warn(
          "the file's events were not used as labels: "
              + Event.list(events)
              + ". -label events uses them.");
    }
    return roles.usesEvents() ? events : List.of();
  }
}
