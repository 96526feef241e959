package emg.read.cut;

import emg.Warnings;
import emg.linear.Sums;
import emg.read.ColumnTable;
import emg.read.LabelConvention;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.roles.SampleBuffer;
import emg.read.roles.ShapeCheck;
import emg.read.roles.UncutRecording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the trials of a recording lie, and whose they are.
 *
 * @param spans counted in the samples that there are once the gaps in time are put in
 * @param furtherIds those of each span
 * @param alternatives other readings that the trials' lengths speak for
 */
public record TrialPlan(
    List<Span> spans,
    List<Map<String, String>> furtherIds,
    TimeGaps gaps,
    List<OtherReading> alternatives) {
  /** A trial ends where a stretch does, where the label or an id changes, or time starts again. */
  public static TrialPlan of(UncutRecording recording, ReadOptions options) {
    ColumnTable stated = recording.stated();
    List<Span> stretches = stretches(recording);
    List<Span> runs =
        splitAtNewStarts(
            recording, recording.keys().divide(withEvents(recording, stretches, options)));
    LabelConvention convention = ZeroLabel.convention(recording, runs, options);
    List<Span> trials = convention.trials(runs, options);
    if (options.addsRest() && !trials.stream().allMatch(Span::isCalledRest)) {
      trials =
          trials.stream().filter(span -> !span.isCalledRest() || isWhole(recording, span)).toList();
    }
    trials = stated.parts().size() > 1 ? Span.numbered(trials) : trials;

    Optional<ContinuousTrials> continuous =
        options.continuous()
            ? Optional.of(new ContinuousTrials(recording, runs, trials, stretches))
            : Optional.empty();
    trials = continuous.map(ContinuousTrials::spans).orElse(trials);
    List<Integer> onsets = trials.stream().map(Span::start).toList();
    if (options.sharesRest()) {
      SharedRest shared =
          new SharedRest(trials, convention::isBetween, breaks(recording, stretches));
      trials = shared.spans;
      onsets = shared.onsets;
    }
    trials =
        withoutEmptyEnds(recording, trials, stretches, options.longestGap(recording.rate(options)));
    List<OtherReading> alternatives =
        ShapeCheck.checkTrials(stated, trials, recording.channels().size(), recording.length());

    TimeGaps gaps = TimeGaps.within(recording, trials, options);
    List<Span> spans = trials.stream().map(gaps::moved).toList();
    List<Map<String, String>> ids = onsets.stream().map(recording.keys()::further).toList();
    return new TrialPlan(
        spans,
        continuous.map(all -> all.withFirstSamples(spans, ids)).orElse(ids),
        gaps,
        alternatives);
  }

  /** Rest that nobody asked for must not make a recording fail for its gaps. */
  private static boolean isWhole(UncutRecording recording, Span span) {
    return span.length() > 1
        && recording.clock().stream().allMatch(clock -> clock.breaksWithin(span).isEmpty())
        && IntStream.range(0, recording.channels().size())
            .allMatch(c -> Sums.areFinite(recording.samples().look(c), span.start(), span.end()));
  }

  /** The stated parts, or else what lies between pauses. */
  private static List<Span> stretches(UncutRecording recording) {
    ColumnTable stated = recording.stated();
    int length = recording.length();
    if (!stated.parts().isEmpty()) {
      return stated.parts().stream()
          .filter(part -> part.start() < length)
          .map(part -> part.between(part.start(), Math.min(part.end(), length)))
          .toList();
    } else if (!stated.pauses().isEmpty()) {
      Warnings.warn("the recording has pauses, and a new trial starts after each.");
    }
    IntStream pauses =
        stated.pauses().stream()
            .mapToInt(pause -> (int) Math.min(length, Math.round(pause * recording.ownRate())));
    int[] bounds = IntStream.concat(IntStream.of(0, length), pauses).sorted().distinct().toArray();
    return IntStream.range(1, bounds.length)
        .mapToObj(b -> new Span(bounds[b - 1], bounds[b], null))
        .toList();
  }

  /**
   * A file's own events are on its own clock, whatever -rate says. Without a rate, cutting will ask
   * for one.
   */
  private static List<Span> withEvents(
      UncutRecording recording, List<Span> stretches, ReadOptions options) {
    double rate =
        recording.ownRate() > 0 && options.labelFile().isEmpty()
            ? recording.ownRate()
            : recording.rate(options);
    return recording.labellingEvents().isEmpty() || !(rate > 0)
        ? stretches
        : EventSpans.spans(recording.labellingEvents(), stretches, rate);
  }

  private static List<Span> splitAtNewStarts(UncutRecording recording, List<Span> runs) {
    List<Span> spans = new ArrayList<>();
    for (Span run : runs) {
      int start = run.start();
      for (int row : recording.clock().map(clock -> clock.newStartsWithin(run)).orElse(List.of())) {
        spans.add(run.between(start, row));
        start = row;
      }
      spans.add(run.between(start, run.end()));
    }
    if (spans.size() > runs.size()) {
      Warnings.warn("time starts again within the file, so a new trial starts wherever it does.");
    }
    return spans;
  }

  /** Where a stretch without a label of its own starts, or time jumps. */
  private static Set<Integer> breaks(UncutRecording recording, List<Span> stretches) {
    Span whole = new Span(0, recording.length(), null);
    return Stream.concat(
            stretches.stream().filter(stretch -> stretch.movement() == null).map(Span::start),
            recording.clock().stream().flatMap(clock -> clock.breaksWithin(whole).stream()))
        .collect(Collectors.toSet());
  }

  /** Rows that close a recording with no EMG in them are padding, unless they are to be filled. */
  private static List<Span> withoutEmptyEnds(
      UncutRecording recording, List<Span> spans, List<Span> stretches, int longestGap) {
    int[] ends = stretches.stream().mapToInt(Span::end).sorted().toArray();
    List<Span> trimmed = new ArrayList<>();
    boolean isFirst = true;
    for (Span span : spans) {
      int end =
          Arrays.binarySearch(ends, span.end()) < 0
              ? span.end()
              : IntStream.range(0, recording.channels().size())
                  .map(c -> SampleBuffer.filledLength(recording.samples().look(c), span.end()))
                  .max()
                  .orElseThrow();
      boolean isPadded = end > span.start() && span.end() - end > longestGap;
      if (isPadded && isFirst) {
        Warnings.warn(
            recording.stated().place().apply(end)
                + ": closing rows without EMG were dropped, from here on.");
        isFirst = false;
      }
      trimmed.add(isPadded ? span.between(span.start(), end) : span);
    }
    return trimmed;
  }
}
