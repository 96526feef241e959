package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import emg.feature.Column;
import emg.feature.Extractor;
import emg.feature.LogScale;
import emg.feature.RowBatch;
import emg.inspect.DuplicateTrials;
import emg.inspect.Offsets;
import emg.inspect.TrainingLevels;
import emg.inspect.TrialFingerprint;
import emg.linear.Zeros;
import emg.signal.RateRange;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.emg.AttributeRoles;
import weka.emg.FeatureTable;
import weka.emg.Ids;
import weka.emg.Options;
import weka.emg.TrialFingerprints;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.WekaOwner;

/**
 * Turns a trial table into a feature table, with a row for each trial or window. A subclass only
 * makes an {@link Extractor} from its options.
 */
public abstract class FeatureFilter extends WindowFilter {
  private static final long serialVersionUID = 1L;

  private boolean keepIds;
  private boolean keepTime;
  private boolean log;
  private int threads = Parallel.ALL_CORES;

  private Extractor fitted;
  private RateRange rates;

  /** Null in a filter that release 1.0.0 saved. */
  private TrainingLevels levels;

  private transient boolean hasDoubtedLevel;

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

  @Override
  public boolean learns() {
    return extractor().learns();
  }

  @Override
  public void checkOptions() {
    super.checkOptions();
    Options.require(threads >= 0, "-threads", threads, "1 or more, or 0 for every core");
    plainExtractor();
  }

  @Override
  protected final Instances outputFormat(Instances input) {
    return header(input, extractor());
  }

  @Override
  final boolean formatWaitsForTrials() {
    return extractor().needsRate();
  }

  private Instances header(Instances input, Extractor extractor) {
    return FeatureTable.header(
        input, extractor.columns(TrialTable.channels(input)), keepIds || keepTime, keepTime);
  }

  @Override
  protected final void fit(List<TrialRow> trials) {
    super.fit(trials);
    rates = RateRange.of(trials.stream().mapToDouble(TrialRow::rate));
    if (rates.isMixed()) {
      Warnings.warn(
          "%s: the trials have rates from %s, and features from different rates do not compare."
              + " Bring them to one rate with ResampleSignal.",
          name(), rates);
    }
    Extractor sized = extractor().at(rates.lowest());
    if (sized.needsRate()) {
      setOutputFormat(header(getInputFormat(), sized));
    }
    requireRoom(trials);
    List<TrialStretch> stretches = stretches(trials);
    List<WindowGrid> grids = stretches.stream().map(TrialStretch::grid).toList();
    RowBatch batch = new RowBatch(channels(), grids, s -> stretches.get(s).signal());
    fitted = Parallel.map(1, threads, only -> sized.fit(batch)).get(0);
  }

  @Override
  protected final void process(List<TrialRow> trials) {
    trials.forEach(trial -> rates.require(trial.rate(), trial.toString()));
    if (isFirstBatchDone()) {
      requireRoom(trials);
    }
    List<TrialStretch> stretches = stretches(trials);
    List<Labels> labels = stretches.stream().map(stretch -> labels(stretch.trial())).toList();
    int first = firstFeature();
    TrialFingerprint[] glances = new TrialFingerprint[stretches.size()];
    TrialStretch.Spares spares = new TrialStretch.Spares();
    List<double[][]> rows =
        Parallel.map(
            stretches.size(),
            threads,
            s ->
                stretches
                    .get(s)
                    .lend(
                        spares,
                        signal -> {
                          double[][] own = extract(stretches.get(s), signal, labels.get(s), first);
                          glances[s] = isFirstBatchDone() ? null : glance(stretches.get(s), signal);
                          return own;
                        }));
    if (isFirstBatchDone()) {
      trials.forEach(this::checkLevel);
    } else {
      List<Column> columns = fitted.columns(channels());
      ConstantFeatures.of(columns, first, rows).ifPresent(this::warn);
      ConstantFeatures.tiny(columns, first, rows).ifPresent(this::warn);
      inspect(trials, Arrays.stream(glances).filter(Objects::nonNull).toList());
    }
    trials.forEach(trial -> count(trial, grid(trial)));
    for (int s = 0; s < stretches.size(); s++) {
      for (double[] row : rows.get(s)) {
        push(new FeatureRow(stretches.get(s).trial().weight(), row), false);
      }
    }
  }

  /**
   * A glance at a trial from its first stretch, or null for a later one. It is taken while the
   * samples are in the cache: afterwards it would cost a fifth as much as the features.
   */
  private static TrialFingerprint glance(TrialStretch stretch, Signal signal) {
    if (stretch.from() > 0) {
      return null;
    }
    boolean isWhole = signal != null && stretch.to() == stretch.trial().length();
    return isWhole ? TrialFingerprint.of(signal) : TrialFingerprints.of(stretch.trial());
  }

