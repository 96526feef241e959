package emg.learn;

import emg.linear.Matrices;
import emg.linear.SymmetricEigen;
import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Fisher's discriminant coordinates: the directions along which the class means lie furthest apart,
 * for unit spread within the classes.
 *
 * @param directions on the scaled features, the best first. Each points to the class that lies
 *     furthest out along it
 */
public record FisherProjection(Standardizer scaling, double[][] directions)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** An empty shrinkage asks for Ledoit and Wolf's estimate. */
  public static FisherProjection fit(Examples examples, OptionalDouble shrinkage) {
    ClassMoments moments = ClassMoments.of(examples);
    PooledCorrelation correlation = PooledCorrelation.of(examples, moments, shrinkage);
    double[][] means = moments.scaledMeans();
    double[][] whitened = new double[means.length][];
    for (int c = 0; c < means.length; c++) {
      whitened[c] = correlation.timesPower(means[c], -0.5);
      Matrices.scale(whitened[c], Math.sqrt(moments.shares()[c]));
    }
    double[][] directions =
        Arrays.stream(SymmetricEigen.ofScatter(whitened).vectors())
            .limit(examples.classes() - 1L)
            .map(axis -> oriented(correlation.timesPower(axis, -0.5), means))
            .toArray(double[][]::new);
    return new FisherProjection(moments.scaling(), directions);
  }

  /** The first coordinates of a row; 0 where there are not so many directions. */
  public double[] apply(double[] row, int count) {
    double[] scaled = scaling.apply(row);
    double[] coordinates = new double[count];
    for (int k = 0; k < Math.min(count, directions.length); k++) {
      coordinates[k] = Matrices.dot(directions[k], scaled);
    }
    return coordinates;
  }

  private static double[] oriented(double[] direction, double[][] means) {
    double[] places = Arrays.stream(means).mapToDouble(m -> Matrices.dot(m, direction)).toArray();
    // The slight preference for earlier classes keeps rounding from deciding between two equals.
    double furthest = 0;
    for (double place : places) {
      if (Math.abs(place) > Math.abs(furthest) * (1 + 1e-6)) {
        furthest = place;
      }
    }
    Matrices.scale(direction, Math.copySign(1, furthest));
    return direction;
  }
}
