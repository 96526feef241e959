package weka.gui.emg.signals;

import emg.Text;
import emg.inspect.Flaw;
import emg.signal.Trial;
import java.awt.Dimension;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.Widgets;

/** The trials by subject, repetition and movement, with the flaws found in each. */
final class TrialList {
  private static final int LEAST_WIDTH = 130;

  private final JTable table = Widgets.table("Trials");
  private final JScrollPane pane = new JScrollPane(table);

  TrialList(Runnable onSelection) {
    table.setToolTipText("Click a trial to plot it, or a heading to sort by it");
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!event.getValueIsAdjusting() && selected() >= 0) {
                onSelection.run();
              }
            });
    pane.setMinimumSize(new Dimension(LEAST_WIDTH, 0));
  }

  JComponent component() {
    return pane;
  }

  /** The width at which nothing is cut off. */
  int fullWidth() {
    return table.getPreferredSize().width
        + pane.getVerticalScrollBar().getPreferredSize().width
        + Widgets.GAP;
  }

  /** The number of the selected trial in its set, or −1. */
  int selected() {
    int row = table.getSelectedRow();
    return row < 0 ? -1 : table.convertRowIndexToModel(row);
  }

  /** Lists trials and selects the first. A column that would be empty is left out. */
  void show(OpenTrials recordings) {
    List<Trial> trials = recordings.set().trials();
    DefaultTableModel model = new DefaultTableModel(trials.size(), 0);
    Widgets.addColumn(model, "Subject", t -> trials.get(t).id().subject());
    Widgets.addColumn(model, "Session", t -> trials.get(t).id().session());
    Widgets.addColumn(model, "Rep.", t -> trials.get(t).id().repetition());
    Widgets.addColumn(model, "Movement", t -> trials.get(t).movement());
    if (model.getDataVector().stream().distinct().count() < trials.size()
        || model.getColumnCount() == 0) {
      Widgets.addColumn(
          model, "Trial", t -> Objects.toString(trials.get(t).id().trial(), "#" + (t + 1)));
    }
    Widgets.addColumn(model, "Flaws", t -> kinds(recordings.flaws().get(t)));
    Widgets.showSortable(table, model);
    table.changeSelection(0, 0, false, false);
  }

  private static String kinds(List<Flaw> flaws) {
    return flaws.isEmpty()
        ? null
        : flaws.stream()
            .map(Flaw::kind)
            .distinct()
            .sorted()
            .map(Text::nameOf)
            .collect(Collectors.joining(", "));
  }
}
