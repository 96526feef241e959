package weka.gui.emg.evaluate;

import emg.Text;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.SplitRule;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;
import weka.emg.plot.Charts;
import weka.gui.emg.widget.ChartView;
import weka.gui.emg.widget.Widgets;
import weka.gui.emg.widget.WrappedCells;

/** The evaluations so far, and for the selected one its confusion matrix, folds and settings. */
final class ResultsView {
  /**
   * An evaluation, with the words that tell it from the others.
   *
   * @param rows what the matrix counts: "trial", "window" or "row"
   * @param brief its recordings and settings, in a few lines
   * @param recipe what a model can be saved from; nothing for a table of features
   */
  record Result(
      GroupedEvaluation evaluation,
      SplitRule rule,
      String caption,
      String rows,
      String brief,
      String settings,
      Optional<Recipe> recipe) {}

  private static final double LIST_SHARE = 0.42;
  private static final double HISTORY_SHARE = 0.6;
  private static final int ACCURACY_WIDTH = 68;

  private final List<Result> results = new ArrayList<>();
  private final DefaultTableModel runs =
      new DefaultTableModel(new Object[] {"Accuracy", "Recordings and settings"}, 0);
  private final JTable list = Widgets.table("Evaluations");
  private final JTable folds = Widgets.table("Folds");
  private final JTable movements = Widgets.table("Movements");
  private final JTextArea settings =
      Widgets.named(Widgets.padded(Widgets.paragraph("")), "Settings", null);
  private final JLabel headline = Widgets.named(Widgets.heading(1.15f), "Accuracy", null);
  private final ChartView chart = new ChartView("Confusion matrix");
  private final JSplitPane split;

  /**
   * The controls for saving stand under the matrix. The listener hears when another result is
   * selected.
   */
  ResultsView(JComponent saving, Runnable selectionListener) {
    list.setModel(runs);
    list.setDefaultRenderer(Object.class, new WrappedCells());
    list.getColumnModel().getColumn(0).setMinWidth(ACCURACY_WIDTH);
    list.getColumnModel().getColumn(0).setMaxWidth(ACCURACY_WIDTH);
    list.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            WrappedCells.fitRows(list);
          }
        });
    list.getSelectionModel().addListSelectionListener(event -> selectionListener.run());
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.getSelectionModel().addListSelectionListener(event -> selected().ifPresent(this::show));
    JTabbedPane details = new JTabbedPane();
    details.addTab("Folds", new JScrollPane(folds));
    details.addTab("Movements", new JScrollPane(movements));
    details.addTab("Settings", new JScrollPane(settings));
    JSplitPane left =
        divided(JSplitPane.VERTICAL_SPLIT, new JScrollPane(list), details, HISTORY_SHARE);
    JPanel right =
        Widgets.stack(headline, chart, Widgets.between(null, saving, chart.saveButton()));
    split = divided(JSplitPane.HORIZONTAL_SPLIT, left, right, LIST_SHARE);
    chart.say(
        "Evaluate trains the classifier on some repetitions or subjects and tests it on the others,"
            + " in turn.\n\nThe Classify tab shuffles rows instead. With windows, that tests on"
            + " near copies of the training rows and flatters the accuracy.");
  }

  JComponent component() {
    return split;
  }

  void add(Result result) {
    results.add(result);
    runs.addRow(new Object[] {percent(result.evaluation().total().accuracy()), result.brief()});
    WrappedCells.fitRows(list);
    list.changeSelection(results.size() - 1, 0, false, false);
  }

  Optional<Result> selected() {
    return Optional.of(list.getSelectedRow()).filter(row -> row >= 0).map(results::get);
  }

  /** Two parts that share the room in proportion, whatever they hold. */
  private static JSplitPane divided(int way, JComponent first, JComponent second, double share) {
    for (JComponent part : List.of(first, second)) {
      part.setMinimumSize(new Dimension(0, 0));
      part.setPreferredSize(new Dimension(0, 0));
    }
    JSplitPane pane = new JSplitPane(way, true, first, second);
    pane.setBorder(null);
    pane.setResizeWeight(share);
    return pane;
  }

  private void show(Result result) {
    ConfusionMatrix total = result.evaluation().total();
    headline.setText(
        Text.format(
            "%s of %s correct",
            percent(total.accuracy()), Text.count(Math.round(total.total()), result.rows())));
    chart.show(Charts.captioned(Charts.confusion(total), result.caption()), 0);
    settings.setText(result.settings());
    showFolds(result.evaluation().folds());
    showMovements(total);
  }

  private void showFolds(List<GroupedEvaluation.Fold> all) {
    DefaultTableModel model = new DefaultTableModel(all.size(), 0);
    Widgets.addColumn(model, "Subject", f -> all.get(f).subject());
    Widgets.addColumn(model, "Tested on", f -> String.join(", ", all.get(f).heldOut()));
    Widgets.addColumn(model, "Accuracy", f -> percent(all.get(f).matrix().accuracy()));
    folds.setModel(model);
  }

  private void showMovements(ConfusionMatrix total) {
    DefaultTableModel model = new DefaultTableModel(total.size(), 0);
    Widgets.addColumn(model, "Movement", total.classes()::get);
    Widgets.addColumn(model, "Recall", k -> percent(total.recall(k)));
    Widgets.addColumn(model, "Precision", k -> percent(total.precision(k)));
    movements.setModel(model);
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "–" : Text.format("%.1f%%", 100 * share);
  }
}
