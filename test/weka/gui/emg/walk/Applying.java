package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.act;
import static weka.gui.emg.walk.User.answer;
import static weka.gui.emg.walk.User.choose;
import static weka.gui.emg.walk.User.find;
import static weka.gui.emg.walk.User.look;
import static weka.gui.emg.walk.User.named;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.pickFile;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;
import static weka.gui.emg.walk.User.text;

import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.File;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import weka.gui.explorer.PreprocessPanel;

/** Saves a model, and follows the remedy for each recording that does not suit it. */
record Applying(File folder, PreprocessPanel preprocess) {
  private static final int ALL_CLASSES = 43;

  void walk() throws Exception {
    save();
    tab("Apply");
    look("apply-empty");
    open("renamed.emg");
    note("other-names", text("Decisions message", "channels"));
    look("apply-channels");
    press("Take the channels in their order");
    note("other-rate", text("Decisions message", "trained at"));
    press("Resample to the model's rate");
    note("resampled", text("Score", "decisions"));
    look("apply-resampled");
    open("millivolts.emg");
    note("other-unit", text("Decisions message", "level"));
    look("apply-unit");
    press("Import options of this recording");
    JComboBox<?> unit = named(JComboBox.class, "-unit");
    act(() -> unit.setSelectedItem("mV"));

    press("Open");

    note("converted", text("Score", "accuracy"));
    open("cued.emg");
    JSpinner vote = named(JSpinner.class, "Vote");
    JSpinner reject = named(JSpinner.class, "Reject");
    text("Recording", "cued");
    note("plain-score", text("Score", "accuracy"));
    act(() -> vote.setValue(3));
    act(() -> reject.setValue(70));
    note("score", text("Score", "accuracy"));
    look("apply-scored");
    press("Export CSV…");
    pickFile(new File(folder, "decisions"));
    text("Score", "Saved decisions.csv");
    press("Open model…");
    pickFile(new File(folder, "cued.csv"));
    note("no-model", answer("cued.csv"));
  }

  /** The fields are changed between the evaluation and the saving. */
  private void save() throws Exception {
    press("Open…");
    pickFile(new File(folder, "sparse.emg"));
    text("Summary", "sparse");
    tab("Features");
    press("Extract");
    text("Sent", "54 rows");
    classify();
    press("Only movements that occur");
    press("Extract");
    find(
        Component.class,
        "fewer classes",
        any -> preprocess.getInstances().numClasses() < ALL_CLASSES);
    note("classes", onEventThread(() -> preprocess.getInstances().numClasses()));
    look("features");
    tab("Evaluate");
    choose("Preset", "Recommended");
    choose("Hold out", "repetitions");
    press("Evaluate");
    text("Accuracy", "windows");
    choose("Preset", "Enhanced");
    press("Save model…");
    find(JFileChooser.class, "a file dialog", any -> true);
    look("save");
    pickFile(new File(folder, "hand"));
    text("Saved", "hand.model");
    note("pooled", text("Warning", "subject"));
    look("saved");
  }

  /** Waits until a result with many absent movements is shown from its summary. */
  private void classify() throws Exception {
    tab("Classify");
    press("Start");
    JTextArea output =
        find(
            JTextArea.class,
            "a summary at the top",
            each ->
                each.getText().contains("Confusion Matrix") && topLine(each).contains("Summary"));
    note("classify", onEventThread(() -> topLine(output)));
    look("classify");
    tab("EMG");
  }

  private static String topLine(JTextArea area) {
    Rectangle seen = area.getVisibleRect();
    int start = area.viewToModel2D(new Point(0, seen.y + 2));
    return area.getText().substring(start).lines().findFirst().orElse("");
  }

  private void open(String name) throws Exception {
    press("Open recording…");
    pickFile(new File(folder, name));
  }
}
