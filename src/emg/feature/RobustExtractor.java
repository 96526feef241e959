package emg.feature;

import emg.feature.internal.RobustLayout;
import emg.internal.linear.Matrices;
import emg.internal.linear.Rows;
import emg.internal.linear.Sums;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.transform.internal.Fourier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    for (String feature : RobustLayout.OF_PAIRS) {
      for (Column pair : new CovarianceExtractor().columns(channels)) {
        columns.add(new Column(pair.channel(), feature, Column.Range.SIGNED, false));
      }
    }
    for (String feature : RobustLayout.OF_CHANNELS) {
      channels.forEach(name -> columns.add(new Column(name, feature, Column.Range.SIGNED, false)));
    }
    return columns;
  }

  @Override
  public void extract(Signal window, double[] row) {
    extract(window, new Bands(window.length(), window.rate()), row);
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    Bands bands = new Bands(grid.size(), trial.rate());
    for (int w = 0; w < grid.count(); w++) {
      extract(grid.cut(trial, w), bands, rows[w]);
    }
  }

  private void extract(Signal window, Bands bands, double[] row) {
    RobustLayout layout = new RobustLayout(window.channelCount());
    Signal centred = window.map(Samples::centred);
    Signal steps = window.map(Samples::differences);
    if (steps.length() > 0) {
      new CovarianceExtractor().extract(steps, row);
    } else {
      Arrays.fill(row, 0, layout.pairs(), 0);
    }
    System.arraycopy(row, 0, row, layout.pairs(), layout.pairs());
    new CovarianceExtractor().extract(window, row);
    if (!signed) {
      layout.dropSigns(row);
    }

    List<double[]> blocks = new ArrayList<>();
    blocks.add(logs(window, RobustExtractor::meanMagnitude));
    blocks.add(logs(steps, Sums::ofMagnitudes));
    double[][] powers = new double[layout.channels()][];
    Arrays.setAll(powers, c -> bands.powers(centred.channel(c)));
    Arrays.stream(Matrices.transpose(powers)).forEach(band -> blocks.add(logs(band)));
    double[] r0 = logs(centred, RobustExtractor::rms);
    double[] r1 = logs(steps, RobustExtractor::rms);
    blocks.add(Rows.minus(r1, r0));
    blocks.add(Rows.minus(logs(steps.map(Samples::differences), RobustExtractor::rms), r1));
    blocks.add(Rows.minus(r0, logs(centred, RobustExtractor::meanMagnitude)));
    for (int b = 0; b < blocks.size(); b++) {
      System.arraycopy(blocks.get(b), 0, row, layout.column(b, 0), layout.channels());
    }
  }

  private static double meanMagnitude(double[] x) {
    return Samples.ratio(Sums.ofMagnitudes(x), x.length);
  }

  private static double rms(double[] x) {
    return Math.sqrt(Samples.ratio(Sums.ofProducts(x, x), x.length));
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

  /** Bands that are evenly spaced in √f. Each holds the frequencies with lower < f ≤ upper. */
  private static final class Bands {
    private final Fourier fourier;
    private final double[] taper;

    /** The first bin of each band, and the one after the last. */
    private final int[] starts = new int[BANDS + 1];

    Bands(int length, double rate) {
      fourier = new Fourier(length);
      taper = new double[length];
      for (int i = 0; i < length; i++) {
        double fromEnd = Samples.ratio(Math.min(i, length - 1 - i), length - 1);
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
      double[] tapered = new double[taper.length];
      Arrays.setAll(tapered, i -> centred[i] * taper[i]);
      double[] spectrum = new double[taper.length / 2 + 1];
      fourier.squaredMagnitudes(tapered, spectrum);
      double[] powers = new double[BANDS];
      Arrays.setAll(powers, b -> Sums.of(spectrum, starts[b], starts[b + 1]));
      return powers;
    }
  }
}
