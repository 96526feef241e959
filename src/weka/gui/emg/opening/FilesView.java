package weka.gui.emg.opening;

import emg.Text;
import emg.read.ReadOption;
import emg.read.source.SourceFile;
import java.awt.Color;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import weka.gui.emg.widget.Widgets;

/** The files of a folder or zip, with what the pattern takes from their paths. */
final class FilesView {
  private static final int ROWS_MEASURED = 500;
  private static final String FIELDS =
      "Write {subject}, {session}, {class}, {repetition} or {channel} where the names differ, and *"
          + " for anything else.";

  private final LoaderForm form;
  private final Model model = new Model();
  private final JTable table = Widgets.table("Files");
  private final JTextArea help = Widgets.named(Widgets.paragraph(FIELDS), "Pattern help", null);
  private final JLabel count = Widgets.named(Widgets.hint(""), "File count", null);
  private final JButton propose =
      Widgets.button("Propose", "Makes a pattern from the names", this::propose);
  private final JButton exclude =
      Widgets.button("Exclude this file", "Passes over the selected file", this::exclude);
  private final JPanel panel;
  private List<SourceFile> files = List.of();
  private List<String> fields = List.of();
  private boolean hasOthers;
  private Optional<String> proposal = Optional.empty();

  /** Calls back with the place of a recording that the user selects. */
  FilesView(LoaderForm form, Consumer<String> select) {
    this.form = form;
    table.setModel(model);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setDefaultRenderer(Object.class, Widgets.literal(new Cells()));
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              exclude.setEnabled(selected().isPresent());
              if (!event.getValueIsAdjusting()) {
                selected()
                    .filter(file -> file.recording().isPresent())
                    .ifPresent(file -> select.accept(file.place()));
              }
            });
    exclude.setEnabled(false);
    JComponent pattern = form.twin(ReadOption.PATTERN);
    pattern.setName("Pattern");
    panel =
        Widgets.padded(
            Widgets.stack(
                Widgets.stack(null, Widgets.between(new JLabel("pattern"), pattern, propose), help),
                new JScrollPane(table),
                Widgets.between(null, count, exclude)));
  }

  JComponent component() {
    return panel;
  }

  void show(List<SourceFile> found, Optional<String> guess) {
    proposal = guess;
    String pattern = form.get(ReadOption.PATTERN);
    propose.setEnabled(guess.isPresent() && !guess.get().equals(pattern));
    help.setText(
        guess.filter(pattern::equals).isPresent()
            ? "This pattern is a guess from the names: check the table. " + FIELDS
            : FIELDS);
    List<String> before = rows();
    files = found;
    fields = files.stream().flatMap(file -> file.fields().keySet().stream()).distinct().toList();
    long recordings = files.stream().filter(file -> file.recording().isPresent()).count();
    hasOthers = recordings < files.size();
    count.setText(
        Text.count(recordings, "recording")
            + (hasOthers ? ", " + Text.count(files.size() - recordings, "other file") : ""));
    if (!before.equals(rows())) {
      model.fireTableStructureChanged();
      fit();
    }
  }

  /** What the table shows, so that the selection stays while that does. */
  private List<String> rows() {
    return files.stream().map(file -> file.place() + file.fields() + file.note()).toList();
  }

  private void fit() {
    var metrics = table.getFontMetrics(table.getFont());
    for (int c = 0; c < model.getColumnCount(); c++) {
      int width = metrics.stringWidth(model.getColumnName(c));
      for (int r = 0; r < Math.min(files.size(), ROWS_MEASURED); r++) {
        width = Math.max(width, metrics.stringWidth(model.getValueAt(r, c)));
      }
      table.getColumnModel().getColumn(c).setPreferredWidth(width + 3 * Widgets.GAP);
    }
  }

  private Optional<SourceFile> selected() {
    int row = table.getSelectedRow();
    return row >= 0 && row < files.size() ? Optional.of(files.get(row)) : Optional.empty();
  }

  private void propose() {
    proposal.ifPresent(pattern -> form.set(ReadOption.PATTERN, pattern));
  }

  private void exclude() {
    List<String> items = new ArrayList<>(Text.items(form.get(ReadOption.EXCLUDE)));
    selected().map(SourceFile::exclusion).filter(it -> !items.contains(it)).ifPresent(items::add);
    form.set(ReadOption.EXCLUDE, String.join(",", items));
  }

  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return files.size();
    }

    @Override
    public int getColumnCount() {
      return fields.size() + (hasOthers ? 2 : 1);
    }

    @Override
    public String getColumnName(int column) {
      return column == 0
          ? "file"
          : column <= fields.size() ? fields.get(column - 1) : "passed over";
    }

    @Override
    public String getValueAt(int row, int column) {
      SourceFile file = files.get(row);
      if (column == 0) {
        return file.place();
      } else if (column > fields.size()) {
        return file.note();
      }
      return file.recording().isEmpty() ? "" : file.fields().get(fields.get(column - 1));
    }
  }

  private final class Cells extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean isSelected, boolean hasFocus, int row, int column) {
      setForeground(files.get(row).recording().isEmpty() ? Color.GRAY : null);
      // The space keeps a tool tip from taking a name for HTML.
      setToolTipText(value.toString().isEmpty() ? null : " " + value);
      return super.getTableCellRendererComponent(owner, value, isSelected, false, row, column);
    }
  }
}
