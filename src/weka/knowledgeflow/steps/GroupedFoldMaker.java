package weka.knowledgeflow.steps;

import emg.EmgException;
import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import java.util.List;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.WekaException;
import weka.emg.Failures;
import weka.emg.WarnOnce;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.GroupedTable;
import weka.emg.evaluation.SplitOptions;
import weka.emg.pipeline.Pipeline;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.gui.knowledgeflow.KFGUIConsts;
import weka.knowledgeflow.BaseExecutionEnvironment;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.StepManager;

/** Sends out training and test sets that keep each group of rows on one side. */
@KFStep(
    name = "GroupedFoldMaker",
    category = "Evaluation",
    toolTipText = "Makes folds that keep each trial, repetition, session or subject on one side",
    iconPath = KFGUIConsts.BASE_ICON_PATH + "CrossValidationFoldMaker.gif")
public class GroupedFoldMaker extends BaseStep {
  private static final long serialVersionUID = 1L;
  private static final List<String> INPUTS =
      List.of(StepManager.CON_DATASET, StepManager.CON_TRAININGSET);
  private static final List<String> OUTPUTS =
      List.of(StepManager.CON_TRAININGSET, StepManager.CON_TESTSET);

  private final SplitOptions options = new SplitOptions();
  private volatile boolean optional;
  private transient volatile boolean skipped;

  /** Null in a step that release 1.0.0 serialised. */
  private Filter filter = new AllFilter();

  /** Sets every option from a rule. */
  public void follow(SplitRule rule) {
    options.follow(rule);
  }

  @Override
  public String globalInfo() {
    return "Makes training and test sets that keep each trial, repetition, session or subject on"
        + " one side, so that overlapping windows cannot leak. It needs those attributes,"
        + " which a feature filter keeps with -keep-ids, and removes them from the sets that"
        + " it sends. A filter that learns, such as DiscriminantProjection, belongs in this"
        + " step's own filter, which is fitted on each training set.";
  }

  @Override
  public void stepInit() throws WekaException {
    skipped = false;
    try {
      options.checkOptions();
    } catch (EmgException e) {
      throw new WekaException(e.in(getName()).getMessage());
    }
  }

  @Override
  public void processIncoming(Data data) throws WekaException {
    getStepManager().processing();
    try {
      new WarnOnce().run(getStepManager()::logWarning, () -> send(data.getPrimaryPayload()));
    } catch (WekaException e) {
      throw e;
    } catch (Exception e) {
      skipped = true;
      if (!optional || areAllSkipped()) {
        throw new WekaException(getName() + ": " + Failures.reason(e));
      }
      String warning = "This branch is skipped, and has no result: " + Failures.reason(e);
      getStepManager().logWarning(warning);
      getStepManager().finished();
      // In place of "Finished."
      getStepManager().statusMessage("WARNING: " + warning);
      return;
    }
    getStepManager().finished();
  }

  private boolean areAllSkipped() {
    return getStepManager().getExecutionEnvironment() instanceof BaseExecutionEnvironment running
        && running.getFlowExecutor().getFlow().getSteps().stream()
            .allMatch(
                step ->
                    !(step.getManagedStep() instanceof GroupedFoldMaker folds) || folds.skipped);
  }

  private Void send(Instances data) throws Exception {
    CrossValidation validation = CrossValidation.of(Pipeline.of(getFilter()), data, options.rule());
    List<Split> splits = validation.splits(1).list();
    for (int i = 0; i < splits.size() && !isStopRequested(); i++) {
      CrossValidation.Sides sides = validation.sides(splits.get(i));
      getStepManager()
          .outputData(
              set(StepManager.CON_TRAININGSET, sides.training(), i, splits.size()),
              set(StepManager.CON_TESTSET, sides.test(), i, splits.size()));
    }
    return null;
  }

  private static Data set(String connection, Instances rows, int index, int count) {
    Data data = new Data(connection, rows);
    data.setPayloadElement(StepManager.CON_AUX_DATA_SET_NUM, index + 1);
    data.setPayloadElement(StepManager.CON_AUX_DATA_MAX_SET_NUM, count);
    return data;
  }

