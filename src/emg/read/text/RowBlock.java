package emg.read.text;

import emg.Parallel;
import emg.io.Limits;
import emg.io.TextLines;
import emg.read.ColumnNeeds.Need;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.Span;
import emg.read.TableColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of one block of numbers, gathered column by column. */
final class RowBlock {
  private static final int FIRST_CELLS = 1 << 14;
  private static final int FIRST_ROWS = 256;
  private static final int MANY_CELLS = 1 << 22;

  private final List<TableColumn> columns;
  private final TextColumn[] read;

  /** The rows at which a header came again, since files were joined. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  private final LineNumbers lines = new LineNumbers();
  private final Separator separator;
  private final char decimalMark;
  private PlainRows plain;
  private int capacity;
  private int length;

  RowBlock(List<TableColumn> columns, List<Need> needs, FirstRows top) {
    this.columns = columns;
    separator = top.separator();
    decimalMark = top.decimalMark();
    read =
        IntStream.range(0, columns.size())
            .filter(c -> needs.get(c) != Need.NOTHING)
            .mapToObj(c -> new TextColumn(c, columns.get(c), needs.get(c) == Need.SPELLING, top))
            .toArray(TextColumn[]::new);
    resize(Math.max(2, Math.min(FIRST_ROWS, FIRST_CELLS / Math.max(1, read.length))));
  }

  int width() {
    return columns.size();
  }

  int length() {
    return length;
  }

  void startPart() {
    if (starts.get(starts.size() - 1) < length) {
      starts.add(length);
    }
  }

  /**
   * Reads a row's numbers, without yet adding it.
   *
   * @return -1, or the first cell that should be a number or a gap and is neither
   */
  int parse(RowCells cells) {
    if (length == capacity) {
      resize(length + length / 2);
    }
    int spoiled = -1;
    for (TextColumn series : read) {
      if (!series.parse(cells, length) && spoiled < 0) {
        spoiled = series.position;
      }
    }
    return spoiled;
  }

  /** Adds the row that was parsed last. */
  void add(RowCells cells, int line) {
    for (TextColumn series : read) {
      series.keep(cells, length, line);
    }
    lines.add(length++, line);
    if (plain == null || plain.cells() != cells.count()) {
      plain = new PlainRows(separator, decimalMark, cells.count(), width());
    }
    plain.follow(read);
  }

  /** Adds a whole line, if it is plainly like the last row and there is room. */
  boolean addPlain(TextLines line) {
    boolean isAdded =
        plain != null
            && length < capacity
            && plain.read(line.bytes(), line.start(), line.end(), length);
    if (isAdded) {
      lines.add(length++, line.number());
    }
    return isAdded;
  }

  boolean isFull() {
    return length == capacity;
  }

  /** Makes room for exactly so many more rows, if there are any. */
  void reserve(int rows) {
    if (rows > 0) {
      resize(length + rows);
    }
  }

  /** Gives back the room that no row took. */
  void trim() {
    resize(Math.max(2, length));
  }

  /** Whether a row ends in only the start of the last row's label. */
  boolean isLabelCut(RowCells cells) {
    return Arrays.stream(read)
        .anyMatch(series -> series.position == cells.count() - 1 && series.isCut(cells));
  }

  /** The columns with their values. */
  List<TableColumn> columns() {
    List<TableColumn> filled = new ArrayList<>(columns);
    for (TextColumn series : read) {
      filled.set(series.position, series.column(length));
    }
    return filled;
  }

  ColumnTable table() {
    LineNumbers rows = lines;
    int last = length - 1;
    List<Span> parts =
        IntStream.range(0, starts.size())
            .mapToObj(
                p ->
                    new Span(
                        starts.get(p), p + 1 < starts.size() ? starts.get(p + 1) : length, null))
            .toList();
    return new ColumnTable(columns())
        .with(Trait.ROWS)
        .inParts(parts)
        .placedBy(row -> "line " + rows.of(Math.min(row, last)));
  }

  private void resize(int rows) {
    capacity = rows;
    Limits.requireRoom(
        Math.min(read.length, Limits.CHANNELS),
        (long) capacity * Math.max(1, read.length / Limits.CHANNELS));
    // Most of the time goes in first touching the memory, which cores can share.
    int threads = (long) capacity * read.length < MANY_CELLS ? 1 : Parallel.ALL_CORES;
    Parallel.forEach(read.length, threads, s -> read[s].resize(rows));
    plain = null;
  }
}
