package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.Axes;
import emg.read.AxisOrder.Axis;
import emg.read.ChannelSink;
import emg.read.ColumnLookup;
import emg.read.ColumnProfile;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.LabelConvention;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.Variable;
import emg.read.VariableStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The table of one recording in a store. Planning it asks for the numbers that it needs, so that a
 * file is read in one pass; the table can be had after that.
 */
final class PlannedTable {
  private final Scope file;
  private final VariableReader reader;
  private final ReadOptions options;
  private final int index;
  private final StoredRecording recording;
  private final Span named;
  private final StatedFacts facts;
  private final RecordingVariables variables;
  private final List<double[]> channels = new ArrayList<>();
  private final List<Supplier<TableColumn>> others = new ArrayList<>();
  private final List<String> names;
  private final Axes axes;
  private final Map<Variable, VariableRole> roles = new HashMap<>();
  private final List<OtherReading> alternatives = new ArrayList<>();
  private boolean labelsWholeTrials;

  /** What the recordings of a file share. */
  record Scope(
      VariableStore store,
      ReadOptions options,
      List<StoredRecording> recordings,
      NearbyVariables around) {}

  /**
   * Plans one of a file's recordings.
   *
   * @param named the label and ids that its path gives
   */
  PlannedTable(Scope file, int index, Span named, VariableReader reader) {
    this.reader = reader;
    this.file = file;
    this.index = index;
    this.named = named;
    options = file.options;
    recording = file.recordings.get(index);
    facts = new StatedFacts(recording, file.around, reader);
    variables = new RecordingVariables(recording, file.around, facts, options);
    axes = wantSignal();
    boolean mayBeLabels =
        channels.size() == axes.size(Axis.TRIAL) || channels.size() == file.recordings.size();
    names =
        recording.arrays().size() > 1 && channels.size() == recording.arrays().size()
            ? facts.vectorNames()
            : facts
                .channelNames(channels.size(), mayBeLabels)
                .orElse(Collections.nCopies(channels.size(), ""));
    wantAsked();
    wantUsual();
  }

  ColumnTable table() {
    double rate = facts.rate();
    List<String> units = facts.units(channels.size());
    List<TableColumn> columns = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      columns.add(
          new TableColumn(names.get(c), units.get(c), rate, Kind.NUMBERS).with(channels.get(c)));
    }
    others.stream()
        .map(Supplier::get)
        .map(column -> checked(column).at(rate))
        .forEach(columns::add);
    ColumnTable table =
        new ColumnTable(columns)
            .inParts(parts())
            .placedBy(place(axes, file.recordings.size() > 1 ? recording.first().name() : ""));
    table = table.with(Trait.NUMBERS_EVERY_COLUMN).with(Trait.LOSES_PACKETS);
    if (options.axes().isEmpty() && axes.sides().size() == 2) {
      table = table.with(Trait.FOLDABLE);
    }
    if (axes.sides().get(0).get(0).axis() == Axis.CHANNEL) {
      table = table.with(Trait.TRANSPOSED);
    }

