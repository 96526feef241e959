package weka.emg.plot;

import emg.Parallel;
import emg.Text;
import emg.inspect.Spectrum;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.transform.Band;
import emg.transform.ContinuousWavelet;
import emg.transform.Cwt;
import emg.transform.Dwt;
import emg.transform.Spectrogram;
import emg.transform.Wavelet;
import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Charts of signals. Those that take no {@link AmplitudeUnit} claim none. */
public final class SignalCharts {
  /** How far below its peak a spectrum is drawn, and a spectrogram coloured. */
  private static final double SPECTRUM_DB = 100;

  private static final double SPECTROGRAM_DB = 60;

  /** A spectrum's axis spans at least this, so that a level one looks level. */
  private static final double LEAST_DB = 20;

  /** A scalogram keeps about so many values. Longer signals are averaged in time. */
  private static final int SCALOGRAM_CELLS = 1 << 21;

  /**
   * The share of a scalogram's cells under its top colour, so that a spike does not dim the rest.
   */
  private static final double SCALOGRAM_QUANTILE = 0.99;

  private SignalCharts() {}

  public static JFreeChart channels(Signal signal, List<String> names) {
    return channels(signal, names, AmplitudeUnit.UNKNOWN, null);
  }

  /** Each channel in a lane, all at one scale, under a window grid unless that is null. */
  public static JFreeChart channels(
      Signal signal, List<String> names, AmplitudeUnit unit, WindowGrid grid) {
    Lanes lanes = new Lanes(signal.length(), signal.rate());
    for (int c = 0; c < signal.channelCount(); c++) {
      lanes.add(names.get(c), new Trace(signal.channel(c), signal.rate(), Style.colour(0)));
    }
    return lanes.atOneScale(
        unit.amplitude(), grid == null ? List.of() : List.of(new WindowMarks(grid, signal.rate())));
  }

  /** Envelopes, each in a lane that starts at zero, all at one scale. */
  public static JFreeChart envelopes(Signal envelopes, List<String> names, AmplitudeUnit unit) {
    Lanes lanes = new Lanes(envelopes.length(), envelopes.rate()).fromZero();
    for (int c = 0; c < envelopes.channelCount(); c++) {
      lanes.add(names.get(c), new Trace(envelopes.channel(c), envelopes.rate(), Style.colour(0)));
    }
    return lanes.atOneScale(unit.amplitude(), List.of());
  }

  /**
   * Curves over time, each as its times and its values, in which NaN leaves a gap. The first is
   * drawn boldly, the second in colour, and any further one in grey.
   */
  public static JFreeChart curves(
      String timeLabel, String valueLabel, Map<String, double[][]> curves) {
    DefaultXYDataset data = new DefaultXYDataset();
    curves.forEach(data::addSeries);
    double end =
        curves.values().stream().flatMapToDouble(xy -> Arrays.stream(xy[0])).max().orElse(0);
    Range bounds = new Range(0, end > 0 ? end : 1);
    JFreeChart chart =
        Charts.lines(
            new BoundedAxis(timeLabel, bounds, bounds.getLength() / 1000), valueLabel, data, false);
    XYItemRenderer lines = chart.getXYPlot().getRenderer();
    for (int s = 0; s < curves.size(); s++) {
      lines.setSeriesPaint(s, s == 0 ? Style.INK : s == 1 ? Style.colour(0) : Style.RULE);
    }
    lines.setSeriesStroke(0, new BasicStroke(2.5f));
    return chart;
  }

  /** Named signals of one channel each, which may differ in rate, in lanes at one scale. */
  public static JFreeChart compare(Map<String, Signal> signals, AmplitudeUnit unit) {
    Signal first = signals.values().iterator().next();
    Lanes lanes = new Lanes(first.length(), first.rate());
    int series = 0;
    for (Map.Entry<String, Signal> entry : signals.entrySet()) {
      Signal signal = entry.getValue();
      lanes.add(
          entry.getKey(), new Trace(signal.channel(0), signal.rate(), Style.colour(series++)));
    }
    return lanes.atOneScale(unit.amplitude(), List.of());
  }

  public static JFreeChart spectrum(double[] x, double rate) {
    return spectrum(x, rate, AmplitudeUnit.UNKNOWN);
  }

  /** The power spectrum, in decibels. */
  public static JFreeChart spectrum(double[] x, double rate, AmplitudeUnit unit) {
    Signal signal = new Signal(rate, x);
    return spectra(Map.of("Power", signal), unit);
  }

  /** The power spectra of named signals of one channel each, in decibels. */
  public static JFreeChart spectra(Map<String, Signal> signals, AmplitudeUnit unit) {
    DefaultXYDataset data = new DefaultXYDataset();
    signals.forEach(
        (name, signal) -> {
          Spectrum spectrum = Spectrum.of(signal.channel(0), signal.rate());
          double[][] levels = {spectrum.density().clone()};
          toDecibels(levels, SPECTRUM_DB);
          data.addSeries(name, new double[][] {spectrum.frequencies(), levels[0]});
        });
    double top = signals.values().stream().mapToDouble(Signal::rate).max().orElseThrow() / 2;
    NumberAxis frequency = new BoundedAxis("Frequency (Hz)", new Range(0, top), top / 100);
    JFreeChart chart = Charts.lines(frequency, unit.density(), data, false);
    chart.getXYPlot().getRangeAxis().setAutoRangeMinimumSize(LEAST_DB);
    chart.getXYPlot().getRangeAxis().setLowerMargin(0);
    return chart;
  }

