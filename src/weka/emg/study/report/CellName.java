package weka.emg.study.report;

import weka.emg.grid.Cell;

/** A feature set and a classifier, by name. */
public record CellName(String features, String classifier) {
  public static CellName of(Cell cell) {
    return new CellName(cell.features().getName(), cell.learner().getName());
  }

  public CellName withFeatures(String other) {
    return new CellName(other, classifier);
  }

  public CellName withClassifier(String other) {
    return new CellName(features, other);
  }

  @Override
  public String toString() {
    return features + " with " + classifier;
  }
}