    return labelsWholeTrials || axes.has(Axis.CLASS)
        ? table.following(LabelConvention.WHOLE_TRIALS)
        : table;
  }

  /** What the variables were taken for, once the table has been made. */
  Map<Variable, VariableRole> roles() {
    Map<Variable, VariableRole> all = new HashMap<>(facts.sources());
    all.putAll(roles);
    return all;
  }

  List<OtherReading> alternatives() {
    return List.copyOf(alternatives);
  }

  String summary() {
    return Text.format("The signal is %s, as %s.", Variable.list(recording.arrays()), axes);
  }

  private static IntFunction<String> place(Axes axes, String name) {
    long samples = axes.size(Axis.SAMPLE);
    boolean isOne = samples == axes.length();
    return at ->
        "sample "
            + (at % samples + 1)
            + (isOne ? "" : " of trial " + (at / samples + 1))
            + (name.isEmpty() ? "" : " of " + name);
  }

  /** What is called time is none if it does not rise, and a "grip" may be a force. */
  private static TableColumn checked(TableColumn column) {
    if (column.kind() == Kind.LABELS
        && NameHints.plain(column.name()).isEmpty()
        && !ColumnProfile.of(column.values()).holdsValues()) {
      Warnings.warn(
          "%s was left out, since it changes too often to hold labels. To regress on it, use"
              + " -targets %1$s.",
          column.name());
      return column.as(Kind.IGNORED);
    }
    return column.kind() == Kind.TIME && ColumnProfile.of(column.values()).swings()
        ? column.as(Kind.IGNORED)
        : column;
  }

  private Axes wantSignal() {
    Axes found = null;
    for (Variable array : recording.arrays()) {
      Optional<MatrixSplitter> split = split(array);
      List<Integer> shape = split.map(MatrixSplitter::shape).orElse(array.shape());
      boolean isChannel = recording.arrays().size() > 1 && array.sides().size() == 1;
      found =
          options.axes().isEmpty() || isChannel && options.axes().isPlain()
              ? oriented(array)
              : Axes.of(options.axes(), shape, array.toString());
      ChannelSink sink = new ChannelSink(found, array.form());
      reader.send(array, split.map(some -> some.before(sink)).orElse(sink));
      roles.put(array, VariableRole.COLUMNS);
      channels.addAll(Arrays.asList(sink.channels));
      split.ifPresent(this::addSplitOff);
    }
    return found;
  }

  private Axes oriented(Variable array) {
    long labels =
        variables.labels().stream()
            .mapToLong(Variable::size)
            .filter(size -> size != file.recordings.size())
            .max()
            .orElse(0);
    Orientation found = Orientation.of(array, labels, options, file.store);
    alternatives.addAll(found.alternatives());
    return found.axes();
  }

  /** Where -axes folds a matrix, a number in an option is that of a column as it is stored. */
  private Optional<MatrixSplitter> split(Variable array) {
    if (options.axes().isEmpty() || options.axes().isPlain() || array.shape().size() != 2) {
      return Optional.empty();
    }
    int side = options.axes().endsWithTrials() ? 0 : 1;
    int[] positions =
        options.namedColumns().stream()
            .filter(item -> variables.find(item).isEmpty())
            .flatMapToInt(
                item -> IntStream.of(ColumnLookup.numbered(item, array.shape().get(side))))
            .toArray();
    return Optional.of(new MatrixSplitter(array, side, positions))
        .filter(split -> positions.length > 0 && split.shape().get(side) > 0);
  }

  private void addSplitOff(MatrixSplitter split) {
    labelsWholeTrials = options.axes().has(Axis.TRIAL);
    for (int p = 0; p < split.positions.length; p++) {
      TableColumn column =
          new TableColumn(ColumnLookup.key(split.positions[p]), "", 0, Kind.IGNORED);
      ColumnValues values = ColumnValues.of(split.vectors[p]);
      others.add(() -> column.with(VariableAlignment.fitted(values, axes)));
    }
  }

  private void wantAsked() {
    List<Variable> asked = new ArrayList<>();
    for (String item : options.namedColumns()) {
      asked.addAll(variables.find(item));
      boolean isColumn =
          item.matches("(?i)(column ?)?\\d[-\\d ]*")
              || names.stream().anyMatch(Names.matcher(item));
      if (variables.find(item).isEmpty() && !isColumn) {
        throw new EmgException(
            "'%s', which an option names, is not in the file. %s", item, file.store.inventory());
      }
    }
    options.channels().stream()
        .filter(item -> !item.contains("*"))
        .forEach(
            item -> asked.addAll(file.around.nearest(recording, VariableReader.matcher(item))));
    for (Variable variable : asked.stream().distinct().toList()) {
      if (variable.sides().size() > 1
          && variables.labels().contains(variable)
          && options.namesLabel()) {
        throw new EmgException(
            "-label %s does not fit %s. Name a vector with one label for each sample or trial.",
            variable, recording.first());
      }
      add(variable, Kind.IGNORED);
    }
  }

  /**
   * Labels, times and ids go by their names. Other vectors as long as the signal are only listed.
   */
  private void wantUsual() {
    List<Variable> labels =
        options.label().isEmpty() && options.labelFile().isEmpty() ? variables.labels() : List.of();
    List<Variable> fitting = labels.stream().filter(this::fits).toList();
    if (fitting.size() == 1) {
      add(fitting.get(0), Kind.LABELS);
    } else if (!fitting.isEmpty()) {
      Warnings.warn(
          "several variables could hold the labels, so none was used: "
              + Variable.list(fitting)
              + ". Choose one with -label.");
    } else if (!labels.isEmpty()) {
      warnOfMisfit(labels.get(0));
    }
    for (Role role : List.of(Role.TIME, Role.SUBJECT, Role.SESSION, Role.REPETITION)) {
      for (Variable variable :
          variables.called(v -> NameHints.role(v.ownName()).equals(Optional.of(role)) && fits(v))) {
        boolean isTime =
            variable.isNumeric()
                && (variable.size() == axes.length() || variable.size() == axes.size(Axis.SAMPLE));
        if (!variables.isAsked(variable) && (role != Role.TIME || isTime)) {
          add(variable, role == Role.TIME ? Kind.TIME : Kind.WORDS);
        }
      }
    }
    if (file.recordings.size() == 1) {
      for (Variable variable :
          file.around.nearest(
              recording,
              v ->
                  v.isVector()
                      && v.size() == axes.length()
                      && !roles.containsKey(v)
                      && !facts.sources().containsKey(v))) {
        others.add(() -> new TableColumn(variable.ownName(), "", 0, Kind.IGNORED));
        roles.put(variable, VariableRole.UNREAD_COLUMN);
      }
    }
  }

  private void warnOfMisfit(Variable labels) {
    boolean isATrialEach = axes.sides().size() == 2 && labels.size() == axes.size(Axis.CHANNEL);
    List<OtherReading> choices =
        List.of(OtherReading.ofTrials(axes.sides().get(0).get(0).axis() == Axis.SAMPLE));
    alternatives.addAll(isATrialEach ? choices : List.of());
    Warnings.warn(
        "%s was not used for the labels, since it does not fit %s. %s",
        labels,
        recording.first(),
        isATrialEach ? OtherReading.advice(choices) : "It needs a label for each sample or trial.");
  }

  private boolean fits(Variable vector) {
    return isForEachRecording(vector) || VariableAlignment.each(vector.size(), axes) > 0;
  }

  private boolean isForEachRecording(Variable variable) {
    return variable.isVector()
        && file.recordings.size() > 1
        && variable.size() == file.recordings.size()
        && variable.size() != axes.length();
  }

  private void add(Variable variable, Kind kind) {
    roles.put(variable, VariableRole.COLUMNS);
    if (isForEachRecording(variable)) {
      ColumnValues all = reader.want(variable);
      others.add(
          () -> {
            ColumnValues own =
                variable.isNumeric()
                    ? ColumnValues.of(new double[] {all.numbers()[index]})
                    : ColumnValues.of(List.of(variable.texts().get(index).strip()));
            return new TableColumn(
                variable.ownName(), "", 0, kind, VariableAlignment.fitted(own, axes));
          });
    } else {
      others.addAll(VariableAlignment.columns(variable, kind, axes, reader));
      labelsWholeTrials |=
          variables.labels().contains(variable)
              && axes.has(Axis.TRIAL)
              && VariableAlignment.each(variable.size(), axes) >= axes.size(Axis.SAMPLE);
    }
  }

  /** A part for each trial, labelled by its class or its path. */
  private List<Span> parts() {
    int samples = (int) axes.size(Axis.SAMPLE);
    long trials = axes.size(Axis.TRIAL);
    Optional<List<String>> classes =
        axes.has(Axis.CLASS) ? facts.classNames(axes.size(Axis.CLASS)) : Optional.empty();
    List<Span> parts = new ArrayList<>();
    for (int t = 0; t < axes.length() / samples; t++) {
      int number = (int) (t / trials);
      String label =
          axes.has(Axis.CLASS)
              ? classes.map(all -> all.get(number)).orElse(Integer.toString(number + 1))
              : named.movement();
      parts.add(
          named
              .between(t * samples, (t + 1) * samples)
              .labelled(options.withoutLabels() ? null : label));
    }
    return parts;
  }
}
