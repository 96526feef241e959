package weka.emg.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import emg.Text;
import emg.io.CsvText;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import weka.emg.grid.Cell;
import weka.emg.grid.Results;
import weka.emg.grid.Score;
import weka.emg.pipeline.Leak;
import weka.emg.study.report.Published;

/** summary.csv: a line for each cell. A figure that does not exist is left empty. */
final class Summary {
  private Summary() {}

  static byte[] of(Results results, Published published) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      boolean isRegression = results.grid().isRegression();
      csv.writeRecord(
          Text.items(
              "protocol,features,classifier,accuracy,sd,published"
                  + (isRegression ? ",r2,r2_sd" : "")
                  + ",counted,mark"));
      for (Cell cell : results.grid().cells()) {
        double mean = results.score(cell).map(Score::accuracy).orElse(Double.NaN);
        double sd = results.score(cell).map(Score::sd).orElse(Double.NaN);
        Stream<String> names =
            Stream.of(
                cell.protocol().getName(), cell.features().getName(), cell.learner().getName());
        Stream<String> figures =
            isRegression
                ? Stream.of("", "", "", number(mean, 4), number(sd, 4))
                : Stream.of(number(mean, 2), number(sd, 2), number(published.of(cell), 2));
        Stream<String> meaning =
            results
                .score(cell)
                .map(score -> Stream.of(score.counted() + "s", Leak.marks(score.leaks())))
                .orElse(Stream.of("", ""));
        csv.writeRecord(
            Stream.of(names.map(CsvText::of), figures, meaning).flatMap(part -> part).toList());
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String number(double value, int decimals) {
    return Double.isNaN(value) ? "" : Text.format("%." + decimals + "f", value);
  }
}
