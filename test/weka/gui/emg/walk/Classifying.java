package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.answer;
import static weka.gui.emg.walk.User.find;
import static weka.gui.emg.walk.User.look;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;

import java.io.File;
import javax.swing.JButton;
import javax.swing.JTextArea;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Takes windows.arff and projected.arff through Weka's own tabs. */
record Classifying(File folder) {
  void inExplorer() throws Exception {
    PreprocessPanel preprocess =
        User.show(onEventThread(Explorer::new), 900, 680).getPreprocessPanel();
    open(preprocess, "windows.arff");
    tab("Classify");
    classify();
    look("classify");
    press("Percentage split");
    note("percentage", run("random 34%"));
    press("Use training set");
    note("training", run("Evaluation on training set"));
    tab("Cluster");
    User.scheme(any -> true, "weka.clusterers.SimpleKMeans");
    note("cluster", run("Clustered Instances"));
    tab("Select attributes");
    note("selected", run("Selected attributes"));
    tab("Visualize");
    look("visualize");
    open(preprocess, "projected.arff");
    tab("Classify");
    press("Cross-validation");
    press("Start");
    note("projected", answer("DiscriminantProjection"));
  }

  void inWorkbench() throws Exception {
    open(
        (PreprocessPanel)
            User.show(onEventThread(WorkbenchApp::new), 900, 680).getMainPerspective(),
        "windows.arff");
    press("Classify");
    classify();
  }

  private void open(PreprocessPanel preprocess, String name) throws Exception {
    preprocess.setInstances(DataSource.read(new File(folder, name).getPath()));
  }

  private static void classify() throws Exception {
    find(
        ClassifierPanel.class,
        "the table without ids",
        each -> each.getInstances() != null && each.getInstances().attribute("trial") == null);
    User.scheme(any -> true, "weka.classifiers.lazy.IBk");
    note("folds", run("over whole trials ==="));
  }

  private static String run(String expected) throws Exception {
    press("Start");
    JTextArea output = find(JTextArea.class, expected, each -> each.getText().contains(expected));
    find(JButton.class, "Start again", each -> "Start".equals(each.getText()) && each.isEnabled());
    return onEventThread(output::getText);
  }
}
