package emg.read.cut;

import emg.read.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The trials of -share-rest: each movement with the nearer half of the rest on each side. */
final class SharedRest {
  /** The trials, in time order. */
  final List<Span> spans = new ArrayList<>();

  /** For each span the sample at which its movement starts. */
  final List<Integer> onsets = new ArrayList<>();

  /**
   * Cuts in the middle of each rest.
   *
   * @param trials with those of rest
   * @param breaks the samples that do not follow on from the one before
   */
  SharedRest(List<Span> trials, Predicate<Span> isRest, Set<Integer> breaks) {
    int from = 0;
    for (int t = 1; t <= trials.size(); t++) {
      if (t == trials.size()
          || breaks.contains(trials.get(t).start())
          || !follows(trials.get(t), trials.get(t - 1))) {
        share(trials.subList(from, t), isRest);
        from = t;
      }
    }
  }

  private static boolean follows(Span later, Span earlier) {
    return later.start() == earlier.end()
        && Objects.equals(later.subject(), earlier.subject())
        && Objects.equals(later.session(), earlier.session());
  }

  /** A stretch without a movement stays as it is. */
  private void share(List<Span> stretch, Predicate<Span> isRest) {
    List<Span> moving =
        stretch.stream().allMatch(isRest)
            ? stretch
            : stretch.stream().filter(isRest.negate()).toList();
    int start = stretch.get(0).start();
    for (int m = 0; m < moving.size(); m++) {
      Span movement = moving.get(m);
      int end =
          m + 1 < moving.size()
              ? (movement.end() + moving.get(m + 1).start()) >>> 1
              : stretch.get(stretch.size() - 1).end();
      spans.add(movement.between(start, end));
      onsets.add(movement.start());
      start = end;
    }
  }
}
