package weka.emg.evaluation;

import emg.Text;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.util.Objects;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.Scheme;

/** The options that describe a {@link SplitRule}. */
public class SplitOptions extends Scheme {
  public static final String GROUP_HELP =
      "Which rows stay on one side of a split: none, trial, repetition, session or subject. With"
          + " overlapping windows, none flatters the accuracy.";
  public static final String GROUP_BY_HELP =
      "The name of any id to group by in place of group, such as a position from the loader's ids"
          + " or pattern.";
  public static final String TRAIN_GROUPS_HELP =
      "The groups to train on, in place of folds. Without testGroups, all others are tested on;"
          + " with it, the rest is left out.";
  public static final String FOLDS_HELP =
      "The number of folds, or 0 to leave one group out at a time. With fewer groups than folds,"
          + " each is left out once.";
  public static final String TEST_GROUPS_HELP =
      "The groups to test on, such as 2,5, in place of folds. Without trainGroups, all others are"
          + " trained on.";
  public static final String TEST_PERCENT_HELP =
      "The percentage of the groups to test on, drawn at random, in place of folds. With 0, folds"
          + " are used.";
  public static final String PER_SUBJECT_HELP =
      "Splits, trains and tests each subject alone, instead of pooling them.";
  public static final String REPEATS_HELP = "How many times a random division is drawn: 1 or more.";
  public static final String FILTER_HELP =
      "A filter or MultiFilter, such as a feature filter with -keep-ids. From the first step that"
          + " learns, it is fitted on each training set; the steps before are applied once.";
  public static final String SEED_HELP = "The seed of the random divisions.";

  private static final long serialVersionUID = 1L;

  private Grouping group = Grouping.TRIAL;
  private int folds = 10;
  private String testGroups = "";
  private double testPercent;
  private boolean perSubject;
  private int repeats = 1;
  private int seed = 1;

  /** These two are null in what release 1.0.0 saved. */
  private String groupBy = "";

  private String trainGroups = "";

  public final SplitRule rule() {
    return new SplitRule(
        group,
        folds,
        Text.items(testGroups),
        testPercent,
        perSubject,
        repeats,
        seed,
        getGroupBy().strip(),
        Text.items(getTrainGroups()));
  }

  /** Sets every option from a rule. */
  public final void follow(SplitRule rule) {
    group = rule.grouping();
    folds = rule.folds();
    testGroups = String.join(",", rule.testGroups());
    testPercent = rule.testPercent();
    perSubject = rule.perSubject();
    repeats = rule.repeats();
    seed = rule.seed();
    groupBy = rule.groupBy();
    trainGroups = String.join(",", rule.trainGroups());
  }

  @Override
  public void checkOptions() {
    rule();
  }

  public Grouping getGroup() {
    return group;
  }

  @OptionMetadata(
      displayName = "group",
      description = GROUP_HELP,
      commandLineParamSynopsis = "-group <name>",
      displayOrder = 10)
  public void setGroup(Grouping group) {
    this.group = group;
  }

  public int getFolds() {
    return folds;
  }

  @OptionMetadata(displayName = "folds", description = FOLDS_HELP, displayOrder = 11)
  public void setFolds(int folds) {
    this.folds = folds;
  }

  public String getTestGroups() {
    return testGroups;
  }

  @OptionMetadata(
      displayName = "testGroups",
      description = TEST_GROUPS_HELP,
      commandLineParamSynopsis = "-test-groups <names>",
      displayOrder = 12)
  public void setTestGroups(String testGroups) {
    this.testGroups = testGroups;
  }

  public double getTestPercent() {
    return testPercent;
  }

  @OptionMetadata(
      displayName = "testPercent",
      description = TEST_PERCENT_HELP,
      displayOrder = Options.ADVANCED)
  public void setTestPercent(double testPercent) {
    this.testPercent = testPercent;
  }

  public boolean getPerSubject() {
    return perSubject;
  }

  @OptionMetadata(displayName = "perSubject", description = PER_SUBJECT_HELP, displayOrder = 13)
  public void setPerSubject(boolean perSubject) {
    this.perSubject = perSubject;
  }

  public int getRepeats() {
    return repeats;
  }

  @OptionMetadata(
      displayName = "repeats",
      description = REPEATS_HELP,
      displayOrder = Options.ADVANCED)
  public void setRepeats(int repeats) {
    this.repeats = repeats;
  }

  public int getSeed() {
    return seed;
  }

  @OptionMetadata(displayName = "seed", description = SEED_HELP, displayOrder = 14)
  public void setSeed(int seed) {
    this.seed = seed;
  }

  public String getGroupBy() {
    return Objects.requireNonNullElse(groupBy, "");
  }

  @OptionMetadata(
      displayName = "groupBy",
      description = GROUP_BY_HELP,
      commandLineParamSynopsis = "-group-by <id>",
      displayOrder = 10)
  public void setGroupBy(String groupBy) {
    this.groupBy = groupBy;
  }

  public String getTrainGroups() {
    return Objects.requireNonNullElse(trainGroups, "");
  }

  @OptionMetadata(
      displayName = "trainGroups",
      description = TRAIN_GROUPS_HELP,
      commandLineParamSynopsis = "-train-groups <names>",
      displayOrder = 12)
  public void setTrainGroups(String trainGroups) {
    this.trainGroups = trainGroups;
  }
}
