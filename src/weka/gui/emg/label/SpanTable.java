package weka.gui.emg.label;

import emg.Text;
import emg.read.label.Mark;
import emg.read.label.MarkCutter;
import emg.read.label.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import weka.gui.emg.label.edit.LabelEditor;
import weka.gui.emg.label.edit.LabelEditor.Place;
import weka.gui.emg.label.edit.LabelState;
import weka.gui.emg.widget.Widgets;

/** The spans of every take as the trials that they will be. A take without any has a row too. */
final class SpanTable {
  private static final int WIDEST_KEPT = 80;

  private final LabelEditor editor;
  private final JTable table = Widgets.table("Spans");
  private final List<String> headings =
      new ArrayList<>(List.of("Start", "Length", "Movement", "Rep."));
  private final Model model = new Model();
  private List<Place> rows = List.of();
  private List<List<String>> repetitions;
  private LabelState listed;
  private boolean isFollowing;

  /** The listener hears of the user's own choice of rows. */
  SpanTable(LabelEditor editor, Runnable chosen) {
    this.editor = editor;
    if (editor.takes().size() > 1) {
      headings.add(0, "Recording");
    }
    table.setModel(model);
    table.setToolTipText(
        "Times are in seconds. Select several rows to name them or leave them out together");
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              int lead = table.getSelectionModel().getLeadSelectionIndex();
              if (!isFollowing && lead >= 0 && lead < rows.size()) {
                isFollowing = true;
                editor.select(
                    rows.get(lead).take(),
                    IntStream.of(table.getSelectedRows()).mapToObj(rows::get).toList());
                isFollowing = false;
                chosen.run();
              }
            });
    editor.onChange(this::follow);
    follow();
    Widgets.fitColumns(table);
    // Long names of recordings give way, since the plot shows them whole.
    Stream.of("Length", "Movement", "Rep.")
        .map(table::getColumn)
        .forEach(column -> column.setMinWidth(Math.min(WIDEST_KEPT, column.getPreferredWidth())));
    double longest =
        editor.takes().stream().mapToDouble(take -> take.length() / take.rate()).max().orElse(0);
    int width = table.getFontMetrics(table.getFont()).stringWidth(Text.format("%.2f", longest));
    table.getColumn("Start").setMinWidth(width + Widgets.GAP);
  }

  JTable table() {
    return table;
  }

  private void follow() {
    if (isFollowing) {
      return;
    }
    isFollowing = true;
    if (!editor.labels().equals(listed)) {
      listed = editor.labels();
      repetitions = MarkCutter.repetitions(editor.takes(), listed.marks());
      rows = new ArrayList<>();
      for (int t = 0; t < listed.marks().size(); t++) {
        int count = listed.marks().get(t).size();
        for (int m = count == 0 && listed.marks().size() > 1 ? -1 : 0; m < count; m++) {
          rows.add(new Place(t, m));
        }
      }
      model.fireTableDataChanged();
    }
    table.clearSelection();
    Set<Place> selected = Set.copyOf(editor.selected());
    IntStream.range(0, rows.size())
        .filter(r -> selected.contains(rows.get(r)))
        .forEach(r -> table.addRowSelectionInterval(r, r));
    if (selected.size() == 1) {
      table.scrollRectToVisible(table.getCellRect(table.getSelectedRow(), 0, true));
    }
    isFollowing = false;
  }

  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return headings.size();
    }

    @Override
    public String getColumnName(int column) {
      return headings.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      Place place = rows.get(row);
      Take take = editor.takes().get(place.take());
      String heading = headings.get(column);
      if (heading.equals("Recording")) {
        return take.name();
      } else if (place.index() < 0) {
        return heading.equals("Movement") ? "(no span)" : "";
      }
      Mark mark = listed.marks().get(place.take()).get(place.index());
      return switch (heading) {
        case "Start" -> Text.format("%.2f", mark.from() / take.rate());
        case "Length" -> Text.format("%.2f", mark.length() / take.rate());
        case "Movement" -> mark.isNamed() ? mark.label() : "?";
        default -> Objects.toString(repetitions.get(place.take()).get(place.index()), "");
      };
    }
  }
}
