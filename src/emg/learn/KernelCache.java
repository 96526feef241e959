package emg.learn;

import emg.Parallel;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * The rows of a training set's kernel matrix, computed on demand and shared between its machines.
 *
 * <p>All open caches together stay within one budget, dropping the rows unused for longest, and the
 * garbage collector may take more if memory runs short. That changes the time, never a result.
 */
final class KernelCache implements AutoCloseable {
  private static final AtomicInteger OPEN = new AtomicInteger();
  private static final int ROWS_AT_ONCE = 64;

  /** With no more points than this, all rows are computed at once and simply held. */
  private static final int FEW_POINTS = 256;

  private final float[][] points;
  private final float[][] whole;
  private final RbfKernel kernel;
  private final long budget;
  private final Map<Integer, SoftReference<float[]>> kept = new LinkedHashMap<>(256, 0.75f, true);

  /** The budget is in bytes. */
  KernelCache(float[][] points, long budget) {
    this.points = points;
    this.kernel = RbfKernel.of(points, points[0].length);
    this.budget = budget;
    boolean fits = points.length <= FEW_POINTS && Float.BYTES * FEW_POINTS * FEW_POINTS <= budget;
    this.whole = fits ? kernel.rows(points) : null;
    OPEN.incrementAndGet();
  }

  /** The rows of some points, which the caller must not change. */
  float[][] rows(int[] indices) {
    if (whole != null) {
      float[][] rows = new float[indices.length][];
      Arrays.setAll(rows, k -> whole[indices[k]]);
      return rows;
    }
    float[][] rows = lookUp(indices);
    int[] absent = IntStream.range(0, rows.length).filter(k -> rows[k] == null).toArray();
    for (int from = 0; from < absent.length; from += ROWS_AT_ONCE) {
      Parallel.stopIfInterrupted();
      int[] batch = Arrays.copyOfRange(absent, from, Math.min(absent.length, from + ROWS_AT_ONCE));
      float[][] computed =
          kernel.rows(
              Arrays.stream(batch).mapToObj(k -> points[indices[k]]).toArray(float[][]::new));
      for (int b = 0; b < batch.length; b++) {
        rows[batch[b]] = computed[b];
        keep(indices[batch[b]], computed[b]);
      }
    }
    return rows;
  }

  @Override
  public void close() {
    OPEN.decrementAndGet();
  }

  private synchronized float[][] lookUp(int[] indices) {
    float[][] rows = new float[indices.length][];
    for (int k = 0; k < indices.length; k++) {
      SoftReference<float[]> row = kept.get(indices[k]);
      rows[k] = row == null ? null : row.get();
    }
    return rows;
  }

  private synchronized void keep(int index, float[] row) {
    kept.put(index, new SoftReference<>(row));
    long capacity = budget / OPEN.get() / Float.BYTES / points.length;
    for (Iterator<Integer> oldest = kept.keySet().iterator(); kept.size() > capacity; ) {
      oldest.next();
      oldest.remove();
    }
  }
}
