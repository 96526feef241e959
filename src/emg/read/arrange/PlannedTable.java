package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.ColumnLookup;
import emg.read.ColumnProfile;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.Variable;
import emg.read.arrange.Axes.Axis;
import emg.read.arrange.RecordingFinder.Recording;
import emg.read.roles.ShapeCheck;
import emg.read.source.FileDescription;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of one recording in a store. Making the draft asks for the numbers that it needs, so
 * that a file is read in one pass; the table can be had after that.
 */
final class PlannedTable {
  private final Arrangement file;
  private final ReadOptions options;
  private final int index;
  private final Recording recording;
  private final Span named;
  private final StatedFacts facts;
  private final List<double[]> channels = new ArrayList<>();
  private final List<Supplier<TableColumn>> others = new ArrayList<>();
  private final List<String> names;
  private final Axes axes;
  private boolean labelsWholeTrials;

  /**
   * Drafts one of a file's recordings.
   *
   * @param named the label and ids that its path gives
   */
  PlannedTable(Arrangement file, int index, Span named) {
    this.file = file;
    this.index = index;
    this.named = named;
    options = file.options;
    recording = file.recordings.get(index);
    facts = new StatedFacts(recording, file.around, file.reader, file.findings);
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
    table.with(Trait.NUMBERS_EVERY_COLUMN).with(Trait.LOSES_PACKETS);
    if (options.axes().isEmpty() && axes.sides().size() == 2) {
      table.with(Trait.FOLDABLE);
    }
    if (axes.sides().get(0).get(0).axis() == Axis.CHANNEL) {
      table.with(Trait.TRANSPOSED);
    }
    if (index == 0) {
      file.account.note(
          Text.format("The signal is %s, as %s.", RecordingFinder.list(recording.arrays()), axes));
    }
    return labelsWholeTrials || axes.has(Axis.CLASS)
        ? table.following(Arrangement.WHOLE_TRIALS)
        : table;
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
          Text.format(
              "%s was left out, since it changes too often to hold labels. To regress on it, use"
                  + " -targets %1$s.",
              column.name()));
      return column.as(Kind.IGNORED);
    }
    return column.kind() == Kind.TIME && ColumnProfile.of(column.values()).swings()
        ? column.as(Kind.IGNORED)
        : column;
  }

  private Axes wantSignal() {
    Axes found = null;
    for (Variable array : recording.arrays()) {
      Optional<MatrixSplitter> peel = peel(array);
      List<Integer> shape = peel.map(MatrixSplitter::shape).orElse(array.shape());
      boolean isChannel = recording.arrays().size() > 1 && array.sides().size() == 1;
      found =
          options.axes().isEmpty() || isChannel && Axes.isPlain(options.axes())
              ? Orientation.of(
                  array,
                  labels().stream()
                      .mapToLong(Variable::size)
                      .filter(size -> size != file.recordings.size())
                      .max()
                      .orElse(0),
                  file)
              : Axes.of(options.axes(), shape, array.toString());
      ChannelSink scatter = new ChannelSink(found, array.form());
      file.reader.send(array, peel.map(some -> some.before(scatter)).orElse(scatter));
      file.findings.put(array, VariableRole.COLUMNS);
      channels.addAll(Arrays.asList(scatter.channels));
      peel.ifPresent(this::addPeeled);
    }
    return found;
  }

  /** Where -axes folds a matrix, a number in an option is that of a column as it is stored. */
  private Optional<MatrixSplitter> peel(Variable array) {
    if (options.axes().isEmpty() || Axes.isPlain(options.axes()) || array.shape().size() != 2) {
      return Optional.empty();
    }
    int side = Axes.endsWithTrials(options.axes()) ? 0 : 1;
    int[] positions =
        VariableReader.named(options).stream()
            .filter(item -> find(item).isEmpty())
            .flatMapToInt(
                item -> IntStream.of(ColumnLookup.numbered(item, array.shape().get(side))))
            .toArray();
    return Optional.of(new MatrixSplitter(array, side, positions))
        .filter(peel -> positions.length > 0 && peel.shape().get(side) > 0);
  }

  private void addPeeled(MatrixSplitter peel) {
    labelsWholeTrials = options.axes().contains("trial");
    for (int p = 0; p < peel.positions.length; p++) {
      TableColumn column =
          new TableColumn(ColumnLookup.key(peel.positions[p]), "", 0, Kind.IGNORED);
      ColumnValues values = ColumnValues.of(peel.vectors[p]);
      others.add(() -> column.with(VariableAlignment.fitted(values, axes)));
    }
  }

  private List<Variable> find(String item) {
    return file.around.nearest(recording, VariableReader.matcher(item));
  }

  /** The variables that -label names, or else those that are called labels. */
  private List<Variable> labels() {
    if (!options.label().isEmpty()) {
      return options.namesLabel() ? find(options.label()) : List.of();
    }
    List<Variable> plain =
        called(v -> NameHints.plain(v.ownName()).equals(Optional.of(Role.LABEL)));
    List<Variable> all =
        plain.isEmpty()
            ? called(v -> NameHints.role(v.ownName()).equals(Optional.of(Role.LABEL)))
            : plain;
    return all.stream()
        .filter(
            v ->
                part(v).isEmpty()
                    || part(recording.first()).isEmpty()
                    || part(v).equals(part(recording.first())))
        .toList();
  }

  /** The labels of X_test are y_test, not y_train. */
  private static String part(Variable variable) {
    return Stream.of("train", "test", "val")
        .filter(part -> variable.isCalled(".*" + part + ".*"))
        .findFirst()
        .orElse("");
  }

  /** A single number with a name in the plural is a count. */
  private List<Variable> called(Predicate<Variable> test) {
    return file.around.nearest(
        recording,
        v ->
            VariableReader.isVector(v)
                && test.test(v)
                && !(v.size() == 1 && v.isNumeric() && v.isCalled(".*[^su]s|y"))
                && !(file.findings.containsKey(v) && file.findings.get(v).role() == Role.FACT));
  }

  private void wantAsked() {
    List<Variable> asked = new ArrayList<>();
    for (String item : VariableReader.named(options)) {
      asked.addAll(find(item));
      boolean isColumn =
          item.matches("(?i)(column ?)?\\d[-\\d ]*")
              || names.stream().anyMatch(Names.matcher(item));
      if (find(item).isEmpty() && !isColumn) {
        throw new EmgException(
            Text.format(
                "'%s', which an option names, is not in the file. %s",
                item, RecordingFinder.contents(file.store)));
      }
    }
    Text.items(options.channels()).stream()
        .filter(item -> !item.contains("*"))
        .forEach(
            item -> asked.addAll(file.around.nearest(recording, VariableReader.matcher(item))));
    for (Variable variable : asked.stream().distinct().toList()) {
      if (variable.sides().size() > 1 && labels().contains(variable) && options.namesLabel()) {
        throw new EmgException(
            Text.format(
                "-label %s does not fit %s. Name a vector with one label for each sample or trial.",
                variable, recording.first()));
      }
      add(variable, Kind.IGNORED);
    }
  }

  /**
   * Labels, times and ids go by their names. Other vectors as long as the signal are only listed.
   */
  private void wantUsual() {
    List<Variable> labels =
        options.label().isEmpty() && options.labelFile().isEmpty() ? labels() : List.of();
    List<Variable> fitting = labels.stream().filter(this::fits).toList();
    if (fitting.size() == 1) {
      add(fitting.get(0), Kind.LABELS);
    } else if (!fitting.isEmpty()) {
      Warnings.warn(
          "several variables could hold the labels, so none was used: "
              + RecordingFinder.list(fitting)
              + ". Choose one with -label.");
    } else if (!labels.isEmpty()) {
      warnOfMisfit(labels.get(0));
    }
    for (Role role : List.of(Role.TIME, Role.SUBJECT, Role.SESSION, Role.REPETITION)) {
      for (Variable variable :
          called(v -> NameHints.role(v.ownName()).equals(Optional.of(role)) && fits(v))) {
        boolean isTime =
            variable.isNumeric()
                && (variable.size() == axes.length() || variable.size() == axes.size(Axis.SAMPLE));
        if (!isAsked(variable) && (role != Role.TIME || isTime)) {
          add(variable, role == Role.TIME ? Kind.TIME : Kind.WORDS);
        }
      }
    }
    if (file.recordings.size() == 1) {
      for (Variable variable :
          file.around.nearest(
              recording,
              v ->
                  VariableReader.isVector(v)
                      && v.size() == axes.length()
                      && !file.findings.containsKey(v))) {
        others.add(() -> new TableColumn(variable.ownName(), "", 0, Kind.IGNORED));
        file.listed.add(variable);
      }
    }
  }

  private boolean isAsked(Variable variable) {
    return VariableReader.named(options).stream().anyMatch(item -> find(item).contains(variable));
  }

  private void warnOfMisfit(Variable labels) {
    boolean isATrialEach = axes.sides().size() == 2 && labels.size() == axes.size(Axis.CHANNEL);
    List<FileDescription.Choice> choices =
        ShapeCheck.choices(0, axes.sides().get(0).get(0).axis() == Axis.SAMPLE).subList(0, 1);
    file.account.offer(isATrialEach ? choices : List.of());
    Warnings.warn(
        Text.format(
            "%s was not used for the labels, since it does not fit %s. %s",
            labels,
            recording.first(),
            isATrialEach
                ? ShapeCheck.advice(choices)
                : "It needs a label for each sample or trial."));
  }

  private boolean fits(Variable vector) {
    return isForEachRecording(vector) || VariableAlignment.each(vector.size(), axes) > 0;
  }

  private boolean isForEachRecording(Variable variable) {
    return VariableReader.isVector(variable)
        && file.recordings.size() > 1
        && variable.size() == file.recordings.size()
        && variable.size() != axes.length();
  }

  private void add(Variable variable, Kind kind) {
    file.findings.put(variable, VariableRole.COLUMNS);
    if (isForEachRecording(variable)) {
      ColumnValues all = file.reader.want(variable);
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
      others.addAll(VariableAlignment.columns(variable, kind, axes, file.reader));
      labelsWholeTrials |=
          labels().contains(variable)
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
