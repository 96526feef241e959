package weka.filters.emg;

import weka.core.Attribute;
import weka.core.DenseInstance;

/**
 * A row that prints itself as Weka's does, several times as fast. On the command line, printing the
 * features would take longer than extracting them. A table that takes the row in makes a plain
 * copy.
 */
final class FeatureRow extends DenseInstance {
  private static final long serialVersionUID = 1L;

  private static final int MOST_PLACES = 12;

  /** Below this, a scaled value is off by less than a fifth of {@link #NEAR_A_TIE}. */
  private static final double LARGEST_SCALED = 1e13;

  private static final double NEAR_A_TIE = 0.01;

  FeatureRow(double weight, double[] values) {
    super(weight, values);
  }

  @Override
  public String toStringNoWeight(int places) {
    if (m_Dataset == null || places < 0 || places > MOST_PLACES) {
      return super.toStringNoWeight(places);
    }
    long unit = (long) Math.pow(10, places);
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < m_AttValues.length; j++) {
      double scaled = Math.abs(m_AttValues[j]) * unit;
      long rounded = Math.round(scaled);
      boolean isClear = scaled < LARGEST_SCALED && Math.abs(scaled - rounded) < 0.5 - NEAR_A_TIE;
      if (j > 0) {
        text.append(',');
      }
      if (isClear && m_Dataset.attribute(j).type() == Attribute.NUMERIC) {
        append(Math.copySign(1, m_AttValues[j]) < 0, rounded, unit, text);
      } else {
        text.append(toString(j, places));
      }
    }
    return text.toString();
  }

  private static void append(boolean isNegative, long rounded, long unit, StringBuilder text) {
    text.append(isNegative ? "-" : "").append(rounded / unit);
    if (rounded % unit != 0) {
      // Adding the unit keeps the fraction's leading zeros, and its 1 gives way to the point.
      int point = text.length();
      text.append(unit + rounded % unit).setCharAt(point, '.');
      while (text.charAt(text.length() - 1) == '0') {
        text.setLength(text.length() - 1);
      }
    }
  }

  /** Whatever saves it needs only Weka to open it. */
  private Object writeReplace() {
    return copy();
  }
}
