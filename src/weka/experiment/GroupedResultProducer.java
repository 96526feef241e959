package weka.experiment;

import emg.EmgException;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.emg.TrialTable;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.ResultColumns;
import weka.emg.evaluation.ResultKeys;
import weka.emg.evaluation.SplitOptions;
import weka.emg.pipeline.Pipeline;
import weka.filters.AllFilter;
import weka.filters.Filter;

/**
 * Cross-validation for the Experimenter that keeps each group of rows on one side. It does not
 * extend CrossValidationResultProducer, which the Simple view would replace with the stock one.
 */
public class GroupedResultProducer extends SplitOptions
    implements ResultProducer, AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;

  private Filter filter = new AllFilter();
  private SplitEvaluator splitEvaluator = new ClassifierSplitEvaluator();
  private ResultListener listener = new CSVResultListener();
  private String[] additionalMeasures;

  private transient Instances data;
  private transient CrossValidation validation;
  private transient SplitRule validatedRule;
  private transient ExperimentRecord record;

  public String globalInfo() {
    return "Evaluates on splits that keep each trial, repetition, session or subject on one side,"
        + " so that overlapping windows cannot leak. It needs those attributes, which a"
        + " feature filter keeps with -keep-ids, and hides them from the classifier.\n\n"
        + "With subjects pooled, each fold gives one result, for the corrected paired"
        + " t-test. With perSubject, each subject gives one, so that both t-tests pair by"
        + " subject. A data set of one subject gives its folds.\n\n"
        + "A division that is always the same, such as leaving one group out, belongs to run"
        + " 1, however many runs the experiment has.\n\n"
        + "With RegressionSplitEvaluator and recordings that have targets, each target is a"
        + " data set of the results, with R_squared among its measures.";
  }

  @Override
  public void setInstances(Instances instances) {
    data = instances;
    validation = null;
  }

  @Override
  public void preProcess() throws Exception {
    checkOptions();
    record = null;
    listener.preProcess(this);
  }

  @Override
  public void postProcess() throws Exception {
    setInstances(null);
    record().pairs().warn();
    listener.postProcess(this);
  }

  @Override
  public void doRun(int run) throws Exception {
    report(run, true);
  }

  @Override
  public void doRunKeys(int run) throws Exception {
    report(run, false);
  }

  private void report(int run, boolean withResults) throws Exception {
    try {
      record()
          .warnings()
          .run(
              () -> {
                if (isRegression()) {
                  reportTargets(run, withResults);
                } else {
                  reportClass(run, withResults);
                }
                return null;
              });
    } catch (EmgException e) {
      throw e.in(data.relationName());
    }
  }

  /** Filters the data once for all runs, and splits it for this one. */
  private void reportClass(int run, boolean withResults) throws Exception {
    if (validation == null || !validatedRule.equals(rule())) {
      validation = CrossValidation.of(Pipeline.of(filter), data, rule());
      validatedRule = rule();
    }
    RunPlan plan = plan(validation.splits(run), run);
    send(plan, plan.dataset(), withResults ? splits -> result(plan, splits) : splits -> null);
  }

  private void reportTargets(int run, boolean withResults) throws Exception {
    Classifier regressor = ((RegressionSplitEvaluator) splitEvaluator).getClassifier();
    CrossValidation regression =
        CrossValidation.of(Pipeline.of(filter).estimating(regressor), data, rule());
    RunPlan plan = plan(regression.splits(run), run);
    TargetResults results = new TargetResults(regression);
    List<String> names = results.names(plan.dataset());
    for (int n = 0; n < names.size(); n++) {
      int name = n;
      send(
          plan,
          names.get(n),
          splits ->
              withResults ? row(plan, names.get(name), results.measures(name, splits)) : null);
    }
  }

  private boolean isRegression() {
    if (splitEvaluator instanceof ClassifierSplitEvaluator own
        && own.getClassifier() instanceof WindowedRegressor) {
      throw new EmgException(
          "WindowedRegressor predicts numbers. As the splitEvaluator (-W), choose"
              + " RegressionSplitEvaluator.");
    }
    return splitEvaluator instanceof RegressionSplitEvaluator
        && !TrialTable.targets(data).isEmpty();
  }

  @FunctionalInterface
  private interface Rows {
    Object[] of(List<Split> splits) throws Exception;
  }

  private void send(RunPlan plan, String dataset, Rows rows) throws Exception {
    for (Map.Entry<String, List<Split>> row : plan.rows().entrySet()) {
      Object[] key = ResultKeys.of(dataset, plan.run(), row.getKey(), schemeKey());
      if (listener.isResultRequired(this, key)) {
        listener.acceptResult(this, key, rows.of(row.getValue()));
      }
    }
  }

  private RunPlan plan(Splits splits, int run) {
    int first = record().firstRun(data.relationName() + Arrays.toString(schemeKey()) + rule(), run);
    return RunPlan.of(
        data.relationName(), splits, run, first, listener instanceof AveragingResultProducer);
  }

  private Object[] result(RunPlan plan, List<Split> splits) throws Exception {
    List<Measures> folds = new ArrayList<>();
    for (Split split : splits) {
      // The user's evaluator trains and scores. It keeps its last result, so folds go one by one.
      CrossValidation.Sides sides = validation.sides(split);
      folds.add(
          Measures.of(splitEvaluator, splitEvaluator.getResult(sides.training(), sides.test())));
    }
    return row(
        plan,
        plan.dataset(),
        folds.size() == 1 && !plan.bySubject() ? folds.get(0) : Measures.pool(folds));
  }

  private Object[] row(RunPlan plan, String dataset, Measures row) {
    Object[] scheme = schemeKey();
    record().pairs().add(dataset, scheme[0] + (scheme.length > 1 ? " " + scheme[1] : ""), row);
    return columns().row(row, plan.bySubject());
  }

  /** The filter joins the scheme's options, or the results of two filters would merge. */
  private Object[] schemeKey() {
    Object[] key = splitEvaluator.getKey();
    List<String> names = List.of(splitEvaluator.getKeyNames());
    int options = names.indexOf("Scheme_options");
    if (options >= 0 && !(filter instanceof AllFilter)) {
      key[options] = key[options] + " after " + Utils.toCommandLine(filter);
    }
    int scheme = names.indexOf("Scheme");
    if (scheme >= 0 && options >= 0) {
      key[scheme] = record().headings().next(key[scheme].toString(), key[options].toString());
    }
    return key;
  }

  private ExperimentRecord record() {
    if (record == null) {
      record = new ExperimentRecord();
    }
    return record;
  }

  private ResultColumns columns() {
    return new ResultColumns(splitEvaluator, getPerSubject(), true);
  }

  @Override
  public String[] getKeyNames() {
    return ResultKeys.names(splitEvaluator);
  }

  @Override
  public Object[] getKeyTypes() {
    return ResultKeys.types(splitEvaluator);
  }

  @Override
  public String[] getResultNames() {
    return columns().names();
  }

  @Override
  public Object[] getResultTypes() {
    return columns().types();
  }

  @Override
  public String getCompatibilityState() {
    return rule()
        + " -F "
        + Utils.toCommandLine(filter)
        + " -W "
        + splitEvaluator.getClass().getName();
  }

  @Override
  public void setResultListener(ResultListener listener) {
    this.listener = listener;
  }

  @Override
  public void setAdditionalMeasures(String[] names) {
    additionalMeasures = names;
    splitEvaluator.setAdditionalMeasures(names);
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return splitEvaluator instanceof AdditionalMeasureProducer measures
        ? measures.enumerateMeasures()
        : Collections.emptyEnumeration();
  }

  @Override
  public double getMeasure(String name) {
    if (splitEvaluator instanceof AdditionalMeasureProducer measures) {
      return measures.getMeasure(name);
    }
    throw new IllegalArgumentException("The split evaluator has no measure " + name + ".");
  }

  @Override
  public String toString() {
    return Utils.toCommandLine(this);
  }

  public Filter getFilter() {
    return filter;
  }

  @OptionMetadata(
      displayName = "filter",
      description = SplitOptions.FILTER_HELP,
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter>",
      displayOrder = 20)
  public void setFilter(Filter filter) {
    this.filter = filter;
    validation = null;
  }

  public SplitEvaluator getSplitEvaluator() {
    return splitEvaluator;
  }

  @OptionMetadata(
      displayName = "splitEvaluator",
      description =
          "What is trained and measured on each split. On the command line, its options follow --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <split evaluator>",
      displayOrder = 21)
  public void setSplitEvaluator(SplitEvaluator splitEvaluator) {
    this.splitEvaluator = splitEvaluator;
    splitEvaluator.setAdditionalMeasures(additionalMeasures);
  }
}
