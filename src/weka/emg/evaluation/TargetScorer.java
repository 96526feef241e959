package weka.emg.evaluation;

import emg.evaluation.Fit;
import emg.evaluation.Tracks;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes measures of a regression's estimates. */
public final class TargetScorer {
  private TargetScorer() {}

  /** Each target's fit over the test windows of some folds together. */
  public static List<Fit> fits(List<Fold> folds) {
    return Tracks.fits(folds.stream().flatMap(fold -> fold.tracks().stream()).toList());
  }

  /**
   * A row of an experiment's results, with the mean of some targets' fits. Its counts are of
   * trials, since those are what folds share.
   */
  public static Measures measures(List<Fold> folds, List<Fit> fits) {
    Fit fit = Fit.mean(fits);
    double trained = folds.stream().mapToDouble(fold -> fold.split().training().length).sum();
    Map<String, Object> values = new TreeMap<>();
    values.put(Measures.R_SQUARED, fit.rSquared());
    values.put("Root_mean_squared_error", fit.rmse());
    values.put("Mean_absolute_error", fit.mae());
    values.put("Correlation_coefficient", fit.correlation());
    // The Analyse tab compares this at first.
    values.put(
        "Root_relative_squared_error",
        fits.stream()
            .mapToDouble(own -> 100 * Math.sqrt(1 - own.rSquared()))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
    values.put(Measures.TRAINED, trained);
    values.put(Measures.MEAN_TRAINED, trained / folds.size());
    values.put(
        Measures.TESTED, folds.stream().mapToDouble(fold -> fold.split().test().length).sum());
    return Measures.known(values);
  }
}
