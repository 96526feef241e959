package weka.gui.emg.apply;

import emg.EmgException;
import emg.Warnings;
import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.OverlayLayout;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.Failures;
import weka.emg.predict.Predictions;
import weka.emg.predict.Streams;
import weka.gui.emg.opening.Opener;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.SavedModel;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/** Applies a saved model to a recording of its own, which leaves the other pages' as they are. */
public final class ApplyPage {
  private static final String HELP =
      "This page shows what a model makes of a recording, window by window.\n\n"
          + "Save a model on the Evaluate page, or open one. Then open a recording that it was not"
          + " trained on. It needs no labels; if it has some, the decisions are scored.";

  private final Session session;
  private final JLabel modelLine = line("Model", "None yet");
  private final JLabel recordingLine = line("Recording", "None yet");
  private final JCheckBox byPosition = new JCheckBox("Take the channels in their order");
  private final JCheckBox resample = new JCheckBox("Resample to the model's rate");
  private final JPanel remedies = Widgets.row(byPosition, resample);
  private final DecisionsView decisions;
  private final EstimationsView estimations;
  private final JPanel page;
  private SavedModel model;
  private OpenTrials recordings;

  /** The recordings whole, once they have been read so. */
  private Streams whole;

  private boolean isDue;

  /** What came of a run: the streams, and what shows the results or why there are none. */
  private record Outcome(Streams streams, Runnable showing) {}

  public ApplyPage(Session session) {
    this.session = session;
    decisions = new DecisionsView(session);
    estimations = new EstimationsView(session);
    JPanel results = new JPanel();
    results.setLayout(new OverlayLayout(results));
    List.of(decisions.component(), estimations.component()).forEach(results::add);
    Opener opener = new Opener(modelLine, session, this::use);
    for (JCheckBox remedy : List.of(byPosition, resample)) {
      remedy.addActionListener(event -> apply());
      session.watch(() -> remedy.setEnabled(!session.jobs().isBusy()));
    }
    JPanel form =
        Widgets.form(
            session.starter(
                "Open model…",
                "Opens a model that was saved here or in Classify",
                () -> true,
                this::chooseModel),
            Widgets.between(null, modelLine, modelButtons()),
            Widgets.prominent(
                session.starter(
                    "Open recording…",
                    "Opens a file, a folder or a zip to apply the model to",
                    () -> true,
                    () -> opener.choose(folder()))),
            Widgets.between(
                null,
                recordingLine,
                Widgets.named(
                    session.starter(
                        "Import options…",
                        null,
                        () -> recordings != null,
                        () -> opener.reopen(recordings)),
                    "Import options of this recording",
                    "Shows how this recording was understood, to change its rate, unit or"
                        + " channels")));
    page = Widgets.padded(Widgets.stack(Widgets.stack(null, form, remedies), results, null));
    page.addHierarchyListener(event -> applySoon());
    session.watch(this::applySoon);
    startAfresh();
  }

  private JPanel modelButtons() {
    return Widgets.row(
        session.starter(
            "Calibrate on this recording…",
            "Makes a model for the band as it sits in this recording, without using its labels."
                + " Open a model and a recording first",
            () ->
                model != null
                    && model.classifier() instanceof WindowedClassifier
                    && recordings != null,
            this::calibrate),
        session.starter(
            "Apply again",
            "Starts anew, as after Stop",
            () -> model != null && recordings != null,
            this::apply));
  }

  private void calibrate() {
    SignalModel classifier = model.classifier();
    OpenTrials source = recordings;
    Streams known = whole;
    boolean takesOrder = byPosition.isSelected();
    boolean resamples = resample.isSelected();
    Jobs.Work<Streams> reading =
        progress -> {
          Streams given =
              known != null
                  ? known
                  : Streams.whole(source.loader()).orElseGet(() -> Streams.ofTrials(source.set()));
          Streams streams = takesOrder ? given.byPosition(classifier) : given;
          if (!streams.hasChannelsOf(classifier)) {
            throw new EmgException(ApplyAdvice.channels(classifier, given));
          } else if (!resamples && !streams.hasRateOf(classifier)) {
            throw new EmgException(ApplyAdvice.rate(classifier, given));
          }
          return (resamples ? streams.resampled(classifier) : streams).withChannelsOf(classifier);
        };
    Consumer<SavedModel> using =
        calibrated -> {
          use(calibrated);
          byPosition.setSelected(takesOrder);
          resample.setSelected(resamples);
        };
    new CalibrationDialogs(session, page, model, reading, using).start();
  }

  public JComponent component() {
    return page;
  }

  /** Takes a model. A recording that is open waits until the page is looked at. */
  public void use(SavedModel saved) {
    model = saved;
    modelLine.setText(saved.summary());
    modelLine.setToolTipText("From " + saved.file());
    startAfresh();
  }

