package emg.feature;

import emg.EmgException;
import emg.Text;
import emg.feature.FeatureNames.Choice;
import emg.feature.sums.AveragedGrid;
import emg.feature.sums.Kernel;
import emg.feature.sums.Series;
import emg.feature.sums.Sliding;
import emg.feature.sums.SlidingSeries;
import emg.signal.WindowGrid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * The features that -features, -threshold and -ar-order ask for, applied to one series at a time. A
 * feature's value does not depend on which others are asked for. Of a phasor this gives the radii
 * that {@link PhasorExtractor} needs, and of RWE the energy that {@link WaveletExtractor} shares
 * out.
 */
public final class SeriesFeatures implements Serializable {
  public static final double DEFAULT_THRESHOLD = 0.01;
  public static final int DEFAULT_AR_ORDER = 4;
  public static final int LARGEST_AR_ORDER = 99;

  private static final long serialVersionUID = 1L;

  private final TimeFeature[] features;
  private final double threshold;

  /** Null in what release 1.0.0 saved. */
  private final Settings settings;

  private final transient Kernel[] kernels;

  /** Where each feature's values start, and where the last one's end. */
  private final transient int[] starts;

  private SeriesFeatures(TimeFeature[] features, double threshold, Settings settings) {
    this.features = features;
    this.threshold = threshold;
    this.settings = settings;
    kernels = new Kernel[features.length];
    starts = new int[features.length + 1];
    for (int f = 0; f < features.length; f++) {
      Formula formula = features[f].formula(settings);
      kernels[f] = formula.kernel();
      starts[f + 1] = starts[f] + formula.width();
    }
  }

  /** Reads the {@link FeatureNames} for the bands of a transform, which cannot have HIST. */
  public static SeriesFeatures parse(String names, double threshold) {
    return parse(names, threshold, DEFAULT_AR_ORDER);
  }

  /** The same, with the order of AR and CC. */
  public static SeriesFeatures parse(String names, double threshold, int arOrder) {
    SeriesFeatures features = of(FeatureNames.parse(names, true), threshold, arOrder);
    if (features.needsHistogram()) {
      throw new EmgException(
          "-features HIST works in TimeDomainFeatures only, since its bins are fitted to each"
              + " channel's samples. Remove it here, or join both filters with FeatureUnion.");
    }
    return features;
  }

  static SeriesFeatures parseForSamples(String names, double threshold, int arOrder) {
    return of(FeatureNames.parse(names, false), threshold, arOrder).withoutShares();
  }

  /** A feature named again keeps its first place. */
  private static SeriesFeatures of(List<Choice> choices, double threshold, int arOrder) {
    if (!(threshold >= 0 && Double.isFinite(threshold))) {
      throw new EmgException(
          "-threshold " + Text.number(threshold) + " is out of range. Use 0 or more.");
    }
    return new SeriesFeatures(
        choices.stream().map(Choice::feature).distinct().toArray(TimeFeature[]::new),
        threshold,
        Settings.of(choices, arOrder));
  }

  /** The number of values for one series. */
  public int width() {
    return starts[features.length];
  }

  /**
   * The columns of one series.
   *
   * @param band its name, such as D3, or empty for the samples themselves
   */
  public List<Column> columns(String channel, String band) {
    String prefix = band.isEmpty() ? "" : band + "_";
    return Stream.of(features)
        .flatMap(each -> each.formula(settings).columns(channel, prefix + each))
        .toList();
  }

  /**
   * Writes {@link #width} values to a row, from an offset on. An empty series gives zeros.
   *
   * @param rate the series' own samples a second
   */
  public void extract(double[] x, double rate, double[] row, int offset) {
    if (x.length == 0) {
      Arrays.fill(row, offset, offset + width(), 0);
    } else {
      write(new Series(x, rate, threshold, null), row, offset);
    }
  }

  /** Writes the values of each window of a channel to its row, from an offset on. */
  void extract(
      double[] channel, double rate, WindowGrid grid, Histogram bins, double[][] rows, int offset) {
    if (grid.count() > 1 && (long) grid.step() * grid.aggregate() < grid.size()) {
      AveragedGrid averaged = new AveragedGrid(grid);
      SlidingSeries x =
          new SlidingSeries(averaged.samples(channel), averaged.plain(), rate, threshold, bins);
      writeWindows(x, rows, offset);
    } else {
      for (int w = 0; w < grid.count(); w++) {
        write(new Series(grid.cut(channel, w), rate, threshold, bins), rows[w], offset);
      }
    }
  }

  boolean needsHistogram() {
    return has(TimeFeature.HIST);
  }

  boolean needsRate() {
    return Stream.of(features).anyMatch(TimeFeature::needsRate);
  }

  /** These features with the columns of a rate. */
  SeriesFeatures at(double rate) {
    if (has(TimeFeature.DFTR) && rate <= FrequencyFormulas.TOO_SLOW_FOR_BANDS) {
      throw new EmgException(
          "-features DFTR needs over %s samples a second for its lowest band, and the signal"
              + " has %s. Use MNF and MDF in its place.",
          Text.number(FrequencyFormulas.TOO_SLOW_FOR_BANDS), Text.number(rate));
    }
    return new SeriesFeatures(features, threshold, settings.at(rate));
  }

  /** These features with the columns of a band whose rate has been halved so many times. */
  SeriesFeatures halved(int times) {
    return needsRate()
        ? new SeriesFeatures(features, threshold, settings.at(Math.scalb(settings.rate(), -times)))
        : this;
  }

  /** Where a feature's values start, or −1 if it has none. */
  int placeOf(TimeFeature feature) {
    int f = Arrays.asList(features).indexOf(feature);
    return f < 0 || starts[f] == starts[f + 1] ? -1 : starts[f];
  }

  /** These features, for series that do not divide a signal's energy among them. */
  SeriesFeatures withoutShares() {
    if (has(TimeFeature.RWE)) {
      throw new EmgException(
          "-features RWE needs bands that hold the signal once. Use it in WaveletFeatures with"
              + " -bands packets or -bands standard, or use SSI for the energy itself.");
    }
    return this;
  }

  boolean has(TimeFeature feature) {
    return Arrays.asList(features).contains(feature);
  }

  private void writeWindows(SlidingSeries x, double[][] rows, int offset) {
    if (has(TimeFeature.ZC) || has(TimeFeature.SSC)) {
      // First, since this pass computes enough to hide the fetching of the samples from memory.
      x.signChanges();
    }
    List<ObjIntConsumer<Series>> oneByOne = new ArrayList<>();
    for (int f = 0; f < kernels.length; f++) {
      Kernel kernel = kernels[f];
      int column = offset + starts[f];
      if (kernel instanceof Sliding sliding) {
        writeColumn(sliding.inEachWindow(x), rows, column);
      } else {
        oneByOne.add((window, w) -> kernel.write(window, rows[w], column));
      }
    }
    for (int w = 0; w < x.windows() && !oneByOne.isEmpty(); w++) {
      for (ObjIntConsumer<Series> writer : oneByOne) {
        writer.accept(x, w);
      }
      x.advance();
    }
  }

  private static void writeColumn(double[] values, double[][] rows, int column) {
    for (int w = 0; w < values.length; w++) {
      rows[w][column] = values[w];
    }
  }

  private void write(Series x, double[] row, int offset) {
    for (int f = 0; f < kernels.length; f++) {
      kernels[f].write(x, row, offset + starts[f]);
    }
  }

  private Object readResolve() {
    return new SeriesFeatures(features, threshold, settings == null ? Settings.USUAL : settings);
  }
}
