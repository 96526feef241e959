package weka.emg.editor;

import emg.Text;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.beans.PropertyEditorSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicArrowButton;

/**
 * A text option in Weka's dialogs, with a list beside it. The text can still be typed, since a
 * range, a wildcard or a flow's variable is in no list.
 */
abstract class ListEditor extends PropertyEditorSupport {
  private static final int MOST_HEIGHT = 320;
  private static final int SCROLL_STEP = 16;

  private final boolean takesSeveral;
  private JTextField field;
  private JPanel panel;

  /** What the list writes into the text, and what it shows for that. */
  record Item(String value, String label) {
    static List<Item> all(List<String> values) {
      return values.stream().map(value -> new Item(value, value)).toList();
    }
  }

  /** Several items are separated by commas. */
  ListEditor(boolean takesSeveral) {
    this.takesSeveral = takesSeveral;
  }

  abstract List<Item> items();

  /** The items that a text names. */
  List<String> named(String text) {
    return Text.items(text);
  }

  @Override
  public final void setValue(Object value) {
    super.setValue(value);
    if (field != null && !field.getText().equals(value)) {
      field.setText(getAsText());
    }
  }

  @Override
  public final String getAsText() {
    return Objects.toString(getValue(), "");
  }

  @Override
  public final boolean supportsCustomEditor() {
    return true;
  }

  @Override
  public final Component getCustomEditor() {
    if (panel == null) {
      field = new JTextField(getAsText(), 1);
      field.getDocument().addUndoableEditListener(event -> super.setValue(field.getText()));
      JButton open = new BasicArrowButton(SwingConstants.SOUTH);
      open.getAccessibleContext().setAccessibleName("List");
      open.setToolTipText(takesSeveral ? "Tick them in a list" : "Choose from a list");
      open.addActionListener(event -> showList());
      panel = new JPanel(new BorderLayout());
      panel.add(field);
      panel.add(open, BorderLayout.EAST);
      // Weka explains the option on the panel, which the field covers.
      panel.addPropertyChangeListener(
          JComponent.TOOL_TIP_TEXT_KEY, event -> field.setToolTipText(panel.getToolTipText()));
    }
    return panel;
  }

  /** The text with an item added at its end, or taken out. */
  final String with(String value, boolean isChosen) {
    List<String> values = new ArrayList<>(takesSeveral ? named(getAsText()) : List.of());
    values.removeIf(value::equalsIgnoreCase);
    if (isChosen || !takesSeveral) {
      values.add(value);
    }
    return String.join(",", values);
  }

  private void showList() {
    JPopupMenu popup = new JPopupMenu();
    JPanel rows = new JPanel(new GridLayout(0, 1));
    JComponent current = null;
    for (Item item : items()) {
      JToggleButton row = row(item, popup);
      rows.add(row);
      current = current == null && row.isSelected() ? row : current;
    }
    JScrollPane pane = new JScrollPane(rows);
    pane.setBorder(null);
    pane.getVerticalScrollBar().setUnitIncrement(SCROLL_STEP);
    Dimension size = rows.getPreferredSize();
    pane.setPreferredSize(
        new Dimension(
            Math.max(panel.getWidth(), size.width + 2 * SCROLL_STEP),
            Math.min(size.height, MOST_HEIGHT)));
    popup.add(pane);
    popup.show(panel, 0, panel.getHeight());
    if (current != null && !takesSeveral) {
      rows.scrollRectToVisible(current.getBounds());
    }
  }

  private JToggleButton row(Item item, JPopupMenu popup) {
    JToggleButton row = takesSeveral ? new JCheckBox() : new JRadioButton();
    row.putClientProperty("html.disable", true);
    row.setText(item.label());
    row.setFont(field.getFont());
    row.setSelected(
        item.value().equalsIgnoreCase(getAsText().strip())
            || named(getAsText()).stream().anyMatch(item.value()::equalsIgnoreCase));
    row.addActionListener(
        event -> {
          setValue(with(item.value(), row.isSelected()));
          if (!takesSeveral) {
            popup.setVisible(false);
          }
        });
    return row;
  }
}
