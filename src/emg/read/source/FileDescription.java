package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.read.ColumnLookup;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How one file was understood, as far as reading it came.
 *
 * @param items its columns in order, and then any other variables
 * @param facts sentences on its layout, rate and unit
 * @param choices other readings that its shape allows, the likeliest first
 * @param problem why it cannot be read with these options
 * @param trials as {@code Decoder#read} gives them; empty if there is a problem
 */
public record FileDescription(
    String format,
    List<Item> items,
    List<String> facts,
    List<Choice> choices,
    List<String> warnings,
    Optional<EmgException> problem,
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
   * A value for -axes or -variable, and what it would mean.
   *
   * @param label the -label that goes with it; empty if none does
   */
  public record Choice(String flag, String value, String label, String meaning) {
    public Choice(String flag, String value, String meaning) {
      this(flag, value, "", meaning);
    }

    /** As on the command line. */
    public String options() {
      return flag + " " + value + (label.isEmpty() ? "" : " -label " + label);
    }
  }

  /** The options under which a column has another role, and the others keep theirs. */
  public ReadOptions assign(Item item, Role role, ReadOptions options) {
    if (item.role == role) {
      return options;
    }
    ReadOptions changed = options;
    if (item.role == Role.CHANNEL || role == Role.CHANNEL) {
      changed = changed.with("-channels", keys(Role.CHANNEL, item, role));
    }
    if (item.role == Role.TARGET || role == Role.TARGET) {
      changed = changed.with("-targets", keys(Role.TARGET, item, role));
    }
    if (item.role == Role.LABEL || role == Role.LABEL) {
      changed = changed.with("-label", role == Role.LABEL ? item.key : "none");
    }
    if (item.role == Role.TIME || role == Role.TIME) {
      changed = changed.with("-time", role == Role.TIME ? item.key : "none");
    }
    return item.role.isId() || role.isId() ? changed.with("-ids", ids(item, role)) : changed;
  }

  private String keys(Role wanted, Item changed, Role role) {
    return String.join(
        ",",
        items.stream()
            .filter(item -> item.isColumn && (item == changed ? role : item.role) == wanted)
            .map(Item::key)
            .toList());
  }

  /** Names every id, after a "none" that keeps the file's own headings from adding more. */
  private String ids(Item changed, Role role) {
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
    return String.join(",", ids);
  }
}
