package weka.gui.emg.evaluate;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import java.awt.Component;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import weka.classifiers.emg.SignalModel;
import weka.core.Instances;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedModel;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.SavedModel;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/** Asks where to save an evaluated pipeline, trains it and saves it. */
final class ModelSaver {
  private static final String TITLE = "Save the model";

  private final Session session;
  private final Consumer<SavedModel> saved;

  ModelSaver(Session session, Consumer<SavedModel> saved) {
    this.session = session;
    this.saved = saved;
  }

  /** The last argument says whether the evaluation had a model for each subject. */
  void save(Component parent, Pipeline pipeline, OpenTrials recordings, boolean wasPerSubject) {
    try {
      pipeline.asModel();
    } catch (EmgException e) {
      Dialogs.error(parent, "This pipeline cannot be saved", e);
      return;
    }
    List<String> subjects = recordings.subjects();
    JComboBox<String> whose =
        Widgets.choice("Train on", "Whose trials the model learns", List.of("all subjects"));
    subjects.forEach(whose::addItem);
    JFileChooser chooser = Dialogs.chooser(TITLE, recordings.folder());
    if (subjects.size() > 1) {
      chooser.setAccessory(
          Widgets.padded(Widgets.stack(Widgets.row("Train on", whose), new JPanel(), null)));
    }
    Optional<File> file =
        Dialogs.saveAs(
            parent, chooser, recordings.set().name(), SavedModel.EXTENSION, "Weka models");
    if (file.isEmpty()) {
      return;
    }
    Optional<String> subject =
        Optional.of(Widgets.chosen(whose)).filter(any -> whose.getSelectedIndex() > 0);
    boolean poolsAnew = wasPerSubject && subject.isEmpty() && subjects.size() > 1;
    session.start(
        "Saving " + file.get().getName(),
        progress -> {
          Instances trials = recordings.table(subject, progress);
          progress.report("Training…", Double.NaN);
          SignalModel model = SignalModel.train(pipeline, trials);
          Parallel.stopIfInterrupted();
          model.save(file.get().toPath());
          if (poolsAnew) {
            Warnings.warn(
                "The figure is that of a model for each subject, but this one model has learned"
                    + " them all. Untick “A model for each subject” to evaluate it, or save it"
                    + " again and choose a subject beside the file name.");
          }
          warnOfLimits(model.model());
          return new SavedModel(
              file.get(),
              model,
              later -> SignalModel.trainingTrials(pipeline, recordings.table(subject, later)));
        },
        saved);
  }

  private static void warnOfLimits(TrainedModel model) {
    if (!model.hasWindows()) {
      Warnings.warn(SavedModel.NO_WINDOWS);
    } else {
      model
          .whyNotLive()
          .ifPresent(
              reason ->
                  Warnings.warn(
                      "The model is saved and takes any recording, but this model cannot run live: "
                          + reason));
    }
  }
}
