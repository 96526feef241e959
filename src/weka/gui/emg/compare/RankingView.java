package weka.gui.emg.compare;

import java.awt.Color;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import weka.emg.plot.Charts;
import weka.emg.plot.IntervalCharts;
import weka.emg.study.report.Contrast;
import weka.emg.study.report.Findings;
import weka.emg.study.report.Metric;
import weka.emg.study.report.Ranking;
import weka.gui.emg.widget.ChartView;
import weka.gui.emg.widget.Widgets;

/** A comparison's results under one protocol at a time: what they say, a table and a chart. */
final class RankingView {
  private static final String HELP =
      "Tick what to compare, and press Compare. Each pipeline is tested against the baseline, with"
          + " Holm's correction for the number of tests.";
  private static final Color BETTER = new Color(0xE0F0E4);
  private static final Color WORSE = new Color(0xFBE9DD);

  private final JComboBox<String> protocol =
      Widgets.choice("Results of", "What was held out", List.of());
  private final JTextArea verdict = Widgets.named(Widgets.paragraph(HELP), "Comparison", null);
  private final JTable table = Widgets.table("Ranking");
  private final ChartView chart = new ChartView("Ranking chart");
  private final List<Ranking> rankings = new ArrayList<>();
  private Findings findings;

  RankingView() {
    protocol.addActionListener(event -> showChosen());
    table.setDefaultRenderer(Object.class, Widgets.literal(new Tinted()));
  }

  /** The choice of the protocol, which is hidden unless there are several. */
  JComponent chooser() {
    return protocol;
  }

  JComponent table() {
    return Widgets.padded(Widgets.stack(verdict, new JScrollPane(table), null));
  }

  JComponent chart() {
    return Widgets.padded(
        Widgets.between(null, chart, Widgets.stack(chart.saveButton(), new JPanel(), null)));
  }

  /** Empties the view. It says how to begin only where there is something to tick. */
  void clear(boolean hasTicks) {
    rankings.clear();
    protocol.removeAllItems();
    protocol.setVisible(false);
    verdict.setText(hasTicks ? HELP : "");
    table.setRowSorter(null);
    table.setModel(new DefaultTableModel());
    chart.say(verdict.getText());
  }

  void show(Findings found) {
    clear(false);
    findings = found;
    rankings.addAll(Ranking.of(found.results(), found.headline()));
    rankings.forEach(ranking -> protocol.addItem(ranking.protocol().getName()));
    protocol.setVisible(rankings.size() > 1);
  }

  private void showChosen() {
    if (protocol.getSelectedIndex() < 0) {
      return;
    }
    Ranking ranking = rankings.get(protocol.getSelectedIndex());
    String marks =
        ((findings.isSimulated() ? "Simulated recordings. " : "")
                + findings.marks(ranking.protocol()))
            .strip();
    String split = ranking.protocol().getName() + ": " + ranking.protocol().rule().describe() + ".";
    List<Contrast> tests = ranking.rows().stream().flatMap(row -> row.contrast().stream()).toList();
    verdict.setText(
        (marks + " " + split).strip()
            + tests.stream().findFirst().map(test -> "\n" + test.sentence()).orElse("")
            + (tests.size() > 1 ? "\n" + ranking.selection() : ""));
    DefaultTableModel model = model(ranking);
    table.setModel(model);
    Widgets.fitColumns(table);
    chart.show(
        Charts.captioned(
            ranking.chart(true),
            (marks + " " + split).strip()
                + (tests.isEmpty() ? "" : " * differs significantly from the baseline.")),
        IntervalCharts.height(ranking.drawn().size()));
  }

  private DefaultTableModel model(Ranking ranking) {
    Metric metric = ranking.metric();
    List<Ranking.Row> rows = ranking.rows();
    DefaultTableModel model = new DefaultTableModel(rows.size(), 0);
    Widgets.addColumn(model, "Pipeline", r -> rows.get(r).label());
    Widgets.addColumn(model, metric.heading(), r -> metric.number(rows.get(r).score().accuracy()));
    Widgets.addColumn(
        model,
        "95% interval",
        r ->
            Double.isNaN(rows.get(r).low())
                ? null
                : metric.number(rows.get(r).low()) + " to " + metric.number(rows.get(r).high()));
    Widgets.addColumn(
        model,
        "Published",
        r -> {
          double published = findings.published().of(rows.get(r).score().cell());
          return Double.isNaN(published) ? null : metric.number(published);
        });
    BiConsumer<String, Function<Contrast, String>> tested =
        (name, cell) ->
            Widgets.addColumn(model, name, r -> rows.get(r).contrast().map(cell).orElse(null));
    tested.accept("Difference", test -> metric.signed(test.difference().mean()));
    tested.accept("p", test -> Contrast.p(test.difference().p()));
    tested.accept("Holm's p", test -> Contrast.p(test.holm()));
    Widgets.addColumn(
        model,
        "Verdict",
        r ->
            rows.get(r).isBaseline()
                ? "baseline"
                : rows.get(r).contrast().map(Contrast::verdict).orElse(null));
    return model;
  }

  /** Colours the rows that differ significantly from the baseline. */
  private final class Tinted extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getTableCellRendererComponent(
        JTable own, Object value, boolean selected, boolean focused, int row, int column) {
      setBackground(
          rankings
              .get(protocol.getSelectedIndex())
              .rows()
              .get(row)
              .contrast()
              .filter(Contrast::isSignificant)
              .map(test -> test.difference().mean() > 0 ? BETTER : WORSE)
              .orElse(null));
      return super.getTableCellRendererComponent(own, value, selected, focused, row, column);
    }
  }
}
