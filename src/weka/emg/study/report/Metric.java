package weka.emg.study.report;

import emg.Text;
import emg.evaluation.ClassScores;
import weka.emg.grid.Score;

/** What a study's scores are, and how they are written. */
public enum Metric {
  ACCURACY("Accuracy (%)", 2, 0, 100),
  R_SQUARED("R²", 3, Double.NEGATIVE_INFINITY, 1);

  private final String heading;
  private final int decimals;
  private final double lowest;
  private final double highest;

  Metric(String heading, int decimals, double lowest, double highest) {
    this.heading = heading;
    this.decimals = decimals;
    this.lowest = lowest;
    this.highest = highest;
  }

  public static Metric of(Score score) {
    return score.cell().learner().getRegression() ? R_SQUARED : ACCURACY;
  }

  public String heading() {
    return heading;
  }

  public int decimals() {
    return decimals;
  }

  /** A score, or a dash for NaN. */
  public String number(double score) {
    return Double.isNaN(score) ? "–" : Text.format("%." + decimals + "f", score);
  }

  public String signed(double difference) {
    return Double.isNaN(difference) ? "–" : Text.format("%+." + decimals + "f", difference);
  }

  /** As in "93.20% correct". */
  public String inWords(double score) {
    return this == ACCURACY ? number(score) + "% correct" : "R-squared " + number(score);
  }

  /** The nearest score that is possible. */
  double clip(double score) {
    return Math.max(lowest, Math.min(highest, score));
  }

  /** What a score counts and, beside an accuracy, the balanced one and chance. */
  public static String beside(Score score) {
    String counted = "It counts " + score.counted() + "s";
    return score.cell().learner().getRegression()
        ? counted + "."
        : Text.format(
            "%s; balanced accuracy is %.2f%%, and chance %.2f%%.",
            counted,
            100 * score.mean(ClassScores::balancedAccuracy),
            100 * score.mean(ClassScores::chance));
  }
}
