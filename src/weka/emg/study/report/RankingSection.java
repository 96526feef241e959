package weka.emg.study.report;

import emg.Text;
import emg.evaluation.ClassScores;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weka.emg.grid.Score;
import weka.emg.plot.IntervalCharts;

/** Every pipeline with its interval, best first, as a chart and a table for each protocol. */
final class RankingSection implements Section {
  private static final List<String> SPREAD = List.of("95% from", "95% to", "SD");
  private static final List<String> BY_CLASS = List.of("Balanced (%)", "Macro F1 (%)");

  @Override
  public void write(Findings findings, Html page) {
    page.section(
        "Ranking",
        "Intervals are of the mean over subjects, or over folds with an allowance for the rows that"
            + " they share. They include how much subjects differ, so two may overlap although a"
            + " paired test tells them apart."
            + (findings.rankings().stream().anyMatch(own -> own.metric() == Metric.ACCURACY)
                ? " Balanced accuracy and macro F1 give every movement the same weight."
                : ""));
    for (Ranking ranking : findings.rankings()) {
      page.about(ranking.protocol(), findings);
      String caption = Findings.caption(ranking.protocol());
      int drawn = ranking.drawn().size();
      page.figure(
          caption
              + (drawn < ranking.rows().size()
                  ? Text.format("; %d of %d pipelines", drawn, ranking.rows().size())
                  : ""),
          IntervalCharts.height(drawn),
          () -> ranking.chart(false));
      page.table(table(caption, ranking));
      page.table(targets(caption, ranking));
      if (!ranking.selection().isEmpty()) {
        page.text("p", "", ranking.selection());
      }
    }
  }

  private static ReportTable table(String caption, Ranking ranking) {
    Metric metric = ranking.metric();
    List<String> columns = new ArrayList<>(List.of(metric.heading()));
    columns.addAll(SPREAD);
    columns.addAll(metric == Metric.ACCURACY ? BY_CLASS : List.of());
    columns.add(ranking.best().isBySubject() ? "Subjects" : "Folds");
    ReportTable table = new ReportTable(caption, "Pipeline", columns);
    for (Ranking.Row row : ranking.rows()) {
      Score score = row.score();
      table.row(row.label());
      for (double value : List.of(score.accuracy(), row.low(), row.high(), score.sd())) {
        table.cell(value, metric.decimals());
      }
      if (metric == Metric.ACCURACY) {
        table
            .cell(100 * score.mean(ClassScores::balancedAccuracy), 2)
            .cell(100 * score.mean(ClassScores::macroF1), 2);
      }
      table.cell(score.rows().size(), 0);
    }
    return table;
  }

  /** Empty unless the study is a regression. */
  private static ReportTable targets(String caption, Ranking ranking) {
    List<String> targets = List.copyOf(ranking.best().targets().keySet());
    ReportTable table = new ReportTable(caption + "; R² of each target", "Pipeline", targets);
    for (Ranking.Row row : targets.isEmpty() ? List.<Ranking.Row>of() : ranking.rows()) {
      Map<String, Double> own = row.score().targets();
      table.row(row.label());
      targets.forEach(
          target -> table.cell(own.getOrDefault(target, Double.NaN), ranking.metric().decimals()));
    }
    return table;
  }
}
