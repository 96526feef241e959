package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.Zeros;
import emg.feature.Batch;
import emg.feature.Column;
import emg.feature.Extractor;
import emg.feature.LogScale;
import emg.signal.RateRange;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.emg.FeatureTable;
import weka.emg.Ids;
import weka.emg.Options;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * Turns a trial table into a feature table, with a row for each trial or window. A subclass only
 * makes an {@link Extractor} from its options.
 */
public abstract class FeatureFilter extends WindowFilter {
  private static final long serialVersionUID = 1L;

  private boolean keepIds;
  private boolean log;
  private int threads = Parallel.ALL_CORES;

  private Extractor fitted;
  private RateRange rates;

  /** A trial's ids and class, as the output's attributes store them. */
  private record Labels(double[] ids, double movement) {}

  protected FeatureFilter() {
    super("");
  }

  /** The extractor that the subclass's options describe, or an error that names a bad one. */
  protected abstract Extractor plainExtractor();

  /** The extractor that all the options describe, not yet fitted. */
  public final Extractor extractor() {
    return log ? new LogScale(plainExtractor()) : plainExtractor();
  }

  /** The extractor as fitted on the first batch. */
  public final Extractor fittedExtractor() {
    return fitted;
  }

  /** The sampling rates of the first batch. */
  public final RateRange rates() {
    return rates;
  }

  @Override
  public void checkOptions() {
    super.checkOptions();
    Options.require(threads >= 0, "-threads", threads, "1 or more, or 0 for every core");
    plainExtractor();
  }

  @Override
  protected final Instances outputFormat(Instances input) {
    return FeatureTable.header(input, extractor().columns(TrialTable.channels(input)), keepIds);
  }

  @Override
  protected final void fit(List<TrialRow> trials) {
    super.fit(trials);
    rates = RateRange.of(trials.stream().mapToDouble(TrialRow::rate));
    if (rates.isMixed()) {
      Warnings.warn(
          Text.format(
              "%s: the trials have rates from %s, and features from different rates do not compare."
                  + " Bring them to one rate with Decimate.",
              name(), rates));
    }
    requireRoom(trials);
    List<Stretch> stretches = stretches(trials);
    List<WindowGrid> grids = stretches.stream().map(Stretch::grid).toList();
    Batch batch = new Batch(channels(), grids, s -> stretches.get(s).signal());
    fitted = Parallel.map(1, threads, only -> extractor().fit(batch)).get(0);
  }

  @Override
  protected final void process(List<TrialRow> trials) {
    trials.forEach(trial -> rates.require(trial.rate(), trial.toString()));
    if (isFirstBatchDone()) {
      requireRoom(trials);
    }
    List<Stretch> stretches = stretches(trials);
    List<Labels> labels = stretches.stream().map(stretch -> labels(stretch.trial())).toList();
    List<double[][]> rows =
        Parallel.map(stretches.size(), threads, s -> extract(stretches.get(s), labels.get(s)));
    if (!isFirstBatchDone()) {
      warnOfConstantFeatures(rows);
    }
    trials.forEach(trial -> count(trial, grid(trial)));
    for (int s = 0; s < stretches.size(); s++) {
      for (double[] row : rows.get(s)) {
        push(new DenseInstance(stretches.get(s).trial().weight(), row), false);
      }
    }
  }

  private void requireRoom(List<TrialRow> trials) {
    long rows = trials.stream().mapToLong(trial -> grid(trial).count()).sum();
    FeatureTable.requireRoom(rows, outputFormatPeek());
  }

  private List<Stretch> stretches(List<TrialRow> trials) {
    return trials.stream().flatMap(trial -> Stretch.of(trial, grid(trial)).stream()).toList();
  }

  private List<String> channels() {
    return TrialTable.channels(getInputFormat());
  }

  private int firstFeature() {
    return keepIds ? Ids.NAMES.size() : 0;
  }

  private Labels labels(TrialRow trial) {
    Instances output = outputFormatPeek();
    double[] ids = new double[firstFeature()];
    if (keepIds) {
      Ids.write(trial.id(), output, ids);
    }
    Attribute label = TrialTable.classOf(getInputFormat());
    return new Labels(
        ids, label == null ? 0 : trial.valueFor(label.index(), output.classAttribute()));
  }

  /** The finished rows of a stretch. */
  private double[][] extract(Stretch stretch, Labels labels) {
    Instances output = outputFormatPeek();
    WindowGrid grid = stretch.grid();
    double[][] rows = Zeros.of(grid.count(), output.numAttributes());
    if (rows.length > 0) {
      fitted.extract(stretch.signal(), grid, rows);
    }
    for (double[] row : rows) {
      if (keepIds) {
        System.arraycopy(row, 0, row, firstFeature(), row.length - firstFeature());
      }
      for (int j = firstFeature(); j < row.length; j++) {
        if (!Double.isFinite(row[j])) {
          throw new EmgException(
              Text.format(
                  "the samples of %s are too large to compute %s. Check the recording and its"
                      + " unit.",
                  stretch.trial(), output.attribute(j).name()));
        }
      }
      System.arraycopy(labels.ids(), 0, row, 0, firstFeature());
      if (output.classIndex() >= 0) {
        row[output.classIndex()] = labels.movement();
      }
    }
    return rows;
  }

  private void warnOfConstantFeatures(List<double[][]> trials) {
    List<Column> columns = fitted.columns(channels());
    List<double[]> rows = trials.stream().flatMap(Arrays::stream).toList();
    List<String> constant =
        IntStream.range(0, columns.size())
            .filter(j -> columns.get(j).thresholded() && isConstant(rows, firstFeature() + j))
            .mapToObj(j -> columns.get(j).name())
            .toList();
    if (!constant.isEmpty()) {
      Warnings.warn(
          Text.format(
              "%s: the threshold leaves %s constant, %s among them. Unless the channel is dead, set"
                  + " -threshold near the noise level, in the signal's unit.",
              name(), Text.count(constant.size(), "feature"), constant.get(0)));
    }
  }

  private static boolean isConstant(List<double[]> rows, int column) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> Double.compare(row[column], rows.get(0)[column]) == 0);
  }

  public boolean getKeepIds() {
    return keepIds;
  }

  @OptionMetadata(
      displayName = "keepIds",
      description =
          "Puts subject, session, repetition and trial before the features, for evaluation by"
              + " group. Ordinary classifiers do not take these attributes.",
      commandLineParamName = "keep-ids",
      commandLineParamIsFlag = true,
      displayOrder = 61)
  public void setKeepIds(boolean keepIds) {
    this.keepIds = keepIds;
  }

  public boolean getLog() {
    return log;
  }

  @OptionMetadata(
      displayName = "log",
      description =
          "Takes the logarithm of each feature that cannot be negative, which often helps LDA. A"
              + " count n becomes log(1 + n).",
      commandLineParamName = "log",
      commandLineParamIsFlag = true,
      displayOrder = 60)
  public void setLog(boolean log) {
    this.log = log;
  }

  public int getThreads() {
    return threads;
  }

  @OptionMetadata(
      displayName = "threads",
      description =
          "How many threads to use, or 0 for every core. The features do not depend on it.",
      commandLineParamName = "threads",
      commandLineParamSynopsis = "-threads <number>",
      displayOrder = Options.ADVANCED)
  public void setThreads(int threads) {
    this.threads = threads;
  }
}
