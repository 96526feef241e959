package emg.learn.calibration;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.stream.IntStream;
import org.junit.Test;

public class PackedRowsTest {
  /** Of 10,000 rows the even ones are kept, and the second person has only row 1. */
  @Test
  public void keepsEvenlySpacedRowsWithinHalfAStepAndNoPersonWithoutRows() {
    double[][] rows =
        IntStream.range(0, 10_000)
            .mapToObj(i -> new double[] {Math.sin(i), 7})
            .toArray(double[][]::new);
    int[] labels = IntStream.range(0, 10_000).map(i -> i / 5000).toArray();
    int[] people = IntStream.range(0, 10_000).map(i -> Math.min(i, 2)).toArray();
    LabelledRows kept = PackedRows.of(new LabelledRows(rows, labels, people, 2, 0.5)).unpacked();
    assertEquals(5000, kept.rows().length);
    for (int i = 0; i < 5000; i++) {
      assertArrayEquals(rows[2 * i], kept.rows()[i], 1.0 / 255);
      assertEquals(labels[2 * i], kept.labels()[i]);
      assertEquals(Math.min(i, 1), kept.people()[i]);
    }
    assertEquals(0.5, kept.jitter(), 0);
  }
}
