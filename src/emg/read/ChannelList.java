package emg.read;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file's channels, and the choice of those to load. */
public final class ChannelList {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");
  private static final int MOST_LISTED = 40;

  private final List<Channel> all = new ArrayList<>();

  /** Names the unnamed, and numbers those that share a name. */
  public ChannelList(List<Channel> described) {
    Limits.require(described.size(), Limits.CHANNELS, "channels");
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Channel channel : described) {
      String wanted = channel.name().isBlank() ? Channel.defaultName(all.size()) : channel.name();
      String name = wanted;
      for (int copy = 2; !taken.add(name); copy++) {
        name = wanted + "_" + copy;
      }
      all.add(new Channel(name, channel.unit(), channel.rate()));
    }
  }

  public List<Channel> get(int[] chosen) {
    return IntStream.of(chosen).mapToObj(all::get).toList();
  }

  /** The positions of the channels in -channels, or else of those that may be EMG. */
  public int[] choose(ReadOptions options) {
    return choose(options, new int[0]);
  }

  /**
   * The positions of the channels in -channels, or else of the EMG.
   *
   * @param emg the positions that the file declares as EMG; if none, names and units decide
   */
  public int[] choose(ReadOptions options, int[] emg) {
    if (options.channels().isEmpty()) {
      return checked(emg.length > 0 ? emg : likelyEmg(c -> !all.get(c).isOtherSensor()));
    }
    return checked(
        Text.items(options.channels()).stream().flatMapToInt(this::find).distinct().toArray());
  }

  /** The same positions, if there are any and their channels share a rate. */
  public int[] checked(int[] chosen) {
    if (chosen.length == 0) {
      throw new EmgException(
          "no channel looks like EMG. Choose with -channels from: " + this + ".");
    }
    if (IntStream.of(chosen).anyMatch(c -> all.get(c).rate() != all.get(chosen[0]).rate())) {
      throw new EmgException(
          "the channels differ in rate. Choose some of one rate with -channels from: "
              + this
              + ".");
    }
    return chosen;
  }

  @Override
  public String toString() {
    boolean ratesDiffer = all.stream().map(Channel::rate).distinct().count() > 1;
    List<String> items = new ArrayList<>();
    for (Channel channel : all.subList(0, Math.min(all.size(), MOST_LISTED))) {
      String rate = ratesDiffer ? " (" + Text.number(channel.rate()) + " Hz)" : "";
      items.add(items.size() + 1 + " " + channel.name() + rate);
    }
    return String.join(", ", items) + (all.size() > MOST_LISTED ? ", ... " + all.size() : "");
  }

  /** Of some candidates those called EMG; else the voltages; else all. Warns of a close call. */
  public int[] likelyEmg(IntPredicate isCandidate) {
    int[] candidates = IntStream.range(0, all.size()).filter(isCandidate).toArray();
    int[] named = IntStream.of(candidates).filter(c -> all.get(c).isCalledEmg()).toArray();
    int[] voltages = IntStream.of(candidates).filter(c -> all.get(c).isVoltage()).toArray();
    int[] possible = voltages.length > 0 ? voltages : candidates;
    int[] chosen = named.length > 0 ? named : possible;
    List<String> doubtful =
        IntStream.of(candidates)
            .filter(c -> all.get(c).isVoltage() || all.get(c).unit().isEmpty())
            .filter(c -> Arrays.binarySearch(chosen, c) < 0)
            .mapToObj(c -> all.get(c).name())
            .toList();
    if (!doubtful.isEmpty()) {
      Warnings.warn(
          "left out as not EMG: "
              + String.join(", ", doubtful)
              + ". -channels chooses others, and -label or -ids takes one as labels or as an id.");
    }
    return chosen;
  }

  private int[] where(Predicate<Channel> test) {
    return IntStream.range(0, all.size()).filter(c -> test.test(all.get(c))).toArray();
  }

  /** The positions that one item of -channels names, which must be some. */
  public IntStream find(String item) {
    Matcher range = RANGE.matcher(item);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first >= 1 && first <= last && last <= all.size()) {
        return IntStream.range(first - 1, last);
      }
    }
    Predicate<String> name = Names.matcher(item);
    int[] found = where(channel -> name.test(channel.name()));
    if (found.length == 0) {
      throw new EmgException("-channels '" + item + "' is not among the channels: " + this + ".");
    }
    return IntStream.of(found);
  }
}
