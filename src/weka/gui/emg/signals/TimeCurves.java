package weka.gui.emg.signals;

import emg.EmgException;
import emg.Parallel;
import emg.feature.Extractor;
import emg.feature.SeriesFeatures;
import emg.feature.TimeDomainExtractor;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import emg.signal.condition.Envelopes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The numbers of the Envelope, Repetitions and Trend views. A curve is its times and its values.
 */
public final class TimeCurves {
  /** An envelope is smooth, so a few points in each of its windows show it. */
  private static final int POINTS_A_WINDOW = 16;

  private static final int OVERLAY_POINTS = 400;

  /**
   * A feature over time, with its least-squares line.
   *
   * @param start the line's value at time 0
   * @param slope for each second
   */
  public record Trend(double[][] curve, double start, double slope) {
    public double[][] line() {
      double end = curve[0][curve[0].length - 1];
      return new double[][] {{0, end}, {start, start + slope * end}};
    }
  }

  private TimeCurves() {}

  /** Each channel's RMS in a centred window, thinned out to what a plot needs. */
  public static Signal envelopes(Signal signal, Length window, boolean aboutMean) {
    int size = window.samples(signal.rate());
    int step = Math.max(1, Math.min(size, signal.length()) / POINTS_A_WINDOW);
    return signal.map(
        signal.rate() / step,
        x -> {
          Parallel.stopIfInterrupted();
          double[] all = Envelopes.rms(aboutMean ? centred(x) : x, size);
          return IntStream.range(0, (all.length + step - 1) / step)
              .mapToDouble(i -> all[i * step])
              .toArray();
        });
  }

  /** The trials of one's subject, session and movement, with itself, in their order. */
  public static List<Trial> repetitionsOf(Trial trial, List<Trial> all) {
    Function<Trial, List<String>> key =
        it -> Arrays.asList(it.id().subject(), it.id().session(), it.movement());
    return all.stream().filter(other -> key.apply(other).equals(key.apply(trial))).toList();
  }

  /**
   * The curves of some envelopes of one channel each on shared times, and last their mean. One that
   * has ended is NaN, and has no part in the mean.
   *
   * @param stretched whether time is in per cent of each one's length, and not in seconds
   */
  public static List<double[][]> overlaid(List<Signal> envelopes, boolean stretched) {
    double end =
        stretched
            ? 100
            : envelopes.stream()
                .mapToDouble(it -> (it.length() - 1) / it.rate())
                .max()
                .orElseThrow();
    double[] times =
        IntStream.rangeClosed(0, OVERLAY_POINTS)
            .mapToDouble(p -> end * p / OVERLAY_POINTS)
            .toArray();
    List<double[][]> curves = new ArrayList<>();
    for (Signal envelope : envelopes) {
      double scale = stretched ? (envelope.length() - 1) / end : envelope.rate();
      double[] values =
          Arrays.stream(times)
              .map(time -> Math.rint(time * scale))
              .map(at -> at < envelope.length() ? envelope.channel(0)[(int) at] : Double.NaN)
              .toArray();
      curves.add(new double[][] {times, values});
    }
    double[] mean = new double[times.length];
    Arrays.setAll(
        mean,
        p ->
            curves.stream()
                .mapToDouble(curve -> curve[1][p])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    curves.add(new double[][] {times, mean});
    return curves;
  }

  /**
   * A feature of each window, at the window's middle, through signals of one channel that are laid
   * end to end. A gap parts them, and no window lies across two.
   */
  public static Trend trend(List<Signal> signals, String feature, Windows windows) {
    Extractor extractor = new TimeDomainExtractor(feature, 0, SeriesFeatures.DEFAULT_AR_ORDER);
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    SimpleRegression line = new SimpleRegression();
    double before = 0;
    double[] row = new double[1];
    for (Signal signal : signals) {
      WindowGrid grid = windows.on(signal);
      for (int w = 0; w < grid.count(); w++) {
        Parallel.stopIfInterrupted();
        extractor.extract(grid.cut(signal, w), row);
        double time = before + (grid.start(w) + grid.size() / 2.0) / signal.rate();
        times.add(time);
        values.add(row[0]);
        line.addData(time, row[0]);
      }
      before += signal.length() / signal.rate();
      times.add(before);
      values.add(Double.NaN);
    }
    if (line.getN() < 2) {
      throw new EmgException("A trend needs two windows or more. Choose a shorter window or step.");
    }
    return new Trend(
        new double[][] {times.build().toArray(), values.build().toArray()},
        line.getIntercept(),
        line.getSlope());
  }

  private static double[] centred(double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow();
    return Arrays.stream(x).map(value -> value - mean).toArray();
  }
}
