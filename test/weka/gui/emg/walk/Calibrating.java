package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.answer;
import static weka.gui.emg.walk.User.choose;
import static weka.gui.emg.walk.User.find;
import static weka.gui.emg.walk.User.look;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.pickFile;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;
import static weka.gui.emg.walk.User.text;

import java.io.File;
import javax.swing.JTextArea;
import weka.gui.explorer.Explorer;

/** Applies a model to a turned band, and calibrates it. */
record Calibrating(File folder) {
  private static final String CALIBRATE = "Calibrate on this recording…";

  void walk() throws Exception {
    User.show(onEventThread(Explorer::new), 800, 600);
    tab("EMG");
    tab("Apply");
    open("Open model…", "ready.model");
    open("Open recording…", "tuesday.arff");
    note("before", text("Score", "accuracy"));
    press(CALIBRATE);
    look("calibrate-question");
    press("OK");
    note("found", message("Accuracy before"));
    look("calibrate");
    press("Save and use…");
    note("model", User.acceptFile().getName());
    text("Model", "calibrated");
    note("after", text("Score", "accuracy"));

    press(CALIBRATE);
    choose("Ring", "none");
    press("OK");
    note("worse", message("measured worse"));
    look("calibrate-worse");
    press("OK");

    open("Open…", "other.arff");
    text("Summary", "other.arff");
    tab("Apply");
    open("Open model…", "monday.model");
    text("Model", "monday.model");
    text("Score", "accuracy");
    look("calibrate-page");
    press(CALIBRATE);
    note("no-trials", answer("labelled trials"));

    open("Open…", "monday.arff");
    text("Summary", "monday.arff");
    tab("Evaluate");
    choose("Preset", "Self-calibrating");
    press("Evaluate");
    text("Accuracy", "windows");
    press("Save model…");
    pickFile(new File(folder, "hand"));
    text("Saved", "hand.model");
    tab("Apply");
    text("Score", "accuracy");
    press(CALIBRATE);
    press("OK");
    note("found-after-saving", message("Accuracy before"));
    press("Close");

    open("Open model…", "monday.model");
    text("Model", "monday.model");
    text("Score", "accuracy");
    open("Open recording…", "brief.arff");
    text("Recording", "brief");
    text("Score", "accuracy");
    press(CALIBRATE);
    press("OK");
    note("refused", message("not calibrated"));
    press("Calibrate all the same");
    note("forced", message("Doubt"));
    press("OK");
  }

  private static String message(String part) throws Exception {
    JTextArea area = find(JTextArea.class, part, each -> each.getText().contains(part));
    return onEventThread(area::getText);
  }

  private void open(String button, String name) throws Exception {
    press(button);
    pickFile(new File(folder, name));
  }
}
