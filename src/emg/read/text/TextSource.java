package emg.read.text;

import emg.EmgException;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.InputFile;
import emg.read.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Text that can be read more than once, with each line rewritten as plain cells if it is in a
 * dialect. Line numbers stay as they are in the file.
 *
 * @param isSheet whether it stands for a sheet's cells, whose numbers leave no doubt
 * @param aside opens the same lines once more, if that is quick
 */
record TextSource(
    Opener opener, Optional<Opener> aside, boolean isSheet, List<RowDialect> dialects) {
  private static final int SMALL_BYTES = 4 << 20;

  /** Opens the lines. */
  @FunctionalInterface
  interface Opener {
    TextLines open() throws IOException;
  }

  /** Opens a file for a look at its first rows, which any bytes pass. */
  static TextSource unchecked(InputFile input, ReadOptions options) {
    return of(input, options.encoding().unchecked(), options);
  }

  private static TextSource of(InputFile input, TextEncoding encoding, ReadOptions options) {
    return new TextSource(
        () -> lines(input.open(), encoding, options),
        input.file().map(file -> () -> lines(Files.newInputStream(file), encoding, options)),
        false,
        List.of());
  }

  /**
   * Opens a file for reading to its end. A small one in a zip is unpacked once, and so can be
   * counted.
   */
  static TextSource whole(InputFile input, ReadOptions options) throws IOException {
    TextSource streamed = of(input, options.encoding(), options);
    if (input.file().isPresent() || input.size() > SMALL_BYTES) {
      return streamed;
    }
    byte[] bytes = new byte[(int) input.size()];
    try (InputStream in = input.open()) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
        return streamed;
      }
    }
    Opener held = () -> lines(new ByteArrayInputStream(bytes), options.encoding(), options);
    return new TextSource(held, Optional.of(held), false, List.of());
  }

  static TextSource ofSheet(Iterable<List<String>> rows) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    boolean hasColumns = false;
    for (List<String> row : rows) {
      hasColumns |= row.size() > 1;
      text.writeBytes(
          row.stream()
              .map(TextSource::quoted)
              .collect(Collectors.joining("\t", "", "\n"))
              .getBytes(StandardCharsets.UTF_8));
    }
    byte[] bytes = text.toByteArray();
    // A single column may hold whole lines that were pasted into it.
    return new TextSource(
        () -> inUtf8(new ByteArrayInputStream(bytes)), Optional.empty(), hasColumns, List.of());
  }

  TextLines open() throws IOException {
    return opener.open();
  }

  TextSource rewritten(RowDialect dialect, UnaryOperator<String> rewriting) {
    List<RowDialect> all = new ArrayList<>(dialects);
    all.add(dialect);
    return new TextSource(() -> inUtf8(new Rewriter(open(), rewriting)), aside, isSheet, all);
  }

  /**
   * How many lines from one on have at least so many bytes, and any; 0 if counting would be slow.
   */
  int linesFrom(int first, int bytes) throws IOException {
    int count = 0;
    if (aside.isPresent()) {
      try (TextLines lines = aside.get().open()) {
        while (lines.next()) {
          count +=
              lines.number() >= first && lines.end() - lines.start() >= Math.max(1, bytes) ? 1 : 0;
        }
      } catch (EmgException toldWhenThatLineIsRead) {
        return count;
      }
    }
    return count;
  }

  boolean isFromSerialPort() {
    return dialects.contains(RowDialect.STAMPED);
  }

  private static TextLines lines(InputStream bytes, TextEncoding encoding, ReadOptions options) {
    return new TextLines(
        bytes, encoding, options.axes().isSampleARow() ? Limits.LINE_BYTES : TextLines.LONGEST_ROW);
  }

  /** Reads text that was made here, and so needs no check. */
  private static TextLines inUtf8(InputStream bytes) {
    return new TextLines(bytes, TextEncoding.UNICODE.unchecked(), TextLines.LONGEST_ROW);
  }

  private static String quoted(String cell) {
    String flat = cell.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    return flat.startsWith("\"") ? '"' + flat.replace("\"", "\"\"") + '"' : flat;
  }

  private static final class Rewriter extends InputStream {
    private final TextLines lines;
    private final UnaryOperator<String> rewriting;
    private InputStream pending = InputStream.nullInputStream();

    Rewriter(TextLines lines, UnaryOperator<String> rewriting) {
      this.lines = lines;
      this.rewriting = rewriting;
    }

    @Override
    public int read() throws IOException {
      return pending().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return pending().read(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      lines.close();
    }

    private InputStream pending() throws IOException {
      if (pending.available() == 0 && lines.next()) {
        String line = rewriting.apply(lines.text().strip()) + (lines.isEnded() ? "\n" : "");
        pending = new ByteArrayInputStream(line.getBytes(StandardCharsets.UTF_8));
      }
      return pending;
    }
  }
}
