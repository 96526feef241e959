package weka.emg.study.report;

import java.util.LinkedHashMap;
import java.util.Map;
import weka.emg.grid.Protocol;
import weka.emg.grid.Score;
import weka.emg.plot.Charts;

/** Mean accuracies as bars, grouped by the rows of a layout, under each protocol. */
public record BarFigure(String title, Layout layout) implements Section {
  @Override
  public void write(Findings findings, Html page) {
    page.section(title, "");
    for (Protocol protocol : findings.protocols()) {
      page.about(protocol, findings);
      Layout shown = layout.keep(pipeline -> findings.score(protocol, pipeline).isPresent());
      Map<String, double[]> series = new LinkedHashMap<>();
      for (String column : shown.columns()) {
        series.put(
            column,
            shown.rows().stream()
                .mapToDouble(
                    row ->
                        findings
                            .score(protocol, shown.at(row, column))
                            .map(Score::accuracy)
                            .orElse(Double.NaN))
                .toArray());
      }
      if (!shown.isEmpty()) {
        page.figure(
            Findings.caption(protocol),
            340,
            () -> Charts.bars("Accuracy (%)", shown.rows(), series));
      }
    }
  }
}
