package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.feature.Centring;
import emg.feature.Column;
import emg.feature.Extractor;
import emg.feature.LengthScale;
import emg.feature.LogScale;
import emg.feature.RowBatch;
import emg.inspect.DuplicateTrials;
import emg.inspect.TrainingLevels;
import emg.inspect.TrialFingerprint;
import emg.signal.RateRange;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.emg.FeatureTable;
import weka.emg.Options;
import weka.emg.Provenance;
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
  private boolean dropIds;
  private boolean keepTime;
  private boolean log;
  private boolean keepOffset;
  private int threads = Parallel.ALL_CORES;

  private Extractor fitted;
  private RateRange rates;

  /** Null in a filter that release 1.0.0 saved. */
  private TrainingLevels levels;

  private transient boolean hasDoubtedLevel;
  private transient BatchBaselines baselines;

  protected FeatureFilter() {
    super("");
  }

  /** The extractor that the subclass's options describe, or an error that names a bad one. */
  protected abstract Extractor plainExtractor();

  /** The extractor that all the options describe, not yet fitted. */
  public final Extractor extractor() {
    Extractor scaled = new LengthScale(plainExtractor());
    return log ? new LogScale(scaled) : scaled;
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
    if (dropIds && (keepIds || keepTime)) {
      throw new EmgException(
          "-drop-ids leaves out the ids that "
              + (keepIds ? "-keep-ids" : "-keep-time")
              + " keeps. Use one of them.");
    }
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
        input, extractor.columns(TrialTable.channels(input)), keepsIdsOf(input), keepTime);
  }

  /**
   * Windows keep their ids, so that they cannot be shuffled unawares. A pipeline asks for its own.
   */
  private boolean keepsIdsOf(Instances input) {
    return keepIds || keepTime || !dropIds && !isPlaced() && makesWindowsOf(input);
  }

  private boolean makesWindowsOf(Instances input) {
    return !windows().isWhole() || Provenance.isOfWindows(input);
  }

  @Override
  protected final void fit(List<TrialRow> trials) {
    super.fit(trials);
    if (dropIds && !isPlaced() && makesWindowsOf(getInputFormat())) {
      warn(
          "without ids, nothing keeps a trial's windows together. Test on another recording: an"
              + " accuracy from cross-validation or a percentage split of this table is not"
              + " leak-free.");
    }
    rates = RateRange.of(trials.stream().mapToDouble(TrialRow::rate));
    if (rates.isMixed()) {
      throw new EmgException(
          "the trials have rates from %s, and a classifier would learn the rate from their"
              + " features. Put ResampleSignal -rate %s before this filter; in EmgTrain, add"
              + " -filter \"ResampleSignal -rate %2$s\".",
          rates, Text.number(rates.lowest()));
    }
    Extractor sized = extractor().at(rates.lowest());
    if (sized.needsRate()) {
      setOutputFormat(header(getInputFormat(), sized));
    }
    requireRoom(trials);
    List<TrialStretch> stretches = stretches(trials);
    List<WindowGrid> grids = stretches.stream().map(TrialStretch::grid).toList();
    RowBatch batch =
        new RowBatch(
            channels(), grids, s -> stretches.get(s).signal(), !makesWindowsOf(getInputFormat()));
    baselines = BatchBaselines.of(getInputFormat(), trials);
    fitted =
        Parallel.map(
                1,
                threads,
                only ->
                    keepOffset
                        ? sized.fit(batch)
                        : Centring.fit(sized, batch, baselines.channels()))
            .get(0);
  }

  @Override
  protected final void process(List<TrialRow> trials) {
    trials.forEach(trial -> rates.require(trial.rate(), trial.toString()));
    if (isFirstBatchDone()) {
      requireRoom(trials);
    }
    List<TrialStretch> stretches = stretches(trials);
    FeatureRows layout = new FeatureRows(getInputFormat(), outputFormatPeek(), keepTime);
    List<FeatureRows.Labels> labels =
        stretches.stream().map(stretch -> layout.labels(stretch.trial())).toList();
    int first = layout.first();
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
                          double[][] own =
                              layout.extract(fitted, stretches.get(s), signal, labels.get(s));
                          glances[s] = isFirstBatchDone() ? null : glance(stretches.get(s), signal);
                          return own;
                        }));
    if (isFirstBatchDone()) {
      trials.forEach(this::checkLevel);
    } else {
      List<Column> columns = fitted.columns(channels());
      ConstantFeatures.of(columns, first, rows, baselines.channels()).ifPresent(this::warn);
      ConstantFeatures.tiny(columns, first, rows).ifPresent(this::warn);
      inspect(trials, Arrays.stream(glances).filter(Objects::nonNull).toList());
    }
    trials.forEach(trial -> count(trial, grid(trial)));
    for (int s = 0; s < stretches.size(); s++) {
      for (double[] row : rows.get(s)) {
        push(new DenseInstance(stretches.get(s).trial().weight(), row), false);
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
    if (!keepOffset) {
      baselines.doubt(glances).ifPresent(this::warn);
    }
    DuplicateTrials duplicates = new DuplicateTrials();
    for (int t = 0; t < trials.size(); t++) {
      duplicates.add(trials.get(t).id(), glances.get(t).print());
    }
    duplicates.report().ifPresent(Warnings::warn);
    if (!isPlaced()) {
      WekaOwner.warnOfSaving(name());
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

  public boolean getKeepIds() {
    return keepIds;
  }

  @OptionMetadata(
      displayName = "keepIds",
      description =
          "Puts subject, session, repetition, trial, and any further ids and targets before the"
              + " features of whole trials, for evaluation by group. Windows have them anyway.",
      displayOrder = 61)
  public void setKeepIds(boolean keepIds) {
    this.keepIds = keepIds;
  }

  public boolean getDropIds() {
    return dropIds;
  }

  @OptionMetadata(
      displayName = "dropIds",
      description =
          "Leaves the ids out of a table of windows, for a classifier that is tested on another"
              + " recording. Cross-validation of such a table is not leak-free.",
      displayOrder = 61)
  public void setDropIds(boolean dropIds) {
    this.dropIds = dropIds;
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

  public boolean getKeepOffset() {
    return keepOffset;
  }

  @OptionMetadata(
      displayName = "keepOffset",
      description = "Takes the samples as they are. Otherwise raw EMG that has an offset loses it.",
      displayOrder = Options.ADVANCED)
  public void setKeepOffset(boolean keepOffset) {
    this.keepOffset = keepOffset;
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
