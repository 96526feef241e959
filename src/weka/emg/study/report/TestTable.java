package weka.emg.study.report;

import emg.Text;
import emg.evaluation.PairedTest;
import java.util.Optional;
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
public record TestTable(String title, Layout layout, String rivals, UnaryOperator<Pipeline> rival)
    implements Section {
  private static final double LEVEL = 0.05;

  /** Every pipeline of the grid against the headline one. */
  public static Section againstHeadline() {
    return (findings, page) -> {
      Grid grid = findings.results().grid();
      Layout all =
          Layout.of(
              grid.features().stream().map(FeatureSet::getName).toList(),
              grid.learners().stream().map(Learner::getName).toList());
      Pipeline headline = findings.headline();
      new TestTable("Paired t-tests against " + headline, all, headline.toString(), any -> headline)
          .write(findings, page);
    };
  }

  @Override
  public void write(Findings findings, Html page) {
    page.section(
        title,
        "Points gained over "
            + rivals
            + ", with the p-value of a two-tailed paired t-test. Pairs are subjects, or where"
            + " subjects are pooled or there is only one, folds with the correction of Nadeau and"
            + " Bengio 2003. Colour marks p < 0.05, with no allowance for making many tests.");
    for (Protocol protocol : findings.protocols()) {
      Layout shown = layout.keep(pipeline -> test(findings, protocol, pipeline).isPresent());
      Table table = new Table(Findings.caption(protocol), shown.corner(), shown.columns());
      for (String row : shown.rows()) {
        table.row(row);
        for (String column : shown.columns()) {
          Pipeline pipeline = shown.at(row, column);
          boolean onePair =
              findings
                  .score(protocol, pipeline)
                  .filter(score -> score.rows().size() == 1)
                  .isPresent();
          test(findings, protocol, pipeline)
              .ifPresentOrElse(test -> add(table, test, onePair), () -> table.cell(""));
        }
      }
      page.table(table);
    }
  }

  private Optional<PairedTest> test(Findings findings, Protocol protocol, Pipeline pipeline) {
    Pipeline other = rival.apply(pipeline);
    return findings
        .score(protocol, pipeline)
        .filter(score -> !other.equals(pipeline))
        .flatMap(
            score ->
                findings
                    .score(protocol, other)
                    .filter(base -> base.rows().size() == score.rows().size())
                    .map(score::against));
  }

  private static void add(Table table, PairedTest test, boolean onePair) {
    String p =
        Double.isNaN(test.p())
            ? onePair ? "one pair, no test" : "equal in every pair, no test"
            : test.p() < 0.001 ? "p < 0.001" : Text.format("p = %.3f", test.p());
    table.cell(
        test.p() < LEVEL ? test.difference() > 0 ? "better" : "worse" : "",
        Text.format("%+.2f", test.difference()),
        p);
  }
}
