package weka.emg.study.report;

import emg.Text;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import weka.emg.grid.Score;

/** Says how much the figures owe to the random draw of the test rows. */
final class DrawSection implements Section {
  @Override
  public void write(Findings findings, Html page) {
    page.section(
        "How rough is one draw?",
        "Where the test rows are drawn at random, another seed gives other figures, and the best of"
            + " many cells is partly the luckiest. Below are the headline and the best pipeline."
            + " Quote a mean: -runs 10 makes every figure the mean of ten draws.");
    page.list(
        findings.drawn().stream().map(score -> describe(score) + Caveats.after(score)).toList());
  }

  private static String describe(Score score) {
    DescriptiveStatistics draws = new DescriptiveStatistics(score.draws());
    if (draws.getN() == 1) {
      return Text.format(
          "%s: %.2f is one draw, on %s. It was not drawn again.",
          score.cell(),
          draws.getMean(),
          Text.count(Math.round(score.confusion().total()), "test row"));
    }
    return Text.format(
        "%s: the first draw gave %.2f. The mean of %d draws is %.2f, with a standard deviation of"
            + " %.2f and a range of %.2f to %.2f.",
        score.cell(),
        draws.getElement(0),
        draws.getN(),
        draws.getMean(),
        draws.getStandardDeviation(),
        draws.getMin(),
        draws.getMax());
  }
}
