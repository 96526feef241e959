package emg.read.text;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.io.TextLines;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the lines below a file's preamble. A line that is not a row of samples is held back: at the
 * end of the file it is a cut line or a footer, and anywhere else an error.
 */
final class SampleRowReader {
  private final FirstRows top;
  private final TextLayout layout;
  private final ReadOptions options;
  private final ColumnNeeds needs;
  private final RowCells cells;
  private final Set<String> headerLines = new HashSet<>();
  private final List<RowBlock> blocks = new ArrayList<>();
  private RowBlock block;

  /** The preamble of the next block, while one is being passed. */
  private List<TextRow> nextPreamble;

  private Flaw flaw;
  private int lastCount;
  private int lastLine;
  private int emptyRow;
  private boolean hasTimes;
  private boolean isOver;
  private boolean hasCounted;

  /** A line that is no row of samples, and what to say if more samples follow it. */
  private record Flaw(int line, String message, boolean isCutShort) {
    EmgException error() {
      return new EmgException(message).atLine(line);
    }
  }

  SampleRowReader(FirstRows top, TextLayout layout, ReadOptions options, ColumnNeeds needs) {
    this.needs = needs;
    this.top = top;
    this.layout = layout;
    this.options = options;
    cells = new RowCells(top.separator(), top.decimalMark());
    top.preamble().forEach(row -> headerLines.add(row.text()));
  }

  List<RowBlock> read() throws IOException {
    SeparatorChoice.check(top);
    begin(top);
    int firstLine = top.data().get(0).line();
    try (TextLines lines = top.source().open()) {
      while (!isOver && lines.next()) {
        if (lines.number() >= firstLine) {
          take(lines);
        }
      }
    }
    finish();
    return blocks;
  }

  private void take(TextLines lines) throws IOException {
    if (!hasCounted && block.isFull()) {
      // Growing by steps would take longer than counting, and far more memory.
      hasCounted = true;
      block.reserve(top.source().linesFrom(lines.number(), layout.isRagged() ? 1 : lastCount - 1));
    }
    boolean isUsual = flaw == null && nextPreamble == null && emptyRow <= 0 && lines.isEnded();
    if (isUsual && block.addPlain(lines)) {
      lastLine = lines.number();
    } else {
      lines.requireText();
      cells.split(lines.bytes(), lines.start(), lines.end());
      accept(lines);
    }
  }

  private void begin(FirstRows own) {
    List<TableColumn> columns = layout.columns(own, options);
    boolean isFolded = !options.axes().isSampleARow();
    if (!isFolded && columns.size() > Limits.CHANNELS) {
      throw new EmgException(
          "%,d columns are over the limit of %,d. Use -axes channel,sample if each row is a"
              + " channel, or -axes trial,sample if each is a trial.",
          columns.size(), Limits.CHANNELS);
    }
    ColumnTable start =
        isFolded || options.channels().isEmpty()
            ? new ColumnTable(columns)
            : own.start(columns, false);
    block = new RowBlock(columns, needs.of(start.with(Trait.ROWS)), own);
    blocks.add(block);
    hasTimes = columns.stream().anyMatch(NameHints::isTime) || HeaderRows.risesEvenly(own, 0);
  }

  /** A missing value in a file of one column is written as two quotes, unlike a blank line. */
  private void accept(TextLines lines) {
    boolean startsWithNumber = !Double.isNaN(cells.number(0));
    if (cells.width() == 0 && !(top.width() == 1 && lines.text().equals("\"\""))) {
      noteEmpty(lines);
    } else if (!startsWithNumber && isBetweenBlocks(lines)) {
      nextPreamble = nextPreamble == null ? new ArrayList<>() : nextPreamble;
      nextPreamble.add(TextRow.of(lines, top.separator()));
    } else if (!startsWithNumber && block.length() > 0 && layout.endsSamples(cells.text(0))) {
      isOver = true;
    } else {
      if (nextPreamble != null && layout.startsBlock(nextPreamble.get(0).text())) {
        block.trim();
        begin(top.under(nextPreamble));
      } else if (nextPreamble != null) {
        block.startPart();
      }
      nextPreamble = null;
      addRow(lines);
    }
  }

  /** Whether the line is a layout's own preamble, or the header of files that were joined. */
  private boolean isBetweenBlocks(TextLines lines) {
    if (cells.isEmpty(0) || top.kinds().charAt(0) != TextRow.NUMBER && headerLines.isEmpty()) {
      return false;
    }
    String text = lines.text().replace("\uFEFF", "").replace('\u00a0', ' ').strip();
    boolean inOwnPreamble = nextPreamble != null && cells.text(0).endsWith("=");
    return inOwnPreamble || headerLines.contains(text) || layout.startsBlock(text);
  }

