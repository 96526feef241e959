package weka.emg.predict;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import emg.EmgException;
import emg.Text;
import emg.io.CsvText;
import emg.signal.live.Decision;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Writes decisions as CSV in UTF-8, and passes each line on at once. */
public final class DecisionTable {
  private final PrintStream out;

  /** Writes the header, with the names of any columns that follow the decision's. */
  public DecisionTable(PrintStream out, String... more) {
    this.out = out;
    line(List.of("start", "end", "label", "confidence"), more);
  }

  public void add(Decision decision, String... more) {
    line(
        Arrays.asList(
            seconds(decision.start()),
            seconds(decision.end()),
            text(decision.label()),
            Text.format("%.4f", decision.confidence())),
        Arrays.stream(more).map(DecisionTable::text).toArray(String[]::new));
  }

  private static String text(String users) {
    return users == null ? null : CsvText.of(users);
  }

  static String seconds(double time) {
    return Text.format("%.4f", time);
  }

  private void line(List<String> first, String... more) {
    List<String> cells = new ArrayList<>(first);
    Collections.addAll(cells, more);
    print(out, cells);
  }

  static void print(PrintStream out, List<String> cells) {
    StringWriter text = new StringWriter();
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(text)
        .writeRecord(cells);
    print(out, text.toString());
  }

  /** Prints in UTF-8, and fails if the text did not arrive. */
  public static void print(PrintStream out, String text) {
    out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    // This also flushes.
    if (out.checkError()) {
      throw new EmgException(
          "standard output was closed or is full, so the output is not whole. If it goes to a file,"
              + " make room on the disk and run again.");
    }
  }
}
