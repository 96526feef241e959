package emg.read.label;

import emg.EmgException;
import emg.Text;
import emg.io.TextLines;
import emg.read.Characters;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.ColumnValues.Run;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.Event;
import emg.read.Garbling;
import emg.read.InputFile;
import emg.read.LabelConvention;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.Variable;
import emg.read.VariableStore;
import emg.read.arrange.Arrangement;
import emg.read.arrange.RecordingFinder;
import emg.read.arrange.VariableReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The labels in a file beside the recording: one for each sample or trial, or periods as start, end
 * and label in seconds, which is also what Audacity writes, or marks as start and label.
 */
public final class LabelFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern SKIPPED =
      Pattern.compile("[\\s,;]*|\\s*(\\\\|#(?![A-Z/0]+[!?])|\"?sep=).*");
  private static final int START_BYTES = 512;
  private static final int MOST_TITLES = 5;

  /** Labels for each sample may be more or fewer than the samples by this share, or by two. */
  private static final double SLACK = 0.05;

  private final List<Event> periods = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private int count;
  private String lastLine;
  private LabelHeading heading;

  private LabelFile() {}

  /** The file that -label-file names for a recording, if it is there. */
  public static Optional<InputFile> find(InputFile recording, ReadOptions options)
      throws IOException {
    return options.labelFile().isEmpty()
        ? Optional.empty()
        : recording.sibling(nameFor(recording, options));
  }

  /** Puts the labels in place of the table's own. */
  public static void apply(
      Decoder decoder, InputFile recording, ColumnTable table, ReadOptions options)
      throws IOException {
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
    LabelFile labels = new LabelFile();
    try {
      if (!labels.readArray(decoder, input)) {
        labels.readText(input, options);
      }
      table.columns.replaceAll(
          column ->
              column.kind() == TableColumn.Kind.LABELS
                      || NameHints.plain(column.name()).equals(Optional.of(Role.LABEL))
                  ? column.as(TableColumn.Kind.IGNORED)
                  : column);
      table.traits.remove(ColumnTable.Trait.EVENTS_ON_REQUEST);
      int samples =
          table.columns.stream().mapToInt(column -> column.values().length()).max().orElse(0);
      labels.dropHeading(samples, table.parts.size());
      boolean isOneEach =
          labels.periods.isEmpty() || labels.count > 0 && fits(labels.count, samples);
      table.events = isOneEach ? List.of() : labels.periods;
      if (isOneEach) {
        table.columns.add(
            new TableColumn(name, "", 0, TableColumn.Kind.LABELS, labels.fitted(table, samples)));
      }
    } catch (EmgException e) {
      throw e.in("its label file " + name);
    }
  }

  private static String nameFor(InputFile recording, ReadOptions options) {
    return options.labelFile().replace("{name}", recording.stem());
  }

  /** Labels may be in the recording's own format, as the one vector of a file of arrays. */
  private boolean readArray(Decoder decoder, InputFile input) throws IOException {
    byte[] start;
    try (InputStream in = input.open()) {
      start = in.readNBytes(START_BYTES);
    }
    if (decoder.ownOptions().contains("-encoding") || !decoder.recognises(input, start)) {
      return false;
    }
    try (Contents contents = decoder.decode(input, ReadOptions.NONE)) {
      if (!(contents instanceof VariableStore store)) {
        return false;
      }
      List<Variable> vectors = store.variables().stream().filter(VariableReader::isVector).toList();
      if (vectors.size() != 1) {
        throw new EmgException(
            "it has to hold one vector of labels and no other. " + RecordingFinder.contents(store));
      }
      ColumnValues values = VariableReader.read(store, vectors).get(vectors.get(0));
      runs.addAll(VariableReader.words(values));
      count = values.length();
      return true;
    }
  }

  private void readText(InputFile input, ReadOptions options) throws IOException {
    try (TextLines lines =
        new TextLines(
            Characters.recoded(input.open(), options.encoding()), TextLines.LONGEST_ROW)) {
      while (lines.next()) {
        String line = lines.text().replace('\u00a0', ' ').stripTrailing();
        // Audacity puts a label's frequencies on a line of their own, after a backslash.
        if (line.equals(lastLine)) {
          count++;
        } else if (!SKIPPED.matcher(line).matches()) {
          readLine(line, lines.number());
        }
      }
    }
    Garbling.check(Stream.concat(runs.stream().map(Run::text), periods.stream().map(Event::text)));
  }

  private void readLine(String line, int number) {
    String separator =
        Stream.of("\t", ";", ",")
            .filter(line.replaceAll("\"[^\"]*\"", "")::contains)
            .findFirst()
            .orElse(line.matches(" *[-\\d.]+ +[-\\d.]+ .*") ? " +" : "\t");
    List<String> cells = split(separator.equals(" +") ? line.strip() : line, separator);
    boolean hasNumber = cells.stream().anyMatch(LabelFile::isNumber);
    if (!hasNumber && periods.isEmpty() && count <= MOST_TITLES && isHeading(cells)
        || count == 0 && periods.isEmpty() && cells.size() == 2 && cells.get(0).isEmpty()) {
      return;
    }
    if (heading != null) {
      cells = heading.ordered(cells);
    } else if (cells.size() > 5 && count == 0 && periods.isEmpty()) {
      cells.forEach(this::add);
      return;
    }
    double seconds = heading == null ? 1 : heading.seconds();
    double start =
        cells.size() > 1 && isNumber(cells.get(0)) ? seconds * value(cells.get(0)) : Double.NaN;
    double end =
        cells.size() > 2 && isNumber(cells.get(1)) ? seconds * value(cells.get(1)) : Double.NaN;
    double duration = heading != null && heading.givesDuration() ? end : end - start;
    if (cells.size() == 1 && periods.isEmpty()) {
      add(cells.get(0));
      lastLine = line;
    } else if (cells.size() == 2 && !Double.isNaN(start) && count == periods.size()) {
      // Only their count will show whether these are marks, or each sample's label after its index.
      add(cells.get(1));
      periods.add(new Event(start, 0, runs.get(runs.size() - 1).text()));
    } else if (duration >= 0 && !Double.isNaN(start) && count == 0 && !cells.get(2).isEmpty()) {
      String label = String.join(separator.substring(0, 1), cells.subList(2, cells.size()));
      periods.add(new Event(start, duration, name(label)));
    } else {
      throw new EmgException(
          Text.format(
              "line %d is neither a label nor start,end,label with times in seconds and in order."
                  + " Write every line in one of these ways.",
              number));
    }
  }

  /** Whether a row of words heads the labels. Any single words above it were titles. */
  private boolean isHeading(List<String> cells) {
    if (heading != null) {
      boolean isUnits = heading.start() >= 0 && count == 0;
      heading = isUnits ? heading.withUnits(cells) : heading;
      return isUnits;
    }
    // A label such as "grip" is no heading, though a column may be called that.
    if (cells.size() == 1 && NameHints.plain(cells.get(0)).isEmpty()
        || cells.size() == 1 && count > 0) {
      return false;
    }
    heading = cells.size() > 1 ? LabelHeading.of(cells).orElse(null) : null;
    if (heading == null && cells.size() > 5) {
      return false;
    }
    runs.clear();
    count = 0;
    lastLine = null;
    return true;
  }

  /** Without quotes, and without the empty cells at the end. */
  private static List<String> split(String line, String separator) {
    List<String> cells = new ArrayList<>();
    Matcher cell =
        Pattern.compile(
                "(?:^|"
                    + separator
                    + ")(?: *\"((?:[^\"]|\"\")*+)\" *|([^"
                    + separator.charAt(0)
                    + "]*))")
            .matcher(line.startsWith(separator) ? " " + line : line);
    while (cell.find()) {
      cells.add(
          (cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"")).trim());
    }
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private void add(String cell) {
    String label = name(cell);
    if (runs.isEmpty() || !runs.get(runs.size() - 1).text().equals(label)) {
      runs.add(new Run(count, label));
    }
    count++;
  }

  /** One label too many, which stands alone at the top, is the column's heading. */
  private void dropHeading(int samples, int trials) {
    boolean isAlone =
        runs.size() > 1
            && runs.get(1).start() == 1
            && runs.stream().filter(run -> run.text().equals(runs.get(0).text())).count() == 1;
    if (isAlone && periods.isEmpty() && (count == samples + 1 || count == trials + 1)) {
      runs.remove(0);
      runs.replaceAll(run -> new Run(run.start() - 1, run.text()));
      count--;
    }
  }

  private static boolean fits(int count, int samples) {
    return Math.abs(count - samples) <= Math.max(2, SLACK * samples);
  }

  /** The labels of a table's samples, given one for the file, for each trial or for each sample. */
  private ColumnValues fitted(ColumnTable table, int samples) {
    if (count == 1) {
      return new ColumnValues(samples, new double[0], runs, "");
    } else if (count > 0 && count == table.parts.size()) {
      List<Span> parts = table.parts;
      table.following(
          table.convention == LabelConvention.USUAL ? Arrangement.WHOLE_TRIALS : table.convention);
      return new ColumnValues(
          samples,
          new double[0],
          runs.stream().map(run -> new Run(parts.get(run.start()).start(), run.text())).toList(),
          "");
    } else if (count == 0 || !fits(count, samples)) {
      throw new EmgException(
          Text.format(
              "it has %s, and the recording has %s. Give a label for each sample, or rows of"
                  + " start,end,label in seconds.",
              Text.count(count, "label"), Text.count(samples, "sample")));
    }
    return new ColumnValues(count, new double[0], runs, "");
  }

  /** 1.000e+00 is the label 1, but 01 and 1.10 stay as they are. */
  private static String name(String cell) {
    return isNumber(cell) && !cell.matches("\\d+") && value(cell) % 1 == 0
        ? Long.toString((long) value(cell))
        : cell;
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private static double value(String cell) {
    return Double.parseDouble(cell.replace(',', '.'));
  }
}
