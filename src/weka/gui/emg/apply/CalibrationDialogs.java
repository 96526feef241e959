package weka.gui.emg.apply;

import emg.EmgException;
import emg.learn.calibration.Rings;
import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.emg.pipeline.Pipeline;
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
  private static final String EVERYONE = "all subjects";
  private static final String HELP =
      "Calibration makes a new model for the band as it sits in this recording, from labelled"
          + " trials and from the recording without its labels. The recording should hold every"
          + " movement twice, each held equally long.\n\n"
          + "If the channels lie in order around the limb, choose the ring “all”, and a turned band"
          + " is found too. For two bands type their channels, as in 1-8,9-16.";

  void start() {
    OpenTrials open = session.recordings();
    boolean isKnown = model.training() != null;
    if (!isKnown && !suits(open)) {
      Dialogs.error(
          parent,
          TITLE,
          new EmgException(
              "Calibration learns from labelled trials, and a saved model holds none. Open the"
                  + " recordings that it was trained on with Open… at the top of the tab, and try"
                  + " again."));
      return;
    }
    List<String> channels = model.classifier().channels();
    JComboBox<String> ring =
        Widgets.choice(
            "Ring",
            "The channels that lie in order around the limb",
            channels.size() > 2 ? List.of("none", "all") : List.of("none"));
    ring.setEditable(true);
    JComboBox<String> whose =
        Widgets.choice(
            "Learn from",
            "Whose labelled trials to learn from",
            List.of(isKnown ? "the trials of " + model.file().getName() : EVERYONE));
    if (!isKnown && open.subjects().size() > 1) {
      open.subjects().forEach(whose::addItem);
    }
    JComponent form =
        Widgets.stack(Dialogs.text(HELP), Widgets.form("Ring", ring, "Learn from", whose), null);
    while (JOptionPane.showConfirmDialog(
            parent, form, TITLE, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      String rings = String.valueOf(ring.getEditor().getItem());
      Optional<String> subject =
          Optional.of(Widgets.chosen(whose)).filter(any -> whose.getSelectedIndex() > 0);
      try {
        Rings.parse("The ring", rings, channels.size());
      } catch (EmgException e) {
        Dialogs.error(parent, TITLE, e);
        continue;
      }
      run(
          isKnown
              ? model.training()
              : progress ->
                  SignalModel.trainingTrials(
                      Pipeline.of(), open.table(Pipeline.of(), subject, progress)),
          rings,
          false);
      return;
    }
  }

  private boolean suits(OpenTrials open) {
    return open != null
        && open.set().channels().equals(model.classifier().channels())
        && open.set().trials().stream().anyMatch(trial -> trial.movement() != null);
  }

  private void run(Jobs.Work<Instances> training, String rings, boolean force) {
    session.start(
        "Calibrating",
        progress ->
            CalibrationRun.of(
                (WindowedClassifier) model.classifier(),
                training.run(progress),
                reading.run(progress),
                rings,
                force,
                progress),
        done -> SwingUtilities.invokeLater(() -> show(done, training, rings)));
  }

  private void show(CalibrationRun done, Jobs.Work<Instances> training, String rings) {
    Calibration result = done.result();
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
            + done.accuracy();
    List<String> channels = result.model().channels();
    RingPicture picture =
        new RingPicture(
            channels, Rings.parse("The ring", rings, channels.size()).members(), result);
    if (ask(Widgets.stack(picture, Dialogs.text(text), null), "Save and use…")) {
      save(result.model(), training);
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

  private void save(WindowedClassifier calibrated, Jobs.Work<Instances> training) {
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
                      return new SavedModel(file, calibrated, training);
                    },
                    saved));
  }
}
