package weka.emg;

import emg.io.Significant;
import emg.signal.Signal;
import java.util.stream.Collectors;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * A row that prints small numbers with {@link Significant} digits, in its bags too, where Weka's
 * own prints 0. Its copies do the same, so it keeps them through Weka's ARFF saver.
 */
public final class PreciseRow extends DenseInstance {
  private static final long serialVersionUID = 1L;

  private static final int USUAL_WIDTH = 8;

  /** Shares the row's values and its table. */
  public PreciseRow(Instance row) {
    super(row);
    m_Dataset = row.dataset();
  }

  /** Any row of a table as a line of ARFF, without the line's end. */
  public static String line(Instance row, int places) {
    StringBuilder text = cells(row, places);
    if (row.weight() != 1) {
      Significant.append(row.weight(), places, text.append(",{"));
      text.append('}');
    }
    return text.toString();
  }

  @Override
  public Object copy() {
    return new PreciseRow(this);
  }

  @Override
  public String toStringNoWeight(int places) {
    return m_Dataset == null ? super.toStringNoWeight(places) : cells(this, places).toString();
  }

  private static StringBuilder cells(Instance row, int places) {
    StringBuilder text = new StringBuilder(USUAL_WIDTH * row.numAttributes());
    for (int j = 0; j < row.numAttributes(); j++) {
      int type = row.attribute(j).type();
      if (j > 0) {
        text.append(',');
      }
      if (row.isMissing(j)) {
        text.append('?');
      } else if (type == Attribute.NUMERIC) {
        Significant.append(row.value(j), places, text);
      } else if (type == Attribute.RELATIONAL) {
        appendBag(row.relationalValue(j), Math.max(places, Significant.USUAL_PLACES), text);
      } else {
        text.append(Utils.quote(row.stringValue(j)));
      }
    }
    return text;
  }

  /** A packed signal stays packed. */
  private static void appendBag(Instances bag, int places, StringBuilder text) {
    Signal signal = SignalBag.packed(bag);
    if (signal == null) {
      text.append(
          Utils.quote(
              bag.stream().map(row -> line(row, places)).collect(Collectors.joining("\n"))));
      return;
    }
    String quote = signal.length() == 1 && signal.channelCount() == 1 ? "" : "'";
    text.append(quote);
    for (int i = 0; i < signal.length(); i++) {
      for (int c = 0; c < signal.channelCount(); c++) {
        Significant.append(
            signal.channel(c)[i], places, text.append(c > 0 ? "," : i > 0 ? "\\n" : ""));
      }
    }
    text.append(quote);
  }

  /** Whatever saves it needs only Weka to open it. */
  private Object writeReplace() {
    return super.copy();
  }
}
