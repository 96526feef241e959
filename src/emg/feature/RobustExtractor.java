package emg.feature;

import emg.linear.Matrices;
import emg.linear.Rows;
import emg.linear.Sums;
import emg.linear.Zeros;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.transform.fourier.Fourier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Logarithms of how the channels vary together, of their amplitudes, and of their spectra's shape:
 * n (n + 1) + 11 n columns for n channels. Turning a band only moves columns, swapping leads only
 * changes signs, and a gain only adds constants, which is what makes calibration possible.
 *
 * @param signed false for the magnitudes of the columns that swapped leads would negate
 */
public record RobustExtractor(boolean signed) implements Extractor {
  private static final long serialVersionUID = 1L;
  private static final int BANDS = 6;
  private static final double LOWEST_EDGE = 10;
  private static final double HIGHEST_EDGE = 500;

  /** The share of the window that is tapered at each end. */
  private static final double TAPERED = 0.1;

  /** A dead channel counts as this share of the channels' mean. */
  private static final double FLOOR = 1e-6;

  /** A frequency on an edge belongs to the band below, whatever the rounding. */
  private static final double SLACK = 1 + 1e-12;

  @Override
  public List<Column> columns(List<String> channels) {
    List<Column> columns = new ArrayList<>();
    for (String feature : RobustColumns.OF_PAIRS) {
      for (Column pair : new CovarianceExtractor().columns(channels)) {
        columns.add(new Column(pair.channel(), feature, Column.Range.SIGNED, false));
      }
    }
    for (String feature : RobustColumns.OF_CHANNELS) {
      channels.forEach(
          name ->
              columns.add(new Column(name, feature, Column.Range.SIGNED, false, growth(feature))));
    }
    return columns;
  }

  @Override
  public void extract(Signal window, double[] row) {
    extract(window, new Room(window, window.length()), row);
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    Room room = new Room(trial, grid.size());
    for (int w = 0; w < grid.count(); w++) {
      extract(room.cut(trial, grid, w), room, rows[w]);
    }
  }

  private void extract(Signal window, Room room, double[] row) {
    RobustColumns layout = new RobustColumns(window.channelCount());
    Signal centred = into(room.centred, window, SampleSeries::centred);
    Signal steps = into(room.steps, window, SampleSeries::differences);
    if (steps.length() > 0) {
      CovarianceExtractor.ofCentred(into(room.centredSteps, steps, SampleSeries::centred), row);
    } else {
      Arrays.fill(row, 0, layout.pairs(), 0);
    }
    System.arraycopy(row, 0, row, layout.pairs(), layout.pairs());
    CovarianceExtractor.ofCentred(centred, row);
    if (!signed) {
      layout.dropSigns(row);
    }

    List<double[]> blocks = new ArrayList<>();
    blocks.add(logs(window, RobustExtractor::meanMagnitude));
    blocks.add(logs(steps, Sums::ofMagnitudes));
    double[][] powers = new double[layout.channels()][];
    Arrays.setAll(powers, c -> room.bands.powers(centred.channel(c)));
    Arrays.stream(Matrices.transpose(powers)).forEach(band -> blocks.add(logs(band)));
    double[] r0 = logs(centred, RobustExtractor::rms);
    double[] r1 = logs(steps, RobustExtractor::rms);
    blocks.add(Rows.minus(r1, r0));
    blocks.add(
        Rows.minus(
            logs(into(room.bends, steps, SampleSeries::differences), RobustExtractor::rms), r1));
    blocks.add(Rows.minus(r0, logs(centred, RobustExtractor::meanMagnitude)));
    for (int b = 0; b < blocks.size(); b++) {
      System.arraycopy(blocks.get(b), 0, row, layout.column(b, 0), layout.channels());
    }
  }

  /**
   * A band's power is a sum over bins, and both their number and their size grow with the length.
   */
  private static Growth growth(String feature) {
    if (feature.matches("LNP\\d")) {
      return Growth.logarithm(2, 0);
    }
    return feature.equals("LNWL") ? Growth.logarithm(1, 1) : Growth.NONE;
  }

