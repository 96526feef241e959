package emg.read.cut;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.Channel;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.DescriptionBuilder;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.arrange.StackedChannels;
import emg.read.roles.ClockColumns;
import emg.read.roles.ColumnRole;
import emg.read.roles.LabelsAndIds;
import emg.read.roles.RoleAssigner;
import emg.read.roles.SampleBuffer;
import emg.read.roles.SampleClock;
import emg.read.roles.ShapeCheck;
import emg.read.roles.UnlikelyChannels;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts a table whose columns have their roles into trials. */
public final class TrialCutter {
  private final ColumnTable table;
  private final ReadOptions options;
  private final DescriptionBuilder account;
  private final TimeGaps timeline;
  private List<Channel> channels;
  private List<Channel> targets;

  /** The channels, and then the targets. */
  private double[][] values;

  /** The samples that have all their labels, ids and targets. */
  private int length;

  /** With those past the end of the labels. */
  private int signalLength;

  private LabelsAndIds keys;
  private SampleClock clock;
  private boolean usesEvents;

  /** The file's own rate; 0 if it gives none. */
  private double rate;

  public TrialCutter(ColumnTable table, ReadOptions options, DescriptionBuilder account) {
    this.table = table;
    this.options = options;
    this.account = account;
    timeline =
        new TimeGaps(
            table.place, options, table.traits.contains(Trait.LOSES_PACKETS) || options.rate() > 0);
  }

  public TrialSet trials() {
    assignRoles();
    // From here only the samples are held, and each channel is let go once it has been cut.
    table.columns.clear();
    return cut();
  }

  private void assignRoles() {
    RoleAssigner roles = new RoleAssigner(table, options);
    try {
      if (table.traits.contains(Trait.FOLDABLE)) {
        account.offer(StackedChannels.check(table, options));
      }
      take(roles.assign());
    } finally {
      account.note(table, roles);
    }
  }

  private void take(RoleAssigner roles) {
    channels =
        roles.channels.stream()
            .map(seat -> new Channel(seat.name, seat.column.unit(), seat.column.rate()))
            .toList();
    targets = roles.targets.stream().map(seat -> new Channel(seat.name, "", 0)).toList();
    rate = channels.get(0).rate();
    values =
        Stream.concat(
                roles.channels.stream().map(TrialCutter::numbers),
                roles.targets.stream().map(this::target))
            .toArray(double[][]::new);
    length =
        roles.channels.stream().mapToInt(seat -> seat.column.values().length()).min().orElseThrow();
    signalLength = length;
    keys = new LabelsAndIds(roles, rate, table.place);
    if (table.traits.contains(Trait.RAGGED)) {
      endWithShortestChannel();
    } else {
      length = keys.commonLength(length);
    }

    roles.targets.forEach(this::endWithTarget);
    if (table.traits.contains(Trait.RAGGED) || !targets.isEmpty()) {
      signalLength = length;
    }
    ClockColumns.time(roles, table).ifPresent(this::readClock);
    ClockColumns.followCounter(roles, table, length);
    account.noteRate(options, rate, channels, clock != null);
    boolean areUnnamed =
        roles.channels.stream().allMatch(seat -> !NameHints.isChannel(seat.column.name()));
    account.offer(
        new ShapeCheck(table, Arrays.copyOf(values, channels.size()), length).check(areUnnamed));
    new UnlikelyChannels(roles, usedRate(), options).warn();
    table.statesRepetitions = !roles.with(Role.REPETITION).isEmpty();
    usesEvents = roles.usesEvents();
    if (!usesEvents && !table.events.isEmpty() && options.label().isEmpty()) {
      Warnings.warn(
          "the file's events were not used as labels: "
              + EventSpans.list(table.events)
              + ". -label events uses them.");
    }
  }

