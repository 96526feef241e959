package weka.filters.emg;

import emg.io.Rounded;
import weka.core.Attribute;
import weka.core.DenseInstance;

/**
 * A row that prints itself as Weka's does, several times as fast. On the command line, printing the
 * features would take longer than extracting them. A table that takes the row in makes a plain
 * copy.
 */
final class FeatureRow extends DenseInstance {
  private static final long serialVersionUID = 1L;

  private static final int USUAL_WIDTH = 8;

  FeatureRow(double weight, double[] values) {
    super(weight, values);
  }

  @Override
  public String toStringNoWeight(int places) {
    if (m_Dataset == null) {
      return super.toStringNoWeight(places);
    }
    StringBuilder text = new StringBuilder(USUAL_WIDTH * m_AttValues.length);
    for (int j = 0; j < m_AttValues.length; j++) {
      if (j > 0) {
        text.append(',');
      }
      if (m_Dataset.attribute(j).type() != Attribute.NUMERIC
          || !Rounded.append(m_AttValues[j], places, text)) {
        text.append(toString(j, places));
      }
    }
    return text.toString();
  }

  /** Whatever saves it needs only Weka to open it. */
  private Object writeReplace() {
    return copy();
  }
}
