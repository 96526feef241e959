package weka.emg.predict;

import emg.Text;
import emg.io.CsvText;
import emg.signal.live.Estimate;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes estimates as CSV in UTF-8, and passes each line on at once. */
public final class EstimateTable {
  private final PrintStream out;

  /** Writes the header, with the names of any columns that follow the targets. */
  public EstimateTable(PrintStream out, List<String> targets, String... more) {
    this.out = out;
    line(Stream.concat(Stream.of("start", "end"), targets.stream().map(CsvText::of)), more);
  }

  public void add(Estimate estimate, String... more) {
    line(
        Stream.concat(
            Stream.of(estimate.start(), estimate.end()).map(DecisionTable::seconds),
            estimate.values().stream().map(value -> Text.format("%.6g", value))),
        more);
  }

  private void line(Stream<String> first, String... more) {
    DecisionTable.print(out, Stream.concat(first, Arrays.stream(more).map(CsvText::of)).toList());
  }
}
