package weka.emg.study.report;

import java.util.List;
import java.util.stream.Stream;
import weka.emg.grid.Protocol;
import weka.emg.grid.Score;

/** Mean accuracies under each protocol, beside the paper's where they apply. */
public record AccuracyTable(String title, Layout layout) implements Section {
  @Override
  public void write(Findings findings, Html page) {
    page.section(
        title,
        "Per cent correct, ± the standard deviation over subjects, or over folds where subjects are"
            + " pooled or there is only one. The best of each column is in bold.");
    for (Protocol protocol : findings.protocols()) {
      page.about(protocol, findings);
      Layout shown = layout.keep(pipeline -> findings.wasRun(protocol, pipeline));
      List<String> published =
          shown.keep(pipeline -> !Double.isNaN(published(findings, protocol, pipeline))).columns();
      List<String> header =
          shown.columns().stream()
              .flatMap(
                  column ->
                      published.contains(column)
                          ? Stream.of(column, "published")
                          : Stream.of(column))
              .toList();
      ReportTable table =
          new ReportTable(Findings.caption(protocol), shown.corner(), header).notes("SD");
      for (String row : shown.rows()) {
        table.row(row);
        for (String column : shown.columns()) {
          CellName pipeline = shown.at(row, column);
          findings
              .score(protocol, pipeline)
              .ifPresentOrElse(
                  score -> accuracy(table, score, best(findings, protocol, shown, column)),
                  () ->
                      table.cell(
                          "failed", findings.wasRun(protocol, pipeline) ? "failed" : "", ""));
          if (published.contains(column)) {
            table.attach(published(findings, protocol, pipeline), 2);
          }
        }
      }
      page.table(table);
    }
  }

  private static void accuracy(ReportTable table, Score score, double best) {
    table.cell(
        score.accuracy() >= best ? "best" : "",
        ReportTable.number(score.accuracy(), 2),
        Double.isNaN(score.sd()) ? "" : "± " + ReportTable.number(score.sd(), 1));
  }

  private static double best(Findings findings, Protocol protocol, Layout shown, String column) {
    return shown.rows().stream()
        .flatMap(row -> findings.score(protocol, shown.at(row, column)).stream())
        .mapToDouble(Score::accuracy)
        .max()
        .orElseThrow();
  }

  private static double published(Findings findings, Protocol protocol, CellName pipeline) {
    return findings
        .score(protocol, pipeline)
        .map(score -> findings.published().of(score.cell()))
        .orElse(Double.NaN);
  }
}
