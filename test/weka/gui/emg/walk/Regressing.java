package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.acceptFile;
import static weka.gui.emg.walk.User.look;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.pickFile;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;
import static weka.gui.emg.walk.User.table;
import static weka.gui.emg.walk.User.text;

import java.io.File;
import weka.gui.explorer.Explorer;

/** Evaluates and saves a regression on first.emg, and applies it to second.emg. */
record Regressing(File folder) {
  void walk() throws Exception {
    User.show(onEventThread(Explorer::new), 900, 680);
    tab("EMG");
    press("Open recordings…");
    pickFile(new File(folder, "first.emg"));
    text("Summary", "first");
    tab("Evaluate");
    press("Evaluate");
    note("held-out", text("Regression score", "R²"));
    note("targets", table("Regression targets"));
    press("Save model…");
    note("model", acceptFile().getName());
    text("Saved", "Saved");
    look("regression");
    tab("Apply");
    press("Open recording…");
    pickFile(new File(folder, "second.emg"));
    note("applied", text("Estimates score", "R²"));
    press("Export CSV…");
    note("export", acceptFile().getName());
    text("Exported", "Saved");
    look("regression-applied");
  }
}
