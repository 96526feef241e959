package weka.gui.emg.opening;

import emg.read.OtherReading;
import emg.read.ReadOption;
import emg.read.Role;
import emg.read.source.FileDescription;
import emg.read.source.FileDescription.Item;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import weka.gui.emg.widget.Widgets;

/** The first rows of a file, under each column's role, which the user can change. */
final class ColumnsView {
  private static final int ROLE_ROW = 0;
  private static final int LEAST_WIDTH = 104;
  private static final int MOST_WIDTH = 200;
  private static final Color CHANNEL_PAPER = new Color(0xE3F0F9);
  private static final String HINT =
      "Choose another role from a list, or click a column to plot it.";
  private static final List<Role> ROLES =
      Stream.of(Role.values()).filter(Role::isAssignable).toList();

  private final Model model = new Model();
  private final JTable table = Widgets.table("Columns");
  private final JTextArea facts = Widgets.named(Widgets.paragraph(""), "Facts", null);
  private final JTextArea why = Widgets.named(Widgets.paragraph(""), "Why", null);
  private final JComboBox<String> layouts =
      Widgets.choice("Read as", "Other ways to read the stored numbers", List.of());
  private final JPanel layoutRow = Widgets.between(Widgets.row("Read as"), layouts, null);
  private final LoaderForm form;
  private final BiConsumer<Item, Role> assign;
  private final JPanel panel;
  private List<Item> items = List.of();
  private List<OtherReading> choices = List.of();

  /** The roles, and under them the units and shapes if there are any. */
  private int topRows;

