package emg.learn.calibration;

import emg.EmgException;
import emg.Text;
import emg.learn.Probabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The channels that lie in order around the limb, in any number of rings.
 *
 * @param members of each ring, counted from 0
 * @param isGuess whether nobody has said how the channels lie, so that there are no members yet
 */
public record Rings(int channels, List<List<Integer>> members, boolean isGuess) {
  /** Leaves it to the evidence whether the channels are a ring. */
  public static final String AUTO = "auto";

  private static final int SMALLEST = 3;

  /** The electrodes of a Myo band, and of each ring in NinaPro. */
  private static final int USUAL = 8;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})\\s*-\\s*(\\d{1,6})");

  /**
   * An order of the channels.
   *
   * @param sources for each place, the channel that belongs there
   * @param rings those that were turned to get it
   * @param gain by what share the channels cost more as they are
   * @param margin by what share the next best order of any ring costs more; infinite without rings
   */
  record Order(int[] sources, Rings rings, double gain, double margin) {

    /** This order if it gains so much, and else the channels as they are, in no ring. */
    Order ifGaining(double least) {
      Rings none = new Rings(sources.length, List.of(), false);
      return gain >= least ? this : new Order(none.unturned(), none, 0, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Reads "auto", "all", ranges such as "1-8,9-16", or "none" or nothing for no ring.
   *
   * @param option what the text is called where it was typed
   */
  public static Rings parse(String option, String text, int channels) {
    if (text.strip().equalsIgnoreCase(AUTO)) {
      return new Rings(channels, List.of(), true);
    }
    String given = option + " " + text;
    boolean isAll = text.strip().equalsIgnoreCase("all");
    boolean isNone = text.strip().equalsIgnoreCase("none");
    List<List<Integer>> members = new ArrayList<>();
    for (String item : Text.items(isAll ? "1-" + channels : isNone ? "" : text)) {
      Matcher range = RANGE.matcher(item);
      require(
          range.matches(),
          given,
          "is not valid. Use auto, all, none, or a range of channel numbers for each ring, as in"
              + " 1-8,9-16.");
      int first = Integer.parseInt(range.group(1));
      int last = Integer.parseInt(range.group(2));
      require(
          first >= 1 && last <= channels,
          given,
          "is out of range. The channels have the numbers 1 to " + channels + ".");
      require(
          last - first + 1 >= SMALLEST,
          given,
          "has a ring of fewer than 3 channels. Give each ring from its first channel to its last,"
              + " or use none.");
      List<Integer> ring = IntStream.range(first - 1, last).boxed().toList();
      require(
          members.stream().allMatch(other -> Collections.disjoint(other, ring)),
          given,
          "puts a channel in two rings. Name each once.");
      members.add(ring);
    }
    return new Rings(channels, List.copyOf(members), false);
  }

  /** What a guess tries: all channels as one ring, and rings of eight from the first channel. */
  List<Rings> layouts() {
    if (!isGuess || channels < SMALLEST) {
      return List.of(new Rings(channels, members, false));
    }
    return IntStream.of(channels, Math.min(channels, USUAL))
        .distinct()
        .mapToObj(this::inRingsOf)
        .toList();
  }

  /** The cheapest order of any layout. */
  Order cheapest(ToDoubleFunction<int[]> cost) {
    return layouts().stream()
        .map(layout -> layout.turned(cost))
        .max(Comparator.comparingDouble(Order::gain))
        .orElseThrow();
  }

  private Rings inRingsOf(int size) {
    return new Rings(
        channels,
        IntStream.range(0, channels / size)
            .mapToObj(ring -> IntStream.range(ring * size, (ring + 1) * size).boxed().toList())
            .toList(),
        false);
  }

  private int[] unturned() {
    return IntStream.range(0, channels).toArray();
  }

  /**
   * The cheapest of each ring's turns and mirrored turns. Several rings are searched twice over.
   */
  private Order turned(ToDoubleFunction<int[]> cost) {
    int[] sources = unturned();
    double gain = 0;
    double asGiven = Double.NaN;
    double margin = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < Math.min(2, members.size()); sweep++) {
      margin = Double.POSITIVE_INFINITY;
      for (List<Integer> ring : members) {
        List<int[]> orders = orders(sources, ring);
        double[] costs = orders.stream().mapToDouble(cost).toArray();
        sources =
            orders.get(Probabilities.winner(Arrays.stream(costs).map(value -> -value).toArray()));
        asGiven = Double.isNaN(asGiven) ? costs[0] : asGiven;
        Arrays.sort(costs);
        gain = asGiven > costs[0] ? asGiven / Math.max(0, costs[0]) - 1 : 0;
        margin = costs[0] > 0 ? Math.min(margin, costs[1] / costs[0] - 1) : margin;
      }
    }
    return new Order(sources, this, gain, margin);
  }

  private static List<int[]> orders(int[] others, List<Integer> ring) {
    List<int[]> orders = new ArrayList<>();
    for (int direction : new int[] {1, -1}) {
      for (int turn = 0; turn < ring.size(); turn++) {
        int[] order = others.clone();
        for (int place = 0; place < ring.size(); place++) {
          order[ring.get(place)] = ring.get(Math.floorMod(direction * (place - turn), ring.size()));
        }
        orders.add(order);
      }
    }
    return orders;
  }

  private static void require(boolean isValid, String given, String problem) {
    if (!isValid) {
      throw new EmgException(given + " " + problem);
    }
  }
}
