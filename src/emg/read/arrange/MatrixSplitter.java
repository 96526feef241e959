package emg.read.arrange;

import emg.read.Variable;
import emg.read.VariableStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes some columns, or rows, out of a matrix as it is read: the labels beside folded samples. */
final class MatrixSplitter {
  /** What was taken out, in the order of {@link #positions}. */
  final double[][] vectors;

  final int[] positions;
  private final Variable matrix;
  private final int side;

  /**
   * Makes room.
   *
   * @param side 1 to take out columns, 0 for rows
   */
  MatrixSplitter(Variable matrix, int side, int[] positions) {
    this.matrix = matrix;
    this.side = side;
    this.positions = Arrays.stream(positions).sorted().distinct().toArray();
    vectors = new double[this.positions.length][matrix.shape().get(1 - side)];
  }

  /** The shape of what remains. */
  List<Integer> shape() {
    List<Integer> shape = new ArrayList<>(matrix.shape());
    shape.set(side, shape.get(side) - positions.length);
    return shape;
  }

  /** Passes what remains on to a sink, as if it were stored alone. */
  VariableStore.Sink before(VariableStore.Sink rest) {
    int count = matrix.shape().get(side);
    int length = matrix.shape().get(1 - side);
    boolean runsFastest = (side == 1) == (matrix.form() == Variable.Form.ROW_MAJOR);
    return (position, values, filled) -> {
      double[] kept = new double[filled];
      long first = -1;
      int size = 0;
      for (int i = 0; i < filled; i++) {
        int index = (int) (runsFastest ? (position + i) % count : (position + i) / length);
        int other = (int) (runsFastest ? (position + i) / count : (position + i) % length);
        int found = Arrays.binarySearch(positions, index);
        if (found >= 0) {
          vectors[found][other] = values[i];
          continue;
        } else if (first < 0) {
          long shifted = index + found + 1L;
          first =
              runsFastest
                  ? (long) other * (count - positions.length) + shifted
                  : shifted * length + other;
        }
        kept[size++] = values[i];
      }
      if (size > 0) {
        rest.put(first, kept, size);
      }
    };
  }
}
