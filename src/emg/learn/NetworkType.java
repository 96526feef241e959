package emg.learn;

/** The four networks of Aljebory, Jwmah and Mohammed 2024: their outputs, loss and links. */
public enum NetworkType {
  /** Softmax outputs and cross-entropy. */
  PATTERN,
  /** Linear outputs and squared error. */
  FIT,
  /** Softmax outputs and squared error. */
  FEEDFORWARD,
  /** As FIT, with links from the inputs and every earlier layer. */
  CASCADE;

  public boolean hasSoftmax() {
    return this == PATTERN || this == FEEDFORWARD;
  }

  public String lossName() {
    return this == PATTERN ? "cross-entropy" : "squared error";
  }

  double[] probabilities(double[] sums) {
    return hasSoftmax() ? Probabilities.softmax(sums) : Probabilities.nearestDistribution(sums);
  }

  /** The loss of one row, given the output layer's sums, which it replaces by the derivatives. */
  double lossAndSlopes(double[] sums, int label) {
    double[] outputs = hasSoftmax() ? Probabilities.softmax(sums) : sums.clone();
    double[] errors = outputs.clone();
    errors[label] -= 1;
    if (this == PATTERN) {
      int winner = Probabilities.winner(sums);
      double loss = sums[winner] - sums[label] - Math.log(outputs[winner]);
      System.arraycopy(errors, 0, sums, 0, sums.length);
      return loss;
    }
    double meanError = dot(errors, outputs);
    for (int c = 0; c < sums.length; c++) {
      sums[c] = hasSoftmax() ? 2 * outputs[c] * (errors[c] - meanError) : 2 * errors[c];
    }
    return dot(errors, errors);
  }

  /** From left to right. Training magnifies rounding, so another order would change accuracies. */
  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int c = 0; c < a.length; c++) {
      sum += a[c] * b[c];
    }
    return sum;
  }
}
