package emg.evaluation;

import emg.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How well estimates follow the truth. A measure that has no meaning, as R² for a truth that never
 * changes, is NaN.
 *
 * @param count the estimates that have a true value
 * @param rSquared 1 − Σ error² / Σ (truth − its mean)²
 * @param correlation Pearson's
 */
public record Fit(int count, double rSquared, double rmse, double mae, double correlation) {
  /** Compares two series. A pair whose truth is NaN is left out. */
  public static Fit of(double[] truth, double[] estimates) {
    SimpleRegression line = new SimpleRegression();
    double squares = 0;
    double magnitudes = 0;
    for (int i = 0; i < truth.length; i++) {
      if (!Double.isNaN(truth[i])) {
        line.addData(estimates[i], truth[i]);
        squares += (estimates[i] - truth[i]) * (estimates[i] - truth[i]);
        magnitudes += Math.abs(estimates[i] - truth[i]);
      }
    }
    int count = (int) line.getN();
    double spread = line.getTotalSumSquares();
    return new Fit(
        count,
        spread > 0 ? 1 - squares / spread : Double.NaN,
        Math.sqrt(squares / count),
        magnitudes / count,
        spread > 0 ? line.getR() : Double.NaN);
  }

  /** Each measure's mean over the fits that have it. */
  public static Fit mean(List<Fit> fits) {
    return mean(fits, fits.stream().mapToDouble(fit -> 1).toArray());
  }

  /** The same, with a weight for each fit. */
  public static Fit mean(List<Fit> fits, double[] weights) {
    return new Fit(
        fits.stream().mapToInt(Fit::count).max().orElse(0),
        mean(fits, weights, Fit::rSquared),
        mean(fits, weights, Fit::rmse),
        mean(fits, weights, Fit::mae),
        mean(fits, weights, Fit::correlation));
  }

  private static double mean(List<Fit> fits, double[] weights, ToDoubleFunction<Fit> measure) {
    int[] known =
        IntStream.range(0, fits.size())
            .filter(i -> Double.isFinite(measure.applyAsDouble(fits.get(i))))
            .toArray();
    return Arrays.stream(known)
            .mapToDouble(i -> weights[i] * measure.applyAsDouble(fits.get(i)))
            .sum()
        / Arrays.stream(known).mapToDouble(i -> weights[i]).sum();
  }

  /** The RMSE to four digits, or a dash. */
  public String rmseText() {
    return Double.isFinite(rmse) ? Text.format("%.4g", rmse) : "-";
  }

  /** A measure with so many decimals, or a dash. */
  public static String text(double measure, int decimals) {
    return Double.isFinite(measure) ? Text.format("%." + decimals + "f", measure) : "-";
  }
}
