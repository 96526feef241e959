package emg.evaluation;

import emg.Text;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.live.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Estimates beside the truth, for the windows of one trial or recording.
 *
 * @param times of each window's end, in seconds
 * @param truth for each target a value for each window, NaN where it is not known
 */
public record Tracks(TrialId id, double[] times, double[][] truth, double[][] estimates) {
  /** Sets estimates beside a trial's targets, which may be null, at each window's last sample. */
  public static Tracks of(Trial trial, int targets, List<Estimate> made) {
    double[][] truth = new double[targets][made.size()];
    double[][] estimates = new double[targets][made.size()];
    for (int w = 0; w < made.size(); w++) {
      long last = Math.round(made.get(w).end() * trial.signal().rate()) - 1;
      int sample = (int) Math.max(0, Math.min(last, trial.signal().length() - 1));
      for (int k = 0; k < targets; k++) {
        truth[k][w] = trial.targets() == null ? Double.NaN : trial.targets().channel(k)[sample];
        estimates[k][w] = made.get(w).values().get(k);
      }
    }
    return new Tracks(
        trial.id(), made.stream().mapToDouble(Estimate::end).toArray(), truth, estimates);
  }

  /** The fit of each target, over the windows of all these together. There must be at least one. */
  public static List<Fit> fits(List<Tracks> all) {
    return IntStream.range(0, all.get(0).truth.length)
        .mapToObj(
            k -> Fit.of(joined(all, each -> each.truth[k]), joined(all, each -> each.estimates[k])))
        .toList();
  }

  /** One series of each, end to end. */
  public static double[] joined(List<Tracks> all, Function<Tracks, double[]> series) {
    return all.stream().map(series).flatMapToDouble(Arrays::stream).toArray();
  }

  /** A table in plain text, with a line for each target and one for their mean. */
  public static List<String> lines(List<String> targets, List<Fit> fits) {
    int width = Math.max(6, targets.stream().mapToInt(String::length).max().orElse(0));
    String form = "%-" + width + "s  %9s  %10s  %11s";
    List<String> lines = new ArrayList<>();
    lines.add(Text.format(form, "Target", "R squared", "RMSE", "Correlation"));
    for (int k = 0; k < fits.size() + (fits.size() > 1 ? 1 : 0); k++) {
      Fit fit = k < fits.size() ? fits.get(k) : Fit.mean(fits);
      lines.add(
          Text.format(
              form,
              k < fits.size() ? targets.get(k) : "Mean",
              Fit.text(fit.rSquared(), 3),
              fit.rmseText(),
              Fit.text(fit.correlation(), 3)));
    }
    return lines;
  }
}
