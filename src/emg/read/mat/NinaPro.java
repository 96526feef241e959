package emg.read.mat;

import emg.EmgException;
import emg.Warnings;
import emg.read.ColumnTable;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** NinaPro, and any file with its variables: {@code emg}, and labels for each of its samples. */
final class NinaPro implements MatLayout {
  private static final Pattern NAME =
      Pattern.compile("(?i)(?<![a-z0-9])S(\\d{1,6})_(?:E(\\d)_A\\d|A\\d_E(\\d))");
  private static final String CORRECTED = "restimulus";
  private static final String CUE = "stimulus";

  /** The name is trusted before the variables, which are wrong in some files. */
  static Optional<String> subjectInName(InputFile input) {
    Matcher name = NAME.matcher(input.stem());
    return name.find() ? Optional.of("S" + Integer.parseInt(name.group(1))) : Optional.empty();
  }

  @Override
  public boolean recognises(MatWorkspace file, ReadOptions options) {
    return options.text(ReadOption.VARIABLE).matches("(?i)(emg)?")
        && options.label().matches("(?i)(none|(re)?stimulus)?")
        && file.matrix("emg").isPresent()
        && file.vector(CORRECTED).or(() -> file.vector(CUE)).isPresent();
  }

  @Override
  public Optional<String> subject(MatWorkspace file, InputFile input) throws IOException {
    return file.vector("subject").isEmpty()
        ? Optional.empty()
        : Optional.of("S" + Names.of(file.number("subject")));
  }

  @Override
  public ColumnTable read(MatWorkspace file, InputFile input, ReadOptions options)
      throws IOException {
    Variable emg = file.matrix("emg").orElseThrow();
    Variable labels = labels(file, options);
    Variable repetitions =
        file.vector(labels.isCalled(CUE) ? "repetition" : "rerepetition").orElse(null);
    Map<Variable, double[][]> values = file.readLengthwise(emg, labels, repetitions);

    double statedRate = file.number("frequency");
    int statedExercise = (int) file.number("exercise");
    Matcher name = NAME.matcher(input.stem());
    int namedExercise =
        name.find() ? Integer.parseInt(name.group(name.group(2) == null ? 3 : 2)) : 0;
    // A channel count alone does not show that a file is NinaPro's, and so gives no rate.
    Optional<NinaProDatabase> database =
        NinaProDatabase.of(values.get(emg).length, statedRate)
            .filter(db -> namedExercise > 0 || statedExercise > 0);
    double rate = database.map(db -> db.rate).orElse(statedRate);
    TableColumn channel =
        new TableColumn("", database.map(db -> db.unit).orElse(""), rate, TableColumn.Kind.EMG);
    List<TableColumn> columns =
        new ArrayList<>(Stream.of(values.get(emg)).map(channel::with).toList());
    columns.add(
        new TableColumn(labels.name(), "", rate, TableColumn.Kind.LABELS)
            .with(values.get(labels)[0]));

    ColumnTable table =
        new ColumnTable(columns)
            .from(database.map(db -> db.dataSet.title()).orElse("NinaPro's variables"));
    if (options.withoutLabels() || !options.labelFile().isEmpty()) {
      return table;
    }
    boolean trustsVariable =
        namedExercise == 0 && database.filter(NinaProDatabase::statesExercise).isPresent();
    return table.following(
        new NinaProLabels(
            database,
            trustsVariable ? statedExercise : namedExercise,
            repetitions == null ? new double[0] : values.get(repetitions)[0]));
  }

  private static Variable labels(MatWorkspace file, ReadOptions options) {
    if (options.has(ReadOption.CUE_LABELS) || options.label().equalsIgnoreCase(CUE)) {
      return file.vector(CUE)
          .orElseThrow(
              () ->
                  new EmgException(
                      "the cue, 'stimulus', is missing. Leave out -cue-labels. "
                          + file.store().inventory()));
    }
    if (file.vector(CORRECTED).isEmpty()) {
      Warnings.warn("the corrected labels, 'restimulus', are missing, so the cue is used.");
    }
    return file.vector(CORRECTED).or(() -> file.vector(CUE)).orElseThrow();
  }
}
