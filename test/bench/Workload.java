package bench;

import java.util.Arrays;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.FeatureTables;
import weka.emg.testing.Tables;
import weka.filters.Filter;

/**
 * The work that is timed: a public Weka class on a table of made-up data, table in and table out.
 */
public enum Workload {
  WINDOWS(
      "TimeDomainFeatures -features MAV,WL,ZC,SSC,RMS -window 256ms -step 10ms",
      102,
      12,
      10_000,
      2000),
  DWT("WaveletFeatures -wavelet bior3.3 -levels 4 -features EMAV,EWL,MAV,WL", 900, 2, 3000, 500),
  SPECTROGRAM("SpectrogramFeatures -frame 256ms", 240, 12, 5000, 1000),
  CWT(
      "CwtFeatures -wavelet mexh -scales 1-32 -features MAV,WL -window 256samples -step 128samples",
      100,
      4,
      5120,
      1024),
  LDA("PseudoLinearLDA"),
  KNN("IBk -A weka.core.neighboursearch.DenseNNSearch"),
  SVM("OneVsAllSvm -kernel-scale 15");

  /** How the input is sized. */
  public enum Size {
    USUAL,
    /** With a row for each sample, as in a table that Weka has opened from ARFF. */
    USUAL_IN_ROWS,
    TEN_TIMES_THE_ROWS,
    TEN_TIMES_THE_LENGTH
  }

  /**
   * The tables of a workload.
   *
   * @param test the rows that a classifier labels, or null
   */
  record Input(Instances table, Instances test) {}

  private final String scheme;
  private final int[] shape;

  /** A filter's shape is its trials, channels, samples and rate. */
  Workload(String scheme, int... shape) {

    this.scheme = scheme;
    this.shape = shape;
  }

  boolean isFilter() {
    return shape.length > 0;
  }

  Input input(Size size) throws Exception {
    int rows = size == Size.TEN_TIMES_THE_ROWS ? 10 : 1;
    int length = size == Size.TEN_TIMES_THE_LENGTH ? 10 : 1;
    return switch (this) {
      case LDA ->
          new Input(
              FeatureTables.blobs(48_450 * rows, 312, 17, 0.3, 1),
              FeatureTables.blobs(2000, 312, 17, 0.3, 2));
      case KNN -> Inputs.overlappingWindows(16_000, 7000);
      case SVM -> Inputs.waveletFeatures(3000, 1000);
      default -> {
        Instances trials = Inputs.noise(shape[0] * rows, shape[1], shape[2] * length, shape[3]);
        yield new Input(size == Size.USUAL_IN_ROWS ? Tables.inRows(trials) : trials, null);
      }
    };
  }

  /** The timed part: filtering, or training, or for nearest neighbours training and labelling. */
  Object run(Input input) throws Exception {
    if (isFilter()) {
      Filter filter = make(Filter.class, "weka.filters.emg.");
      return Pipeline.of(filter).apply(input.table);
    }
    Classifier classifier =
        make(Classifier.class, this == KNN ? "weka.classifiers.lazy." : "weka.classifiers.emg.");
    classifier.buildClassifier(input.table);
    return this == KNN ? labels(classifier, input.test) : classifier;
  }

  /** What the peer must also arrive at: the features row by row, or the test rows' labels. */
  double[] answer(Input input) throws Exception {
    Object result = run(input);
    if (result instanceof Instances table) {
      return table.stream()
          .flatMapToDouble(row -> Arrays.stream(row.toDoubleArray(), 0, table.classIndex()))
          .toArray();
    }
    return result instanceof Classifier classifier
        ? labels(classifier, input.test)
        : (double[]) result;
  }

  static double[] labels(Classifier classifier, Instances rows) throws Exception {
    double[] labels = new double[rows.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = classifier.classifyInstance(rows.get(i));
    }
    return labels;
  }

  private <T> T make(Class<T> type, String javaPackage) throws Exception {
    String[] words = Utils.splitOptions(scheme);
    Object made = Class.forName(javaPackage + words[0]).getConstructor().newInstance();
    ((OptionHandler) made).setOptions(Arrays.copyOfRange(words, 1, words.length));
    return type.cast(made);
  }
}
