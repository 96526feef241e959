package weka.filters.emg;

import emg.signal.Trial;
import emg.signal.TrialId;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * A trial that a filter has made, with its samples already in bags, which is the costly part of
 * making its row.
 *
 * @param movement null to keep the class of the row that it comes from; one that the table lacks
 *     becomes missing
 * @param targets null if there are none
 */
record PackedTrial(TrialId id, String movement, double rate, Instances samples, Instances targets) {
  static PackedTrial of(Trial trial, Instances table) {
    return new PackedTrial(
        trial.id(),
        trial.movement(),
        trial.signal().rate(),
        TrialTable.bag(table.attribute(TrialTable.SIGNAL), trial.signal()),
        trial.targets() == null
            ? null
            : TrialTable.bag(table.attribute(TrialTable.TARGETS), trial.targets()));
  }

  /** A row of a table, with the other values of the row that this trial comes from. */
  Instance row(TrialRow origin, Instances input, Instances table) {
    double[] values = new double[table.numAttributes()];
    for (int j = 0; j < values.length; j++) {
      Attribute attribute = table.attribute(j);
      String own = attribute.isString() ? id.get(attribute.name()) : null;
      values[j] =
          own == null
              ? origin.valueFor(input.attribute(attribute.name()).index(), attribute)
              : attribute.addStringValue(own);
    }
    values[table.attribute(TrialTable.RATE).index()] = rate;
    put(samples, table.attribute(TrialTable.SIGNAL), values);
    if (targets != null) {
      put(targets, table.attribute(TrialTable.TARGETS), values);
    }
    if (movement != null) {
      Attribute label = TrialTable.classOf(table);
      int number = label.indexOfValue(movement);
      values[label.index()] = number < 0 ? Utils.missingValue() : number;
    }
    return new DenseInstance(origin.weight(), values);
  }

  private static void put(Instances bag, Attribute attribute, double[] values) {
    values[attribute.index()] = attribute.addRelation(bag);
  }
}
