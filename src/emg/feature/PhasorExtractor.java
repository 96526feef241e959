package emg.feature;

import emg.EmgException;
import emg.linear.Sums;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Completes RMSPHASOR and WLPHASOR (Onay and Mert 2020). An extractor of single channels gives two
 * radii for each: the RMS or WL of the series, and that of its steps. With the channels evenly
 * spaced around a circle, these are points. This puts ln D and ln(D / D′) in their place, for the
 * distances D and D′ between each pair of channels, after the other columns.
 */
public final class PhasorExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  private final Extractor single;

  /** How many columns a channel has. */
  private final int width;

  /** Where each pair of radii starts among them, and where the other columns are. */
  private final int[] radii;

  private final int[] others;

  private PhasorExtractor(Extractor single) {
    this.single = single;
    List<Column> columns = single.columns(List.of(""));
    width = columns.size();
    radii = places(columns, ".*PHASOR1");
    others = places(columns, "(?!.*PHASOR).*");
  }

  /** Wraps an extractor of {@link SeriesFeatures}, or returns it if it has no phasors. */
  public static Extractor around(Extractor single) {
    for (Column column : single.columns(List.of(""))) {
      if (column.feature().endsWith("PHASOR1")) {
        return new PhasorExtractor(single);
      }
    }
    return single;
  }

  static Formula radii(ToDoubleFunction<double[]> radius) {
    return Formula.several(
        2,
        Column.Range.NON_NEGATIVE,
        x ->
            new double[] {
              radius.applyAsDouble(x.samples()),
              radius.applyAsDouble(SampleSeries.differences(x.samples()))
            });
  }

  static double rootMeanSquare(double[] x) {
    return Math.sqrt(SampleSeries.ratio(Sums.ofProducts(x, x), x.length));
  }

  static double waveformLength(double[] x) {
    return Sums.ofMagnitudes(SampleSeries.differences(x));
  }

  @Override
  public List<Column> columns(List<String> channels) {
    if (channels.size() < 2) {
      throw new EmgException(
          "RMSPHASOR and WLPHASOR compare pairs of channels, and there is only one. Use RMS and WL"
              + " in their place, or open more channels.");
    }
    List<Column> given = single.columns(channels);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      for (int place : others) {
        columns.add(given.get(c * width + place));
      }
    }
    for (int place : radii) {
      for (Column radius : given.subList(place, place + 2)) {
        for (int a = 0; a < channels.size(); a++) {
          for (String other : channels.subList(a + 1, channels.size())) {
            String pair = channels.get(a) + "_" + other;
            columns.add(
                new Column(pair, radius.feature(), Column.Range.SIGNED, false, growth(radius)));
          }
        }
      }
    }
    return columns;
  }

  @Override
  public boolean needsRate() {
    return single.needsRate();
  }

  @Override
  public Extractor at(double rate) {
    return new PhasorExtractor(single.at(rate));
  }

  @Override
  public Extractor fit(RowBatch batch) {
    return new PhasorExtractor(single.fit(batch));
  }

  @Override
  public boolean learns() {
    return single.learns();
  }

  @Override
  public void extract(Signal window, double[] row) {
    extract(window, Windows.WHOLE.on(window), new double[][] {row});
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    double[][] given = new double[grid.count()][trial.channelCount() * width];
    single.extract(trial, grid, given);
    for (int w = 0; w < given.length; w++) {
      write(given[w], trial.channelCount(), rows[w]);
    }
  }

  /** A distance grows as its radii do, and the quotient of two distances does not. */
  private static Growth growth(Column radius) {
    Growth own = radius.growth();
    return new Growth(
        0,
        radius.feature().endsWith("1") ? own.power() : 0,
        own.lag(),
        own.filters(),
        own.isRough());
  }

  private void write(double[] given, int channels, double[] row) {
    int next = 0;
    for (int c = 0; c < channels; c++) {
      for (int place : others) {
        row[next++] = given[c * width + place];
      }
    }
    int pairs = channels * (channels - 1) / 2;
    for (int place : radii) {
      for (int a = 0; a < channels; a++) {
        for (int b = a + 1; b < channels; b++, next++) {
          double chord = 2 * Math.sin(Math.PI * (b - a) / channels);
          double apart = distance(given[a * width + place], given[b * width + place], chord);
          double steps =
              distance(given[a * width + place + 1], given[b * width + place + 1], chord);
          row[next] = SampleSeries.log(apart);
          row[next + pairs] = SampleSeries.log(SampleSeries.ratio(apart, steps));
        }
      }
      next += pairs;
    }
  }

  /** Between points of two radii, whose directions are a chord apart on the unit circle. */
  private static double distance(double first, double second, double chord) {
    return Math.sqrt((first - second) * (first - second) + first * second * chord * chord);
  }

  private static int[] places(List<Column> columns, String feature) {
    Pattern pattern = Pattern.compile(feature);
    return IntStream.range(0, columns.size())
        .filter(j -> pattern.matcher(columns.get(j).feature()).matches())
        .toArray();
  }
}
