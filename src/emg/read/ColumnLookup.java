package emg.read;

import emg.EmgException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that an item of -label, -time, -ids or -targets names. */
public final class ColumnLookup {
  private static final Pattern NUMBERS =
      Pattern.compile("(?i)(?:column ?)?(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");
  private static final int MOST_LISTED = 40;

  private ColumnLookup() {}

  /** What names a column that has no name, or one that it shares. */
  public static String key(int index) {
    return "column" + (index + 1);
  }

  /** The positions among so many that an item such as 3, 3-5 or column3 names. */
  public static int[] numbered(String item, int count) {
    Matcher numbers = NUMBERS.matcher(item);
    if (!numbers.matches()) {
      return new int[0];
    }
    int first = Integer.parseInt(numbers.group(1));
    int last = numbers.group(2) == null ? first : Integer.parseInt(numbers.group(2));
    return first >= 1 && last <= count ? IntStream.range(first - 1, last).toArray() : new int[0];
  }

  /** An item of -ids without the "subject=" in front, if it has one. */
  public static String columnOf(String id) {
    return id.substring(id.indexOf('=') + 1).strip();
  }

  /**
   * By name; else by number; else as a variable, whose columns lack its struct's name and may be
   * numbered.
   */
  public static int[] find(List<TableColumn> columns, String item) {
    String own = item.substring(item.lastIndexOf('.') + 1);
    List<int[]> tries =
        List.of(
            where(columns, Names.matcher(item)),
            where(columns, Names.matcher("column" + item)),
            numbered(item, columns.size()),
            where(columns, name -> name.matches("(?iu)" + Pattern.quote(own) + "(_\\d+)?")));
    return tries.stream().filter(found -> found.length > 0).findFirst().orElse(new int[0]);
  }

  public static int[] require(List<TableColumn> columns, String flag, String item) {
    int[] found = find(columns, item);
    if (found.length == 0) {
      throw new EmgException(
          "%s '%s' is not among the columns: %s.",
          flag, item, list(columns, IntStream.range(0, columns.size()).toArray()));
    }
    return found;
  }

  /** Lists some columns, as in "1 time, 2 biceps". */
  public static String list(List<TableColumn> columns, int[] some) {
    return Names.first(
        MOST_LISTED,
        IntStream.of(some).boxed().toList(),
        c -> (c + 1 + " " + columns.get(c).name()).strip());
  }

  private static int[] where(List<TableColumn> columns, Predicate<String> name) {
    return IntStream.range(0, columns.size())
        .filter(c -> name.test(columns.get(c).name()))
        .toArray();
  }
}
