package emg.read.source;

import emg.Text;
import emg.Warnings;
import emg.read.ColumnLookup;
import emg.read.NameHints;
import emg.read.OtherReading;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How one file was understood, as far as reading it came.
 *
 * @param items its columns in order, and then any other variables
 * @param facts sentences on its layout, rate and unit
 * @param alternatives other readings that its shape allows, the likeliest first
 * @param trials empty if it cannot be read with these options
 */
public record FileDescription(
    String format,
    List<Item> items,
    List<String> facts,
    List<OtherReading> alternatives,
    Optional<TrialSet> trials) {

  /**
   * A column or a variable.
   *
   * @param key what names it, and nothing else, in an option
   * @param name what to call it; a channel's is the one that it has in the table of trials
   * @param detail its unit and rate, or its shape and type; may be empty
   * @param first its first values
   * @param trace up to some thousands of its first numbers, to plot; empty if it has none
   * @param isColumn false for a variable that does not run beside the samples, and so can be given
   *     no role
   */
  public record Item(
      String key,
      String name,
      String detail,
      Role role,
      String why,
      List<String> first,
      double[] trace,
      boolean isColumn) {}

  /**
   * Describes a file. A fault of the file or the options is not thrown, and nothing is warned of.
   */
  public static FileDescription of(RecordingFile file) throws IOException {
    return Warnings.quietly(new FileDescriber(file)::describe);
  }

  /** The options under which a column has another role, and the others keep theirs. */
  public ReadOptions assign(Item item, Role role, ReadOptions options) {
    if (item.role == role) {
      return options;
    }
    ReadOptions changed = options;
    if (item.role == Role.CHANNEL || role == Role.CHANNEL) {
      changed = changed.with(ReadOption.CHANNELS, keys(Role.CHANNEL, item, role));
    }
    if (item.role == Role.TARGET || role == Role.TARGET) {
      changed = changed.with(ReadOption.TARGETS, keys(Role.TARGET, item, role));
    }
    if (item.role == Role.LABEL || role == Role.LABEL) {
      changed = changed.with(ReadOption.LABEL, role == Role.LABEL ? item.key : "none");
    }
    if (item.role == Role.TIME || role == Role.TIME) {
      changed = changed.with(ReadOption.TIME, role == Role.TIME ? item.key : "none");
    }
    return item.role.isId() || role.isId()
        ? changed.with(ReadOption.IDS, ids(item, role))
        : changed;
  }

  private List<String> keys(Role wanted, Item changed, Role role) {
    return items.stream()
        .filter(item -> item.isColumn && (item == changed ? role : item.role) == wanted)
        .map(Item::key)
        .toList();
  }

  /** Names every id, after a "none" that keeps the file's own headings from adding more. */
  private List<String> ids(Item changed, Role role) {
    List<String> ids = new ArrayList<>(List.of("none"));
    for (Item item : items) {
      Role own = item == changed ? role : item.role;
      if (item.isColumn && own == Role.ID) {
        // A further id cannot have the name of one of the table's own attributes.
        boolean isTaken =
            NameHints.plain(item.key).filter(Role::isId).isPresent()
                || item.key.matches("(?i)rate|signal|class");
        ids.add((isTaken ? ColumnLookup.key(items.indexOf(item)) + "=" : "") + item.key);
      } else if (item.isColumn && own.isId() && (item == changed || own != role)) {
        ids.add(Text.nameOf(own) + "=" + item.key);
      }
    }
    return List.copyOf(ids);
  }
}
