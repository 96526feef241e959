package weka.gui.emg.widget;

import emg.Text;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import javax.swing.text.DefaultCaret;

/** Makes and lays out plain Swing components in one manner. */
public final class Widgets {
  public static final int GAP = 6;
  public static final Color WARNING_PAPER = new Color(0xFFF4D6);
  public static final Color WARNING_INK = new Color(0x5C3D00);

  private Widgets() {}

  public static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Names a component for screen readers and tests, and explains it in a tool tip. */
  public static <C extends JComponent> C named(C component, String name, String tip) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    component.setToolTipText(tip);
    return component;
  }

  /** Stops a component from taking a user's text for HTML. */
  public static <C extends JComponent> C literal(C component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  public static <T> JComboBox<T> choice(String name, String tip, List<T> items) {
    JComboBox<T> box = named(new JComboBox<>(), name, tip);
    box.setRenderer(literal(new DefaultListCellRenderer()));
    box.setMaximumRowCount(16);
    items.forEach(box::addItem);
    return box;
  }

  public static <T> T chosen(JComboBox<T> box) {
    return box.getItemAt(box.getSelectedIndex());
  }

  /** Marks the button that does a page's work. */
  public static JButton prominent(JButton button) {
    button.setFont(button.getFont().deriveFont(Font.BOLD));
    return button;
  }

  /** A remark in grey. */
  public static JLabel hint(String text) {
    JLabel label = new JLabel(text);
    label.setEnabled(false);
    label.setFont(plainFont());
    return label;
  }

  public static JLabel heading(float scale) {
    JLabel label = literal(new JLabel());
    label.setFont(label.getFont().deriveFont(Font.BOLD, label.getFont().getSize2D() * scale));
    return label;
  }

  /** Text that wraps, looks like a label and can be copied. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea();
    area.setEditable(false);
    DefaultCaret still = new DefaultCaret();
    still.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setCaret(still);
    area.setCaretColor(new Color(0, true));
    area.setText(text);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBackground(new Color(0, true));
    area.setBorder(BorderFactory.createEmptyBorder());
    area.setFont(plainFont());
    return area;
  }

  /** A table of plain text. */
  public static JTable table(String name) {
    JTable table = named(new JTable(), name, null);
    table.setDefaultRenderer(Object.class, literal(new DefaultTableCellRenderer()));
    table.setDefaultEditor(Object.class, null);
    table.getTableHeader().setReorderingAllowed(false);
    if (table.getTableHeader().getDefaultRenderer() instanceof JComponent header) {
      literal(header);
    }
    table.setFillsViewportHeight(true);
    return table;
  }

  /** Adds a column with a cell for each row, unless every cell is null. */
  public static void addColumn(DefaultTableModel model, String name, IntFunction<String> cell) {
    Object[] cells = IntStream.range(0, model.getRowCount()).mapToObj(cell).toArray();
    if (Arrays.stream(cells).anyMatch(Objects::nonNull)) {
      model.addColumn(name, cells);
    }
  }

  /** Shows text that sorts, numbers by their value, when a heading is clicked. */
  public static void showSortable(JTable table, DefaultTableModel model) {
    TableRowSorter<DefaultTableModel> sorter = new TableRowSorter<>(model);
    for (int c = 0; c < model.getColumnCount(); c++) {
      sorter.setComparator(c, Text.NATURAL_ORDER);
    }
    table.setRowSorter(null);
    table.setModel(model);
    table.setRowSorter(sorter);
    fitColumns(table);
  }

  /** Makes each column as wide as its heading and its widest cell. */
  public static void fitColumns(JTable table) {
    for (int c = 0; c < table.getColumnCount(); c++) {
      int width = table.getFontMetrics(table.getFont()).stringWidth(table.getColumnName(c));
      for (int r = 0; r < table.getRowCount(); r++) {
        String text = String.valueOf(table.getValueAt(r, c));
        width = Math.max(width, table.getFontMetrics(table.getFont()).stringWidth(text));
      }
      TableColumn column = table.getColumnModel().getColumn(c);
      column.setPreferredWidth(width + 2 * GAP);
    }
  }

  /** Components side by side, from the left. A string becomes a label. */
  public static JPanel row(Object... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, GAP, 0));
    row.setBorder(BorderFactory.createEmptyBorder(0, -GAP, 0, -GAP));
    for (Object part : parts) {
      row.add(component(part));
    }
    return row;
  }

  /** A component that takes the room left between two others, which may be null. */
  public static JPanel between(Component left, Component middle, Component right) {
    return around(middle, left, BorderLayout.WEST, right, BorderLayout.EAST);
  }

  /** A component that takes the room left between one above and one below, which may be null. */
  public static JPanel stack(Component top, Component middle, Component bottom) {
    return around(middle, top, BorderLayout.NORTH, bottom, BorderLayout.SOUTH);
  }

  /** Two columns: each label, then its field. A string becomes a label. */
  public static JPanel form(Object... labelsAndFields) {
    JPanel form = new JPanel(new GridBagLayout());
    for (int i = 0; i < labelsAndFields.length; i++) {
      boolean isField = i % 2 != 0;
      GridBagConstraints place = new GridBagConstraints();
      place.gridx = i % 2;
      place.gridy = i / 2;
      place.weightx = isField ? 1 : 0;
      place.fill = GridBagConstraints.HORIZONTAL;
      place.insets = new Insets(i < 2 ? 0 : GAP, isField ? GAP : 0, 0, 0);
      form.add(component(labelsAndFields[i]), place);
    }
    return form;
  }

  public static <C extends JComponent> C padded(C component) {
    component.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    return component;
  }

  /** The font of labels, which some looks make bold, for running text. */
  public static Font plainFont() {
    return UIManager.getFont("Label.font").deriveFont(Font.PLAIN);
  }

  /** A component and all inside it, as far as they are of a type. */
  public static <C> Stream<C> within(Component root, Class<C> type) {
    Component[] children =
        root instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        Stream.of(children).flatMap(child -> within(child, type)));
  }

  private static JPanel around(
      Component middle, Component first, String firstSide, Component last, String lastSide) {
    JPanel panel = new JPanel(new BorderLayout(GAP, GAP));
    panel.add(middle);
    if (first != null) {
      panel.add(first, firstSide);
    }
    if (last != null) {
      panel.add(last, lastSide);
    }
    return panel;
  }

  private static Component component(Object part) {
    return part instanceof Component component ? component : new JLabel(part.toString());
  }
}
