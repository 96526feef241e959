package emg.feature;

import emg.EmgException;
import emg.Text;
import emg.signal.WindowGrid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * The features that -features and -threshold ask for, applied to one series at a time. A feature's
 * value does not depend on which others are asked for.
 */
public final class SeriesFeatures implements Serializable {
  public static final double DEFAULT_THRESHOLD = 0.01;

  private static final long serialVersionUID = 1L;

  private final TimeFeature[] features;
  private final double threshold;

  private SeriesFeatures(TimeFeature[] features, double threshold) {
    this.features = features;
    this.threshold = threshold;
  }

  /** Reads the {@link FeatureNames} for the bands of a transform, which cannot have HIST. */
  public static SeriesFeatures parse(String names, double threshold) {
    SeriesFeatures features = parseForSamples(names, threshold);
    if (features.needsHistogram()) {
      throw new EmgException(
          "-features HIST works in TimeDomainFeatures only, since its bins are fitted to each"
              + " channel's samples. Remove it here, or join both filters with FeatureUnion.");
    }
    return features;
  }

  static SeriesFeatures parseForSamples(String names, double threshold) {
    if (!(threshold >= 0 && Double.isFinite(threshold))) {
      throw new EmgException(
          "-threshold " + Text.number(threshold) + " is out of range. Use 0 or more.");
    }
    return new SeriesFeatures(FeatureNames.parse(names).toArray(TimeFeature[]::new), threshold);
  }

  /** The number of values for one series. */
  public int width() {
    int width = 0;
    for (TimeFeature feature : features) {
      width += feature.width();
    }
    return width;
  }

  /**
   * The columns of one series.
   *
   * @param band its name, such as D3, or empty for the samples themselves
   */
  public List<Column> columns(String channel, String band) {
    String prefix = band.isEmpty() ? "" : band + "_";
    return Stream.of(features).flatMap(each -> each.columns(channel, prefix).stream()).toList();
  }

  /**
   * Writes {@link #width} values to a row, from an offset on.
   *
   * @param rate the series' own samples a second
   */
  public void extract(double[] x, double rate, double[] row, int offset) {
    write(new Series(x, rate, threshold, null), row, offset);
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

  private boolean has(TimeFeature feature) {
    return Arrays.asList(features).contains(feature);
  }

  private void writeWindows(SlidingSeries x, double[][] rows, int offset) {
    if (has(TimeFeature.ZC) || has(TimeFeature.SSC)) {
      // First, since this pass computes enough to hide the fetching of the samples from memory.
      x.signChanges();
    }
    List<ObjIntConsumer<Series>> oneByOne = new ArrayList<>();
    int next = offset;
    for (TimeFeature feature : features) {
      int column = next;
      double[] values = feature.inEachWindow(x);
      if (values == null) {
        oneByOne.add((window, w) -> feature.write(window, rows[w], column));
      } else {
        for (int w = 0; w < values.length; w++) {
          rows[w][column] = values[w];
        }
      }
      next += feature.width();
    }
    for (int w = 0; w < x.windows() && !oneByOne.isEmpty(); w++) {
      for (ObjIntConsumer<Series> writer : oneByOne) {
        writer.accept(x, w);
      }
      x.advance();
    }
  }

  private void write(Series x, double[] row, int offset) {
    int next = offset;
    for (TimeFeature feature : features) {
      feature.write(x, row, next);
      next += feature.width();
    }
  }
}