  /** Calls back with a new role, and with the column to plot, if one is selected. */
  ColumnsView(LoaderForm form, BiConsumer<Item, Role> assign, Consumer<Optional<Item>> plot) {
    this.form = form;
    this.assign = assign;
    table.setModel(model);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setRowSelectionAllowed(false);
    table.setColumnSelectionAllowed(true);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setDefaultRenderer(Object.class, Widgets.literal(new Cells()));
    table.setDefaultEditor(Object.class, new RoleEditor());
    table
        .getColumnModel()
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              why.setText(selected().map(this::explained).orElse(items.isEmpty() ? "" : HINT));
              plot.accept(selected());
            });
    layouts.setPreferredSize(new Dimension(MOST_WIDTH, layouts.getPreferredSize().height));
    layouts.addActionListener(
        event -> {
          if (layouts.getSelectedIndex() > 0) {
            OtherReading choice = choices.get(layouts.getSelectedIndex() - 1);
            read(choice);
          }
        });
    layoutRow.setVisible(false);
    facts.setRows(2);
    panel =
        Widgets.padded(
            Widgets.stack(Widgets.stack(null, facts, layoutRow), new JScrollPane(table), why));
  }

  JComponent component() {
    return panel;
  }

  /** Shows how a file was understood; or a sentence in its place. */
  void show(String title, Optional<FileDescription> description) {
    List<String> before = items.stream().map(Item::key).toList();
    int selected = table.getSelectedColumn();
    if (table.isEditing()) {
      table.getCellEditor().cancelCellEditing();
    }
    table.clearSelection();
    items = description.map(FileDescription::items).orElse(List.of());
    choices = description.map(FileDescription::alternatives).orElse(List.of());
    topRows = items.stream().allMatch(item -> item.detail().isEmpty()) ? 1 : 2;
    facts.setText(
        description
            .map(
                it ->
                    title + ": " + it.format() + ". " + form.reworded(String.join(" ", it.facts())))
            .orElse(title));
    layouts.removeAllItems();
    layouts.addItem("Choose another reading…");
    choices.forEach(choice -> layouts.addItem(choice.meaning()));
    layoutRow.setVisible(!choices.isEmpty());
    model.fireTableStructureChanged();
    fit();
    why.setText(items.isEmpty() ? "" : HINT);
    if (selected >= 0 && before.equals(items.stream().map(Item::key).toList())) {
      table.setColumnSelectionInterval(selected, selected);
    } else if (before.isEmpty()) {
      SwingUtilities.invokeLater(this::revealAChannel);
    }
  }

  /** Channels and axes that were chosen for another reading would not fit this one. */
  private void read(OtherReading choice) {
    Stream.of(ReadOption.CHANNELS, ReadOption.AXES)
        .filter(option -> !form.get(option).isEmpty())
        .forEach(option -> form.set(option, ""));
    choice.options().given().forEach(option -> form.set(option, choice.options().text(option)));
  }

  /** A file may start with more other sensors than there is room for. */
  private void revealAChannel() {
    IntStream.range(0, items.size())
        .filter(c -> items.get(c).role() == Role.CHANNEL)
        .limit(2)
        .forEach(c -> table.scrollRectToVisible(table.getCellRect(ROLE_ROW, c, true)));
  }

  private Optional<Item> selected() {
    int column = table.getSelectedColumn();
    return column >= 0 && column < items.size() ? Optional.of(items.get(column)) : Optional.empty();
  }

  private void fit() {
    Widgets.fitColumns(table);
    for (int c = 0; c < items.size(); c++) {
      var column = table.getColumnModel().getColumn(c);
      column.setPreferredWidth(
          Math.max(LEAST_WIDTH, Math.min(column.getPreferredWidth() + Widgets.GAP, MOST_WIDTH)));
    }
    if (!items.isEmpty()) {
      table.setRowHeight(ROLE_ROW, layouts.getPreferredSize().height + 2);
    }
  }

  private String explained(Item item) {
    return item.name()
        + ": "
        + item.role()
        + (item.why().isEmpty() ? "" : " (" + form.reworded(item.why()) + ")");
  }

  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return items.stream().mapToInt(item -> topRows + item.first().size()).max().orElse(0);
    }

    @Override
    public int getColumnCount() {
      return items.size();
    }

    @Override
    public String getColumnName(int column) {
      return items.get(column).name();
    }

    @Override
    public Object getValueAt(int row, int column) {
      Item item = items.get(column);
      if (row < topRows) {
        return row == ROLE_ROW ? item.role() : item.detail();
      }
      int index = row - topRows;
      return index < item.first().size() ? item.first().get(index) : "";
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return row == ROLE_ROW && items.get(column).isColumn();
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      Item item = items.get(column);
      if (value instanceof Role role && role != item.role()) {
        SwingUtilities.invokeLater(() -> assign.accept(item, role));
      }
    }
  }

  private static final class RoleEditor extends DefaultCellEditor {
    private static final long serialVersionUID = 1L;

    RoleEditor() {
      super(Widgets.choice("Role", null, ROLES));
    }

    /** A role that is not in the list must not leave the last column's choice standing. */
    @Override
    public Component getTableCellEditorComponent(
        JTable owner, Object value, boolean isSelected, int row, int column) {
      Object listed = value instanceof Role role && role.isAssignable() ? role : null;
      return super.getTableCellEditorComponent(owner, listed, isSelected, row, column);
    }
  }

  /** Channels are tinted and what is left out is grey. A role that can be changed is a list. */
  private final class Cells extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    private final JComboBox<Role> list = Widgets.choice(null, null, List.of(Role.values()));

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean isSelected, boolean hasFocus, int row, int column) {
      Item item = items.get(column);
      if (model.isCellEditable(row, column)) {
        list.setSelectedItem(value);
        return list;
      }
      boolean isChannel = item.role() == Role.CHANNEL;
      boolean isFaint = row < topRows || item.role() == Role.LEFT_OUT;
      setBackground(isChannel ? CHANNEL_PAPER : null);
      setForeground(isFaint ? Color.GRAY : isChannel ? Color.BLACK : null);
      setHorizontalAlignment(row < topRows ? CENTER : RIGHT);
      return super.getTableCellRendererComponent(owner, value, isSelected, false, row, column);
    }
  }
}
