package emg.learn;

import emg.linear.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Rules out the rows that cannot be among a point's nearest, by Euclidean distance on features
 * whose scales may change between searches.
 *
 * <p>A projection on orthonormal axes never lengthens a distance. So a search skips each block of
 * rows whose box in the projection is too far, then each row whose projection is, then each row
 * that is too far in single precision. Every test allows for rounding, and the caller measures the
 * few rows that remain, so the neighbours are exactly those of a search through all rows.
 */
public final class NeighbourIndex {
  private static final int AXES = 32;
  private static final int SPLITTING_AXES = 8;
  private static final int BLOCK = 256;
  private static final int SAMPLE = 600;

  /** Longer vectors than this could overflow single precision when squared. */
  private static final double LONGEST = 1e17;

  /** Covers distances whose squares are too small for single precision. */
  private static final double SHORTEST = 1e-18;

  private final double[][] rows;
  private final double[] centres;
  private final double[] extents;
  private final double[][] axes;
  private final List<NeighbourBlock> blocks = new ArrayList<>();
  private double[] scales;

  /** No row has been longer than this at any scales so far. */
  private double reach;

  /** Keeps the rows, which must be finite, and centres them in place. */
  public NeighbourIndex(double[][] rows, double[] firstScales) {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    this.rows = rows;
    this.centres = Standardizer.means(rows, ones);
    for (double[] row : rows) {
      Matrices.addMultiple(row, -1, centres, centres.length);
    }
    this.extents = Standardizer.magnitudes(rows);
    this.scales = new double[centres.length];
    Standardizer scaling = new Standardizer(new double[centres.length], firstScales);
    int step = (rows.length + SAMPLE - 1) / SAMPLE;
    double[][] sample = new double[rows.length / step][];
    Arrays.setAll(sample, i -> scaling.apply(rows[i * step]));
    this.axes = PrincipalAxes.of(sample, Math.min(AXES, centres.length));
    double[][] places = new double[rows.length][];
    double[][] leading = Arrays.copyOf(axes, Math.min(axes.length, SPLITTING_AXES));
    Arrays.setAll(places, i -> project(leading, scaling.apply(rows[i])));
    split(IntStream.range(0, rows.length).toArray(), places);
  }

  /**
   * Hands the visitor every row that may be within the neighbours' limit, which the visitor lowers
   * by offering it rows. Its distances must be no less than those on the scaled features.
   *
   * @return false, having visited nothing, if a value is NaN or too large for the bounds
   */
  public boolean search(double[] point, double[] newScales, Neighbours found, IntConsumer visitor) {
    double[] scaled = new double[point.length];
    Arrays.setAll(scaled, j -> (point[j] - centres[j]) * newScales[j]);
    double length = Math.sqrt(Matrices.dot(scaled, scaled));
    if (!(length < LONGEST && rescale(newScales))) {
      return false;
    }
    float[] single = Matrices.rounded(scaled);
    float[] projection = Matrices.rounded(project(axes, scaled));
    float[] boxes = new float[blocks.size()];
    for (int b = 0; b < boxes.length; b++) {
      boxes[b] = blocks.get(b).boxSquare(projection);
    }
    float limit = Float.POSITIVE_INFINITY;
    for (int b : ascending(boxes)) {
      if (boxes[b] > limit) {
        break;
      }
      NeighbourBlock block = blocks.get(b);
      float[] squares = block.projectedSquares(projection);
      int[] order = limit == Float.POSITIVE_INFINITY ? ascending(squares) : null;
      for (int place = 0; place < squares.length; place++) {
        int i = order == null ? place : order[place];
        if (squares[i] <= limit && block.isWithin(i, single, limit)) {
          visitor.accept(block.members()[i]);
          limit = widened(found.limit(), length);
        }
      }
    }
    return true;
  }

  /**
   * A squared limit that rounding cannot make a row exceed. Storing a vector in single precision
   * moves it by 6e-8 of its length, and a row within the limit is at most that much longer than the
   * point. Each term of a sum adds as much again, and the double-precision steps far less.
   */
  private float widened(double limit, double pointLength) {
    double distance = Math.sqrt(limit) + 2e-7 * pointLength + 1e-10 * reach + SHORTEST;
    return (float) (distance * distance * (1 + 2e-7 * (scales.length + 8)));
  }

  private boolean rescale(double[] newScales) {
    if (Arrays.equals(scales, newScales) && reach > 0) {
      return true;
    }
    double[] corner = new double[scales.length];
    Arrays.setAll(corner, j -> extents[j] * newScales[j]);
    double length = Math.sqrt(Matrices.dot(corner, corner));
    if (Double.isNaN(length) || length > LONGEST) {
      return false;
    }
    int[] changed =
        IntStream.range(0, scales.length)
            .filter(j -> Double.compare(scales[j], newScales[j]) != 0)
            .toArray();
    double[][] shifts = new double[axes.length][changed.length];
    for (int a = 0; a < axes.length; a++) {
      double[] axis = axes[a];
      Arrays.setAll(
          shifts[a], f -> axis[changed[f]] * (newScales[changed[f]] - scales[changed[f]]));
    }
    for (NeighbourBlock block : blocks) {
      block.rescale(changed, columns(block.members(), changed), newScales, shifts);
    }
    scales = newScales.clone();
    reach = Math.max(reach, length + SHORTEST);
    return true;
  }

  private double[][] columns(int[] members, int[] features) {
    double[][] columns = new double[features.length][members.length];
    for (int i = 0; i < members.length; i++) {
      double[] row = rows[members[i]];
      for (int f = 0; f < features.length; f++) {
        columns[f][i] = row[features[f]];
      }
    }
    return columns;
  }

  /** Halves the rows along the axis on which they spread most, until they fit a block. */
  private void split(int[] members, double[][] places) {
    if (members.length <= BLOCK || axes.length == 0) {
      blocks.add(new NeighbourBlock(members, axes.length, centres.length));
      return;
    }
    double[] variances = new double[places[0].length];
    for (int a = 0; a < variances.length; a++) {
      double sum = 0;
      for (int i : members) {
        sum += places[i][a];
        variances[a] += places[i][a] * places[i][a];
      }
      variances[a] -= sum * sum / members.length;
    }
    int widest = Probabilities.winner(variances);
    int[] sorted =
        Arrays.stream(members)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> places[i][widest]))
            .mapToInt(i -> i)
            .toArray();
    split(Arrays.copyOf(sorted, sorted.length / 2), places);
    split(Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length), places);
  }

  private static double[] project(double[][] axes, double[] point) {
    double[] projection = new double[axes.length];
    Arrays.setAll(projection, a -> Matrices.dot(axes[a], point));
    return projection;
  }

  /** The indices of values that are not negative, whose bits are in the same order as they. */
  private static int[] ascending(float[] values) {
    long[] keys = new long[values.length];
    Arrays.setAll(keys, i -> (long) Float.floatToIntBits(values[i]) << Integer.SIZE | i);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }
}
