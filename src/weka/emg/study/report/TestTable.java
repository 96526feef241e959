package weka.emg.study.report;

import emg.evaluation.Difference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Grid;
import weka.emg.grid.Learner;
import weka.emg.grid.Protocol;

/**
 * Paired t-tests of each pipeline of a layout against its rival.
 *
 * @param rivals says in words what the rivals are
 */
public record TestTable(String title, Layout layout, String rivals, UnaryOperator<CellName> rival)
    implements Section {
  /** More tests than this are summed up in a grid, and not in sentences. */
  private static final int MOST_SENTENCES = 6;

  private static final List<String> COLUMNS =
      List.of(
          "Against",
          "Difference",
          "95% from",
          "95% to",
          "t",
          "df",
          "d",
          "p",
          "Holm's p",
          "Wilcoxon p",
          "Verdict");

  /** Every pipeline of the grid against the headline one. */
  public static Section againstHeadline() {
    return (findings, page) -> {
      Grid grid = findings.results().grid();
      Layout all =
          Layout.of(
              grid.features().stream().map(FeatureSet::getName).toList(),
              grid.learners().stream().map(Learner::getName).toList());
      CellName headline = findings.headline();
      new TestTable("Paired t-tests against " + headline, all, headline.toString(), any -> headline)
          .write(findings, page);
    };
  }

  @Override
  public void write(Findings findings, Html page) {
    page.section(
        title,
        "The mean gain over "
            + rivals
            + ", with its 95% interval and a two-tailed paired t-test. Pairs are subjects, or where"
            + " subjects are pooled or there is only one, folds with the correction of Nadeau and"
            + " Bengio 2003. The effect size d is the mean difference over its standard deviation."
            + " Holm's p allows for the number of tests in its table, and is significant under"
            + " 0.05; the intervals do not. Wilcoxon's test is a check that assumes no normal"
            + " distribution. It cannot fall under 0.05 with fewer than six pairs, and on folds it"
            + " is too bold, since it ignores their overlap.");
    for (Protocol protocol : findings.protocols()) {
      page.about(protocol, findings);
      List<Contrast> tests =
          Contrast.of(
              layout.pipelines().stream()
                  .flatMap(own -> findings.score(protocol, own).stream())
                  .toList(),
              score -> findings.score(protocol, rival.apply(CellName.of(score.cell()))));
      if (tests.size() > MOST_SENTENCES) {
        page.plain(grid(Findings.caption(protocol), tests));
      }
      page.table(details(Findings.caption(protocol), tests));
      if (tests.size() <= MOST_SENTENCES) {
        page.list(tests.stream().map(Contrast::sentence).toList());
      }
    }
  }

  private ReportTable grid(String caption, List<Contrast> tests) {
    Map<CellName, Contrast> byPipeline = new HashMap<>();
    tests.forEach(test -> byPipeline.put(CellName.of(test.score().cell()), test));
    Layout shown = layout.keep(byPipeline::containsKey);
    ReportTable table = new ReportTable(caption, shown.corner(), shown.columns());
    for (String row : shown.rows()) {
      table.row(row);
      for (String column : shown.columns()) {
        Contrast test = byPipeline.get(shown.at(row, column));
        if (test == null) {
          table.cell("");
        } else {
          table.cell(
              test.isSignificant() ? test.verdict() : "lines",
              Metric.of(test.score()).signed(test.difference().mean()),
              Double.isNaN(test.holm())
                  ? test.verdict()
                  : Contrast.p("p", test.difference().p())
                      + ", "
                      + Contrast.p("Holm", test.holm()));
        }
      }
    }
    return table;
  }

  /** The rival is named in a column only if there are several. */
  private ReportTable details(String caption, List<Contrast> tests) {
    boolean several = tests.stream().map(Contrast::rival).distinct().count() > 1;
    String against =
        several || tests.isEmpty() || title.endsWith(rivals)
            ? ""
            : "; against " + tests.get(0).rival().cell().name();
    ReportTable table =
        new ReportTable(
            caption + against, "Pipeline", COLUMNS.subList(several ? 0 : 1, COLUMNS.size()));
    for (Contrast test : tests) {
      Difference own = test.difference();
      table.row(test.score().cell().name());
      if (several) {
        table.cell(test.rival().cell().name());
      }
      for (double value :
          List.of(own.mean(), own.mean() - own.margin(), own.mean() + own.margin())) {
        table.cell(Metric.of(test.score()).signed(value), value);
      }
      table.cell(own.t(), 2).cell(own.freedom(), 0).cell(own.effect(), 2);
      for (double p : List.of(own.p(), test.holm(), own.wilcoxon())) {
        table.cell(Contrast.p(p), p);
      }
      table.cell(test.isSignificant() ? test.verdict() : "", test.verdict(), "");
    }
    return table;
  }
}
