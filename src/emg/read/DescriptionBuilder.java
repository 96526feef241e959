package emg.read;

import emg.EmgException;
import emg.Text;
import emg.read.cut.EventSpans;
import emg.read.roles.RoleAssigner;
import emg.read.source.FileDescription;
import emg.read.source.FileDescription.Choice;
import emg.read.source.FileDescription.Item;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Gathers a {@link FileDescription} while a file is read. Of several tables the first stands for
 * all.
 */
public final class DescriptionBuilder {
  private final boolean isKept;
  private final List<Item> columns = new ArrayList<>();
  private final List<Item> variables = new ArrayList<>();
  private final Set<String> facts = new LinkedHashSet<>();
  private final Set<Choice> choices = new LinkedHashSet<>();

  /**
   * Starts empty.
   *
   * @param isKept false if nobody will ask for the description, which saves making its items
   */
  public DescriptionBuilder(boolean isKept) {
    this.isKept = isKept;
  }

  /** Whether there are no columns yet, or some that were not read. */
  boolean lacksValues() {
    return columns.isEmpty() || columns.stream().anyMatch(item -> item.first().isEmpty());
  }

  /** Takes from a table of the first rows what reading did not give. */
  void noteStart(ColumnTable start, RoleAssigner roles) {
    note(start, roles);
    for (int c = 0; c < columns.size() && columns.size() == roles.seats.size(); c++) {
      Item own = columns.get(c);
      if (own.first().isEmpty()) {
        Item seen = roles.seats.get(c).item(roles.seats);
        columns.set(
            c,
            new Item(
                own.key(),
                own.name(),
                own.detail(),
                own.role(),
                own.why(),
                seen.first(),
                seen.trace(),
                true));
      }
    }
  }

  public void note(ColumnTable table, RoleAssigner roles) {
    if (isKept && columns.isEmpty()) {
      roles.seats.forEach(seat -> columns.add(seat.item(roles.seats)));
      if (!table.origin.isEmpty()) {
        note("The layout is that of " + table.origin + ".");
      }
      if (!table.events.isEmpty()) {
        note(
            (roles.usesEvents() ? "The labels are these events: " : "These events are not used: ")
                + EventSpans.list(table.events)
                + ".");
      }
    }
  }

  public void note(Supplier<List<Item>> others) {
    if (isKept) {
      variables.addAll(others.get());
    }
  }

  public void note(String fact) {
    facts.add(fact);
  }

  /** Notes where the rate and the unit come from. */
  public void noteRate(
      ReadOptions options, double ownRate, List<Channel> channels, boolean hasTimes) {
    if (!isKept) {
      return;
    } else if (options.rate() > 0) {
      note("The rate is " + Text.number(options.rate()) + " Hz, from -rate.");
    } else if (ownRate > 0) {
      note(
          "The rate is "
              + Text.number(ownRate)
              + (channels.get(0).rate() > 0 ? " Hz, as stated." : " Hz, from the times."));
    } else {
      note(hasTimes ? "The times give no rate, or have no known unit." : "No rate is stated.");
    }
    if (!options.unit().isEmpty()) {
      note("The unit is " + options.unit() + ", from -unit. Samples are converted to microvolts.");
    } else if (channels.stream().allMatch(Channel::isVoltage)) {
      note("The unit is stated. Samples are converted to microvolts.");
    } else {
      note("The unit is not a known voltage, so samples are as stored.");
    }
  }

  public void offer(List<Choice> others) {
    choices.addAll(others);
  }

  FileDescription description(
      String format, List<String> warnings, EmgException problem, TrialSet trials) {
    List<Item> items = new ArrayList<>(columns);
    items.addAll(variables);
    return new FileDescription(
        format,
        items,
        List.copyOf(facts),
        List.copyOf(choices),
        warnings,
        Optional.ofNullable(problem),
        Optional.ofNullable(trials));
  }
}