  /** Looks for what would spoil the first batch's features, and notes its levels. */
  private void inspect(List<TrialRow> trials, List<TrialFingerprint> glances) {
    levels = TrainingLevels.of(glances);
    hasDoubtedLevel = false;
    Offsets.of(glances, channels(), rates.lowest()).ifPresent(this::warn);
    DuplicateTrials duplicates = new DuplicateTrials();
    for (int t = 0; t < trials.size(); t++) {
      duplicates.add(trials.get(t).id(), glances.get(t).print());
    }
    duplicates.report().ifPresent(Warnings::warn);
    if (isPlaced()) {
      return;
    }
    if (getInputFormat().relationName().contains("-weka.filters.unsupervised.")) {
      // One of Weka's filters has had the signals, and keeps them in its output format.
      WekaOwner.warnOfSaving(name());
    } else {
      WekaOwner.warnOfSaving(name(), FilteredClassifier.class);
    }
  }

  private void checkLevel(TrialRow trial) {
    if (levels != null && !hasDoubtedLevel) {
      Optional<String> doubt =
          levels.doubt(TrialFingerprints.of(trial), channels(), trial.toString());
      hasDoubtedLevel = doubt.isPresent();
      doubt.ifPresent(this::warn);
    }
  }

  private void requireRoom(List<TrialRow> trials) {
    long rows = trials.stream().mapToLong(trial -> grid(trial).count()).sum();
    FeatureTable.requireRoom(rows, outputFormatPeek());
  }

  private List<TrialStretch> stretches(List<TrialRow> trials) {
    return trials.stream().flatMap(trial -> TrialStretch.of(trial, grid(trial)).stream()).toList();
  }

  private List<String> channels() {
    return TrialTable.channels(getInputFormat());
  }

  /** How many ids and targets come before the features. */
  private int firstFeature() {
    Instances output = outputFormatPeek();
    int first = 0;
    while ((keepIds || keepTime) && AttributeRoles.isAside(output.attribute(first), output)) {
      first++;
    }
    return first;
  }

  private Labels labels(TrialRow trial) {
    Instances output = outputFormatPeek();
    double[] ids = new double[firstFeature()];
    Arrays.fill(ids, Utils.missingValue());
    Ids.write(trial.id(), output, ids);
    Attribute label = TrialTable.classOf(getInputFormat());
    return new Labels(
        ids, label == null ? 0 : trial.valueFor(label.index(), output.classAttribute()));
  }

  /** The finished rows of a stretch, whose features start at a column. */
  private double[][] extract(TrialStretch stretch, Signal signal, Labels labels, int first) {
    Instances output = outputFormatPeek();
    WindowGrid grid = stretch.grid();
    double[][] rows = Zeros.of(grid.count(), output.numAttributes());
    if (rows.length > 0) {
      fitted.extract(signal, grid, rows);
    }
    for (double[] row : rows) {
      if (first > 0) {
        System.arraycopy(row, 0, row, first, row.length - first);
      }
      for (int j = first; j < row.length; j++) {
        if (!Double.isFinite(row[j])) {
          throw new EmgException(
              "the samples of %s are too large to compute %s. Check the recording and its"
                  + " unit.",
              stretch.trial(), output.attribute(j).name());
        }
      }
      System.arraycopy(labels.ids(), 0, row, 0, first);
      if (output.classIndex() >= 0) {
        row[output.classIndex()] = labels.movement();
      }
    }
    if (keepTime) {
      stretch.writeStarts(rows, output.attribute(AttributeRoles.START).index());
    }
    if (first > 0) {
      stretch.writeTargets(rows, first);
    }
    return rows;
  }

  public boolean getKeepIds() {
    return keepIds;
  }

  @OptionMetadata(
      displayName = "keepIds",
      description =
          "Puts subject, session, repetition, trial, and any further ids and targets before the"
              + " features, for evaluation by group. Ordinary classifiers do not take these"
              + " attributes.",
      displayOrder = 61)
  public void setKeepIds(boolean keepIds) {
    this.keepIds = keepIds;
  }

  public boolean getKeepTime() {
    return keepTime;
  }

  @OptionMetadata(
      displayName = "keepTime",
      description =
          "Keeps the ids, and adds one named start: the seconds from the trial's beginning to the"
              + " window's.",
      displayOrder = 62)
  public void setKeepTime(boolean keepTime) {
    this.keepTime = keepTime;
  }

  public boolean getLog() {
    return log;
  }

  @OptionMetadata(
      displayName = "log",
      description =
          "Takes the logarithm of each feature that cannot be negative, which often helps LDA. A"
              + " count n becomes log(1 + n).",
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
      displayOrder = Options.ADVANCED)
  public void setThreads(int threads) {
    this.threads = threads;
  }
}
