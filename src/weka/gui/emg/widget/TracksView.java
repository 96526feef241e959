package weka.gui.emg.widget;

import emg.Text;
import emg.evaluation.Fit;
import emg.evaluation.Tracks;
import java.util.List;
import java.util.Map;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;
import weka.emg.plot.TrackChart;

/** Each target's figures, and the selected one's estimates drawn against its true values. */
public final class TracksView {

  private final JLabel headline;
  private final JTable table;
  private final ChartView chart;
  private final JComboBox<String> shown;
  private final JScrollPane figures;
  private final JPanel view;

  private List<String> targets = List.of();
  private Map<String, List<Tracks>> groups = Map.of();

  /** The name starts those of its parts. The controls stand under the chart. */
  public TracksView(String name, JComponent controls) {
    headline = Widgets.named(Widgets.heading(1.2f), name + " score", null);
    table = Widgets.table(name + " targets");
    chart = new ChartView(name);
    shown = Widgets.choice(name + " shown", "Which to draw. The figures cover them all", List.of());
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getSelectionModel().addListSelectionListener(event -> draw());
    shown.addActionListener(event -> draw());
    figures = new JScrollPane(table);
    view =
        Widgets.stack(
            Widgets.between(null, headline, shown),
            chart,
            Widgets.between(null, controls, chart.saveButton()));
  }

  /** The table of targets. */
  public JComponent table() {
    return figures;
  }

  /** The headline, the chart and the controls. */
  public JComponent chart() {
    return view;
  }

  /**
   * Shows estimates.
   *
   * @param score the mean R²
   * @param named the trials that are drawn together, by name
   * @param scope what the figures were measured on
   */
  public void show(
      List<String> names,
      List<Fit> fits,
      double score,
      Map<String, List<Tracks>> named,
      String scope) {
    targets = names;
    groups = named;
    boolean hasTruth = fits.stream().anyMatch(fit -> fit.count() > 0);
    headline.setText(
        hasTruth
            ? Text.format(
                "%s %s %s", names.size() > 1 ? "Mean R²" : "R²", Fit.text(score, 3), scope)
            : "No true values: choose targets in Import options");
    DefaultTableModel model = new DefaultTableModel(names.size(), 0);
    Widgets.addColumn(model, "Target", names::get);
    if (hasTruth) {
      Widgets.addColumn(model, "R²", k -> Fit.text(fits.get(k).rSquared(), 3));
      Widgets.addColumn(model, "RMSE", k -> fits.get(k).rmseText());
      Widgets.addColumn(model, "Correlation", k -> Fit.text(fits.get(k).correlation(), 3));
    }
    table.setModel(model);
    shown.setModel(new DefaultComboBoxModel<>(named.keySet().toArray(String[]::new)));
    shown.setVisible(named.size() > 1);
    table.changeSelection(0, 0, false, false);
  }

  private void draw() {
    int target = table.getSelectedRow();
    if (target >= 0 && !groups.isEmpty()) {
      chart.show(TrackChart.of(groups.get(Widgets.chosen(shown)), target, targets.get(target)), 0);
    }
  }
}
