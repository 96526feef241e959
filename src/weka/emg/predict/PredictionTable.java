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
import java.util.Arrays;
import java.util.stream.Stream;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;

/** Writes decisions or estimates as CSV in UTF-8, and passes each line on at once. */
final class PredictionTable {
  private final PrintStream out;

  /** Writes the header, with the names of any columns that follow the model's own. */
  PredictionTable(PrintStream out, TrainedModel model, String... more) {
    this.out = out;
    Stream<String> own =
        model.estimatesTargets()
            ? model.head().names().stream().map(CsvText::of)
            : Stream.of("label", "confidence");
    line(Stream.concat(Stream.of("start", "end"), own), more);
  }

  void add(Decision decision, String... more) {
    line(
        decision.start(),
        decision.end(),
        Stream.of(text(decision.label()), Text.format("%.4f", decision.confidence())),
        more);
  }

  void add(WindowOutput estimate, String... more) {
    line(
        estimate.start(),
        estimate.end(),
        Arrays.stream(estimate.values()).mapToObj(value -> Text.format("%.6g", value)),
        more);
  }

  private void line(double start, double end, Stream<String> own, String... more) {
    line(Stream.concat(Stream.of(start, end).map(time -> Text.format("%.4f", time)), own), more);
  }

  private void line(Stream<String> first, String... more) {
    StringWriter text = new StringWriter();
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(text)
        .writeRecord(Stream.concat(first, Arrays.stream(more).map(PredictionTable::text)).toList());
    print(out, text.toString());
  }

  private static String text(String users) {
    return users == null ? null : CsvText.of(users);
  }

  /** Prints in UTF-8, and fails if the text did not arrive. */
  static void print(PrintStream out, String text) {
    out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    // This also flushes.
    if (out.checkError()) {
      throw new EmgException(
          "standard output was closed or is full, so the output is not whole. If it goes to a file,"
              + " make room on the disk and run again.");
    }
  }
}
