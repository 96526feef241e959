package weka.experiment;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.emg.Options;
import weka.emg.Scheme;
import weka.emg.evaluation.ColumnHeadings;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.PairChecks;
import weka.emg.evaluation.ResultColumns;
import weka.emg.evaluation.ResultKeys;
import weka.emg.grid.Cell;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Grid;
import weka.emg.grid.GridRunner;
import weka.emg.grid.Journal;
import weka.emg.grid.Learner;
import weka.emg.grid.LocalWorkers;
import weka.emg.grid.Protocol;
import weka.emg.grid.Results;
import weka.emg.grid.Score;
import weka.emg.grid.SubjectTables;

/** Compares feature sets and classifiers under several protocols in one experiment. */
public class GridResultProducer extends Scheme implements ResultProducer {
  private static final long serialVersionUID = 1L;

  private Protocol[] protocols = {new Protocol()};
  private FeatureSet[] featureSets = {new FeatureSet()};
  private Learner[] classifiers = {new Learner()};
  private int threads = Parallel.ALL_CORES;
  private ResultListener listener = new CSVResultListener();

  private transient String dataset;
  private transient int lowestRun;
  private transient GridRunner runner;
  private transient Results results;

  /** Whether the data was known to have several subjects before the columns were fixed. */
  private transient boolean hasSubjects;

  /** Null if the results go to a study's report, which judges its own tests. */
  private transient PairChecks pairs;

  public static GridResultProducer of(Grid grid) {
    GridResultProducer producer = new GridResultProducer();
    producer.protocols = grid.protocols().toArray(Protocol[]::new);
    producer.featureSets = grid.features().toArray(FeatureSet[]::new);
    producer.classifiers = grid.learners().toArray(Learner[]::new);
    return producer;
  }

  public String globalInfo() {
    return "Runs every classifier on every feature set under every protocol, from a trial table."
        + " Features are extracted once for each subject, and all cores are used. The"
        + " studies' experiments are made with it.\n\n"
        + "In the Analyse tab, a row is a protocol and a column is a feature set with a"
        + " classifier. The splits are those of GroupedResultProducer.\n\n"
        + "It needs only one run. To draw random splits several times, set repeats in the"
        + " protocol.";
  }

  @Override
  public void checkOptions() {
    Options.require(threads >= 0, "-threads", threads, "1 or more, or 0 for every core");
    grid().check();
  }

  @Override
  public void setInstances(Instances table) {
    SubjectTables data = SubjectTables.of(table);
    use(
        table.relationName(),
        new GridRunner(
            data.subjects(), new LocalWorkers(data, threads), Journal.none(), progress -> {}));
  }

  /** Takes the data from a runner, which need not hold it all at once as a table does. */
  public void use(String name, GridRunner gridRunner) {
    dataset = name;
    runner = gridRunner;
    results = null;
    lowestRun = 0;
  }

  /** What the last run gave, failures included. */
  public Results results() {
    return results;
  }

  @Override
  public void preProcess() throws Exception {
    checkOptions();
    hasSubjects = runner != null && runner.subjects().size() > 1;
    pairs = runner == null ? new PairChecks() : null;
    listener.preProcess(this);
  }

  @Override
  public void postProcess() throws Exception {
    runner = null;
    if (pairs != null) {
      pairs.warn();
    }
    listener.postProcess(this);
  }

  /** Passes on the cells that finished, then throws if any failed. */
  @Override
  public void doRun(int run) throws Exception {
    lowestRun = lowestRun == 0 ? run : Math.min(lowestRun, run);
    if (run != 1) {
      Warnings.warn(
          "%s: every run would be the same, so there is only run 1. Set repeats in the protocol to"
              + " draw splits again.%s",
          dataset,
          lowestRun == 1 ? "" : " Let the runs start at 1, unless run 1 is done elsewhere.");
    }
    if (!RunPlan.standsForAll(run, lowestRun)) {
      return;
    }
    results = runner.run(grid());
    Map<String, String> names = schemeNames();
    for (Score score : results.scores()) {
      report(score, schemeKey(score.cell(), names.get(score.cell().name())));
    }
    int failed = grid().cells().size() - results.scores().size();
    if (failed > 0) {
      throw new EmgException(
          Text.count(failed, "cell") + " failed:\n  " + String.join("\n  ", results.failures()));
    }
  }

  @Override
  public void doRunKeys(int run) {
    throw new EmgException(
        "GridResultProducer cannot sit inside another result producer. Use it on its own.");
  }

  private void report(Score score, Object[] scheme) throws Exception {
    String name =
        (score.rows().size() == 1 ? PairChecks.ONE_PAIR : "")
            + score.cell().protocol().getName()
            + ": "
            + dataset;
    for (Map.Entry<String, Measures> row : score.rows().entrySet()) {
      Object[] key = ResultKeys.of(name, 1, row.getKey(), scheme);
      if (listener.isResultRequired(this, key)) {
        listener.acceptResult(this, key, row(row.getValue(), score.isBySubject()));
      }
      if (pairs != null) {
        pairs.add(name, score.cell().name(), row.getValue());
      }
    }
  }