  private static Signal into(double[][] room, Signal signal, BinaryOperator<double[]> step) {
    for (int c = 0; c < room.length; c++) {
      step.apply(signal.channel(c), room[c]);
    }
    return new Signal(signal.rate(), room);
  }

  private static double meanMagnitude(double[] x) {
    return SampleSeries.ratio(Sums.ofMagnitudes(x), x.length);
  }

  private static double rms(double[] x) {
    return Math.sqrt(SampleSeries.ratio(Sums.ofProducts(x, x), x.length));
  }

  private static double[] logs(Signal signal, ToDoubleFunction<double[]> formula) {
    double[] values = new double[signal.channelCount()];
    Arrays.setAll(values, c -> formula.applyAsDouble(signal.channel(c)));
    return logs(values);
  }

  /** Replaces each channel's value by its logarithm, or by 0 if all are 0. */
  private static double[] logs(double[] values) {
    double floor = FLOOR * Sums.of(values) / values.length;
    Arrays.setAll(values, c -> floor == 0 ? 0 : Math.log(Math.max(values[c], floor)));
    return values;
  }

  /** The series that are derived from a window. Making them anew took half of the time. */
  private static final class Room {
    private final Bands bands;
    private final double[][] window;
    private final double[][] centred;
    private final double[][] steps;
    private final double[][] centredSteps;
    private final double[][] bends;

    Room(Signal trial, int length) {
      int channels = trial.channelCount();
      bands = new Bands(length, trial.rate());
      window = Zeros.of(channels, length);
      centred = Zeros.of(channels, length);
      steps = Zeros.of(channels, Math.max(0, length - 1));
      centredSteps = Zeros.of(channels, Math.max(0, length - 1));
      bends = Zeros.of(channels, Math.max(0, length - 2));
    }

    Signal cut(Signal trial, WindowGrid grid, int w) {
      if (grid.aggregate() > 1) {
        return grid.cut(trial, w);
      }
      for (int c = 0; c < window.length; c++) {
        System.arraycopy(trial.channel(c), grid.start(w), window[c], 0, grid.size());
      }
      return new Signal(trial.rate(), window);
    }
  }

  /** Bands that are evenly spaced in √f. Each holds the frequencies with lower < f ≤ upper. */
  private static final class Bands {
    private final Fourier fourier;
    private final double[] taper;
    private final double[] tapered;
    private final double[] spectrum;

    /** The first bin of each band, and the one after the last. */
    private final int[] starts = new int[BANDS + 1];

    Bands(int length, double rate) {
      fourier = new Fourier(length);
      taper = new double[length];
      tapered = new double[length];
      spectrum = new double[length / 2 + 1];
      for (int i = 0; i < length; i++) {
        double fromEnd = SampleSeries.ratio(Math.min(i, length - 1 - i), length - 1);
        taper[i] = fromEnd < TAPERED ? (1 - Math.cos(Math.PI * fromEnd / TAPERED)) / 2 : 1;
      }
      double top = Math.sqrt(Math.min(rate / 2, HIGHEST_EDGE));
      double bottom = Math.min(Math.sqrt(LOWEST_EDGE), top);
      starts[0] = 1;
      for (int b = 1; b <= BANDS; b++) {
        double root = bottom + (top - bottom) * b / BANDS;
        starts[b] = 1 + (int) (SLACK * root * root * length / rate);
      }
    }

    double[] powers(double[] centred) {
      for (int i = 0; i < taper.length; i++) {
        tapered[i] = centred[i] * taper[i];
      }
      fourier.squaredMagnitudes(tapered, spectrum);
      double[] powers = new double[BANDS];
      Arrays.setAll(powers, b -> Sums.of(spectrum, starts[b], starts[b + 1]));
      return powers;
    }
  }
}
