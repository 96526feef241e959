package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.read.ColumnTable;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.Variable;
import emg.read.VariableStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arranges the variables of a store as a table for each recording. */
final class StoreArranger {
  private static final int MOST_DESCRIBED = 200;
  private static final int FIRST_VALUES = 12;

  private final VariableStore store;
  private final ReadOptions options;
  private final List<StoredRecording> recordings;
  private final NearbyVariables around;

  private StoreArranger(
      VariableStore store, ReadOptions options, List<StoredRecording> recordings) {
    this.store = store;
    this.options = options;
    this.recordings = recordings;
    around = new NearbyVariables(store.variables(), recordings);
  }

  static Arrangement arrange(VariableStore store, ReadOptions options) throws IOException {
    RecordingFinder finder = new RecordingFinder(store, options);
    List<StoredRecording> found = List.of();
    try {
      found = finder.find();
      return new StoreArranger(store, options, found).arrange(finder.alternatives());
    } catch (EmgException e) {
      Map<Variable, VariableRole> roles = new HashMap<>();
      found.forEach(
          recording ->
              recording.arrays().forEach(array -> roles.put(array, VariableRole.UNREAD_SIGNAL)));
      List<OtherReading> alternatives =
          Stream.concat(finder.alternatives().stream(), finder.eachAMovement().stream()).toList();
      return new Arrangement(
          List.of(),
          others(store, roles, new VariableReader()),
          List.of(),
          alternatives,
          Optional.of(e));
    }
  }

  private Arrangement arrange(List<OtherReading> otherVariables) throws IOException {
    requireRoom();
    VariableReader reader = new VariableReader();
    List<Span> named = VariablePaths.labelsAndIds(recordings);
    PlannedTable.Scope scope = new PlannedTable.Scope(store, options, recordings, around);
    List<PlannedTable> plans =
        IntStream.range(0, recordings.size())
            .mapToObj(r -> new PlannedTable(scope, r, named.get(r), reader))
            .toList();
    reader.readFrom(store);
    List<ColumnTable> tables = plans.stream().map(PlannedTable::table).toList();

    Map<Variable, VariableRole> roles = new HashMap<>();
    Set<OtherReading> alternatives = new LinkedHashSet<>(otherVariables);
    for (PlannedTable plan : plans) {
      roles.putAll(plan.roles());
      alternatives.addAll(plan.alternatives());
    }
    Predicate<Variable> isUnused =
        v -> roles.getOrDefault(v, VariableRole.UNREAD_COLUMN).equals(VariableRole.UNREAD_COLUMN);
    warnOfOthers(isUnused);
    if (tables.stream().noneMatch(StoreArranger::isLabelled)
        && options.label().isEmpty()
        && options.labelFile().isEmpty()) {
      warnOfMissedLabels(isUnused);
      alternatives.addAll(checkForChannels());
    }
    List<String> facts = new ArrayList<>(List.of(plans.get(0).summary()));
    if (recordings.size() > 1) {
      facts.add(
          Text.format(
              "The file holds %d recordings, of which the first is shown.", recordings.size()));
    }
    return new Arrangement(
        tables, others(store, roles, reader), facts, List.copyOf(alternatives), Optional.empty());
  }

  private void requireRoom() {
    double bytes =
        recordings.stream()
            .flatMap(r -> r.arrays().stream())
            .mapToDouble(v -> 8.0 * v.size())
            .sum();
    if (recordings.size() > 1 && !Limits.fits((long) bytes)) {
      throw Limits.heapTooSmall((long) (2 * bytes));
    }
  }

  /** Long arrays that were not used, unless they are named as other sensors or as times. */
  private void warnOfOthers(Predicate<Variable> isUnused) {
    Set<List<String>> used =
        recordings.stream().map(r -> r.first().indices()).collect(Collectors.toSet());
    List<Variable> unused =
        store.variables().stream()
            .filter(
                v -> v.length() >= RecordingFinder.SHORTEST && v.isNumeric() && isUnused.test(v))
            .filter(
                v ->
                    !v.indices().isEmpty() && !used.contains(v.indices())
                        || !RecordingFinder.isOtherSensor(v) && !NameHints.isKnown(v.ownName()))
            .toList();
    if (!unused.isEmpty() && options.variable().isEmpty()) {
      Warnings.warn(
          "left out as not EMG: " + Variable.list(unused) + ". -variable chooses others.");
    }
  }

  private static boolean isLabelled(ColumnTable table) {
    return table.columns().stream().anyMatch(column -> column.kind() == TableColumn.Kind.LABELS)
        || table.parts().stream().anyMatch(part -> part.movement() != null);
  }

  /** Where nothing gave labels, names what may have them. */
  private void warnOfMissedLabels(Predicate<Variable> isUnused) {
    StoredRecording first = recordings.get(0);
    around
        .nearest(
            first,
            v ->
                v.sides().size() == 2
                    && v.isCalled("labels?|class(es)?|gestures?")
                    && isUnused.test(v))
        .forEach(
            v ->
                Warnings.warn(
                    v
                        + " was not used for the labels, since it is a matrix. Save one label for"
                        + " each sample or trial, such as the number of the column that is set."));
    if (recordings.size() == 1) {
      return;
    }
    List<Variable> words =
        around.nearest(
            first,
            v ->
                v.isVector()
                    && isUnused.test(v)
                    && (v.size() == recordings.size()
                        || v.size() == 1 && !v.isNumeric() && !v.indices().isEmpty()));
    if (!words.isEmpty()) {
      Warnings.warn(
          "the trials have no labels. If %s has them, use -label %1$s.", words.get(0).family());
    }
  }

  /** Trials without labels that are vectors of one length may be the channels of one recording. */
  private List<OtherReading> checkForChannels() {
    List<Variable> arrays = recordings.stream().flatMap(r -> r.arrays().stream()).toList();
    if (recordings.size() == 1
        || !options.axes().isEmpty()
        || !VariablePaths.mayBeChannels(arrays)) {
      return List.of();
    }
    List<OtherReading> readings =
        List.of(OtherReading.withAxes("channel,sample", "each is a channel"));
    Warnings.warn(
        "%d vectors of one length were read as a trial each. %s",
        recordings.size(), OtherReading.advice(readings));
    return readings;
  }

  /** The variables that are no columns. Of the cells or structs of one array only the first. */
  private static List<Arrangement.OtherVariable> others(
      VariableStore store, Map<Variable, VariableRole> roles, VariableReader reader) {
    List<Arrangement.OtherVariable> others = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Variable variable : store.variables()) {
      VariableRole role =
          roles.getOrDefault(
              variable,
              new VariableRole(
                  Role.LEFT_OUT,
                  variable.form() == Variable.Form.OTHER
                      ? "its type is not read"
                      : "nothing shows that it belongs to the signal"));
      if (!role.isColumn() && others.size() < MOST_DESCRIBED && seen.add(variable.family())) {
        Stream<String> values =
            variable.isNumeric()
                ? Arrays.stream(reader.wanted(variable).numbers()).mapToObj(Names::of)
                : variable.texts().stream();
        others.add(
            new Arrangement.OtherVariable(
                variable, role.role(), role.why(), values.limit(FIRST_VALUES).toList()));
      }
    }
    return others;
  }
}
