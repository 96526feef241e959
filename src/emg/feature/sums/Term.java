package emg.feature.sums;

/**
 * What a sample adds to a sum. Features that are written as sums of terms are quick on one series,
 * since the JIT vectorises these element-wise loops, and share their work between windows.
 */
public enum Term {
  /** |x(i)|. */
  MAGNITUDE(0, Term::magnitude),
  /** x(i)². */
  SQUARE(0, Term::square),
  /** |x(i)|^0.5. */
  ROOT(0, Term::root),
  /** |x(i)|^0.75. */
  EMPHASISED(0, Term::emphasise),
  /** 1 if |x(i)| reaches the threshold. */
  PULSE(0, Term::reach),
  /** The step |x(i) − x(i − 1)|. */
  STEP(1, null),
  STEP_SQUARE(1, Term::square),
  STEP_ROOT(1, Term::root),
  STEP_EMPHASISED(1, Term::emphasise),
  STEP_PULSE(1, Term::reach);

  /** One loop, which writes the terms of the samples or steps from one index up to another. */
  private interface Pass {
    void run(double[] x, double threshold, double[] terms, int from, int to);
  }

  private final int lag;
  private final Pass pass;

  Term(int lag, Pass pass) {
    this.lag = lag;
    this.pass = pass;
  }

  /** How many earlier samples the term needs. So many at the start of a window have none. */
  int lag() {
    return lag;
  }

  /**
   * Writes each sample's term at the sample's own index, for a range that starts at lag or later.
   */
  void fill(double[] x, double threshold, double[] terms, int from, int to) {
    if (lag > 0) {
      // The JIT vectorises a loop only if it uses one index throughout, hence the shifted copy.
      System.arraycopy(x, from - 1, terms, from, to - from);
    }
    fill(x, terms, threshold, terms, from, to);
  }

  /** The same, for samples whose predecessors are at their own index in another array. */
  void fill(double[] x, double[] before, double threshold, double[] terms, int from, int to) {
    if (lag > 0) {
      distances(x, before, terms, from, to);
    }
    if (pass != null) {
      pass.run(lag > 0 ? terms : x, threshold, terms, from, to);
    }
  }

  private static void distances(double[] x, double[] before, double[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      terms[i] = Math.abs(x[i] - before[i]);
    }
  }

  private static void magnitude(double[] x, double threshold, double[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      terms[i] = Math.abs(x[i]);
    }
  }

  private static void square(double[] x, double threshold, double[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      terms[i] = x[i] * x[i];
    }
  }

  private static void root(double[] x, double threshold, double[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      terms[i] = Math.sqrt(Math.abs(x[i]));
    }
  }

  private static void emphasise(double[] x, double threshold, double[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      double root = Math.sqrt(Math.abs(x[i]));
      terms[i] = root * Math.sqrt(root);
    }
  }

  /** By the sign bit of a difference. A comparison would branch, and on noise often guess wrong. */
  private static void reach(double[] x, double threshold, double[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      long below = Double.doubleToRawLongBits(Math.abs(x[i]) - threshold) >> 63;
      terms[i] = Double.longBitsToDouble(~below & Double.doubleToRawLongBits(1));
    }
  }
}
