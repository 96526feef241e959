package weka.emg.study.design;

import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.List;
import weka.classifiers.Classifier;
import weka.emg.grid.Cell;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Grid;
import weka.emg.grid.Learner;
import weka.emg.grid.Protocol;
import weka.emg.study.report.CellName;
import weka.emg.study.report.Published;
import weka.emg.study.report.Section;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;

/** What a study runs and reports, as its declaration builds it up. */
public final class Design {

  private static final int SUBJECT_FOLDS = 4;

  private final int seed;
  private final int runs;
  private final List<Protocol> protocols = new ArrayList<>();
  private final List<FeatureSet> features = new ArrayList<>();
  private final List<Learner> learners = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private CellName headline;
  private Published published = Published.NONE;
  private String movements = "";
  private List<String> subjects = List.of();

  Design(int seed, int runs) {
    this.seed = seed;
    this.runs = runs;
  }

  /** The seed for anything random in the pipelines. */
  public int seed() {
    return seed;
  }

  /** Adds a protocol. Its seed and repeats are the run's, unless it has others than 1. */
  public void protocol(String name, SplitRule rule) {
    Protocol protocol = Protocol.of(name, rule);
    protocol.setSeed(rule.seed() == 1 ? seed : rule.seed());
    protocol.setRepeats(rule.repeats() == 1 ? runs : rule.repeats());
    if (seed != 1 && protocol.getSeed() != seed || runs != 1 && protocol.getRepeats() != runs) {
      Warnings.warn(
          "the protocol "
              + name
              + " keeps its own -seed or -repeats. Remove that from its line to use the"
              + " command's.");
    }
    protocols.add(protocol);
  }

  /** Adds the protocol that holds out each subject's repetitions in turn. */
  public void byRepetition(DataFacts data) {
    int count = data.repetitions().size();
    if (count < 2) {
      assume("The recordings do not number their repetitions, so whole trials are held out.");
    }
    protocol(DefaultSplits.BY_REPETITION, DefaultSplits.withinSubjects(count));
  }

  /** Adds the protocol that tests on unseen subjects, of whom there must be two. */
  public void bySubject(DataFacts data) {
    int folds = data.subjects().size() > SUBJECT_FOLDS ? SUBJECT_FOLDS : SplitRule.LEAVE_ONE_OUT;
    protocol(DefaultSplits.BY_SUBJECT, SplitRule.folds(Grouping.SUBJECT, folds, false));
  }

  /** Adds a feature set, and has its feature filter keep the ids. */
  public FeatureSet features(String name, Filter... steps) {
    for (Filter step : steps) {
      if (step instanceof FeatureFilter filter) {
        filter.setKeepIds(true);
      }
    }
    FeatureSet set = FeatureSet.of(name, List.of(steps));
    features.add(set);
    return set;
  }

  public void classifier(String name, Classifier classifier) {
    learners.add(Learner.of(name, classifier));
  }

  /** Names the pipeline that the flow shows and the report leads with. */
  public void headline(CellName pipeline) {
    headline = pipeline;
  }

  /**
   * The headline pipeline under each protocol of a part of the grid. If the part leaves it out, the
   * nearest pipeline stands in.
   */
  public List<Cell> headline(Grid part) {
    Cell nearest = part.cells().get(0);
    for (Cell cell : part.cells()) {
      nearest = likeness(cell) > likeness(nearest) ? cell : nearest;
    }
    CellName chosen = CellName.of(nearest);
    return part.cells().stream().filter(cell -> CellName.of(cell).equals(chosen)).toList();
  }

  private int likeness(Cell cell) {
    return (cell.features().getName().equals(headline.features()) ? 2 : 0)
        + (cell.learner().getName().equals(headline.classifier()) ? 1 : 0);
  }

  /** Says in plain words what was chosen where the paper or the recordings leave it open. */
  public void assume(String assumption) {
    assumptions.add(assumption);
  }

  /** Sets the paper's accuracies beside ours. Call it only on the paper's own data set. */
  public void publish(Published figures) {
    published = figures;
  }

  /** Keeps only the movements that a list for the loader's -movements names. */
  public void keepMovements(String names) {
    movements = names;
  }

  /** Keeps only some of the subjects. */
  public void keepSubjects(List<String> names) {
    subjects = List.copyOf(names);
  }

  public void report(Section... more) {
    sections.addAll(List.of(more));
  }

  public Grid grid() {
    return new Grid(protocols, features, learners);
  }

  public List<String> assumptions() {
    return assumptions;
  }

  public List<Section> sections() {
    return sections;
  }

  public Published published() {
    return published;
  }

  public List<String> subjects() {
    return subjects;
  }

  public String movements() {
    return movements;
  }
}
