package emg.read.sheet;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import emg.io.Limits;
import emg.io.ZipArchive;
import emg.read.InputFile;
import emg.read.array.ZippedRecording;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An open .xlsx file, read by fastexcel. */
final class Workbook implements Closeable {
  private static final long LARGEST_PART = 4L << 30;
  private static final long LARGEST_TEXTS = 256L << 20;

  /** A sheet is judged by so many of its first rows. */
  private static final int FIRST_ROWS = 200;

  /** A sheet with fewer rows of numbers among them is taken for notes, if another has more. */
  private static final int FEWEST_ROWS = 16;

  private final ZippedRecording zip;
  private ReadableWorkbook book;

  private Workbook(ZippedRecording zip) {
    this.zip = zip;
  }

  static Workbook open(InputFile input) throws IOException {
    Workbook workbook = new Workbook(new ZippedRecording(input));
    try {
      ReadingOptions options = new ReadingOptions(workbook.verify(), false);
      workbook.book = guarded(() -> new ReadableWorkbook(workbook.zip.path().toFile(), options));
      return workbook;
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  /** The sheet of that name or number; without one, the first with rows of numbers. */
  Sheet choose(String wanted) {
    List<Sheet> all = book.getSheets().toList();
    if (!wanted.isEmpty()) {
      return Stream.concat(
              all.stream().filter(sheet -> wanted.equalsIgnoreCase(sheet.getName())),
              all.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
          .findFirst()
          .orElseThrow(
              () ->
                  new EmgException("-sheet '%s' is not among the sheets: %s.", wanted, list(all)));
    }
    List<Sheet> numeric = withNumbers(all, FEWEST_ROWS);
    numeric = numeric.isEmpty() ? withNumbers(all, 1) : numeric;
    if (numeric.isEmpty()) {
      throw new EmgException(
          "no sheet starts with rows of numbers. Put a sample in each row and a channel in"
              + " each column, or choose with -sheet from: %s.",
          list(all));
    } else if (numeric.size() > 1) {
      Warnings.warn(
          "only sheet %s was read. -sheet chooses another: %s.",
          list(numeric.subList(0, 1)), list(numeric.subList(1, numeric.size())));
    }
    return numeric.get(0);
  }

  /** The rows as text. Closing the workbook ends them. */
  Iterator<List<String>> rows(Sheet sheet, int most) {
    return new SheetRows(guarded(sheet::openStream).limit(most).iterator());
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      if (book != null) {
        book.close();
      }
    }
  }

  /** The library meets what it does not know with exceptions of every kind. */
  static <T> T guarded(Warnings.Work<T, IOException> work) {
    try {
      return work.run();
    } catch (IOException | RuntimeException e) {
      Parallel.stopIfInterrupted();
      throw new EmgException(
          "the workbook's content cannot be read. Open it in Excel or LibreOffice, and save it"
              + " again as a plain .xlsx or as CSV.");
    }
  }

  /** Checks sizes and checksums, which the library does not. Tells whether cells have formats. */
  private boolean verify() throws IOException {
    boolean hasStyles = false;
    for (ZipArchive.Part part : zip.parts()) {
      String name = part.name();
      if (name.matches("(?i).*\\.(xml|rels)")) {
        boolean isSheet = name.matches("(?i).*(sheets/|calcChain|charts/|pivot).*");
        Limits.require(part.size(), isSheet ? LARGEST_PART : LARGEST_TEXTS, "bytes in " + name);
        zip.read(part, unread -> {});
      }
      hasStyles |= name.matches("(?i).*styles\\.xml");
    }
    return hasStyles;
  }

  private static List<Sheet> withNumbers(List<Sheet> sheets, int rows) {
    return sheets.stream()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .filter(sheet -> guarded(() -> rowsOfNumbers(sheet)) >= rows)
        .toList();
  }

  /** Numbers that are kept as text count too. */
  private static long rowsOfNumbers(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(FIRST_ROWS)
          .filter(
              row ->
                  row.stream()
                      .anyMatch(c -> c != null && c.getText().matches("\\s*[-+]?\\.?\\d.*")))
          .count();
    }
  }

  private static String list(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> sheet.getIndex() + 1 + " '" + sheet.getName() + "'")
        .collect(Collectors.joining(", "));
  }
}
