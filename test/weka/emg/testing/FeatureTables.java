package weka.emg.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Ids;

/** Small feature tables, with the features f0, f1, … and the classes c0, c1, …. */
public final class FeatureTables {
  private FeatureTables() {}

  /** Each row is its class and then its features. */
  public static Instances of(int classes, double[]... rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j = 1; j < rows[0].length; j++) {
      attributes.add(new Attribute("f" + (j - 1)));
    }
    attributes.add(
        new Attribute("class", IntStream.range(0, classes).mapToObj(c -> "c" + c).toList()));
    Instances table = new Instances("features", attributes, rows.length);
    table.setClassIndex(attributes.size() - 1);
    for (double[] row : rows) {
      double[] values = Arrays.copyOfRange(row, 1, row.length + 1);
      values[row.length - 1] = row[0];
      table.add(new DenseInstance(1, values));
    }
    return table;
  }

  /** Classes in turn, in unit noise. Class c lies a gap further out in every feature j ≡ c. */
  public static Instances blobs(int rows, int features, int classes, double gap, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[rows][features + 1];
    for (int i = 0; i < rows; i++) {
      values[i][0] = i % classes;
      for (int j = 0; j < features; j++) {
        values[i][j + 1] = random.nextGaussian() + (j % classes == i % classes ? gap : 0);
      }
    }
    return of(classes, values);
  }

  /**
   * A table that another program can make too. Row i is of class c = i mod 3, and its feature j is
   * sin((i + 1)² (j + 1)) + cos 7i + (0.8 if j mod 3 = c).
   */
  public static Instances waves(int rows, int features) {
    double[][] values = new double[rows][features + 1];
    for (int i = 0; i < rows; i++) {
      values[i][0] = i % 3;
      for (int j = 0; j < features; j++) {
        values[i][j + 1] =
            Math.sin((i + 1.0) * (i + 1) * (j + 1))
                + Math.cos(7.0 * i)
                + (j % 3 == i % 3 ? 0.8 : 0);
      }
    }
    return of(3, values);
  }

  /** A copy with one more attribute, just before the class. */
  public static Instances plus(Instances table, Attribute added, ToDoubleFunction<Instance> value) {
    Instances wider = new Instances(table);
    wider.insertAttributeAt(added, table.classIndex());
    for (int i = 0; i < table.size(); i++) {
      wider.get(i).setValue(table.classIndex(), value.applyAsDouble(table.get(i)));
    }
    return wider;
  }

  /** A copy with ids in front. The subjects take the rows in turn, and each row is a trial. */
  public static Instances withIds(Instances table, String... subjects) {
    Instances wider = new Instances(table);
    List<Attribute> ids = Ids.attributes(List.of());
    for (int j = 0; j < ids.size(); j++) {
      wider.insertAttributeAt(ids.get(j), j);
    }
    for (int i = 0; i < wider.size(); i++) {
      wider.get(i).setValue(wider.attribute(Ids.SUBJECT), subjects[i % subjects.length]);
      wider.get(i).setValue(wider.attribute(Ids.TRIAL), "t" + i);
    }
    return wider;
  }
}