  private void addRow(TextLines lines) {
    Flaw found = shapeFlaw(lines);
    if (found == null) {
      int cell = block.parse(cells);
      // A slip within a row of samples is the column's flaw, and no reason to doubt the row.
      boolean isRow = cell < 0 || startsAsData() && (lines.isEnded() || cell + 1 < cells.count());
      found =
          isRow
              ? null
              : new Flaw(lines.number(), TextColumn.notANumber(cells, cell), startsAsData());
    }
    // Text may close a file, but nothing may follow a broken row and no samples may follow text.
    if (flaw != null && (found == null || flaw.isCutShort() && found.isCutShort())) {
      throw flaw.error();
    }
    if (found == null) {
      block.add(cells, lines.number());
      warnOfEmptyRow();
      lastCount = cells.count();
      lastLine = lines.number();
    } else if (flaw == null) {
      flaw = found;
    }
  }

  private Flaw shapeFlaw(TextLines lines) {
    int fewest = layout.isRagged() ? 0 : top.kinds().lastIndexOf(TextRow.NUMBER) + 1;
    int most = block.width();
    if (!lines.isEnded() && block.length() > 0 && isCut()) {
      return new Flaw(lines.number(), "", true);
    } else if (cells.count() >= fewest
        && (cells.count() <= most
            || layout.isRagged()
            || cells.width() <= most
            || cells.text(most).startsWith("#"))) {
      return null;
    }
    boolean isShort = cells.count() < fewest;
    String message =
        Text.format(
            "expected %d columns but found %d. %s",
            isShort ? top.width() : most,
            cells.width(),
            isShort
                ? "If the recording was cut short, remove this line."
                : "Remove the extra cells, or name their columns in the header.");
    if (!isShort && startsAsData()) {
      throw new EmgException(message).atLine(lines.number());
    }
    return new Flaw(lines.number(), message, startsAsData());
  }

  /** Whether a last line, which has no line end, shows that it was cut. */
  private boolean isCut() {
    int last = cells.count() - 1;
    if (last + 1 < Math.min(lastCount, top.width()) || block.isLabelCut(cells)) {
      return startsAsData();
    }
    List<Integer> decimals =
        top.data().stream()
            .filter(row -> row.line() <= lastLine)
            .map(row -> decimals(row.cell(last)))
            .distinct()
            .toList();
    boolean isFixed = decimals.size() == 1 && block.length() >= 20 && lastCount == last + 1;
    return isFixed && decimals(cells.text(last)) < decimals.get(0)
        || cells.isGap(last)
            && cells.length(last) <= 1
            && last == top.kinds().lastIndexOf(TextRow.NUMBER);
  }

  /** The characters from a number's decimal mark on. */
  private static int decimals(String number) {
    int mark = Math.max(number.indexOf('.'), number.indexOf(','));
    return mark < 0 ? 0 : number.length() - mark;
  }

  private boolean startsAsData() {
    int lead = top.kinds().indexOf(TextRow.NUMBER);
    return cells.isGap(lead) && lead > 0 && cells.count() <= lead
        || !Double.isNaN(cells.number(lead))
        || cells.text(lead).matches("[-+]?[\\d.,]*([eE][-+]?)?");
  }

  /** Without times, a row of empty cells could as well be a missing sample as a blank line. */
  private void noteEmpty(TextLines lines) {
    boolean couldBeSample = cells.count() >= top.width() && !hasTimes && !layout.isRagged();
    if (couldBeSample && emptyRow == 0) {
      emptyRow = lines.number();
    }
  }

  private void warnOfEmptyRow() {
    if (emptyRow > 0) {
      Warnings.warn(
          "line %d: empty rows were skipped, here first. If they stand for missing samples,"
              + " write NaN in them.",
          emptyRow);
      emptyRow = -1;
    }
  }

  private void finish() {
    if (block.length() == 0) {
      throw flaw == null ? new EmgException("the file has no samples.") : flaw.error();
    } else if (flaw != null) {
      String what =
          flaw.isCutShort()
              ? "the last line is cut short and was dropped."
              : "the text from here to the end was skipped.";
      Warnings.warn("line " + flaw.line() + ": " + what);
    }
  }
}
