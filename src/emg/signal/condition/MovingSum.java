package emg.signal.condition;

import java.util.function.DoubleUnaryOperator;

/**
 * The sum of the latest values. It adds the end of one block to the start of the next and never
 * subtracts, so a spike leaves no rounding error behind.
 */
final class MovingSum implements DoubleUnaryOperator {
  /** Before the place, this block's values. From it on, the sums to the end of the last block. */
  private final double[] block;

  private int place;
  private double start;

  MovingSum(int size) {
    block = new double[size + 1];
  }

  @Override
  public double applyAsDouble(double value) {
    block[place++] = value;
    start += value;
    double sum = start + block[place];
    if (place == block.length - 1) {
      for (; place > 0; place--) {
        block[place - 1] += block[place];
      }
      start = 0;
    }
    return sum;
  }
}
