package weka.gui.emg.signals;

import emg.Text;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.Windows;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import weka.emg.plot.AmplitudeUnit;
import weka.emg.plot.SignalCharts;

/** The charts of the Repetitions and Trend views. */
final class TimeViews {
  private TimeViews() {}

  static JFreeChart repetitions(
      View.Selection it, Length window, boolean aboutMean, boolean stretched) {
    List<Trial> trials = TimeCurves.repetitionsOf(it.trial(), it.set().trials());
    List<double[][]> curves =
        TimeCurves.overlaid(
            trials.stream()
                .map(trial -> TimeCurves.envelopes(channel(trial, it), window, aboutMean))
                .toList(),
            stretched);
    Map<String, double[][]> named = new LinkedHashMap<>();
    named.put("Mean of " + trials.size(), curves.remove(trials.size()));
    named.put("This trial", curves.remove(trials.indexOf(it.trial())));
    if (!curves.isEmpty()) {
      named.put("The others", new double[][] {joined(curves, 0), joined(curves, 1)});
    }
    return SignalCharts.curves(
        stretched ? "Time (% of the trial)" : "Time from each start (s)",
        "RMS over " + window + unit(it),
        named);
  }

  static JFreeChart trend(
      View.Selection it, String feature, String title, Length window, boolean ofAll) {
    List<Trial> trials =
        ofAll ? TimeCurves.repetitionsOf(it.trial(), it.set().trials()) : List.of(it.trial());
    Length step = new Length("The step", Math.max(1, window.samples(it.rate()) / 2), true);
    TimeCurves.Trend trend =
        TimeCurves.trend(
            trials.stream().map(trial -> channel(trial, it)).toList(),
            feature,
            new Windows(window, step, 1));
    String share =
        trend.start() > 0
            ? Text.format(" (%+.2g%% of its start)", 100 * trend.slope() / trend.start())
            : "";
    Map<String, double[][]> named = new LinkedHashMap<>();
    named.put(
        Text.format("Line: from %.4g, %+.3g a second%s", trend.start(), trend.slope(), share),
        trend.line());
    named.put(feature + " of " + window, trend.curve());
    String unit = feature.matches("M.F") ? " (Hz)" : feature.matches("ZC|SSC") ? "" : unit(it);
    return SignalCharts.curves(
        ofAll
            ? "Time in " + Text.count(trials.size(), "repetition") + ", end to end (s)"
            : "Time (s)",
        title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1) + unit,
        named);
  }

  private static Signal channel(Trial trial, View.Selection it) {
    return new Signal(trial.signal().rate(), trial.signal().channel(it.channel()));
  }

  private static String unit(View.Selection it) {
    return it.unit() == AmplitudeUnit.MICROVOLTS ? " (µV)" : "";
  }

  /** The times or the values of some curves, with a gap after each. */
  private static double[] joined(List<double[][]> curves, int part) {
    return curves.stream()
        .flatMapToDouble(
            curve ->
                DoubleStream.concat(
                    Arrays.stream(curve[part]), DoubleStream.of(part == 0 ? 0 : Double.NaN)))
        .toArray();
  }
}