  /** Each pipeline's class name, tagged if the columns would otherwise look alike. */
  private Map<String, String> schemeNames() {
    Map<String, Cell> cells = new LinkedHashMap<>();
    grid().cells().forEach(cell -> cells.putIfAbsent(cell.name(), cell));
    Iterator<String> tagged =
        ColumnHeadings.of(
                cells.values().stream()
                    .map(cell -> cell.learner().getClassifier().getClass().getName())
                    .toList(),
                cells.values().stream()
                    .map(cell -> List.of(cell.features().getName(), cell.learner().getName()))
                    .toList())
            .iterator();
    Map<String, String> names = new HashMap<>();
    cells.keySet().forEach(pipeline -> names.put(pipeline, tagged.next()));
    return names;
  }

  /** The classifier's usual key, with the pipeline's name in front of its options. */
  private static Object[] schemeKey(Cell cell, String name) {
    ClassifierSplitEvaluator evaluator = new ClassifierSplitEvaluator();
    evaluator.setClassifier(cell.learner().getClassifier());
    Object[] key = evaluator.getKey();
    key[0] = name;
    key[1] = cell.name() + ": " + key[1];
    return key;
  }

  private ResultColumns columns() {
    return new ResultColumns(
        evaluator(), Arrays.stream(protocols).allMatch(Protocol::getPerSubject), !hasSubjects);
  }

  /** Whether a subject's result and a pooled fold's share the columns. */
  private boolean isMixed() {
    return Arrays.stream(protocols).map(Protocol::getPerSubject).distinct().count() > 1;
  }

  /**
   * In a mixed grid, a subject's training size moves to a last column, out of the corrected test's
   * way.
   */
  private Object[] row(Measures measures, boolean isSubject) {
    if (!isMixed()) {
      return columns().row(measures, isSubject);
    }
    ResultColumns both = new ResultColumns(evaluator(), true, true);
    List<String> names = List.of(both.names());
    Object[] row = both.row(measures, isSubject);
    return Arrays.stream(getResultNames()).map(name -> row[names.indexOf(name)]).toArray();
  }

  private SplitEvaluator evaluator() {
    return grid().isRegression() ? new RegressionSplitEvaluator() : new ClassifierSplitEvaluator();
  }

  private Grid grid() {
    return new Grid(List.of(protocols), List.of(featureSets), List.of(classifiers));
  }

  @Override
  public String[] getKeyNames() {
    return ResultKeys.names(evaluator());
  }

  @Override
  public Object[] getKeyTypes() {
    return ResultKeys.types(evaluator());
  }

  @Override
  public String[] getResultNames() {
    return Stream.concat(
            Arrays.stream(columns().names()),
            Stream.of(Measures.MEAN_TRAINED).filter(any -> isMixed()))
        .toArray(String[]::new);
  }

  @Override
  public Object[] getResultTypes() {
    return Stream.concat(Arrays.stream(columns().types()), Stream.of(0.0).filter(any -> isMixed()))
        .toArray();
  }

  @Override
  public String getCompatibilityState() {
    return Arrays.stream(protocols).map(Utils::toCommandLine).toList()
        + " with "
        + getResultNames().length
        + " columns";
  }

  @Override
  public void setResultListener(ResultListener listener) {
    this.listener = listener;
  }

  /** The grid's columns are fixed, whatever else its classifiers could measure. */
  @Override
  public void setAdditionalMeasures(String[] names) {}

  @Override
  public String toString() {
    return "GridResultProducer: " + Text.count(grid().cells().size(), "cell");
  }

  public Protocol[] getProtocols() {
    return protocols;
  }

  @OptionMetadata(
      displayName = "protocols",
      description = "The ways to split the data. On the command line, repeat the option.",
      commandLineParamName = "protocol",
      commandLineParamSynopsis = "-protocol <protocol>",
      displayOrder = 1)
  public void setProtocols(Protocol[] protocols) {
    this.protocols = protocols;
  }

  public FeatureSet[] getFeatureSets() {
    return featureSets;
  }

  @OptionMetadata(
      displayName = "featureSets",
      description = "The feature sets to compare. On the command line, repeat the option.",
      commandLineParamName = "features",
      commandLineParamSynopsis = "-features <feature set>",
      displayOrder = 2)
  public void setFeatureSets(FeatureSet[] featureSets) {
    this.featureSets = featureSets;
  }

  public Learner[] getClassifiers() {
    return classifiers;
  }

  @OptionMetadata(
      displayName = "classifiers",
      description = "The classifiers to compare. On the command line, repeat the option.",
      commandLineParamName = "classifier",
      commandLineParamSynopsis = "-classifier <learner>",
      displayOrder = 3)
  public void setClassifiers(Learner[] classifiers) {
    this.classifiers = classifiers;
  }

  public int getThreads() {
    return threads;
  }

  @OptionMetadata(
      displayName = "threads",
      description =
          "How many threads to use, or 0 for every core. The results do not depend on it.",
      displayOrder = Options.ADVANCED)
  public void setThreads(int threads) {
    this.threads = threads;
  }
}
