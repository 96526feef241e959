package weka.gui.emg.features;

import emg.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.table.DefaultTableModel;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.gui.emg.widget.Widgets;

/** The top left corner of a table as text, with the class first so that it is in sight. */
final class TablePreview extends DefaultTableModel {
  private static final long serialVersionUID = 1L;
  private static final int MOST_ROWS = 200;
  private static final int MOST_COLUMNS = 100;
  private static final MathContext DIGITS = new MathContext(5);

  TablePreview(Instances table) {
    super(Math.min(table.size(), MOST_ROWS), 0);
    List<Attribute> others = Collections.list(table.enumerateAttributes());
    Stream.concat(Stream.of(table.classAttribute()), others.stream())
        .limit(MOST_COLUMNS)
        .forEach(
            column -> Widgets.addColumn(this, column.name(), row -> text(table.get(row), column)));
  }

  private static String text(Instance row, Attribute column) {
    if (row.isMissing(column)) {
      return null;
    } else if (column.isRelationValued()) {
      return Text.count(row.relationalValue(column).size(), "sample");
    }
    return column.isNumeric()
        ? Text.number(new BigDecimal(row.value(column), DIGITS).doubleValue())
        : row.stringValue(column);
  }
}
