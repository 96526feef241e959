package weka.gui.emg.signals;

import emg.EmgException;
import emg.signal.Trial;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JToggleButton;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.data.Range;
import weka.emg.Failures;
import weka.emg.plot.Charts;
import weka.gui.emg.label.LabelPage;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.ChartView;
import weka.gui.emg.widget.FlawLine;
import weka.gui.emg.widget.JobBar;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/** The list of trials, and beside it a plot of the selected one. */
public final class SignalsPage {
  private static final int LANE_PIXELS = 15;
  private static final int FRAME_PIXELS = 70;
  private static final int WIDEST_LIST = 340;

  private final TrialList list = new TrialList(this::draw);
  private final ChartView chart = new ChartView("Plot");
  private final FlawLine flaws = new FlawLine();
  private final JComboBox<String> channel =
      Widgets.choice("Channel", "The channel to analyse", List.of());
  private final JPanel channelChoice = Widgets.row("Channel", channel);
  private final JPanel controls = new JPanel(new BorderLayout(Widgets.GAP, 0));
  private final Box viewButtons = Box.createHorizontalBox();
  private final Map<String, Range> zooms = new HashMap<>();
  private final JobBar bar;
  private final JSplitPane split;
  private final LabelPage labels;
  private final JToggleButton labelButton = new JToggleButton("Label");
  private final CardLayout cards = new CardLayout();
  private final JPanel body = new JPanel(cards);
  private final JPanel page = Widgets.padded(Widgets.stack(viewButtons, body, null));
  private JToggleButton firstButton;
  private OpenTrials recordings;
  private View view;
  private Trial drawn;

  public SignalsPage(Session session, PipelineFields pipeline, JobBar.Messages messages) {
    labels = new LabelPage(session);
    JLabel hint = Widgets.hint("Drag or scroll to zoom, Shift-drag to move");
    JPanel buttons =
        Widgets.row(
            Widgets.button(
                "Zoom out",
                "Shows the whole plot, as a double click does",
                chart.panel()::restoreAutoBounds),
            chart.saveButton());
    bar = new JobBar(Widgets.between(null, hint, buttons), messages);
    bar.onSlow(() -> chart.say(""));
    bar.onStop(() -> chart.say("Plotting was stopped. Click a view or a trial to plot again."));
    channel.addActionListener(event -> draw());
    addViewButtons(Views.all(pipeline, this::draw));
    JPanel bottom = Widgets.stack(null, flaws.component(), bar.component());
    JPanel plot = Widgets.stack(controls, chart, bottom);
    plot.setMinimumSize(chart.getMinimumSize());
    split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, list.component(), plot);
    split.setBorder(null);
    body.add(split, "plot");
    body.add(labels.component(), "label");
    session.onOpen(this::show);
  }

  public JComponent component() {
    return page;
  }

  private void addViewButtons(List<View> views) {
    ButtonGroup group = new ButtonGroup();
    add(
        group,
        labelButton,
        "Find, name and correct the trials, or leave out a trial or a channel",
        this::label);
    for (View each : views) {
      JToggleButton button = new JToggleButton(each.name(), each == views.get(0));
      firstButton = button.isSelected() ? button : firstButton;
      add(group, button, each.tip(), () -> select(each));
    }
    viewButtons.add(Box.createHorizontalGlue());
    select(views.get(0));
  }

  private void add(ButtonGroup group, JToggleButton button, String tip, Runnable action) {
    button.setToolTipText(tip);
    button.setMargin(new Insets(2, 3, 2, 3));
    // In a narrow window the names are shortened, and no button is hidden.
    button.setMinimumSize(new Dimension(0, button.getPreferredSize().height));
    button.addActionListener(event -> action.run());
    group.add(button);
    viewButtons.add(button);
    viewButtons.add(Box.createRigidArea(new Dimension(1, 0)));
  }

  private void label() {
    bar.jobs().stop();
    cards.show(body, "label");
    labels.show(list.selected());
  }

  private void select(View chosen) {
    view = chosen;
    cards.show(body, "plot");
    controls.removeAll();
    controls.add(view.controls());
    if (view.ofOneChannel()) {
      controls.add(channelChoice, BorderLayout.WEST);
    }
    controls.revalidate();
    controls.repaint();
    draw();
  }

  /** Recordings without labels open for labelling, and others for looking at. */
  private void show(OpenTrials opened) {
    recordings = opened;
    boolean isBlank = LabelPage.isNeeded(opened);
    boolean isOwn = labels.keeps(opened);
    boolean wasLabelling = labelButton.isSelected();
    labelButton.setSelected(isBlank && !isOwn);
    channel.setModel(new DefaultComboBoxModel<>(opened.set().channels().toArray(String[]::new)));
    list.show(opened);
    split.setDividerLocation(Math.min(list.fullWidth(), WIDEST_LIST));
    if (isBlank && !isOwn) {
      label();
    } else if (wasLabelling && !isOwn) {
      firstButton.doClick(0);
    }
  }

  private void draw() {
    if (list.selected() < 0 || labelButton.isSelected()) {
      return;
    }
    Trial trial = recordings.set().trials().get(list.selected());
    flaws.show(recordings.flaws().get(list.selected()), recordings.set().channels());
    String caption = caption(trial);
    try {
      Jobs.Work<JFreeChart> work =
          view.drawing()
              .apply(
                  new View.Selection(
                      recordings.set(), recordings.unit(), trial, channel.getSelectedIndex()));
      bar.jobs()
          .start(
              "Plotting",
              work,
              made -> present(Charts.captioned(made, caption), trial),
              this::explain);
    } catch (EmgException e) {
      bar.jobs().stop();
      explain(e);
    }
  }

  /**
   * A setting that cannot be drawn may be half typed, so it is told in place and not in a dialog.
   */
  private void explain(Throwable problem) {
    chart.say(Failures.reason(problem));
  }

  /** Shows a chart, at the zoom that its kind of axis last had in this trial. */
  private void present(JFreeChart made, Trial trial) {
    if (trial != drawn) {
      zooms.clear();
      drawn = trial;
    }
    int lanes =
        made.getPlot() instanceof CombinedDomainXYPlot stack ? stack.getSubplots().size() : 1;
    chart.show(made, FRAME_PIXELS + LANE_PIXELS * lanes);
    ValueAxis axis = made.getXYPlot().getDomainAxis();
    axis.setRange(zooms.getOrDefault(axis.getLabel(), axis.getRange()));
    axis.addChangeListener(event -> zooms.put(axis.getLabel(), axis.getRange()));
  }

  private String caption(Trial trial) {
    List<String> parts = new ArrayList<>();
    parts.add(trial.id().subject());
    parts.add(trial.movement());
    parts.add(
        trial.id().repetition() == null
            ? trial.id().trial()
            : "repetition " + trial.id().repetition());
    parts.add(view.ofOneChannel() ? Widgets.chosen(channel) : null);
    parts.removeIf(Objects::isNull);
    return String.join(" · ", parts);
  }
}
