package emg.read.label;

import emg.EmgException;
import emg.Text;
import emg.read.ArrayDecoder;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ColumnValues;
import emg.read.ColumnValues.Run;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.Event;
import emg.read.InputFile;
import emg.read.LabelConvention;
import emg.read.NameHints;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.VariableStore;
import emg.read.arrange.Arrangement;
import emg.read.arrange.Arranger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The labels in a file beside the recording: one for each sample or trial, or periods as start, end
 * and label in seconds, which is also what Audacity writes, or marks as start and label.
 *
 * @param runs of equal labels, among so many as the count says
 */
public record LabelFile(List<Run> runs, int count, List<Event> periods) {
  /** Labels for each sample may be more or fewer than the samples by this share, or by two. */
  private static final double SLACK = 0.05;

  /** The file that -label-file names for a recording, if it is there. */
  public static Optional<InputFile> find(InputFile recording, ReadOptions options)
      throws IOException {
    return options.labelFile().isEmpty()
        ? Optional.empty()
        : recording.sibling(nameFor(recording, options));
  }

  /** Puts the labels that -label-file names, if any, in place of the recording's own. */
  public static Arrangement attach(
      Arrangement arranged, InputFile recording, Decoder decoder, ReadOptions options)
      throws IOException {
    if (options.labelFile().isEmpty()
        || options.withoutLabels()
        || arranged.problem().isPresent()) {
      return arranged;
    } else if (options.namesLabel() || arranged.tables().size() > 1) {
      throw new EmgException(
          "-label-file cannot be used with -label, or for a file of several recordings. Leave it"
              + " out.");
    }
    String name = nameFor(recording, options);
    InputFile input =
        find(recording, options)
            .orElseThrow(
                () ->
                    new EmgException(
                        "its label file "
                            + name
                            + " is missing. Put it in the recording's folder, or correct"
                            + " -label-file."));
    ColumnTable table = arranged.tables().get(0);
    try {
      return arranged.withTable(
          read(input, decoder, options).withoutHeading(table).labelling(table, name));
    } catch (EmgException e) {
      throw e.in("its label file " + name);
    }
  }

  private static String nameFor(InputFile recording, ReadOptions options) {
    return options.labelFile().replace("{name}", recording.stem());
  }

  /** Labels may be in the recording's own format, as the one vector of a file of arrays. */
  private static LabelFile read(InputFile input, Decoder decoder, ReadOptions options)
      throws IOException {
    if (decoder instanceof ArrayDecoder && decoder.recognises(input, input.start())) {
      try (Contents contents =
          decoder.decode(input, options.only(ReadOption.ENCODING), start -> List.of())) {
        if (contents instanceof VariableStore store) {
          ColumnValues values = Arranger.onlyVector(store);
          return new LabelFile(values.asWords(), values.length(), List.of());
        }
      }
    }
    return LabelRows.read(input, options.encoding());
  }

  /** One label too many, which stands alone at the top, is the column's heading. */
  private LabelFile withoutHeading(ColumnTable table) {
    boolean isAlone =
        runs.size() > 1
            && runs.get(1).start() == 1
            && runs.stream().filter(run -> run.text().equals(runs.get(0).text())).count() == 1;
    return isAlone
            && periods.isEmpty()
            && (count == table.length() + 1 || count == table.parts().size() + 1)
        ? new LabelFile(
            runs.stream().skip(1).map(run -> new Run(run.start() - 1, run.text())).toList(),
            count - 1,
            periods)
        : this;
  }

  private ColumnTable labelling(ColumnTable own, String name) {
    List<TableColumn> columns = new ArrayList<>(own.columns());
    columns.replaceAll(
        column ->
            column.kind() == Kind.LABELS
                    || NameHints.plain(column.name()).equals(Optional.of(Role.LABEL))
                ? column.as(Kind.IGNORED)
                : column);
    ColumnTable table = own.without(Trait.EVENTS_ON_REQUEST);
    if (!periods.isEmpty() && !(count > 0 && fits(table.length()))) {
      return table.withColumns(columns).withEvents(periods);
    }
    columns.add(new TableColumn(name, "", 0, Kind.LABELS, fitted(table)));
    boolean isWhole = isForEachPart(table) && table.convention() == LabelConvention.USUAL;
    return table
        .withColumns(columns)
        .withEvents(List.of())
        .following(isWhole ? LabelConvention.WHOLE_TRIALS : table.convention());
  }

  private boolean isForEachPart(ColumnTable table) {
    return count > 1 && count == table.parts().size();
  }

  private boolean fits(int samples) {
    return Math.abs(count - samples) <= Math.max(2, SLACK * samples);
  }

  /** The labels of a table's samples, given one for the file, for each trial or for each sample. */
  private ColumnValues fitted(ColumnTable table) {
    int samples = table.length();
    if (isForEachPart(table)) {
      return new ColumnValues(
          samples,
          new double[0],
          runs.stream()
              .map(run -> new Run(table.parts().get(run.start()).start(), run.text()))
              .toList());
    } else if (count == 0 || count > 1 && !fits(samples)) {
      throw new EmgException(
          "it has %s, and the recording has %s. Give a label for each sample, or rows of"
              + " start,end,label in seconds.",
          Text.count(count, "label"), Text.count(samples, "sample"));
    }
    return new ColumnValues(count == 1 ? samples : count, new double[0], runs);
  }
}
