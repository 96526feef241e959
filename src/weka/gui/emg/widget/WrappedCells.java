package weka.gui.emg.widget;

import java.awt.Component;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.TableCellRenderer;

/** Shows a table's cells as plain text on as many lines as they need. */
public final class WrappedCells implements TableCellRenderer {
  private final JTextArea text = Widgets.paragraph("");

  public WrappedCells() {
    text.setOpaque(true);
    text.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
  }

  /** Makes each row as high as its highest cell. */
  public static void fitRows(JTable table) {
    for (int r = 0; r < table.getRowCount(); r++) {
      int height = 1;
      for (int c = 0; c < table.getColumnCount(); c++) {
        Component cell = table.prepareRenderer(table.getCellRenderer(r, c), r, c);
        cell.setSize(table.getCellRect(r, c, false).width, Short.MAX_VALUE);
        height = Math.max(height, cell.getPreferredSize().height + table.getRowMargin());
      }
      if (height != table.getRowHeight(r)) {
        table.setRowHeight(r, height);
      }
    }
  }

  @Override
  public Component getTableCellRendererComponent(
      JTable table, Object value, boolean isSelected, boolean hasFocus, int row, int column) {
    text.setText(Objects.toString(value, ""));
    text.setBackground(isSelected ? table.getSelectionBackground() : table.getBackground());
    text.setForeground(isSelected ? table.getSelectionForeground() : table.getForeground());
    return text;
  }
}
