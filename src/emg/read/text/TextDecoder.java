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
import java.util.Optional;
import java.util.stream.IntStream;

/** Delimited text, and the sheets of a workbook, which are laid out in the same ways. */
public final class TextDecoder implements Decoder {
  private static final int FEWEST_PLAIN_ROWS = 2;
  private static final int FEWEST_HEADED_ROWS = 4;

  /** In the order in which they are tried. */
  private static final List<TextLayout> LAYOUTS =
      List.of(
          new UciGestures(),
          new EmgWorks(),
          new TrignoDiscover(),
          new Shimmer(),
          new Noraxon(),
          new OpenBci(),
          new OpenSignals(),
          new LabChart(),
          new Biometrics(),
          new Biopac(),
          new Vicon(),
          new OpenBciBoard(),
          new PlainText());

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
  public String title() {
    return "delimited text";
  }

  @Override
  public List<ReadOption<?>> ownOptions() {
    return List.of(ReadOption.ENCODING);
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    return recognises(input, start, ReadOptions.NONE);
  }

  /** Whether a file has rows of numbers in the encoding that the options give. */
  public boolean recognises(InputFile input, byte[] start, ReadOptions options) throws IOException {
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
    TextLayout layout = layout(top);
    return Optional.of(
        layout
            .trimmed(top)
            .start(layout.columns(layout.trimmed(top), options), true)
            .from(layout.title()));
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
      return new Subjects(layout(top).subject(input), mayNameSubjects(top, options));
    } catch (EmgException toldByReading) {
      return Subjects.NONE;
    }
  }

  private static boolean mayNameSubjects(FirstRows top, ReadOptions options) {
    TextLayout layout = layout(top);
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
    TextLayout layout = layout(whole);
    FirstRows top = layout.trimmed(whole);
    List<RowBlock> blocks = new SampleRowReader(top, layout, options, needs).read();
    if (!options.axes().isSampleARow()) {
      return blocks.get(0).table();
    }
    return new Contents.Blocks(
        blocks.stream()
            .map(block -> layout.stated(block.table().from(layout.title()), stem))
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

  private static TextLayout layout(FirstRows top) {
    return LAYOUTS.stream().filter(layout -> layout.recognises(top)).findFirst().orElseThrow();
  }
}