  private static double[] numbers(ColumnRole seat) {
    ColumnValues values = seat.column.values();
    if (!values.flaw().isEmpty()) {
      throw new EmgException(values.flaw());
    } else if (values.numbers().length < values.length() || values.length() == 0) {
      throw new EmgException(
          Text.format(
              "%s has no numbers, so it cannot be a %s. Choose other columns.",
              seat.title(), seat.role));
    }
    return values.numbers();
  }

  /** A target at another rate is brought to that of the channels, by linear interpolation. */
  private double[] target(ColumnRole seat) {
    double[] x = numbers(seat);
    double step = stepOf(seat);
    if (step == 1) {
      return x;
    }
    Warnings.warn(
        Text.format(
            "the target %s was interpolated from %s Hz to the channels' rate.",
            seat.title(), Text.number(seat.column.rate())));
    int last = filledLength(x, seat.column.values().length()) - 1;
    double[] resampled = new double[(int) Math.round((last + 1) / step)];
    for (int i = 0; i < resampled.length; i++) {
      int before = Math.min(last, (int) (i * step));
      resampled[i] = x[before] + (x[Math.min(last, before + 1)] - x[before]) * (i * step - before);
    }
    return resampled;
  }

  private double stepOf(ColumnRole target) {
    return rate > 0 && target.column.rate() > 0 ? target.column.rate() / rate : 1;
  }

  private void endWithTarget(ColumnRole target) {
    int index = targets.indexOf(new Channel(target.name, "", 0));
    int own =
        stepOf(target) == 1
            ? target.column.values().length()
            : values[channels.size() + index].length;
    if (own < length) {
      Warnings.warn(
          Text.format(
              "the signal has %,d samples and %s has %,d, so the first %3$,d are used.",
              length, target.name, own));
      length = own;
    }
  }

  /** In a ragged file the signals end before the last row. */
  private void endWithShortestChannel() {
    IntSummaryStatistics ends =
        Stream.of(values)
            .limit(channels.size())
            .mapToInt(x -> filledLength(x, length))
            .summaryStatistics();
    if (ends.getMin() > 0 && ends.getMin() < ends.getMax()) {
      Warnings.warn(
          Text.format(
              "%s: a channel ends here, so the others' last %s were left out.",
              table.place.apply(ends.getMin()),
              Text.count(ends.getMax() - ends.getMin(), "sample")));
    }
    length = ends.getMin() > 0 ? ends.getMin() : length;
  }

  private static int filledLength(double[] channel, int length) {
    int end = length;
    while (end > 0 && Double.isNaN(channel[end - 1])) {
      end--;
    }
    return end;
  }

  private void readClock(ColumnRole time) {
    double[] times = numbers(time);
    String unit = SampleClock.secondsIn(time.column.unit()).isPresent() ? time.column.unit() : "";
    clock = new SampleClock(times, Math.min(length, time.column.values().length()), unit);
    rate = timeline.rate(clock, rate);
  }

  private double usedRate() {
    return options.rate() > 0 ? options.rate() : rate;
  }

  /** A file's own events are on its own clock, whatever -rate says. */
  private double eventRate() {
    return rate > 0 && options.labelFile().isEmpty() ? rate : usedRate();
  }

