package weka.gui.emg.features;

import emg.Parallel;
import emg.Text;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.awt.CardLayout;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import weka.core.Attribute;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.filters.emg.FeatureFilter;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.session.Presets;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Widgets;

/** Chooses the filters, one by one or from a study, and sends their table to the other tabs. */
public final class FeaturesPage {

  private static final String HELP =
      "Extract puts the feature table in Preprocess, ready for Classify and the other tabs. The"
          + " Evaluate page uses these settings directly.";

  private final Session session;
  private final PipelineFields fields;
  private final JCheckBox present = new JCheckBox("Only movements that occur");
  private final JLabel rows = Widgets.literal(new JLabel());
  private final JTextArea outcome = Widgets.named(Widgets.paragraph(HELP), "Sent", null);
  private final JTable table = Widgets.table("Feature table");
  private final JPanel page;

  public FeaturesPage(Session session, PipelineFields fields, Presets presets) {
    this.session = session;
    this.fields = fields;
    present.setToolTipText(
        "Leaves the movements without a trial out of the class, and their zeros out of results");
    present.setVisible(false);
    fields
        .conditioned()
        .setToolTipText(
            "Conditions the signals before features are taken. MultiFilter chains several filters");
    rows.setFont(Widgets.plainFont());
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    JPanel form =
        Widgets.form(
            "Preset",
            Widgets.between(null, presets.view(), present),
            fields.conditioned(),
            conditioningView(),
            "Features",
            fields.features().view("Feature filter"),
            "",
            Widgets.between(null, rows, buttons()));
    page =
        Widgets.padded(
            Widgets.stack(form, Widgets.stack(outcome, new JScrollPane(table), null), null));
    session.onOpen(opened -> offerPresent(opened.set()));
    fields.onChange(this::settingsChanged);
    settingsChanged();
  }

  public JComponent component() {
    return page;
  }

  /** The conditioning filter while it is in use, and a word in its place while it is not. */
  private JComponent conditioningView() {
    CardLayout cards = new CardLayout();
    JPanel view = new JPanel(cards);
    view.add(Widgets.hint("Off: features come from the signals as they are"), "off");
    view.add(fields.conditioning().view("Conditioning filter"), "on");
    fields.onChange(() -> cards.show(view, fields.conditioned().isSelected() ? "on" : "off"));
    return view;
  }

  private JComponent buttons() {
    BooleanSupplier isOpen = () -> session.recordings() != null;
    return Widgets.row(
        session.starter(
            "Send trials",
            "Sends the signals instead, for WindowedClassifier or for filters in Preprocess",
            isOpen,
            () -> send("Sending the trials", fields.onSignals())),
        Widgets.prominent(
            session.starter(
                "Extract",
                "Computes the features and sends them to the other tabs",
                isOpen,
                () -> send("Extracting features", fields.pipeline()))));
  }

  private void offerPresent(TrialSet set) {
    present.setVisible(withPresentMovements(set).movements().size() < set.movements().size());
    present.setSelected(present.isSelected() && present.isVisible());
  }

  private static TrialSet withPresentMovements(TrialSet set) {
    Set<String> found = set.trials().stream().map(Trial::movement).collect(Collectors.toSet());
    List<String> movements = set.movements().stream().filter(found::contains).toList();
    return new TrialSet(
        set.name(), set.dataSet(), set.channels(), movements, set.trials(), set.targets());
  }

  private void settingsChanged() {
    String window = ((FeatureFilter) fields.features().get()).getWindow();
    rows.setText(
        window.isBlank()
            ? "A row for each trial. For windows, set window in Options…"
            : "A row for each window of " + window + ".");
  }

  private void send(String title, Pipeline pipeline) {
    TrialSet all = session.recordings().set();
    TrialSet trials = present.isSelected() ? withPresentMovements(all) : all;

    session.start(
        title,
        progress -> {
          pipeline.check();
          Instances table = OpenTrials.table(trials, progress);
          progress.report("Applying the filters…", Double.NaN);
          Instances made = pipeline.export(table);
          Parallel.stopIfInterrupted();
          progress.report("Saving an undo point for Preprocess…", Double.NaN);
          session.saveUndoPoint();
          return made;
        },
        made -> {
          show(made, trials.name());
          session.send(made);
        });
  }

  private void show(Instances made, String source) {
    boolean isTrials = TrialTable.matches(made);
    long features =
        Collections.list(made.enumerateAttributes()).stream().filter(Attribute::isNumeric).count();
    outcome.setText(
        Text.format(
            "%s from %s went to Preprocess, and %s",
            isTrials
                ? Text.count(made.size(), "trial")
                : Text.count(made.size(), "row") + " of " + Text.count(features, "feature"),
            source,
            isTrials
                ? "can be filtered there or given to WindowedClassifier."
                : "the other tabs now work on them."));
    table.setModel(new TablePreview(made));
    Widgets.fitColumns(table);
  }
}
