package weka.gui.emg.evaluate;

import emg.Text;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Fit;
import emg.evaluation.Tracks;
import emg.signal.TrialSource;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import weka.emg.evaluation.Fold;
import weka.emg.evaluation.FoldResults;
import weka.emg.plot.Charts;
import weka.gui.emg.evaluate.EvaluationRequest.Answer;
import weka.gui.emg.widget.ChartView;
import weka.gui.emg.widget.TracksView;
import weka.gui.emg.widget.Widgets;
import weka.gui.emg.widget.WrappedCells;

/**
 * The evaluations so far, and the selected one's confusion matrix or curves, folds and settings.
 */
final class ResultsView {

  private static final double LIST_SHARE = 0.42;
  private static final double HISTORY_SHARE = 0.6;
  private static final int ACCURACY_WIDTH = 68;

  private final List<Answer> results = new ArrayList<>();
  private final DefaultTableModel runs =
      new DefaultTableModel(new Object[] {"Result", "Recordings and settings"}, 0);
  private final JTable list = Widgets.table("Evaluations");
  private final JTable folds = Widgets.table("Folds");
  private final JTable movements = Widgets.table("Movements");
  private final JTextArea settings =
      Widgets.named(Widgets.padded(Widgets.paragraph("")), "Settings", null);
  private final JLabel headline = Widgets.named(Widgets.heading(1.15f), "Accuracy", null);
  private final ChartView chart = new ChartView("Confusion matrix");
  private final JTabbedPane details = new JTabbedPane();
  private final JScrollPane byMovement = new JScrollPane(movements);
  private final JComponent saving;
  private final JPanel underMatrix = new JPanel(new BorderLayout());
  private final JPanel underCurves = new JPanel(new BorderLayout());
  private final TracksView curves = new TracksView("Regression", underCurves);
  private final CardLayout cards = new CardLayout();
  private final JPanel right = new JPanel(cards);
  private final JSplitPane split;

  /**
   * The controls for saving stand under the chart. The listener hears when another result is
   * selected.
   */
  ResultsView(JComponent saving, Runnable selectionListener) {
    this.saving = saving;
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
    details.addTab("Folds", new JScrollPane(folds));
    details.addTab("Movements", byMovement);
    details.addTab("Settings", new JScrollPane(settings));
    JSplitPane left =
        divided(JSplitPane.VERTICAL_SPLIT, new JScrollPane(list), details, HISTORY_SHARE);
    underMatrix.add(saving);
    right.add(
        Widgets.stack(headline, chart, Widgets.between(null, underMatrix, chart.saveButton())),
        "matrix");
    right.add(curves.chart(), "curves");
    split = divided(JSplitPane.HORIZONTAL_SPLIT, left, right, LIST_SHARE);
    chart.say(
        "Evaluate trains the classifier on some repetitions or subjects and tests it on the others,"
            + " in turn.\n\nThe Classify tab shuffles rows instead. With windows, that tests on"
            + " near copies of the training rows and flatters the accuracy.");
  }

  JComponent component() {
    return split;
  }

  void add(Answer answer) {
    results.add(answer);
    runs.addRow(
        new Object[] {
          figure(answer, answer.results().score()),
          answer.request().brief() + answer.results().marks()
        });
    WrappedCells.fitRows(list);
    list.changeSelection(results.size() - 1, 0, false, false);
  }

  Optional<Answer> selected() {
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

  private void show(Answer answer) {
    boolean estimates = !answer.targets().isEmpty();
    (estimates ? underCurves : underMatrix).add(saving);
    cards.show(right, estimates ? "curves" : "matrix");
    details.setComponentAt(1, estimates ? curves.table() : byMovement);
    details.setTitleAt(1, estimates ? "Targets" : "Movements");
    settings.setText(answer.request().settings());
    showFolds(answer);
    if (estimates) {
      details.setSelectedIndex(1);
      showCurves(answer);
    } else {
      showMatrix(answer);
    }
    right.revalidate();
  }

  private void showMatrix(Answer answer) {
    EvaluationRequest request = answer.request();
    FoldResults found = answer.results();
    ConfusionMatrix total = found.confusion();
    String rows = (request.isSimulated() ? "simulated " : "") + found.counted();
    headline.setText(
        Text.format(
            "%s of %s correct",
            figure(answer, found.score()), Text.count(Math.round(total.total()), rows)));
    headline.setToolTipText(
        found.subjects() > 1
            ? "The mean over the subjects"
            : found.subjects() == 0 ? "The mean over the folds" : null);
    String caption =
        Text.format(
            "%s on %ss, %s held out",
            request.pipeline().learner().getClass().getSimpleName(), rows, request.groups());
    chart.show(
        Charts.captioned(
            Charts.confusion(total),
            caption + (found.leaks().isEmpty() ? "" : "." + found.marks())),
        0);
    showMovements(total);
  }

  private void showCurves(Answer answer) {
    Map<String, List<Tracks>> named = new LinkedHashMap<>();
    for (Fold fold : answer.results().folds()) {
      String subject = subjectOf(fold);
      named.put(
          Text.format("Fold %d%s", named.size() + 1, subject == null ? "" : ", subject " + subject),
          fold.tracks());
    }
    curves.show(
        answer.targets(),
        answer.results().fits(),
        answer.results().score(),
        named,
        "on held-out "
            + (answer.isInParts() ? "parts in time" : answer.request().groups())
            + (answer.request().isSimulated() ? ", simulated" : ""));
  }

  private static String subjectOf(Fold fold) {
    return TrialSource.UNKNOWN_SUBJECT.equals(fold.split().subject())
        ? null
        : fold.split().subject();
  }

  private static String figure(Answer answer, double score) {
    return answer.targets().isEmpty() ? percent(score / 100) : "R² " + Fit.text(score, 3);
  }

  private void showFolds(Answer answer) {
    List<Fold> all = answer.results().folds();
    DefaultTableModel model = new DefaultTableModel(all.size(), 0);
    Widgets.addColumn(model, "Subject", f -> subjectOf(all.get(f)));
    Widgets.addColumn(model, "Tested on", f -> String.join(", ", all.get(f).heldOut()));
    Widgets.addColumn(model, "Result", f -> figure(answer, FoldResults.row(all.get(f)).score()));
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
