package weka.emg.study.report;

import java.util.List;
import weka.emg.grid.Protocol;
import weka.emg.grid.Score;

/** Each subject's accuracy, in a table for each protocol and column of a layout. */
public record SubjectTable(String title, Layout layout) implements Section {
  @Override
  public void write(Findings findings, Html page) {
    page.section(title, "");
    for (Protocol protocol : findings.protocols()) {
      page.about(protocol, findings);
      for (String column : protocol.getPerSubject() ? layout.columns() : List.<String>of()) {
        List<Score> scores =
            layout.rows().stream()
                .flatMap(row -> findings.score(protocol, layout.at(row, column)).stream())
                .toList();
        if (!scores.isEmpty()) {
          page.table(table(column + ", " + Findings.caption(protocol), scores));
        }
      }
    }
  }

  private static ReportTable table(String caption, List<Score> scores) {
    ReportTable table =
        new ReportTable(
            caption,
            "Subject",
            scores.stream().map(score -> score.cell().features().getName()).toList());
    for (String subject : scores.get(0).subjects().keySet()) {
      table.row(subject);
      scores.forEach(
          score -> table.cell(score.subjects().get(subject), Metric.of(score).decimals()));
    }
    table.row("Mean");
    scores.forEach(score -> table.cell("best", Metric.of(score).number(score.accuracy()), ""));
    return table;
  }
}
