package weka.emg.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import emg.Text;
import emg.internal.CsvText;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import weka.emg.grid.Cell;
import weka.emg.grid.Results;
import weka.emg.grid.Score;
import weka.emg.study.report.Published;

/** summary.csv: a line for each cell. A figure that does not exist is left empty. */
final class Summary {
  private Summary() {}

  static byte[] of(Results results, Published published) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord("protocol", "features", "classifier", "accuracy", "sd", "published");
      for (Cell cell : results.grid().cells()) {
        Optional<Score> score = results.score(cell);
        csv.writeRecord(
            CsvText.of(cell.protocol().getName()),
            CsvText.of(cell.features().getName()),
            CsvText.of(cell.learner().getName()),
            score.map(Score::accuracy).map(Summary::percent).orElse(""),
            score.map(Score::sd).map(Summary::percent).orElse(""),
            percent(published.of(cell)));
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String percent(double value) {
    return Double.isNaN(value) ? "" : Text.format("%.2f", value);
  }
}
