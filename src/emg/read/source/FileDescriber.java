package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.Event;
import emg.read.Names;
import emg.read.OtherReading;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.Variable;
import emg.read.arrange.Arrangement;
import emg.read.cut.TrialPlan;
import emg.read.roles.ColumnRole;
import emg.read.roles.ColumnRoles;
import emg.read.roles.RoleAssigner;
import emg.read.roles.UncutRecording;
import emg.read.source.FileDescription.Item;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a file through the stages of reading one by one, and keeps what each found. */
final class FileDescriber {
  private static final int FIRST_VALUES = 12;
  private static final int TRACED = 4000;

  private final RecordingFile file;
  private final ReadOptions options;
  private final List<Item> columns = new ArrayList<>();
  private final List<Item> variables = new ArrayList<>();
  private final Set<String> facts = new LinkedHashSet<>();
  private final Set<OtherReading> alternatives = new LinkedHashSet<>();

  FileDescriber(RecordingFile file) {
    this.file = file;
    options = file.options();
  }

  FileDescription describe() throws IOException {
    Optional<TrialSet> trials;
    try {
      trials = Optional.of(file.cut(noted(file.assignRoles(noted(file.arrange(file.decode()))))));
    } catch (EmgException toldByReading) {
      trials = Optional.empty();
    }
    if (columns.isEmpty() || columns.stream().anyMatch(item -> item.first().isEmpty())) {
      addFirstRows();
    }
    return new FileDescription(
        file.format().title(),
        Stream.concat(columns.stream(), variables.stream()).toList(),
        List.copyOf(facts),
        List.copyOf(alternatives),
        trials);
  }

  /** The first table stands for all. */
  private Arrangement noted(Arrangement arrangement) {
    for (Arrangement.OtherVariable other : arrangement.otherVariables()) {
      Variable variable = other.variable();
      variables.add(
          new Item(
              variable.name(),
              variable.name(),
              variable.detail(),
              other.role(),
              other.why(),
              other.first(),
              new double[0],
              false));
    }
    facts.addAll(arrangement.facts());
    alternatives.addAll(arrangement.alternatives());
    arrangement.tables().stream()
        .findFirst()
        .ifPresent(table -> note(RoleAssigner.assign(table, options)));
    return arrangement;
  }

  private List<UncutRecording> noted(List<UncutRecording> recordings) {
    for (UncutRecording recording : recordings) {
      Collections.addAll(facts, rate(recording), unit(recording));
      alternatives.addAll(recording.alternatives());
      alternatives.addAll(TrialPlan.of(recording, options).alternatives());
    }
    return recordings;
  }

  private void note(ColumnRoles roles) {
    roles.all().forEach(column -> columns.add(item(column, roles)));
    ColumnTable table = roles.table();
    if (!table.origin().isEmpty()) {
      facts.add("The layout is that of " + table.origin() + ".");
    }
    if (!table.events().isEmpty()) {
      facts.add(
          (roles.usesEvents() ? "The labels are these events: " : "These events are not used: ")
              + Event.list(table.events())
              + ".");
    }
  }

  /** Takes from a table of the first rows the columns, or the values, that reading did not give. */
  private void addFirstRows() throws IOException {
    try {
      Optional<ColumnRoles> start =
          file.decoder()
              .firstRows(file.input(), options)
              .map(table -> RoleAssigner.assignToStart(table, options));
      if (columns.isEmpty()) {
        start.ifPresent(this::note);
      } else if (start.isPresent() && start.get().all().size() == columns.size()) {
        for (ColumnRole seen : start.get().all()) {
          Item own = columns.get(seen.index());
          ColumnValues values = seen.column().values();
          columns.set(
              seen.index(),
              own.first().isEmpty()
                  ? new Item(
                      own.key(),
                      own.name(),
                      own.detail(),
                      own.role(),
                      own.why(),
                      first(values),
                      trace(values),
                      true)
                  : own);
        }
      }
    } catch (EmgException e) {
      facts.add("Not even its first rows can be read.");
    }
  }

  private String rate(UncutRecording recording) {
    if (recording.rate(options) > 0) {
      String source =
          options.rate() > 0
              ? "from -rate"
              : recording.channels().get(0).rate() > 0 ? "as stated" : "from the times";
      return "The rate is " + Text.number(recording.rate(options)) + " Hz, " + source + ".";
    }
    return recording.clock().isPresent()
        ? "The times give no rate, or have no known unit."
        : "No rate is stated.";
  }

  private String unit(UncutRecording recording) {
    if (options.has(ReadOption.UNIT)) {
      return "The unit is "
          + options.text(ReadOption.UNIT)
          + ", from -unit. Samples are converted to microvolts.";
    }
    return recording.channels().stream().allMatch(TableColumn::isVoltage)
        ? "The unit is stated. Samples are converted to microvolts."
        : "The unit is not a known voltage, so samples are as stored.";
  }

  private static Item item(ColumnRole role, ColumnRoles all) {
    TableColumn column = role.column();
    String rate = column.rate() > 0 && role.isCounted() ? Text.number(column.rate()) + " Hz" : "";
    boolean isUnnamed =
        role.name().isEmpty()
            || column.name().isEmpty() && role.role() != Role.CHANNEL && !role.isFixed();
    return new Item(
        all.key(role),
        isUnnamed ? "column " + (role.index() + 1) : role.name(),
        column.unit() + (column.unit().isEmpty() || rate.isEmpty() ? "" : ", ") + rate,
        role.role(),
        role.why(),
        first(column.values()),
        trace(column.values()),
        true);
  }

  private static List<String> first(ColumnValues values) {
    return values.words().isEmpty()
        ? Arrays.stream(values.numbers(), 0, Math.min(values.numberCount(), FIRST_VALUES))
            .mapToObj(x -> Double.isNaN(x) ? "" : Names.of(x))
            .toList()
        : IntStream.range(0, Math.min(values.length(), FIRST_VALUES))
            .mapToObj(values::wordAt)
            .toList();
  }

  private static double[] trace(ColumnValues values) {
    return Arrays.copyOf(values.numbers(), Math.min(TRACED, values.numberCount()));
  }
}
