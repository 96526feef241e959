package emg.read;

import emg.EmgException;
import emg.io.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Channels as -channels names them: each has a name of its own, and a number from 1. */
public final class ChannelList {

  private static final int MOST_LISTED = 40;

  private final List<String> names = new ArrayList<>();
  private final IntFunction<String> note;

  public ChannelList(List<String> given) {
    this(given, position -> "");
  }

  /**
   * Names the unnamed, and numbers those that share a name.
   *
   * @param note what messages add to the name at a position
   */
  public ChannelList(List<String> given, IntFunction<String> note) {
    Limits.require(given.size(), Limits.CHANNELS, "channels");
    this.note = note;
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String own : given) {
      String wanted = own.isBlank() ? "ch" + (names.size() + 1) : own;
      String name = wanted;
      for (int copy = 2; !taken.add(name); copy++) {
        name = wanted + "_" + copy;
      }
      names.add(name);
    }
  }

  public String name(int position) {
    return names.get(position);
  }

  /** The positions that one item of -channels names, which must be some. */
  public IntStream find(String item) {
    int[] found =
        item.matches("[-\\d\\s]+") ? ColumnLookup.numbered(item, names.size()) : new int[0];
    Predicate<String> isNamed = Names.matcher(item);
    found =
        found.length > 0
            ? found
            : IntStream.range(0, names.size()).filter(c -> isNamed.test(names.get(c))).toArray();
    if (found.length == 0) {
      throw new EmgException("-channels '" + item + "' is not among the channels: " + this + ".");
    }
    return IntStream.of(found);
  }

  @Override
  public String toString() {
    return Names.first(
        MOST_LISTED,
        IntStream.range(0, names.size()).boxed().toList(),
        c -> c + 1 + " " + names.get(c) + note.apply(c));
  }
}
