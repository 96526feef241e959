package weka.emg;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.emg.testing.Tables;

public class PreciseRowTest {
  private final Instances table =
      new Instances("t", new ArrayList<>(List.of(new Attribute("x"))), 0);

  private Instance row(double value) {
    Instance row = new DenseInstance(2, new double[] {value});
    row.setDataset(table);
    return row;
  }

  @Test
  public void ordinaryValuesPrintAsInWekaAndSmallOnesKeepSixDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value =
          i % 2 == 0
              ? random.nextGaussian() * Math.pow(10, random.nextInt(40) - 25)
              : (random.nextInt() + 0.5) / 1e6;
      Instance own = new PreciseRow(row(value));
      assertEquals(row(value).toStringMaxDecimalDigits(2), own.toStringMaxDecimalDigits(2));
      if (Math.abs(value) >= 1e-3) {
        assertEquals(row(value).toString(), PreciseRow.line(own, 6));
      } else {
        assertEquals(
            value, Double.parseDouble(own.toStringNoWeight()), 5.0001e-6 * Math.abs(value));
      }
    }
  }

  @Test
  public void isSavedAsAPlainRow() throws Exception {
    assertEquals(
        DenseInstance.class, new SerializedObject(new PreciseRow(row(3))).getObject().getClass());
  }

  @Test
  public void aLongTableIsPrintedWholeAndInOrder() throws IOException {
    Instances trials = Tables.noise(70, 4000, 1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ArffPrinter("", trials, trials, 6).print(bytes);
    List<String> lines =
        bytes.toString(StandardCharsets.UTF_8).split("@data\\R")[1].lines().toList();
    assertEquals(
        trials.stream().map(row -> row.stringValue(3)).toList(),
        lines.stream().map(line -> line.split(",", 5)[3]).toList());
  }
}
