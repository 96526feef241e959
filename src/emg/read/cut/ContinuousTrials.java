package emg.read.cut;

import emg.read.Span;
import emg.read.label.Take;
import emg.read.roles.UncutRecording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The trials of -continuous: every sample is in exactly one, and each says where it starts. */
final class ContinuousTrials {

  /** The trials in time order. What had no label has none here either. */
  private final List<Span> spans = new ArrayList<>();

  /** The positions of the spans that do not follow on from the one before. */
  private final Set<Integer> fresh = new HashSet<>();

  /** The samples at which a stretch starts, or time starts again. */
  private final TreeSet<Integer> starts = new TreeSet<>();

  /**
   * Fills what lies between the trials.
   *
   * @param runs what the trials were made of
   */
  ContinuousTrials(
      UncutRecording recording, List<Span> runs, List<Span> trials, List<Span> stretches) {
    int length = recording.signalLength();
    stretches.forEach(stretch -> starts.add(stretch.start()));
    recording
        .clock()
        .ifPresent(clock -> starts.addAll(clock.newStartsWithin(new Span(0, length, null))));
    Set<Integer> unlabelled =
        runs.stream()
            .filter(run -> run.movement() == null)
            .map(Span::start)
            .collect(Collectors.toSet());
    Span last = new Span(0, 0, null);
    for (Span trial : trials) {
      if (trial.end() > last.end()) {
        fill(spans.isEmpty() ? trial : last, last.end(), trial.start());
        last = trial.between(Math.max(last.end(), trial.start()), trial.end());
        add(unlabelled.contains(trial.start()) ? last.labelled(null) : last);
      }
    }
    fill(last, last.end(), length);
  }

  List<Span> spans() {
    return List.copyOf(spans);
  }

  /**
   * The trials' ids with the index of each one's first sample, given the spans once any gaps are
   * filled.
   */
  List<Map<String, String>> withFirstSamples(List<Span> mended, List<Map<String, String>> ids) {
    List<Map<String, String>> all = new ArrayList<>();
    long first = 0;
    for (int t = 0; t < mended.size(); t++) {
      first = t == 0 || fresh.contains(t) ? 0 : first + mended.get(t - 1).length();
      all.add(new LinkedHashMap<>(ids.get(t)));
      all.get(t).put(Take.FIRST_SAMPLE, Long.toString(first));
    }
    return all;
  }

  private void fill(Span like, int from, int to) {
    for (int start = from; start < to; ) {
      int end = Math.min(to, Objects.requireNonNullElse(starts.higher(start), to));
      add(like.between(start, end).labelled(null).repeated(null));
      start = end;
    }
  }

  private void add(Span span) {
    Span last = spans.isEmpty() ? span : spans.get(spans.size() - 1);
    if (starts.contains(span.start())
        || !Objects.equals(last.subject(), span.subject())
        || !Objects.equals(last.session(), span.session())) {
      fresh.add(spans.size());
    }
    spans.add(span);
  }
}
