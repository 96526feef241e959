package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.DescriptionBuilder;
import emg.read.LabelConvention;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.Variable;
import emg.read.VariableStore;
import emg.read.arrange.RecordingFinder.Recording;
import emg.read.roles.ShapeCheck;
import emg.read.source.FileDescription.Choice;
import emg.read.source.FileDescription.Item;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arranges the variables of a store as a table for each recording. */
public final class Arrangement {
  /** Where each trial has its own label, nothing lies between movements, and 0 is one of them. */
  public static final LabelConvention WHOLE_TRIALS =
      new LabelConvention() {
        @Override
        public List<Span> trials(List<Span> runs, ReadOptions options) {
          return Span.numbered(runs);
        }

        @Override
        public boolean isBetween(Span trial) {
          return false;
        }
      };

  private static final int MOST_DESCRIBED = 200;
  private static final int FIRST_VALUES = 12;

  final ReadOptions options;
  final DescriptionBuilder account;
  final VariableReader reader = new VariableReader();
  final Map<Variable, VariableRole> findings = new HashMap<>();

  /** The variables that are columns of a table, but were not read. */
  final Set<Variable> listed = new HashSet<>();

  final VariableStore store;
  List<Recording> recordings = List.of();
  NearbyVariables around;

  public Arrangement(VariableStore store, ReadOptions options, DescriptionBuilder account) {
    this.store = store;
    this.options = options;
    this.account = account;
  }

  /** The tables; or none, and with nothing read, if no name in the file is that of a subject. */
  public static List<ColumnTable> withSubjects(VariableStore store, ReadOptions options)
      throws IOException {
    boolean mayNameSubjects =
        !options.ids().isEmpty()
            || store.variables().stream()
                .flatMap(
                    v ->
                        Stream.concat(v.path().stream(), v.texts().stream().limit(Limits.CHANNELS)))
                .distinct()
                .anyMatch(
                    name ->
                        name.matches(VariablePaths.SUBJECT)
                            || NameHints.role(name).equals(Optional.of(Role.SUBJECT)));
    return mayNameSubjects
        ? new Arrangement(store, options, new DescriptionBuilder(false)).tables()
        : List.of();
  }

  /** The columns of the variables that -targets and -ids name, beside so many samples. */
  public static List<TableColumn> requested(VariableStore store, int length, ReadOptions options)
      throws IOException {
    VariableReader reader = new VariableReader();
    List<Supplier<TableColumn>> columns = new ArrayList<>();
    Axes axes = Axes.of(List.of(Axes.Axis.SAMPLE), List.of(length));
    List<String> items = VariableReader.named(options.with("-label", "").with("-time", ""));
    for (String item : items) {
      if (store.variables().stream().noneMatch(VariableReader.matcher(item))
          && !item.matches("(?i)(ch|column)?[-\\d*]+")) {
        throw new EmgException(
            Text.format(
                "'%s' of -ids or -targets is not in the file. %s",
                item, RecordingFinder.contents(store)));
      }
    }
    for (Variable variable : store.variables()) {
      if (items.stream().anyMatch(item -> VariableReader.matcher(item).test(variable))) {
        columns.addAll(VariableAlignment.columns(variable, TableColumn.Kind.IGNORED, axes, reader));
      }
    }
    reader.readFrom(store);
    return columns.stream().map(Supplier::get).toList();
  }

  public List<ColumnTable> tables() throws IOException {
    try {
      recordings = new RecordingFinder(store, options, account).find();
      around = new NearbyVariables(store.variables(), recordings);
      double bytes =
          recordings.stream()
              .flatMap(r -> r.arrays().stream())
              .mapToDouble(v -> 8.0 * v.size())
              .sum();
      if (recordings.size() > 1 && !Limits.fits((long) bytes)) {
        throw Limits.heapTooSmall((long) (2 * bytes));
      }
      List<Span> named = VariablePaths.labelsAndIds(recordings);
      List<PlannedTable> drafts =
          IntStream.range(0, recordings.size())
              .mapToObj(r -> new PlannedTable(this, r, named.get(r)))
              .toList();
      reader.readFrom(store);
      List<ColumnTable> tables = drafts.stream().map(PlannedTable::table).toList();
      if (recordings.size() > 1) {
        account.note(
            Text.format(
                "The file holds %d recordings, of which the first is shown.", recordings.size()));
      }
      warnOfOthers();
      if (tables.stream().noneMatch(Arrangement::isLabelled)
          && options.label().isEmpty()
          && options.labelFile().isEmpty()) {
        warnOfMissedLabels();
      }
      return tables;
    } finally {
      account.note(this::items);
    }
  }

