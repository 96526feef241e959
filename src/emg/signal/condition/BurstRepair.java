package emg.signal.condition;

import emg.linear.Sums;
import emg.signal.Length;
import emg.signal.condition.BurstFinder.Burst;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends a recording's bursts by their usual length and rhythm: it parts those that ran together,
 * looks for weak ones where one is due, joins the halves of one contraction and drops twitches.
 */
final class BurstRepair {
  /** In usual lengths: the most that a contraction and its release span. */
  private static final double LONGEST_JOINED = 1.6;

  /** The same without a rhythm, where only a stated length speaks for joining. */
  private static final double LONGEST_JOINED_ALONE = 1.2;

  /** A burst with under this share of the median strength is slight. */
  private static final double WEAK = 0.25;

  /** A burst of over so many periods covers two cues. */
  private static final double TOO_LONG = 1.1;

  /** In usual lengths: the least that a burst found by a second search has. */
  private static final double SHORTEST_FOUND = 0.3;

  /** A second search moves the threshold by this factor at a time. */
  private static final double RUNG = 1.15;

  /** How far a weak contraction must stand above the level that a fifth of its gap lies under. */
  private static final double ABOVE_REST = 1.5;

  private final BurstFinder finder;
  private final double[] level;
  private final double rate;
  private final double threshold;
  private final List<Burst> bursts;
  private final Rhythm rhythm;
  private final boolean isLengthStated;
  private final double usualStrength;

  /**
   * Takes at least one burst.
   *
   * @param hold the length of a cue, or null
   */
  BurstRepair(
      BurstFinder finder,
      double[] level,
      double rate,
      double threshold,
      List<Burst> found,
      Length hold) {
    this.finder = finder;
    this.level = level;
    this.rate = rate;
    this.threshold = threshold;
    bursts = new ArrayList<>(found);
    isLengthStated = hold != null;
    rhythm = Rhythm.of(found, isLengthStated ? hold.samples(rate) : 0);
    usualStrength = found.stream().mapToDouble(this::strength).sorted().toArray()[found.size() / 2];
  }

  List<Burst> bursts() {
    return List.copyOf(bursts);
  }

  void mend() {
    for (int b = 0; b < bursts.size(); b++) {
      if (bursts.get(b).length() > TOO_LONG * rhythm.period()) {
        bursts.addAll(b, parts(bursts.remove(b)));
      }
    }
    tidy();
    for (int b = 1; b < bursts.size(); b++) {
      if (rhythm.leaveRoom(bursts.get(b - 1), bursts.get(b))) {
        List<Burst> weak = between(bursts.get(b - 1), bursts.get(b));
        bursts.addAll(b, weak);
        b += weak.size();
      }
    }
    tidy();
  }

  /**
   * Leaves so many bursts fewer, if it is plain which: just so many are slight, or crowd others.
   */
  void reduceBy(int count) {
    List<Burst> slight = bursts.stream().filter(this::isSlight).toList();
    List<Burst> odd =
        slight.size() == count ? slight : slight.stream().filter(this::isOffBeat).toList();
    if (odd.size() == count) {
      bursts.removeAll(odd);
      return;
    }
    List<Burst> before = bursts();
    for (int k = 0; k < count; k++) {
      joinNearest(rhythm::areCrowded);
    }
    if (bursts.size() != before.size() - count || !suspects().isEmpty()) {
      bursts.clear();
      bursts.addAll(before);
    }
  }

  /** The bursts that may answer no cue. */
  List<Burst> suspects() {
    return bursts.stream()
        .filter(burst -> isOffBeat(burst) && isSlight(burst) || isCrowded(burst))
        .toList();
  }

  /** The samples at which the rhythm has room for a cue, and no burst is. */
  List<Integer> emptyBeats() {
    List<Integer> places = new ArrayList<>();
    for (int b = 1; b < bursts.size(); b++) {
      Burst before = bursts.get(b - 1);
      long beats =
          rhythm.leaveRoom(before, bursts.get(b))
              ? Math.round(rhythm.beats(before, bursts.get(b)))
              : 1;
      for (int k = 1; k < beats; k++) {
        places.add((int) (before.middle() + k * rhythm.period()));
      }
    }
    return places;
  }

  private void tidy() {
    boolean hasChanged = true;
    while (hasChanged) {
      hasChanged = joinNearest(this::areHalves) || dropWeakest();
    }
  }

