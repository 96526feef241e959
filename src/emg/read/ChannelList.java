package emg.read;

import emg.EmgException;
import emg.Text;
import emg.io.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Channels as -channels names them: each has a name of its own, and a number from 1. */
public final class ChannelList {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");
  private static final int MOST_LISTED = 40;

  private final List<Channel> all = new ArrayList<>();

  /** Names the unnamed, and numbers those that share a name. */
  public ChannelList(List<Channel> described) {
    Limits.require(described.size(), Limits.CHANNELS, "channels");
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Channel channel : described) {
      String wanted = channel.name().isBlank() ? "ch" + (all.size() + 1) : channel.name();
      String name = wanted;
      for (int copy = 2; !taken.add(name); copy++) {
        name = wanted + "_" + copy;
      }
      all.add(new Channel(name, channel.unit(), channel.rate()));
    }
  }

  public String name(int position) {
    return all.get(position).name();
  }

  /** Rejects a choice of positions unless there are some, and their channels share a rate. */
  public void requireUsable(int[] chosen) {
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
