package emg.format.internal;

import emg.EmgException;
import emg.Text;
import emg.format.Characters;
import emg.format.Input;
import emg.format.Lines;
import emg.format.ReadOptions;
import emg.format.Span;
import emg.format.internal.Values.Run;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The labels in a file beside the recording: one for each sample or trial, or periods as start, end
 * and label in seconds, which is also what Audacity writes, or marks as start and label.
 */
public final class LabelFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final int START_BYTES = 512;

  /** Labels for each sample may be more or fewer than the samples by this share, or by two. */
  private static final double SLACK = 0.05;

  private final List<Event> periods = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private int count;
  private String lastLine = "";

  private LabelFile() {}

  /** The file that -label-file names for a recording, if it is there. */
  public static Optional<Input> find(Input recording, ReadOptions options) throws IOException {
    return options.labelFile().isEmpty()
        ? Optional.empty()
        : recording.sibling(nameFor(recording, options));
  }

  /** Puts the labels in place of the table's own. */
  static void apply(Decoder decoder, Input recording, Table table, ReadOptions options)
      throws IOException {
    String name = nameFor(recording, options);
    Input input =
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
              column.kind() == Column.Kind.LABELS
                      || Headings.plain(column.name()).equals(Optional.of(Role.LABEL))
                  ? column.as(Column.Kind.IGNORED)
                  : column);
      table.traits.remove(Table.Trait.EVENTS_ON_REQUEST);
      int samples =
          table.columns.stream().mapToInt(column -> column.values().length()).max().orElse(0);
      labels.dropHeading(samples, table.parts.size());
      boolean isOneEach =
          labels.periods.isEmpty() || labels.count > 0 && fits(labels.count, samples);
      table.events = isOneEach ? List.of() : labels.periods;
      if (isOneEach) {
        table.columns.add(
            new Column(name, "", 0, Column.Kind.LABELS, labels.fitted(table, samples)));
      }
    } catch (EmgException e) {
      throw e.in("its label file " + name);
    }
  }

  private static String nameFor(Input recording, ReadOptions options) {
    return options.labelFile().replace("{name}", recording.stem());
  }

  /** Labels may be in the recording's own format, as the one vector of a file of arrays. */
  private boolean readArray(Decoder decoder, Input input) throws IOException {
    byte[] start;
    try (InputStream in = input.open()) {
      start = in.readNBytes(START_BYTES);
    }
    if (decoder.ownOptions().contains("-encoding") || !decoder.recognises(input, start)) {
      return false;
    }
    try (Contents contents = decoder.decode(input, ReadOptions.NONE)) {
      if (!(contents instanceof Store store)) {
        return false;
      }
      List<Variable> vectors = store.variables().stream().filter(Vectors::isVector).toList();
      if (vectors.size() != 1) {
        throw new EmgException(
            "it has to hold one vector of labels and no other. " + Signals.contents(store));
      }
      Values values = Vectors.read(store, vectors).get(vectors.get(0));
      runs.addAll(Vectors.words(values));
      count = values.length();
      return true;
    }
  }

  private void readText(Input input, ReadOptions options) throws IOException {
    try (Lines lines =
        new Lines(Characters.recoded(input.open(), options.encoding()), Lines.LONGEST_ROW)) {
      boolean isFirst = true;
      while (lines.next()) {
        String line = lines.text().strip();
        // Audacity puts a label's frequencies on a line of their own, after a backslash.
        if (!line.isEmpty() && !line.startsWith("\\") && !line.startsWith("#")) {
          readLine(line, lines.number(), isFirst);
          isFirst = false;
        }
      }
    }
  }

  private void readLine(String line, int number, boolean isFirst) {
    if (line.equals(lastLine)) {
      count++;
      return;
    }
    String separator =
        Stream.of("\t", ";", ",")
            .filter(line::contains)
            .findFirst()
            .orElse(line.matches("[-\\d.]+ +[-\\d.]+ .*") ? " +" : "\t");
    List<String> cells = Arrays.stream(line.split(separator)).map(LabelFile::bare).toList();
    boolean hasTimes = cells.size() >= 3 && isNumber(cells.get(0)) && isNumber(cells.get(1));
    if (isFirst
        && !cells.isEmpty()
        && !isNumber(cells.get(0))
        && (cells.size() > 1 && cells.size() < 6 || Headings.isKnown(cells.get(0)))) {
      return;
    } else if (cells.size() == 1 && periods.isEmpty()) {
      add(cells.get(0));
      lastLine = line;
    } else if (cells.size() == 2 && isNumber(cells.get(0)) && count == periods.size()) {
      // Only their count will show whether these are marks, or each sample's label after its index.
      add(cells.get(1));
      periods.add(new Event(value(cells.get(0)), 0, runs.get(runs.size() - 1).text()));
    } else if (isFirst && cells.size() > 5) {
      cells.forEach(this::add);
    } else if (hasTimes && count == 0 && value(cells.get(1)) >= value(cells.get(0))) {
      String label = bare(line.split(separator, 3)[2]);
      periods.add(
          new Event(value(cells.get(0)), value(cells.get(1)) - value(cells.get(0)), name(label)));
    } else {
      throw new EmgException(
          Text.format(
              "line %d is neither a label nor start,end,label with times in seconds and in order."
                  + " Write every line in one of these ways.",
              number));
    }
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
  private Values fitted(Table table, int samples) {
    if (count == 1) {
      return new Values(samples, new double[0], runs, "");
    } else if (count > 0 && count == table.parts.size()) {
      List<Span> parts = table.parts;
      table.following(
          table.convention == Convention.USUAL ? Arrangement.WHOLE_TRIALS : table.convention);
      return new Values(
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
    return new Values(count, new double[0], runs, "");
  }

  /** 1.000e+00 is the label 1, but 01 and 1.10 stay as they are. */
  private static String name(String cell) {
    return isNumber(cell) && !cell.matches("\\d+") && value(cell) % 1 == 0
        ? Long.toString((long) value(cell))
        : cell;
  }

  private static String bare(String cell) {
    return cell.strip().replaceFirst("^\"(.*)\"$", "$1");
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private static double value(String cell) {
    return Double.parseDouble(cell.replace(',', '.'));
  }
}
