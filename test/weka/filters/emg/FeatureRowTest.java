package weka.filters.emg;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

public class FeatureRowTest {
  private final Instances table =
      new Instances(
          "t",
          new ArrayList<>(List.of(new Attribute("x"), new Attribute("class", List.of("a", "b c")))),
          0);

  private void assertPrintsAsWeka(double value, int places) {
    Instance plain = new DenseInstance(2, new double[] {value, 1});
    Instance own = new FeatureRow(2, new double[] {value, 1});
    plain.setDataset(table);
    own.setDataset(table);
    assertEquals(plain.toStringMaxDecimalDigits(places), own.toStringMaxDecimalDigits(places));
  }

  @Test
  public void printsAsWekaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      int places = random.nextInt(16);
      assertPrintsAsWeka(random.nextGaussian() * Math.pow(10, random.nextInt(30) - 14), places);
      assertPrintsAsWeka((random.nextInt() + 0.5) / Math.pow(10, places), places);
    }
    for (double value :
        new double[] {0, -0.0, -1e-9, 100, 0.9999996, Double.NaN, Double.MAX_VALUE}) {
      assertPrintsAsWeka(value, 6);
    }
  }

  @Test
  public void isSavedAsAPlainRow() throws Exception {
    Object copy = new SerializedObject(new FeatureRow(1, new double[] {3, 0})).getObject();
    assertEquals(DenseInstance.class, copy.getClass());
  }
}
