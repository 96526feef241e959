package emg.learn;

import java.util.Collections;
import java.util.Random;
import java.util.stream.DoubleStream;
import weka.core.Instances;
import weka.emg.FeatureEncoding;

/** Arrays for the learners' tests. */
public final class Samples {
  private Samples() {}

  public static double[][] gaussian(int rows, int columns, Random random) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = DoubleStream.generate(random::nextGaussian).limit(columns).toArray();
    }
    return matrix;
  }

  static Examples examples(Instances table) {
    return FeatureEncoding.fit(table, Collections.list(table.enumerateAttributes())).examples();
  }
}