  private TrialSet cut() {
    List<Span> stretches = stretches();
    // Without a rate the events cannot be placed, and cutting will ask for one.
    List<Span> runs =
        keys.divide(
            usesEvents && usedRate() > 0
                ? EventSpans.spans(table.events, stretches, eventRate())
                : stretches);
    runs = clock == null ? runs : timeline.split(clock, runs);
    List<Span> spans = table.convention.trials(runs, options);
    spans = table.parts.size() > 1 ? Span.numbered(spans) : spans;
    ContinuousTrials unbroken =
        options.continuous()
            ? new ContinuousTrials(runs, spans, stretches, clock, signalLength)
            : null;
    SharedRest shared =
        options.shareRest() && unbroken == null
            ? new SharedRest(spans, table.convention::isBetween, breaks(stretches))
            : null;
    spans =
        withoutEmptyEnds(
            unbroken != null ? unbroken.spans : shared != null ? shared.spans : spans, stretches);
    account.offer(ShapeCheck.checkTrials(table, spans, channels.size(), length));
    List<Map<String, String>> further =
        (shared == null ? spans.stream().map(Span::start) : shared.onsets.stream())
            .map(keys::further)
            .toList();
    spans = clock == null ? spans : timeline.mend(clock, rate, spans, values);
    if (unbroken != null) {
      unbroken.number(spans, further);
    }
    SampleBuffer signal =
        new SampleBuffer(
            channels.stream().map(c -> c.withRate(rate)).toList(),
            Arrays.copyOf(values, channels.size()),
            timeline::place);
    SampleBuffer goals =
        new SampleBuffer(
            targets, Arrays.copyOfRange(values, channels.size(), values.length), timeline::place);
    values = null;
    TrialSet set =
        signal.cut(
            spans,
            options,
            table.convention.dataSet(),
            table.convention.movements(shared == null ? options : options.with("-keep-rest", "")));
    double[][][] pieces = goals.pieces(spans, options.longestGap(usedRate()), "-targets");
    List<Trial> trials = new ArrayList<>();
    for (Trial trial : set.trials()) {
      TrialId id = trial.id();
      int t = trials.size();
      trials.add(
          new Trial(
              new TrialId(id.subject(), id.session(), id.repetition(), null, further.get(t)),
              trial.movement(),
              trial.signal(),
              targets.isEmpty() ? null : new Signal(usedRate(), pieces[t]),
              trial.unitKnown()));
    }
    return new TrialSet(
        "",
        set.dataSet(),
        set.channels(),
        set.movements(),
        trials,
        targets.stream().map(Channel::name).toList());
  }

  /** Where a stretch without a label of its own starts, or time jumps. */
  private Set<Integer> breaks(List<Span> stretches) {
    return Stream.concat(
            stretches.stream().filter(stretch -> stretch.movement() == null).map(Span::start),
            clock == null ? Stream.empty() : clock.breaksWithin(new Span(0, length, null)).stream())
        .collect(Collectors.toSet());
  }

  /** The stated parts, or else what lies between pauses. */
  private List<Span> stretches() {
    if (!table.parts.isEmpty()) {
      return table.parts.stream()
          .filter(part -> part.start() < length)
          .map(part -> part.between(part.start(), Math.min(part.end(), length)))
          .toList();
    } else if (!table.pauses.isEmpty()) {
      Warnings.warn("the recording has pauses, and a new trial starts after each.");
    }
    int[] bounds =
        IntStream.concat(
                IntStream.of(0, length),
                table.pauses.stream()
                    .mapToInt(pause -> (int) Math.min(length, Math.round(pause * rate))))
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, bounds.length)
        .mapToObj(b -> new Span(bounds[b - 1], bounds[b], null))
        .toList();
  }

  /** Rows that close a recording with no EMG in them are padding, unless they are to be filled. */
  private List<Span> withoutEmptyEnds(List<Span> spans, List<Span> stretches) {
    int[] ends = stretches.stream().mapToInt(Span::end).sorted().toArray();
    List<Span> trimmed = new ArrayList<>();
    boolean isFirst = true;
    for (Span span : spans) {
      int end = span.end();
      if (Arrays.binarySearch(ends, end) >= 0) {
        end =
            Stream.of(values)
                .limit(channels.size())
                .mapToInt(x -> filledLength(x, span.end()))
                .max()
                .orElseThrow();
      }
      boolean isPadded = end > span.start() && span.end() - end > options.longestGap(usedRate());
      if (isPadded && isFirst) {
        Warnings.warn(
            table.place.apply(end) + ": closing rows without EMG were dropped, from here on.");
        isFirst = false;
      }
      trimmed.add(isPadded ? span.between(span.start(), end) : span);
    }
    return trimmed;
  }
}
