package weka.emg;

import weka.core.Instances;

/**
 * Training rows from one of our own evaluations or models, which has already checked their classes
 * and their split. A learner that is given any other table warns of what Weka would make of it.
 */
public final class CheckedTable extends Instances {
  private static final long serialVersionUID = 1L;

  /** An empty table with the attributes of another. */
  public CheckedTable(Instances header, int capacity) {
    super(header, capacity);
  }

  /** A learner that keeps its rows saves them as a plain table. */
  private Object writeReplace() {
    return new Instances(this);
  }
}
