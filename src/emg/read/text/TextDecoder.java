package emg.read.text;

import emg.EmgException;
import emg.Warnings;
import emg.read.ColumnTable;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.Interpreter;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.arrange.Axes;
import emg.read.arrange.StackedChannels;
import emg.read.arrange.TableFolding;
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
  public static Contents grid(Iterable<List<String>> rows, ReadOptions options) throws IOException {
    FirstRows head =
        FirstRows.of(TextSource.ofSheet(rows))
            .orElseThrow(
                () ->
                    new EmgException(
                        "the sheet has no rows of numbers. Choose another with -sheet."));
    return decode(head, "", options);
  }

  @Override
  public String title() {
    return "delimited text";
  }

  @Override
  public List<String> ownOptions() {
    return List.of("-encoding", "-axes");
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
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
      return (isMarked || controls <= 2)
          && (rowsOfNumbers(start, 1) >= FEWEST_HEADED_ROWS
              || FirstRows.of(TextSource.of(input, ReadOptions.NONE)).isPresent());
    } catch (EmgException e) {
      // A line is too long for a sample. With -axes it may be read, and without it decoding says
      // so.
      return true;
    }
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options) throws IOException {
    return decode(head(TextSource.whole(input, options)), input.stem(), options);
  }

  @Override
  public Optional<ColumnTable> glance(InputFile input, ReadOptions options) throws IOException {
    FirstRows head = head(TextSource.of(input, options));
    TextLayout layout = layout(head);
    return Optional.of(
        layout
            .trimmed(head)
            .start(layout.columns(layout.trimmed(head), options), true)
            .from(layout.title()));
  }

  /** The file is read further only if a column names subjects. */
  @Override
  public List<String> subjects(InputFile input, ReadOptions options) throws IOException {
    try {
      if (options.ids().isEmpty() && !FirstRows.hasWords(TextSource.of(input, options))) {
        return List.of();
      }
      FirstRows whole = head(TextSource.of(input, options));
      TextLayout layout = layout(whole);
      List<TableColumn> columns =
          Warnings.redirect(warning -> {}, () -> layout.columns(layout.trimmed(whole), options));
      List<String> named =
          Interpreter.mayNameSubjects(columns, options)
              ? Decoder.super.subjects(input, options)
              : List.of();
      return named.isEmpty() ? layout.subject(input).stream().toList() : named;
    } catch (EmgException e) {
      // Reading reports it, and the file can be described meanwhile.
      return List.of();
    }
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

  private static Contents decode(FirstRows whole, String stem, ReadOptions options)
      throws IOException {
    TextLayout layout = layout(whole);
    FirstRows head = layout.trimmed(whole);
    List<RowBlock> blocks = new SampleRowReader(head, layout, options).read();
    if (!Axes.isSampleARow(options.axes())) {
      options.warnIfGiven("-variable");
      Optional<ColumnTable> wide = StackedChannels.unfolded(blocks.get(0).table(), options);
      return wide.isPresent() ? wide.get() : TableFolding.store(blocks.get(0).columns(), options);
    }
    List<ColumnTable> tables =
        blocks.stream()
            .map(block -> layout.stated(block.table().from(layout.title()), stem))
            .toList();
    if (head.source().isFromSerialPort()) {
      tables.forEach(table -> table.with(ColumnTable.Trait.LOSES_PACKETS));
    }
    return tables.size() == 1 ? tables.get(0) : new Contents.Blocks(tables);
  }

  private static FirstRows head(TextSource source) throws IOException {
    return FirstRows.of(source)
        .orElseThrow(
            () ->
                new EmgException(
                    "the file has no rows of numbers. Check any -encoding, or open it again if it"
                        + " has changed."));
  }

  private static TextLayout layout(FirstRows head) {
    return LAYOUTS.stream().filter(layout -> layout.recognises(head)).findFirst().orElseThrow();
  }
}