  private void use(OpenTrials opened) {
    recordings = opened;
    whole = null;
    recordingLine.setText(opened.summary());
    recordingLine.setToolTipText("Open here: " + opened.summary());
    startAfresh();
  }

  /** A remedy was the user's word on one model and one recording, and holds for no others. */
  private void startAfresh() {
    for (JCheckBox remedy : List.of(byPosition, resample)) {
      remedy.setSelected(false);
    }
    remedies.setVisible(false);
    say(HELP);
    isDue = model != null && recordings != null;
    applySoon();
  }

  /** Later, so that the job that brought the model or recording has had its say. */
  private void applySoon() {
    if (isDue) {
      SwingUtilities.invokeLater(
          () -> {
            if (isDue && page.isShowing() && !session.jobs().isBusy()) {
              apply();
            }
          });
    }
  }

  private File folder() {
    return recordings != null
        ? recordings.folder()
        : model != null ? model.file().getParentFile() : null;
  }

  private void chooseModel() {
    JFileChooser chooser = Dialogs.chooser("Open a model from a source that you trust", folder());
    chooser.setFileFilter(
        new FileNameExtensionFilter("Weka models (*.model)", SavedModel.EXTENSION, "gz"));
    if (chooser.showOpenDialog(page) == JFileChooser.APPROVE_OPTION) {
      File file = chooser.getSelectedFile();
      session.start(
          "Opening " + file.getName(),
          progress -> {
            SignalModel classifier = SignalModel.load(file.toPath());
            // An untrained model has none, and says so.
            classifier.channels();
            return new SavedModel(file, classifier);
          },
          this::use);
    }
  }

  private void apply() {
    isDue = false;
    SignalModel classifier = model.classifier();
    OpenTrials source = recordings;
    Streams known = whole;
    boolean takesOrder = byPosition.isSelected();
    boolean resamples = resample.isSelected();
    say("");
    session
        .jobs()
        .start(
            "Applying " + model.file().getName(),
            progress ->
                decide(classifier, streams(classifier, source, known), takesOrder, resamples),
            this::show,
            problem -> say(Failures.reason(problem)));
  }

  private static Streams streams(SignalModel classifier, OpenTrials source, Streams known)
      throws IOException {
    if (!classifier.model().hasWindows()) {
      Warnings.warn(SavedModel.NO_WINDOWS);
      return Streams.ofTrials(source.set());
    }
    Optional<Streams> streams = known == null ? Streams.whole(source.loader()) : Optional.of(known);
    if (streams.isEmpty()) {
      Warnings.warn(
          "This table holds trials that are cut already. No window or vote spans a change of"
              + " movement, which flatters the score. Open the recordings themselves to take them"
              + " whole.");
    }
    return streams.orElseGet(() -> Streams.ofTrials(source.set()));
  }

  private Outcome decide(
      SignalModel classifier, Streams given, boolean takesOrder, boolean resamples)
      throws Exception {
    Streams streams = takesOrder ? given.byPosition(classifier) : given;
    if (!streams.hasChannelsOf(classifier)) {
      return new Outcome(given, () -> say(ApplyAdvice.channels(classifier, given)));
    } else if (!resamples && !streams.hasRateOf(classifier)) {
      return new Outcome(given, () -> say(ApplyAdvice.rate(classifier, given)));
    }
    // A model doubts a signal's level only once, so each run gets a new copy.
    SignalModel fresh = (SignalModel) AbstractClassifier.makeCopy(classifier);
    Predictions made = Predictions.of(fresh, resamples ? streams.resampled(classifier) : streams);
    if (made.model().estimatesTargets()) {
      return new Outcome(
          given,
          () -> {
            showOnly(estimations.component());
            estimations.show(made, recordings);
          });
    }
    if (!made.unknownLabels().isEmpty()) {
      Warnings.warn(ApplyAdvice.unknown(made.unknownLabels()));
    }
    return new Outcome(given, () -> decisions.show(made, recordings));
  }

  private void show(Outcome outcome) {
    Streams streams = outcome.streams();
    SignalModel classifier = model.classifier();
    whole = streams.areWhole() ? streams : whole;
    byPosition.setVisible(
        !streams.hasChannelsOf(classifier)
            && streams.channels().size() == classifier.channels().size());
    resample.setVisible(!streams.hasRateOf(classifier));
    remedies.setVisible(byPosition.isVisible() || resample.isVisible());
    outcome.showing().run();
  }

  private void say(String message) {
    showOnly(decisions.component());
    decisions.say(message);
  }

  private void showOnly(JComponent results) {
    List.of(decisions.component(), estimations.component())
        .forEach(each -> each.setVisible(each == results));
  }

  private static JLabel line(String name, String text) {
    JLabel label = Widgets.named(Widgets.literal(new JLabel(text)), name, null);
    label.setFont(Widgets.plainFont());
    label.setPreferredSize(new Dimension(0, label.getPreferredSize().height));
    return label;
  }
}
