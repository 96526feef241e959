package weka.gui.emg.apply;

import emg.Text;
import emg.io.WholeFile;
import emg.signal.Signal;
import emg.signal.live.Smoothing;
import java.awt.Dimension;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import org.jfree.chart.JFreeChart;
import weka.core.Utils;
import weka.emg.plot.Charts;
import weka.emg.plot.DecisionChart;
import weka.emg.predict.Predictions;
import weka.emg.predict.Recording;
import weka.emg.predict.Streams;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.ChartView;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/**
 * Draws, scores and exports a model's decisions, after a vote and rejection that can be changed.
 */
final class DecisionsView {
  private static final int FEW_CHANNELS = 4;
  private static final int MOST_VOTERS = 99;
  private static final int CHOICE_WIDTH = 170;

  private final Session session;
  private final SpinnerNumberModel vote = new SpinnerNumberModel(1, 1, MOST_VOTERS, 1);
  private final SpinnerNumberModel reject = new SpinnerNumberModel(0, 0, 100, 5);
  private final JComboBox<String> recording =
      Widgets.choice(
          "Shown recording", "Which to draw. The score and the export cover them all", List.of());
  private final JCheckBox smooth = new JCheckBox("Smooth");
  private final JCheckBox allChannels = new JCheckBox("All channels");
  private final ChartView chart = new ChartView("Decisions");
  private final JTextArea score = Widgets.named(Widgets.paragraph(""), "Score", null);
  private final JPanel view;
  private Predictions raw;
  private OpenTrials source;
  private Recording drawn;

  DecisionsView(Session session) {
    this.session = session;
    vote.addChangeListener(event -> draw());
    reject.addChangeListener(event -> draw());
    recording.addActionListener(event -> draw());
    recording.setPreferredSize(new Dimension(CHOICE_WIDTH, recording.getPreferredSize().height));
    allChannels.addActionListener(event -> draw());
    allChannels.setToolTipText(
        "Draws them all, and not only the " + FEW_CHANNELS + " strongest. The model takes all");
    JSpinner voters =
        Widgets.named(
            new JSpinner(vote), "Vote", "How many of the latest windows decide by majority");
    smooth.setToolTipText("In place of a vote, weighs each window against the earlier ones");
    smooth.addActionListener(
        event -> {
          voters.setEnabled(!smooth.isSelected());
          draw();
        });
    JPanel controls =
        Widgets.row(
            "Vote of",
            voters,
            smooth,
            "Reject under (%)",
            Widgets.named(
                new JSpinner(reject), "Reject", "A decision with less confidence gets no label"),
            allChannels,
            recording);
    JButton export =
        session.starter(
            "Export CSV…",
            "Saves every decision, as EmgPredict prints them",
            () -> raw != null,
            this::export);
    JPanel buttons = Widgets.stack(Widgets.row(export, chart.saveButton()), new JPanel(), null);
    view = Widgets.stack(controls, chart, Widgets.between(null, score, buttons));
  }

  JComponent component() {
    return view;
  }

  /** Shows a message in place of any decisions. */
  void say(String message) {
    raw = null;
    drawn = null;
    List.of(recording, allChannels).forEach(control -> control.setVisible(false));
    score.setText("");
    chart.say(message);
  }

  void show(Predictions decisions, OpenTrials from) {
    raw = decisions;
    source = from;
    recording.setModel(
        new DefaultComboBoxModel<>(
            raw.streams().recordings().stream().map(Recording::name).toArray(String[]::new)));
    recording.setVisible(recording.getItemCount() > 1);
    allChannels.setVisible(raw.streams().channels().size() > FEW_CHANNELS);
    draw();
  }

  private Smoothing smoothing() {
    return new Smoothing(
        smooth.isSelected() ? 1 : vote.getNumber().intValue(),
        reject.getNumber().intValue() / 100.0,
        smooth.isSelected());
  }

  private void draw() {
    if (raw == null) {
      return;
    }
    Predictions decisions = raw;
    Smoothing smoothing = smoothing();
    int r = recording.getSelectedIndex();
    Recording shown = decisions.streams().recordings().get(r);
    DecisionChart lanes =
        new DecisionChart(
            shown,
            decisions.decisions(r, smoothing),
            decisions.names(),
            channels(shown.trial().signal()));
    JFreeChart made =
        lanes.chart(decisions.streams().channels(), source.unit(), smoothing.reject());
    if (shown == drawn) {
      chart
          .panel()
          .axis()
          .ifPresent(axis -> made.getXYPlot().getDomainAxis().setRange(axis.getRange()));
    }
    drawn = shown;
    String kind = decisions.streams().isSimulated() ? " (simulated)" : "";
    chart.show(Charts.captioned(made, shown.name() + kind), lanes.leastHeight());
    score.setText(describe(decisions, smoothing));
  }

  private List<Integer> channels(Signal signal) {
    double[] spreads = new double[signal.channelCount()];
    Arrays.setAll(spreads, c -> Utils.variance(signal.channel(c)));
    return IntStream.range(0, spreads.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -spreads[c]))
        .limit(allChannels.isSelected() ? spreads.length : FEW_CHANNELS)
        .sorted()
        .toList();
  }

  private static String describe(Predictions decisions, Smoothing smoothing) {
    Streams streams = decisions.streams();
    String count =
        Text.count(decisions.count(), "decision")
            + " on "
            + Text.count(
                streams.recordings().size(),
                (streams.isSimulated() ? "simulated " : "")
                    + (streams.areWhole() ? "recording" : "trial"));
    return streams.isLabelled()
        ? count
            + ": "
            + decisions.score(smoothing).brief()
            + ". Leak-free only if the model was trained and calibrated on other recordings."
        : count + ". There are no labels to score them against.";
  }

  private void export() {
    Predictions decisions = raw;
    Smoothing smoothing = smoothing();
    Dialogs.saveAs(
            view,
            Dialogs.chooser("Export the decisions", source.folder()),
            source.set().name() + "_decisions",
            "csv",
            "Tables")
        .ifPresent(
            file ->
                session.start(
                    "Saving " + file.getName(),
                    progress -> {
                      ByteArrayOutputStream csv = new ByteArrayOutputStream();
                      decisions.write(
                          new PrintStream(csv, false, StandardCharsets.UTF_8), smoothing);
                      WholeFile.write(file.toPath(), csv.toByteArray());
                      return describe(decisions, smoothing) + " Saved " + file.getName() + ".";
                    },
                    score::setText));
  }
}