  @Override
  public List<String> getIncomingConnectionTypes() {
    return getStepManager().numIncomingConnections() == 0 ? INPUTS : List.of();
  }

  @Override
  public List<String> getOutgoingConnectionTypes() {
    return getStepManager().numIncomingConnections() > 0 ? OUTPUTS : List.of();
  }

  @Override
  public Instances outputStructureForConnectionType(String connection) throws WekaException {
    for (String input : OUTPUTS.contains(connection) ? INPUTS : List.<String>of()) {
      Instances structure = getStepManager().getIncomingStructureForConnectionType(input);
      if (structure != null && getFilter() instanceof AllFilter) {
        return GroupedTable.of(structure, getGroupBy().strip()).header();
      }
    }
    return null;
  }

  public boolean getOptional() {
    return optional;
  }

  @OptionMetadata(
      displayName = "optional",
      description =
          "If the table cannot be split in this way, skips this branch with a warning and lets the"
              + " others go on. The flow still fails if every branch is skipped.",
      displayOrder = 20)
  public void setOptional(boolean optional) {
    this.optional = optional;
  }

  public Grouping getGroup() {
    return options.getGroup();
  }

  @OptionMetadata(displayName = "group", description = SplitOptions.GROUP_HELP, displayOrder = 0)
  public void setGroup(Grouping group) {
    options.setGroup(group);
  }

  public int getFolds() {
    return options.getFolds();
  }

  @OptionMetadata(displayName = "folds", description = SplitOptions.FOLDS_HELP, displayOrder = 1)
  public void setFolds(int folds) {
    options.setFolds(folds);
  }

  public String getTestGroups() {
    return options.getTestGroups();
  }

  @OptionMetadata(
      displayName = "testGroups",
      description = SplitOptions.TEST_GROUPS_HELP,
      displayOrder = 2)
  public void setTestGroups(String testGroups) {
    options.setTestGroups(testGroups);
  }

  public double getTestPercent() {
    return options.getTestPercent();
  }

  @OptionMetadata(
      displayName = "testPercent",
      description = SplitOptions.TEST_PERCENT_HELP,
      displayOrder = 3)
  public void setTestPercent(double testPercent) {
    options.setTestPercent(testPercent);
  }

  public boolean getPerSubject() {
    return options.getPerSubject();
  }

  @OptionMetadata(
      displayName = "perSubject",
      description = SplitOptions.PER_SUBJECT_HELP,
      displayOrder = 4)
  public void setPerSubject(boolean perSubject) {
    options.setPerSubject(perSubject);
  }

  public int getRepeats() {
    return options.getRepeats();
  }

  @OptionMetadata(
      displayName = "repeats",
      description = SplitOptions.REPEATS_HELP,
      displayOrder = 5)
  public void setRepeats(int repeats) {
    options.setRepeats(repeats);
  }

  public int getSeed() {
    return options.getSeed();
  }

  @OptionMetadata(displayName = "seed", description = SplitOptions.SEED_HELP, displayOrder = 6)
  public void setSeed(int seed) {
    options.setSeed(seed);
  }

  public String getGroupBy() {
    return options.getGroupBy();
  }

  @OptionMetadata(
      displayName = "groupBy",
      description = SplitOptions.GROUP_BY_HELP,
      displayOrder = 7)
  public void setGroupBy(String groupBy) {
    options.setGroupBy(groupBy);
  }

  public String getTrainGroups() {
    return options.getTrainGroups();
  }

  @OptionMetadata(
      displayName = "trainGroups",
      description = SplitOptions.TRAIN_GROUPS_HELP,
      displayOrder = 8)
  public void setTrainGroups(String trainGroups) {
    options.setTrainGroups(trainGroups);
  }

  public Filter getFilter() {
    return filter == null ? new AllFilter() : filter;
  }

  @OptionMetadata(displayName = "filter", description = SplitOptions.FILTER_HELP, displayOrder = 9)
  public void setFilter(Filter filter) {
    this.filter = filter;
  }
}
