package emg.feature;

import emg.Parallel;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces each feature that cannot be negative by its natural logarithm, and a count n by log(1 +
 * n). Values under a floor are raised to it, so that a dead channel stays finite.
 */
public final class LogScale implements Extractor {
  private static final long serialVersionUID = 1L;

  /** The floor, as a share of a column's usual value. */
  private static final double FLOOR = 1e-12;

  /** How many windows of the first batch set the floors. */
  private static final int SAMPLE = 32;

  private final Extractor plain;
  private final Column.Range[] ranges;
  private final double[] floors;

  /** An extractor that must be fitted before use. */
  public LogScale(Extractor plain) {
    this(plain, null, null);
  }

  private LogScale(Extractor plain, Column.Range[] ranges, double[] floors) {
    this.plain = plain;
    this.ranges = ranges;
    this.floors = floors;
  }

  @Override
  public List<Column> columns(List<String> channels) {
    return plain.columns(channels).stream()
        .map(c -> new Column(c.channel(), c.feature(), Column.Range.SIGNED, c.thresholded()))
        .toList();
  }

  @Override
  public boolean needsRate() {
    return plain.needsRate();
  }

  @Override
  public Extractor at(double rate) {
    return new LogScale(plain.at(rate));
  }

  @Override
  public Extractor fit(RowBatch batch) {
    Extractor fitted = plain.fit(batch);
    List<Column> columns = fitted.columns(batch.channels());
    List<Signal> windows = batch.sample(SAMPLE);
    double[][] rows = new double[windows.size()][columns.size()];
    Parallel.forEach(rows.length, Parallel.ALL_CORES, w -> fitted.extract(windows.get(w), rows[w]));
    Column.Range[] kinds = columns.stream().map(Column::range).toArray(Column.Range[]::new);
    return new LogScale(fitted, kinds, floors(columns, rows));
  }

  @Override
  public void extract(Signal window, double[] row) {
    plain.extract(window, row);
    takeLogarithms(row);
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    plain.extract(trial, grid, rows);
    for (double[] row : rows) {
      takeLogarithms(row);
    }
  }

  /** The floors do not count: they lie twelve decades down, and only stand in for log 0. */
  @Override
  public boolean learns() {
    return plain.learns();
  }

  private void takeLogarithms(double[] row) {
    for (int j = 0; j < ranges.length; j++) {
      row[j] =
          switch (ranges[j]) {
            case SIGNED -> row[j];
            case NON_NEGATIVE -> Math.log(Math.max(row[j], floors[j]));
            case COUNT -> Math.log1p(row[j]);
          };
    }
  }

  /** A column that is dead in the sample borrows from the same feature in the other channels. */
  private static double[] floors(List<Column> columns, double[][] rows) {
    double[] usual = new double[columns.size()];
    Map<String, Double> largest = new HashMap<>();
    for (int j = 0; j < usual.length; j++) {
      usual[j] = usualValue(rows, j);
      if (usual[j] > 0) {
        largest.merge(columns.get(j).feature(), usual[j], Math::max);
      }
    }
    double[] floors = new double[usual.length];
    for (int j = 0; j < floors.length; j++) {
      double scale = usual[j] > 0 ? usual[j] : largest.getOrDefault(columns.get(j).feature(), 1.0);
      floors[j] = Math.max(FLOOR * scale, Double.MIN_NORMAL);
    }
    return floors;
  }

  /** The lower median of the values above 0, which a spike does not move; 0 if there are none. */
  private static double usualValue(double[][] rows, int column) {
    double[] values =
        Arrays.stream(rows).mapToDouble(row -> row[column]).filter(v -> v > 0).sorted().toArray();
    return values.length == 0 ? 0 : values[(values.length - 1) / 2];
  }
}
