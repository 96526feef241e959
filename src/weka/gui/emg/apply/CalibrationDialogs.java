package weka.gui.emg.apply;

import emg.EmgException;
import emg.learn.calibration.Rings;
import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.emg.pipeline.Pipeline;
import weka.emg.predict.CheckedCalibration;
import weka.emg.predict.Streams;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.SavedModel;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/**
 * Asks how to calibrate, shows what was found, and saves the calibrated model.
 *
 * @param reading gives the recording to calibrate on, with the model's channels and rate
 */
record CalibrationDialogs(
    Session session,
    Component parent,
    SavedModel model,
    Jobs.Work<Streams> reading,
    Consumer<SavedModel> saved) {
  private static final String TITLE = "Calibrate on this recording";
  private static final String HELP =
      "Calibration makes a new model for the band as it sits in this recording, from labelled"
          + " trials and from the recording without its labels. The recording should hold every"
          + " movement twice, each held equally long.\n\n"
          + "With the ring “auto”, a turned band is found where the evidence is clear. If you know"
          + " how the channels lie around the limb, choose “all” or “none”, or type each ring’s"
          + " channels, as in 1-8,9-16.";

  void start() {
    Map<String, Jobs.Work<Instances>> sources;
    try {
      sources = sources();
    } catch (EmgException e) {
      Dialogs.error(parent, TITLE, e);
      return;
    }
    List<String> channels = model.classifier().channels();
    JComboBox<String> ring =
        Widgets.choice(
            "Ring",
            "The channels that lie in order around the limb",
            channels.size() > 2 ? List.of(Rings.AUTO, "all", "none") : List.of("none"));
    ring.setEditable(true);
    JComboBox<String> whose =
        Widgets.choice(
            "Learn from", "The labelled trials to learn from", List.copyOf(sources.keySet()));
    JComponent form =
        Widgets.stack(Dialogs.text(HELP), Widgets.form("Ring", ring, "Learn from", whose), null);
    while (JOptionPane.showConfirmDialog(
            parent, form, TITLE, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      String typed = String.valueOf(ring.getEditor().getItem());
      String rings = typed.isBlank() ? Rings.AUTO : typed;
      try {
        Rings.parse("The ring", rings, channels.size());
      } catch (EmgException e) {
        Dialogs.error(parent, TITLE, e);
        continue;
      }
      run(sources.get(Widgets.chosen(whose)), rings, false);
      return;
    }
  }

  /** What gives the model's trials, by name. That may be null for a model that needs none. */
  private Map<String, Jobs.Work<Instances>> sources() {
    Map<String, Jobs.Work<Instances>> sources = new LinkedHashMap<>();
    if (model.training() != null || SelfCalibration.isCarriedBy(model.classifier())) {
      sources.put("the trials of " + model.file().getName(), model.training());
      return sources;
    }
    TrainingChoices.of((WindowedClassifier) model.classifier(), session.recordings())
        .forEach(
            (name, set) ->
                sources.put(
                    name,
                    progress ->
                        SignalModel.trainingTrials(
                            Pipeline.of(), OpenTrials.table(set, progress))));
    return sources;
  }

  private void run(Jobs.Work<Instances> training, String rings, boolean force) {
    session.start(
        "Calibrating",
        progress ->
            CalibrationRun.of(
                (WindowedClassifier) model.classifier(),
                training,
                reading.run(progress),
                rings,
                force,
                progress),
        done -> SwingUtilities.invokeLater(() -> show(done, training, rings)));
  }

  private void show(CalibrationRun done, Jobs.Work<Instances> training, String rings) {
    CheckedCalibration checked = done.checked();
    Calibration result = checked.result();
    if (result.isRefused()) {
      if (ask(
          Dialogs.text("The model was not calibrated. " + result.refusal()),
          "Calibrate all the same")) {
        run(training, rings, true);
      }
      return;
    }
    String text =
        (done.isSimulated() ? "Simulated recording. " : "")
            + String.join(" ", result.findings())
            + result.doubts().stream().map("\n\nDoubt: "::concat).collect(Collectors.joining())
            + "\n\n"
            + checked.accuracy();
    if (checked.isWorse()) {
      JOptionPane.showMessageDialog(
          parent,
          Dialogs.text(CheckedCalibration.WORSE + " The open model stays in use.\n\n" + text),
          TITLE,
          JOptionPane.PLAIN_MESSAGE);
    } else if (ask(
        Widgets.stack(new RingPicture(result), Dialogs.text(text), null), "Save and use…")) {
      save(result.model());
    }
  }

  private boolean ask(JComponent message, String action) {
    Object[] options = {action, "Close"};
    return JOptionPane.showOptionDialog(
            parent,
            message,
            TITLE,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            options,
            action)
        == 0;
  }

  private void save(WindowedClassifier calibrated) {
    String name =
        model.file().getName().replaceFirst("(_calibrated)?\\.model(\\.gz)?$", "") + "_calibrated";
    Dialogs.saveAs(
            parent,
            Dialogs.chooser("Save the calibrated model", model.file().getParentFile()),
            name,
            SavedModel.EXTENSION,
            "Weka models")
        .ifPresent(
            file ->
                session.start(
                    "Saving " + file.getName(),
                    progress -> {
                      calibrated.save(file.toPath());
                      return new SavedModel(file, calibrated);
                    },
                    saved));
  }
}
