package emg.read.text;

import emg.EmgException;
import emg.io.Limits;
import emg.io.TextLines;
import emg.read.Characters;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.arrange.Axes;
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
    Opener opener,
    Optional<Opener> aside,
    int longestLine,
    boolean isSheet,
    List<RowDialect> dialects) {
  private static final int SMALL_BYTES = 4 << 20;

  /** Opens the bytes. */
  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  static TextSource of(InputFile input, ReadOptions options) {
    return new TextSource(
        () -> Characters.recoded(input.open(), options.encoding()),
        input
            .file()
            .map(file -> () -> Characters.recoded(Files.newInputStream(file), options.encoding())),
        Axes.isSampleARow(options.axes()) ? Limits.LINE_BYTES : TextLines.LONGEST_ROW,
        false,
        List.of());
  }

  /** For reading to the end. A small file in a zip is unpacked once, and so can be counted. */
  static TextSource whole(InputFile input, ReadOptions options) throws IOException {
    TextSource streamed = of(input, options);
    if (input.file().isPresent() || input.size() > SMALL_BYTES) {
      return streamed;
    }
    byte[] bytes = new byte[(int) input.size()];
    try (InputStream in = input.open()) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
        return streamed;
      }
    }
    Opener held = () -> Characters.recoded(new ByteArrayInputStream(bytes), options.encoding());
    return new TextSource(held, Optional.of(held), streamed.longestLine, false, List.of());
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
        () -> new ByteArrayInputStream(bytes),
        Optional.empty(),
        TextLines.LONGEST_ROW,
        hasColumns,
        List.of());
  }

  TextLines open() throws IOException {
    return new TextLines(opener.open(), longestLine);
  }

  TextSource rewritten(RowDialect dialect, UnaryOperator<String> rewriting) {
    List<RowDialect> all = new ArrayList<>(dialects);
    all.add(dialect);
    return new TextSource(() -> new Rewriter(open(), rewriting), aside, longestLine, isSheet, all);
  }

  /**
   * How many lines from one on have at least so many bytes, and any; 0 if counting would be slow.
   */
  int linesFrom(int first, int bytes) throws IOException {
    int count = 0;
    if (aside.isPresent()) {
      try (TextLines lines = new TextLines(aside.get().open(), longestLine)) {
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
