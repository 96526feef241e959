package emg.read.text;

import emg.EmgException;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.NameHints;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Delimited text, and the sheets of a workbook, which are laid out in the same ways. */
public final class TextDecoder implements Decoder {
  private static final int FEWEST_PLAIN_ROWS = 2;
  private static final int FEWEST_HEADED_ROWS = 4;

  /** Each under the name of its program or data set, in the order in which they are tried. */
  private static final List<Map.Entry<String, TextLayout>> LAYOUTS =
      List.of(
          Map.entry("UCI EMG Data for Gestures", new UciGestures()),
          Map.entry("Delsys EMGworks", new EmgWorks()),
          Map.entry("Delsys Trigno Discover", new TrignoDiscover()),
          Map.entry("Shimmer", new Shimmer()),
          Map.entry("Noraxon", new Noraxon()),
          Map.entry("the OpenBCI GUI", new OpenBci()),
          Map.entry("OpenSignals", new OpenSignals()),
          Map.entry("LabChart", new LabChart()),
          Map.entry("Biometrics DataLog", new Biometrics()),
          Map.entry("Biopac", new Biopac()),
          Map.entry("Vicon Nexus", new Vicon()),
          Map.entry("an OpenBCI board, by way of BrainFlow or its SD card", new OpenBciBoard()),
          Map.entry("", new PlainText()));

  /**
   * Decodes the rows of a sheet, which are gone through once. Numbers have a decimal point, and
   * times of day are written as 18:39:13.003.
   */
  public static Contents decodeSheet(
      Iterable<List<String>> rows, ReadOptions options, ColumnNeeds needs) throws IOException {
    return decode(topOfSheet(rows), "", options, needs);
  }

  /** Whether the headings above a sheet's rows may be those of subjects. */
  public static boolean mayNameSubjects(Iterable<List<String>> rows, ReadOptions options)
      throws IOException {
    return mayNameSubjects(topOfSheet(rows), options);
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    return hasRows(input, start, ReadOptions.NONE);
  }

  /** Whether a file has rows of numbers in the encoding that the options give. */
  public static boolean hasRows(InputFile input, byte[] start, ReadOptions options)
      throws IOException {
    if (rowsOfNumbers(start, 0) >= FEWEST_PLAIN_ROWS) {
      return true;
    }
    // Zero bytes are common in UTF-16, but the other control codes mean binary data.
    long controls =
        IntStream.range(0, start.length)
            .filter(i -> start[i] > 0 && start[i] < '\t' || start[i] > '\r' && start[i] < 0x1a)
            .count();
    boolean isMarked = start.length > 1 && (start[0] & start[1] & 0xfe) == 0xfe;
    try {
      return (isMarked || options.has(ReadOption.ENCODING) || controls <= 2)
          && (rowsOfNumbers(start, 1) >= FEWEST_HEADED_ROWS
              || FirstRows.of(TextSource.unchecked(input, options.only(ReadOption.ENCODING)))
                  .isPresent());
    } catch (EmgException e) {
      // A line is too long for a sample. With -axes it may be read, and without it decoding says
      // so.
      return true;
    }
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    return decode(top(TextSource.whole(input, options)), input.stem(), options, needs);
  }

  @Override
  public Optional<ColumnTable> firstRows(InputFile input, ReadOptions options) throws IOException {
    FirstRows top = top(TextSource.unchecked(input, options));
    Map.Entry<String, TextLayout> named = layout(top);
    FirstRows trimmed = named.getValue().trimmed(top);
    return Optional.of(
        trimmed.start(named.getValue().columns(trimmed, options), true).from(named.getKey()));
  }

  /** The file has to be read further only if a column may name subjects. */
  @Override
  public Subjects subjects(InputFile input, ReadOptions options) throws IOException {
    TextSource source = TextSource.unchecked(input, options);
    try {
      if (options.ids().isEmpty() && !FirstRows.hasWords(source)) {
        return Subjects.NONE;
      }
      FirstRows top = top(source);
      return new Subjects(layout(top).getValue().subject(input), mayNameSubjects(top, options));
    } catch (EmgException toldByReading) {
      return Subjects.NONE;
    }
  }

  private static boolean mayNameSubjects(FirstRows top, ReadOptions options) {
    TextLayout layout = layout(top).getValue();
    return NameHints.mayNameSubjects(
        layout.columns(layout.trimmed(top), options).stream().map(TableColumn::name), options);
  }

  private static FirstRows topOfSheet(Iterable<List<String>> rows) throws IOException {
    return FirstRows.of(TextSource.ofSheet(rows))
        .orElseThrow(
            () ->
                new EmgException("the sheet has no rows of numbers. Choose another with -sheet."));
  }

  /**
   * How many whole lines follow so many, if all are rows of numbers; else 0. Most files of a large
   * folder start so, which saves looking for their block twice.
   */
  private static int rowsOfNumbers(byte[] start, int skipped) {
    int end = start.length;
    while (end > 0 && start[end - 1] != '\n') {
      end--;
    }
    RowCells cells = new RowCells(Separator.COMMA, '.');
    int rows = 0;
    int width = 0;
    for (int from = 0, to = 0, lines = 0; to < end; to++) {
      if (start[to] == '\n' && lines++ < skipped) {
        from = to + 1;
      } else if (start[to] == '\n') {
        cells.split(start, from, to > from && start[to - 1] == '\r' ? to - 1 : to);
        width = rows++ == 0 ? cells.count() : width;
        if (cells.count() != width
            || IntStream.range(0, width).anyMatch(c -> Double.isNaN(cells.number(c)))) {
          return 0;
        }
        from = to + 1;
      }
    }
    return rows;
  }

  private static Contents decode(
      FirstRows whole, String stem, ReadOptions options, ColumnNeeds needs) throws IOException {
    Map.Entry<String, TextLayout> named = layout(whole);
    TextLayout layout = named.getValue();
    FirstRows top = layout.trimmed(whole);
    List<RowBlock> blocks = new SampleRowReader(top, layout, options, needs).read();
    if (!options.axes().isSampleARow()) {
      return blocks.get(0).table();
    }
    return new Contents.Blocks(
        blocks.stream()
            .map(block -> layout.stated(block.table().from(named.getKey()), stem))
            .map(table -> top.source().isFromSerialPort() ? table.with(Trait.LOSES_PACKETS) : table)
            .toList());
  }

  private static FirstRows top(TextSource source) throws IOException {
    return FirstRows.of(source)
        .orElseThrow(
            () ->
                new EmgException(
                    "the file has no rows of numbers. Check any -encoding, or open it again if it"
                        + " has changed."));
  }

  private static Map.Entry<String, TextLayout> layout(FirstRows top) {
    return LAYOUTS.stream()
        .filter(layout -> layout.getValue().recognises(top))
        .findFirst()
        .orElseThrow();
  }

  /** The column that a heading names, with any unit split off. */
  public static TableColumn columnUnder(String heading) {
    return HeaderRows.parse(heading);
  }
}
