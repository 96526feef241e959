package emg.learn.calibration;

import emg.Parallel;
import emg.learn.Model;
import emg.learn.Probabilities;
import emg.linear.Matrices;
import emg.linear.Rows;
import emg.linear.Sums;
import emg.signal.live.HoldingChain;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses the class of each row of an unlabelled recording, and its shift from the labelled rows.
 *
 * @param known of the labelled rows, with their weight
 * @param unlabelled in the order of time
 * @param lengths the number of rows in each unbroken piece of the recording
 * @param rest the quietest class
 * @param step seconds from one row to the next
 */
record SelfTraining(Moments known, CentredRows unlabelled, int[] lengths, int rest, double step) {
  /** Of the LDA that is fitted after each round but the last. */
  private static final double[] SHRINKAGES = {0.8, 0.6, 0.4, 0.2};

  private static final double TEMPERATURE = 3;
  private static final double LEAST_MEMBERSHIP = 1e-12;
  private static final double FIRST_REST_SHARE = 0.4;
  private static final int BALANCING_PASSES = 20;
  private static final double BALANCED_ADVANTAGE = 0.02;

  /**
   * The outcome of a run.
   *
   * @param shift to be added to the rows
   * @param isBalanced whether the run expected each movement equally often and estimated a shift
   * @param overruled the share of the rows whose class is no longer the first guess
   */
  record Guess(double[][] membership, double[] shift, boolean isBalanced, double overruled) {
    int[] labels() {
      return winners(membership);
    }
  }

  /** The balanced run's guess, unless the free one gives clearly tighter classes. */
  Guess best() {
    Model first = known.discriminant(BlendedModel.SHRINKAGE, TEMPERATURE);
    List<Guess> runs = Parallel.map(2, Parallel.ALL_CORES, r -> run(first, r == 0));
    return runs.get(looseness(runs.get(0)) - looseness(runs.get(1)) < BALANCED_ADVANTAGE ? 0 : 1);
  }

  private Guess run(Model first, boolean isBalanced) {
    double[] shift =
        isBalanced ? shiftFor(shares(FIRST_REST_SHARE)) : new double[unlabelled.mean().length];
    double[][] membership = membership(first, shift);
    int[] firstLabels = winners(membership);
    for (int round = 0; round <= SHRINKAGES.length; round++) {
      if (round > 0) {
        Moments both = known.and(unlabelled.moments(membership).shifted(shift));
        membership = membership(both.discriminant(SHRINKAGES[round - 1], TEMPERATURE), shift);
      }
      if (isBalanced) {
        balance(membership);
      }
      smooth(membership);
      shift = isBalanced ? shiftFor(Rows.mean(membership)) : shift;
    }
    int[] labels = winners(membership);
    double changed =
        IntStream.range(0, labels.length).filter(i -> labels[i] != firstLabels[i]).count();
    return new Guess(membership, shift, isBalanced, changed / labels.length);
  }

  private double[][] membership(Model model, double[] shift) {
    double[][] membership =
        model.probabilities(Rows.map(unlabelled.rows(), row -> Rows.plus(row, shift)));
    for (double[] row : membership) {
      Arrays.setAll(row, c -> row[c] + LEAST_MEMBERSHIP);
    }
    return membership;
  }

  /** Rest has its own share, and the movements divide the remainder equally. */
  private double[] shares(double ofRest) {
    double[] shares = new double[known.totals().length];
    Arrays.setAll(shares, c -> c == rest ? ofRest : (1 - ofRest) / (shares.length - 1));
    return shares;
  }

  /** What moves the rows' mean to where classes in these shares would have it. */
  private double[] shiftFor(double[] shares) {
    return Rows.minus(Rows.combination(shares, known.means()), unlabelled.mean());
  }

  /**
   * Scales the columns until the movements are equally common. Rest stays as common as it seems.
   */
  private void balance(double[][] membership) {
    for (int pass = 0; pass < BALANCING_PASSES; pass++) {
      double[] found = Rows.mean(membership);
      double[] wanted = shares(found[rest]);
      for (double[] row : membership) {
        Arrays.setAll(row, c -> found[c] > 0 ? row[c] * wanted[c] / found[c] : 0);
        Matrices.scale(row, 1 / Sums.of(row));
      }
    }
  }

  private void smooth(double[][] membership) {
    int from = 0;
    for (int length : lengths) {
      System.arraycopy(
          smoothed(Arrays.copyOfRange(membership, from, from + length)),
          0,
          membership,
          from,
          length);
      from += length;
    }
  }

  /** Each row's probabilities, given also the rows before it and those after it. */
  private double[][] smoothed(double[][] membership) {
    int last = membership.length - 1;
    double[][] before = new double[last + 1][];
    HoldingChain forwards = new HoldingChain(membership[0].length, step, 1);
    for (int t = 0; t <= last; t++) {
      before[t] = forwards.next(membership[t]);
    }
    HoldingChain backwards = new HoldingChain(membership[0].length, step, 1);
    for (int t = last; t >= 0; t--) {
      double[] row = before[t];
      double[] after = backwards.expected();
      Arrays.setAll(row, c -> row[c] * after[c]);
      Matrices.scale(row, 1 / Sums.of(row));
      backwards.next(membership[t]);
    }
    return before;
  }

  /** Better guesses make tighter classes. */
  private double looseness(Guess guess) {
    Moments guessed = unlabelled.moments(guess.labels(), known.totals().length);
    double[] shares = guessed.totals().clone();
    Matrices.scale(shares, 1.0 / unlabelled.rows().length);
    return known
        .and(guessed.shifted(shiftFor(shares)))
        .precision(BlendedModel.SHRINKAGE)
        .looseness();
  }

  private static int[] winners(double[][] membership) {
    return Arrays.stream(membership).mapToInt(Probabilities::winner).toArray();
  }
}
