package emg.learn.calibration;

import emg.feature.RobustColumns;
import emg.learn.Examples;
import emg.learn.KernelRegression;
import emg.learn.Model;
import emg.learn.Thinning;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Fits a classifier to a band that sits differently, or to a new wearer, from unlabelled rows of
 * robust features. One calibrator serves any number of recordings, also at once.
 */
public final class Calibrator {
  /** Channels that may be no ring count as turned if they fit worse by this share as they are. */
  private static final double CLEAR_TURN = 0.12;

  /** No order fits other people's rows well, so the shares are smaller. */
  private static final double CLEAR_TURN_OF_ANOTHER = 0.04;

  private final RobustColumns layout;
  private final Rings rings;
  private final LabelledRows given;
  private final LabelledRows aligned;
  private final Moments moments;
  private final WiringSearch search;

  /** Each person's summed variance of the features. */
  private final double[] variances;

  /**
   * An unlabelled recording without its pauses.
   *
   * @param lengths the number of rows in each unbroken piece
   * @param step seconds from one row to the next
   * @param variety its summed variance, as a share of a labelled person's
   * @param contrast that variance over the one between neighbouring windows; near 1 for one
   *     movement
   * @param usualContrast the same of the labelled rows
   */
  public record Heard(
      double[][] rows,
      int[] lengths,
      double step,
      int pauses,
      double variety,
      double contrast,
      double usualContrast,
      int rest) {
    public double seconds() {
      return rows.length * step;
    }
  }

  /**
   * A calibrated model, and what was found on the way.
   *
   * @param seconds for how long each class seems to have been held
   * @param isBalanced false if the movements were not found equally often
   * @param overruled the share of the rows whose class is no longer the first guess
   */
  public record Result(
      Model model, Wiring wiring, double[] seconds, boolean isBalanced, double overruled) {}

  /** Takes rows of at least two classes. */
  public Calibrator(LabelledRows labelled, Rings rings) {
    layout = new RobustColumns(rings.channels());
    given = labelled;
    AlignedPeople people =
        labelled.peopleCount() > 1
            ? AlignedPeople.of(labelled, layout, rings)
            : new AlignedPeople(labelled, rings);
    this.rings = people.rings();
    aligned = people.rows();
    CentredRows cloud = CentredRows.of(aligned.rows());
    moments = cloud.moments(aligned.labels(), aligned.classes());
    search = new WiringSearch(layout, cloud, moments);
    variances = labelled.byPerson().stream().mapToDouble(part -> variance(part.rows())).toArray();
  }

  /**
   * Takes the pauses out of a recording's unbroken pieces, and measures what is left.
   *
   * @param apart how many rows apart two windows have no sample in common
   */
  public Heard hear(List<double[][]> pieces, double step, int apart) {
    double[][] rows = pieces.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    Loudness loudness = Loudness.suiting(layout, given.rows(), rows);
    Predicate<double[]> isKept = loudness.noPause(rows, given);
    List<double[][]> left =
        pieces.stream()
            .map(piece -> Arrays.stream(piece).filter(isKept).toArray(double[][]::new))
            .filter(piece -> piece.length > 0)
            .toList();
    double[][] kept = left.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    double usual = Sums.of(variances) / variances.length;
    double found = variance(kept);
    return new Heard(
        kept,
        left.stream().mapToInt(piece -> piece.length).toArray(),
        step,
        rows.length - kept.length,
        usual > 0 ? found / usual : 1,
        found / LabelledRows.jitter(left, apart),
        usual / given.jitter(),
        loudness.rest(aligned));
  }

  public Result calibrate(Heard heard) {
    Wiring wiring =
        search.find(heard.rows(), rings, variances.length > 1 ? CLEAR_TURN_OF_ANOTHER : CLEAR_TURN);
    FeatureRewiring rewiring = FeatureRewiring.of(layout, wiring.sources(), wiring.negated());
    CentredRows cloud = CentredRows.of(Rows.map(heard.rows(), rewiring::apply));
    int size = aligned.rows().length;
    double weight = variances.length > 1 ? Math.min(1, (double) heard.rows().length / size) : 1;
    Moments known = moments.times(weight);
    SelfTraining.Guess guess =
        new SelfTraining(known, cloud, heard.lengths(), heard.rest(), heard.step()).best();

    Moments guessed = cloud.moments(guess.membership()).shifted(guess.shift());
    Examples examples = examples((int) Math.round(weight * size), cloud, guess);
    Model blend =
        new BlendedModel(
            known.and(guessed).discriminant(BlendedModel.SHRINKAGE, BlendedModel.TEMPERATURE),
            KernelRegression.fit(examples, KernelRegression.Settings.CLASSES));
    double[] seconds = new double[aligned.classes()];
    IntStream.of(guess.labels()).forEach(label -> seconds[label] += heard.step());
    return new Result(
        new CalibratedModel(
            rewiring, guess.shift(), DeadChannelModel.around(blend, layout, examples.rows())),
        wiring,
        seconds,
        guess.isBalanced(),
        guess.overruled());
  }

  /** So many of the labelled rows, and then the unlabelled ones with their guessed classes. */
  private Examples examples(int count, CentredRows unlabelled, SelfTraining.Guess guess) {
    int[] kept = Thinning.byClass(aligned.labels(), count);
    double[][] rows =
        Rows.stack(
            Thinning.select(aligned.rows(), kept),
            Rows.map(unlabelled.rows(), row -> Rows.plus(row, guess.shift())));
    int[] labels =
        IntStream.concat(
                IntStream.of(Thinning.select(aligned.labels(), kept)), IntStream.of(guess.labels()))
            .toArray();
    double[] weights = new double[rows.length];
    Arrays.fill(weights, 1);
    return new Examples(rows, labels, weights, aligned.classes());
  }

  private static double variance(double[][] rows) {
    return Sums.of(Rows.variances(rows));
  }
}
