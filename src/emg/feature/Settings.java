package emg.feature;

import emg.EmgException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What decides how many values some features have.
 *
 * @param rate the series' samples a second
 */
record Settings(int arOrder, int cepstrumOrder, double rate) implements Serializable {
  static final Settings USUAL =
      new Settings(SeriesFeatures.DEFAULT_AR_ORDER, SeriesFeatures.DEFAULT_AR_ORDER, 1000);

  private static final long serialVersionUID = 1L;

  /** CC has the order of -ar-order, and so has AR unless its name gives one. */
  static Settings of(List<FeatureNames.Choice> choices, int arOrder) {
    requireOrder("-ar-order ", arOrder);
    List<Integer> orders = new ArrayList<>();
    if (arOrder != USUAL.arOrder) {
      orders.add(arOrder);
    }
    for (FeatureNames.Choice choice : choices) {
      if (choice.feature() == TimeFeature.AR) {
        orders.add(choice.order() == 0 ? arOrder : requireOrder("-features AR", choice.order()));
      }
    }
    int order = orders.isEmpty() ? arOrder : orders.get(0);
    for (int other : orders) {
      if (other != order) {
        throw new EmgException(
            "-features and -ar-order ask for AR of order %d and of order %d, and a table holds"
                + " only one. AR and TDAR take -ar-order, and COMB has order 9. Give them all"
                + " the same, or keep one.",
            order, other);
      }
    }
    return new Settings(order, arOrder, USUAL.rate);
  }

  private static int requireOrder(String option, int order) {
    if (order < 1 || order > SeriesFeatures.LARGEST_AR_ORDER) {
      throw new EmgException(
          "%s%d is out of range. Use an order of 1 to %d; 4 and 6 are usual.",
          option, order, SeriesFeatures.LARGEST_AR_ORDER);
    }
    return order;
  }

  Settings at(double newRate) {
    return new Settings(arOrder, cepstrumOrder, newRate);
  }
}
