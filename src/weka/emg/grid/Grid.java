package weka.emg.grid;

import emg.EmgException;
import emg.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** The protocols, feature sets and classifiers that are compared. */
public record Grid(List<Protocol> protocols, List<FeatureSet> features, List<Learner> learners) {
  public Grid {
    protocols = List.copyOf(protocols);
    features = List.copyOf(features);
    learners = List.copyOf(learners);
  }

  /** Rejects bad options, names that clash, and a grid with nothing to run. */
  public void check() {
    requireDistinct("protocols", protocols, Protocol::getName);
    requireDistinct("feature sets", features, FeatureSet::getName);
    requireDistinct("classifiers", learners, Learner::getName);
    protocols.forEach(Protocol::checkOptions);
    if (isRegression() && !learners.stream().allMatch(Learner::getRegression)) {
      throw new EmgException(
          "an accuracy and an R-squared do not compare. Set regression on every classifier, or on"
              + " none.");
    }
    for (FeatureSet set : features) {
      set.checkOptions();
      chosen("-protocols", set.getProtocols(), protocols, Protocol::getName);
      chosen("-classifiers", set.getClassifiers(), learners, Learner::getName);
    }
    if (cells().isEmpty()) {
      throw new EmgException(
          "there is nothing to run. Give a protocol, a feature set and a classifier.");
    }
  }

  /** Whether the learners estimate targets, and not the movement. */
  public boolean isRegression() {
    return learners.stream().anyMatch(Learner::getRegression);
  }

  /** Every combination that is run, protocol by protocol. */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (Protocol protocol : protocols) {
      for (FeatureSet set : features) {
        learners.stream()
            .filter(learner -> set.runsWith(protocol, learner))
            .forEach(learner -> cells.add(new Cell(protocol, set, learner)));
      }
    }
    return cells;
  }

  /** The part of the grid that three lists of names choose. A blank list chooses all. */
  public Grid part(String protocolNames, String featureNames, String learnerNames) {
    List<Cell> cells =
        new Grid(
                chosen("-protocol", protocolNames, protocols, Protocol::getName),
                chosen("-features", featureNames, features, FeatureSet::getName),
                chosen("-classifiers", learnerNames, learners, Learner::getName))
            .cells();
    if (cells.isEmpty()) {
      throw new EmgException(
          "no chosen feature set is run with the chosen protocols and classifiers. Leave out"
              + " -protocol or -classifiers.");
    }
    return new Grid(
        protocols.stream().filter(used(cells, Cell::protocol)::contains).toList(),
        used(cells, Cell::features).stream().map(set -> narrowed(set, cells)).toList(),
        learners.stream().filter(used(cells, Cell::learner)::contains).toList());
  }

  /** A copy of a feature set that names no protocol or classifier outside some cells. */
  private static FeatureSet narrowed(FeatureSet set, List<Cell> cells) {
    List<Cell> own = cells.stream().filter(cell -> cell.features() == set).toList();
    FeatureSet copy = FeatureSet.of(set.getName(), set.steps());
    if (!set.getProtocols().isBlank()) {
      copy.setProtocols(String.join(",", used(own, cell -> cell.protocol().getName())));
    }
    if (!set.getClassifiers().isBlank()) {
      copy.setClassifiers(String.join(",", used(own, cell -> cell.learner().getName())));
    }
    return copy;
  }

  private static <T> List<T> used(List<Cell> cells, Function<Cell, T> part) {
    return cells.stream().map(part).distinct().toList();
  }

  private static <T> List<T> chosen(
      String option, String names, List<T> all, Function<T, String> naming) {
    List<T> named =
        Text.items(names).stream().map(name -> Text.choose(option, name, all, naming)).toList();
    return named.isEmpty() ? all : all.stream().filter(named::contains).toList();
  }

  private static <T> void requireDistinct(String kind, List<T> parts, Function<T, String> naming) {
    Set<String> names = new HashSet<>();
    for (T part : parts) {
      if (!names.add(naming.apply(part).toLowerCase(Locale.ROOT))) {
        throw new EmgException(
            "two %s are named '%s', so their results would merge. Rename one.",
            kind, naming.apply(part));
      }
    }
  }
}