  public static JFreeChart spectrogram(double[] x, double rate, int frameSamples) {
    return spectrogram(x, rate, frameSamples, AmplitudeUnit.UNKNOWN);
  }

  /** The power density of frames that overlap by half. */
  public static JFreeChart spectrogram(
      double[] x, double rate, int frameSamples, AmplitudeUnit unit) {
    Spectrogram spectrogram = Spectrogram.of(Spectrum.halfOverlapping(frameSamples), x, rate);
    int frames = spectrogram.frameCount();
    double[][] cells = new double[spectrogram.binCount()][frames];
    for (int bin = 0; bin < cells.length; bin++) {
      for (int frame = 0; frame < frames; frame++) {
        cells[bin][frame] = spectrogram.density(frame, bin);
      }
    }
    double peak = toDecibels(cells, SPECTROGRAM_DB);
    double hop = spectrogram.time(1) - spectrogram.time(0);
    Range times =
        frames == 1
            ? new Range(0, frameSamples / rate)
            : cellsFrom(spectrogram.time(0), hop, frames);
    Range frequencies = cellsFrom(0, spectrogram.frequency(1), cells.length);
    return new HeatMap(cells, times, frequencies, new Viridis(peak - SPECTROGRAM_DB, peak))
        .chart(
            BoundedAxis.time(x.length, rate),
            new BoundedAxis("Frequency (Hz)", new Range(0, rate / 2), 0),
            unit.density());
  }

  public static JFreeChart dwtBands(double[] x, double rate, String wavelet, int levels) {
    return dwtBands(x, rate, wavelet, levels, AmplitudeUnit.UNKNOWN);
  }

  /** The signal, then the bands that sum to it, each rebuilt alone and at its own scale. */
  public static JFreeChart dwtBands(
      double[] x, double rate, String wavelet, int levels, AmplitudeUnit unit) {
    Dwt dwt = Dwt.of(new Wavelet(wavelet), levels, x);
    Lanes lanes = new Lanes(x.length, rate);
    lanes.add("Signal", new Trace(x, rate, Style.INK));
    for (int row = 1; row <= levels + 1; row++) {
      Parallel.stopIfInterrupted();
      Band band = row <= levels ? Band.detail(row) : Band.approximation(levels);
      double middle = band.rate(rate) / 2;
      String name =
          Text.format(
              "%s  %s–%s Hz",
              band.name(),
              hertz(band.isDetail() ? middle : 0),
              hertz(band.isDetail() ? 2 * middle : middle));
      lanes.add(name, new Trace(dwt.reconstruct(band), rate, Style.colour(0)));
    }
    return lanes.atOwnScales(unit.amplitude());
  }

  /** The magnitudes of the continuous wavelet transform, at scales from 1 up. */
  public static JFreeChart scalogram(double[] x, double rate, String wavelet, int largestScale) {
    Cwt cwt = Cwt.of(new ContinuousWavelet(wavelet), x);
    int columns = Math.min(x.length, SCALOGRAM_CELLS / largestScale);
    double[][] cells = new double[largestScale][];
    double[] coefficients = new double[x.length];
    for (int scale = 1; scale <= largestScale; scale++) {
      Parallel.stopIfInterrupted();
      cells[scale - 1] = meanMagnitudes(cwt.coefficients(scale, coefficients), columns);
    }
    double[] sorted = all(cells).sorted().toArray();
    double top = sorted[(int) (sorted.length * SCALOGRAM_QUANTILE)];
    Range scales = cellsFrom(1, 1, largestScale);
    NumberAxis axis = new BoundedAxis("Scale (larger is lower in frequency)", scales, 0);
    return new HeatMap(
            cells, new Range(0, x.length / rate), scales, new Viridis(0, top > 0 ? top : 1))
        .chart(BoundedAxis.time(x.length, rate), Style.whole(axis), "Magnitude of the coefficient");
  }

  /** What evenly spaced cells cover, given the middle of the first. */
  private static Range cellsFrom(double first, double spacing, int count) {
    return new Range(first - spacing / 2, first + (count - 0.5) * spacing);
  }

  private static double[] meanMagnitudes(double[] values, int count) {
    double[] means = new double[count];
    for (int c = 0; c < count; c++) {
      int from = (int) ((long) values.length * c / count);
      int to = (int) ((long) values.length * (c + 1) / count);
      for (int i = from; i < to; i++) {
        means[c] += Math.abs(values[i]) / (to - from);
      }
    }
    return means;
  }

  /**
   * Turns powers into decibels in place, none deeper than so far below the peak, and returns that
   * peak. Silence lies at that depth below 0 dB.
   */
  private static double toDecibels(double[][] powers, double depth) {
    double highest = all(powers).max().orElse(0);
    double peak = highest > 0 ? 10 * Math.log10(highest) : 0;
    for (double[] row : powers) {
      Arrays.setAll(row, i -> Math.max(10 * Math.log10(row[i]), peak - depth));
    }
    return peak;
  }

  private static DoubleStream all(double[][] cells) {
    return Arrays.stream(cells).flatMapToDouble(Arrays::stream);
  }

  private static String hertz(double frequency) {
    return Text.number(frequency >= 10 ? Math.rint(frequency) : Math.rint(frequency * 10) / 10);
  }
}