  private boolean joinNearest(BiPredicate<Burst, Burst> belong) {
    Optional<Integer> nearest =
        IntStream.range(1, bursts.size())
            .boxed()
            .filter(b -> belong.test(bursts.get(b - 1), bursts.get(b)))
            .min(Comparator.comparingInt(b -> bursts.get(b).to() - bursts.get(b - 1).from()));
    nearest.ifPresent(
        b -> bursts.set(b - 1, new Burst(bursts.get(b - 1).from(), bursts.remove((int) b).to())));
    return nearest.isPresent();
  }

  private boolean areHalves(Burst first, Burst second) {
    double joined = (second.to() - first.from()) / rhythm.length();
    return rhythm.areCrowded(first, second) && joined <= LONGEST_JOINED
        || isLengthStated && !rhythm.isRegular() && joined <= LONGEST_JOINED_ALONE;
  }

  private boolean dropWeakest() {
    return IntStream.range(0, bursts.size())
        .filter(this::isTwitch)
        .mapToObj(bursts::get)
        .min(Comparator.comparingDouble(this::strength))
        .map(bursts::remove)
        .orElse(false);
  }

  /** Whether a burst is slight, and the cues leave it no place. */
  private boolean isTwitch(int b) {
    Burst burst = bursts.get(b);
    if (!rhythm.isRegular()) {
      return isLengthStated && burst.length() < Rhythm.SHORT * rhythm.length();
    }
    boolean isInner = b > 0 && b + 1 < bursts.size();
    return (isInner && rhythm.leaveNoRoom(bursts.get(b - 1), bursts.get(b + 1)) || isCrowded(b))
        && isSlight(burst);
  }

  private boolean isCrowded(Burst burst) {
    return isCrowded(bursts.indexOf(burst));
  }

  private boolean isCrowded(int b) {
    return neighbours(b).anyMatch(other -> rhythm.areCrowded(other, bursts.get(b)));
  }

  /** Whether a burst is first or last, or else not a period from each neighbour. */
  private boolean isOffBeat(Burst burst) {
    return neighbours(bursts.indexOf(burst))
            .filter(other -> Math.abs(Math.abs(rhythm.beats(other, burst)) - 1) <= rhythm.slack())
            .count()
        < 2;
  }

  private Stream<Burst> neighbours(int b) {
    return IntStream.of(b - 1, b + 1)
        .filter(k -> k >= 0 && k < bursts.size())
        .mapToObj(bursts::get);
  }

  private boolean isSlight(Burst burst) {
    return burst.length() < Rhythm.SHORT * rhythm.length()
        || strength(burst) < WEAK * usualStrength;
  }

  /** The area under the level. */
  private double strength(Burst burst) {
    return Sums.of(level, burst.from(), burst.to());
  }

  /** The parts of a burst at the lowest threshold that gives one for each cue, or else itself. */
  private List<Burst> parts(Burst whole) {
    double[] own = Arrays.copyOfRange(level, whole.from(), whole.to());
    double median = Arrays.stream(own).sorted().toArray()[own.length / 2];
    for (double raised = threshold * RUNG;
        raised > 0 && raised * ABOVE_REST < median;
        raised *= RUNG) {
      List<Burst> parts = above(own, whole.from(), raised);
      if (parts.size() > 1 && !rhythm.areCrowded(parts.get(0), parts.get(parts.size() - 1))) {
        return parts;
      }
    }
    return List.of(whole);
  }

  /** The weak contractions between two bursts. */
  private List<Burst> between(Burst first, Burst second) {
    double[] own = Arrays.copyOfRange(level, first.to(), second.from());
    if (own.length == 0) {
      return List.of();
    }
    double rest = Arrays.stream(own).sorted().toArray()[own.length / 5];
    return above(own, first.to(), ABOVE_REST * rest).stream()
        // What touches a neighbour is its flank.
        .filter(weak -> weak.from() > first.to() && weak.to() < second.from())
        .filter(weak -> !rhythm.areCrowded(first, weak) && !rhythm.areCrowded(weak, second))
        .toList();
  }

  private List<Burst> above(double[] own, int start, double height) {
    return finder.above(own, rate, height).stream()
        .filter(burst -> burst.length() >= SHORTEST_FOUND * rhythm.length())
        .map(burst -> new Burst(start + burst.from(), start + burst.to()))
        .toList();
  }
}
