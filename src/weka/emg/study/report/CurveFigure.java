package weka.emg.study.report;

import emg.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.emg.plot.IntervalCharts;
import weka.emg.plot.IntervalCharts.Estimate;

/**
 * A sweep under each protocol: the rows of a layout along the axis, and a curve for each column.
 */
record CurveFigure(String title, Layout layout) implements Section {
  private static final int MOST_CURVES = 7;
  private static final int HEIGHT = 380;

  @Override
  public void write(Findings findings, Html page) {
    page.section(title, "");
    for (Ranking ranking : findings.rankings()) {
      Map<CellName, Ranking.Row> rows = new HashMap<>();
      ranking.rows().forEach(row -> rows.put(CellName.of(row.score().cell()), row));
      Layout shown = layout.keep(rows::containsKey);
      if (shown.rows().size() > 1) {
        page.about(ranking.protocol(), findings);
        Map<String, List<Estimate>> curves = new LinkedHashMap<>();
        shown.columns().forEach(column -> curves.put(column, curve(shown, column, rows)));
        curves.keySet().retainAll(best(curves));
        page.figure(
            Findings.caption(ranking.protocol())
                + (shown.columns().size() == 1 ? "; " + shown.columns().get(0) : "")
                + (curves.size() < shown.columns().size()
                    ? Text.format(
                        "; the best %d of %d curves", curves.size(), shown.columns().size())
                    : ""),
            HEIGHT,
            () ->
                IntervalCharts.curves(
                    shown.corner(),
                    ranking.metric().heading() + ", with 95% interval",
                    shown.rows(),
                    curves));
      }
    }
  }

  private static List<Estimate> curve(
      Layout layout, String column, Map<CellName, Ranking.Row> rows) {
    List<Estimate> curve = new ArrayList<>();
    for (String value : layout.rows()) {
      Ranking.Row row = rows.get(layout.at(value, column));
      if (row != null) {
        curve.add(
            new Estimate(
                value, row.score().accuracy(), row.low(), row.high(), row.score().values()));
      }
    }
    return curve;
  }

  private static List<String> best(Map<String, List<Estimate>> curves) {
    return curves.keySet().stream()
        .sorted(
            Comparator.comparingDouble(
                name -> -curves.get(name).stream().mapToDouble(Estimate::mean).max().orElseThrow()))
        .limit(MOST_CURVES)
        .toList();
  }
}
