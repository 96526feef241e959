package weka.emg.study.report;

import emg.Text;
import emg.evaluation.Difference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import weka.emg.grid.Score;

/**
 * A pipeline against its rival, as one of a family of tests.
 *
 * @param holm the p-value, adjusted for the size of the family
 */
public record Contrast(Score score, Score rival, Difference difference, double holm) {
  public static final double LEVEL = 0.05;

  /** Tests each score against its rival, where that is another with the same pairs. */
  public static List<Contrast> of(List<Score> scores, Function<Score, Optional<Score>> rivals) {
    List<Contrast> plain = new ArrayList<>();
    for (Score score : scores) {
      rivals
          .apply(score)
          .filter(rival -> rival != score && rival.rows().keySet().equals(score.rows().keySet()))
          .map(
              rival ->
                  new Contrast(
                      score,
                      rival,
                      Difference.of(score.values(), rival.values(), rival.overlap()),
                      Double.NaN))
          .ifPresent(plain::add);
    }
    double[] holm =
        Difference.holm(plain.stream().mapToDouble(own -> own.difference.p()).toArray());
    return IntStream.range(0, holm.length)
        .mapToObj(
            i ->
                new Contrast(
                    plain.get(i).score, plain.get(i).rival, plain.get(i).difference, holm[i]))
        .toList();
  }

  public boolean isSignificant() {
    return holm < LEVEL;
  }

  /**
   * "better" or "worse" if the difference is significant, and otherwise why there is no verdict.
   */
  public String verdict() {
    if (Double.isNaN(holm)) {
      return difference.freedom() == 0 ? "one pair, no test" : "equal in every pair, no test";
    }
    return isSignificant() ? difference.mean() > 0 ? "better" : "worse" : "not significant";
  }

  /** A p-value as it is printed. */
  public static String p(double p) {
    return Double.isNaN(p) ? "–" : p < 0.001 ? "< 0.001" : Text.format("%.3f", p);
  }

  /** As in "p = 0.012". */
  public static String p(String name, double p) {
    return name + (p < 0.001 ? " " : " = ") + p(p);
  }

  /** The result as a sentence for a paper. */
  public String sentence() {
    Metric metric = Metric.of(score);
    String start =
        Text.format(
            "%s against %s: %s%s",
            score.cell().name(),
            rival.cell().name(),
            metric.signed(difference.mean()),
            metric == Metric.ACCURACY ? " points" : " in R²");
    if (Double.isNaN(difference.t())) {
      return start + " (" + verdict() + ").";
    }
    return Text.format(
        "%s (95%% interval %s to %s; t(%d) = %.2f, %s%s, d = %.2f), which is %s.",
        start,
        metric.signed(difference.mean() - difference.margin()),
        metric.signed(difference.mean() + difference.margin()),
        difference.freedom(),
        difference.t(),
        p("p", difference.p()),
        holm > difference.p() ? ", " + p("Holm's p", holm) : "",
        difference.effect(),
        isSignificant() ? "significantly " + verdict() : verdict());
  }
}
