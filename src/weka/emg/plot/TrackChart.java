package weka.emg.plot;

import emg.evaluation.Tracks;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;

/** Draws one target's estimates against its true values, with the trials end to end. */
public final class TrackChart {
  private TrackChart() {}

  /** There must be at least one trial. The lines break between trials. */
  public static JFreeChart of(List<Tracks> trials, int target, String name) {
    DoubleStream.Builder times = DoubleStream.builder();
    double start = 0;
    for (Tracks trial : trials) {
      for (double time : trial.times()) {
        times.add(start + time);
      }
      start += trial.times()[trial.times().length - 1];
      times.add(start);
    }
    Map<String, double[]> series = new LinkedHashMap<>();
    series.put("estimated", Tracks.joined(trials, trial -> withBreak(trial.estimates()[target])));
    double[] truth = Tracks.joined(trials, trial -> withBreak(trial.truth()[target]));
    if (Arrays.stream(truth).anyMatch(Double::isFinite)) {
      series.put("true", truth);
    }
    return Charts.lines(
        trials.size() > 1 ? "Time (s), with " + trials.size() + " trials end to end" : "Time (s)",
        name,
        times.build().toArray(),
        series);
  }

  private static double[] withBreak(double[] values) {
    return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(Double.NaN)).toArray();
  }
}