  /** Long arrays that were not used, unless they are named as other sensors or as times. */
  private void warnOfOthers() {
    Set<List<String>> used =
        recordings.stream().map(r -> r.first().indices()).collect(Collectors.toSet());
    List<Variable> unused =
        store.variables().stream()
            .filter(
                v ->
                    v.length() >= RecordingFinder.SHORTEST
                        && v.isNumeric()
                        && !findings.containsKey(v))
            .filter(
                v ->
                    !v.indices().isEmpty() && !used.contains(v.indices())
                        || !RecordingFinder.isOtherSensor(v) && !NameHints.isKnown(v.ownName()))
            .toList();
    if (!unused.isEmpty() && options.variable().isEmpty()) {
      Warnings.warn(
          "left out as not EMG: " + RecordingFinder.list(unused) + ". -variable chooses others.");
    }
  }

  private static boolean isLabelled(ColumnTable table) {
    return table.columns.stream().anyMatch(column -> column.kind() == TableColumn.Kind.LABELS)
        || table.parts.stream().anyMatch(part -> part.movement() != null);
  }

  /** Where nothing gave labels, names what may have them, or show that the trials are channels. */
  private void warnOfMissedLabels() {
    Recording first = recordings.get(0);
    around
        .nearest(
            first,
            v ->
                v.sides().size() == 2
                    && v.isCalled("labels?|class(es)?|gestures?")
                    && !findings.containsKey(v))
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
                VariableReader.isVector(v)
                    && !findings.containsKey(v)
                    && (v.size() == recordings.size()
                        || v.size() == 1 && !v.isNumeric() && !v.indices().isEmpty()));
    if (!words.isEmpty()) {
      Warnings.warn(
          Text.format(
              "the trials have no labels. If %s has them, use -label %1$s.",
              RecordingFinder.family(words.get(0))));
    }
    if (options.axes().isEmpty()
        && VariablePaths.mayBeChannels(
            recordings.stream().flatMap(r -> r.arrays().stream()).toList())) {
      List<Choice> choices = List.of(new Choice("-axes", "channel,sample", "each is a channel"));
      account.offer(choices);
      Warnings.warn(
          Text.format(
              "%d vectors of one length were read as a trial each. %s",
              recordings.size(), ShapeCheck.advice(choices)));
    }
  }

  /** The variables that are no columns. Of the cells or structs of one array only the first. */
  private List<Item> items() {
    List<Item> items = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Variable variable : store.variables()) {
      VariableRole finding =
          findings.getOrDefault(
              variable,
              new VariableRole(
                  Role.LEFT_OUT,
                  variable.form() == Variable.Form.OTHER
                      ? "its type is not read"
                      : "nothing shows that it belongs to the signal"));
      if (!finding.equals(VariableRole.COLUMNS)
          && !listed.contains(variable)
          && items.size() < MOST_DESCRIBED
          && seen.add(RecordingFinder.family(variable))) {
        items.add(
            new Item(
                variable.name(),
                variable.name(),
                variable.detail(),
                finding.role(),
                finding.why(),
                first(variable),
                new double[0],
                false));
      }
    }
    return items;
  }

  private List<String> first(Variable variable) {
    ColumnValues read = reader.wanted(variable);
    return variable.isNumeric()
        ? Arrays.stream(read.numbers()).limit(FIRST_VALUES).mapToObj(Names::of).toList()
        : variable.texts().stream().limit(FIRST_VALUES).toList();
  }
}
