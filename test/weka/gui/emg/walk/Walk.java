package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.act;
import static weka.gui.emg.walk.User.answer;
import static weka.gui.emg.walk.User.assign;
import static weka.gui.emg.walk.User.choose;
import static weka.gui.emg.walk.User.find;
import static weka.gui.emg.walk.User.named;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.pickFile;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;
import static weka.gui.emg.walk.User.table;
import static weka.gui.emg.walk.User.text;
import static weka.gui.emg.walk.User.type;

import java.awt.Component;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.File;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextField;
import weka.core.Instances;
import weka.core.WekaException;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils.DataSink;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.GenericObjectEditor;
import weka.gui.LookAndFeel;
import weka.gui.WorkbenchApp;
import weka.gui.arffviewer.ArffSortedTableModel;
import weka.gui.arffviewer.ArffTable;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;
import weka.gui.knowledgeflow.TemplateManager;

/** Uses the tab in a real window of an installed Weka, and prints what it sees. */
public final class Walk {
  private final File folder;
  private PreprocessPanel preprocess;

  private Walk(File folder) {
    this.folder = folder;
  }

  /** Takes "explorer", "workbench" or "tutorial", then the folder of the files to open and save. */
  public static void main(String[] arguments) {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, problem) -> {
          note("crash", problem + " at " + List.of(problem.getStackTrace()));
          System.exit(1);
        });
    try {
      WekaPackageManager.loadPackages(false);
      LookAndFeel.setLookAndFeel();
      GenericObjectEditor.determineClasses();
      Walk walk = new Walk(new File(arguments[1]));
      switch (arguments[0]) {
        case "explorer" -> walk.explorer();
        case "workbench" -> walk.workbench();
        case "calibration" -> new Calibrating(walk.folder).walk();
        case "classify" -> new Classifying(walk.folder).inExplorer();
        case "classify-workbench" -> new Classifying(walk.folder).inWorkbench();
        case "compare" -> new Comparing(walk.folder).walk();
        case "regression" -> new Regressing(walk.folder).walk();
        default -> Tutorial.in(walk.folder).walk();
      }
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    System.exit(0);
  }

  private void explorer() throws Exception {
    preprocess = show(onEventThread(Explorer::new)).getPreprocessPanel();
    // Trials are opened and turned into features before the tab is first looked at.
    preprocess.setInstances(read("trials.arff"));
    preprocess.setInstances(read("flowers.arff"));
    tab("EMG");
    note("first-look", text("Summary", "Preprocess"));
    openSimulated();
    note("summary", text("Summary", "trials"));
    note("trials", table("Trials"));
    plot();
    extract("features.arff");
    evaluate();
    followPreprocess();
    editTrials();
    openOwnFiles();
    importColumns();
    importFolder();
    runStudy();
    new Applying(folder, preprocess).walk();
  }

  private void workbench() throws Exception {
    preprocess = (PreprocessPanel) show(onEventThread(WorkbenchApp::new)).getMainPerspective();
    preprocess.setInstances(read("trials.arff"));
    press("EMG");
    note("first-look", text("Summary", "Preprocess"));
    openSimulated();
    extract("workbench.arff");
    TemplateManager templates = new TemplateManager();
    for (String title : templates.getPluginTemplateDescriptions()) {
      try {
        templates.getPluginTemplateFlow(title);
        note("template " + title, "opens");
      } catch (WekaException e) {
        note("template " + title, e);
      }
    }
  }

  private static void openSimulated() throws Exception {
    press("Open…");
    pickFile(new File(WekaPackageManager.PACKAGES_DIR, "emg/data/simulated.emg"));
    text("Summary", "simulated");
  }

  private void plot() throws Exception {
    Component plot = named(Component.class, "Plot");
    for (String view :
        List.of("Spectrum", "Spectrogram", "DWT bands", "Scalogram", "Filter", "Channels")) {
      Object before = onEventThread(() -> call(plot, "getChart"));
      press(view);
      find(Component.class, view, each -> each == plot && call(plot, "getChart") != before);
      savePlot(view);
    }
    note("whole", secondsShown(plot));
    act(
        () ->
            plot.dispatchEvent(
                new MouseWheelEvent(
                    plot,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    plot.getWidth() / 2,
                    plot.getHeight() / 2,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    1,
                    -1)));
    note("zoomed", secondsShown(plot));
    press("Zoom out");
    note("restored", secondsShown(plot));
  }

  private void savePlot(String name) throws Exception {
    File file = new File(folder, name + ".png");
    press("Save PNG…");
    pickFile(new File(folder, name));
    find(Component.class, file.getName(), any -> file.exists());
  }

  private void extract(String file) throws Exception {
    tab("Features");
    User.scheme(
        field -> "Feature filter".equals(field.getName()), "weka.filters.emg.TimeDomainFeatures");
    press("Extract");
    note("sent", text("Sent", "went to"));
    DataSink.write(new File(folder, file).getPath(), onEventThread(preprocess::getInstances));
  }

  private void evaluate() throws Exception {
    tab("Evaluate");
    User.scheme(
        field -> "Classifier".equals(field.getName()), "weka.classifiers.emg.PseudoLinearLDA");
    press("Evaluate");
    note("by-repetition", text("Accuracy", "correct"));
    choose("Hold out", "subjects");
    press("Evaluate");
    find(
        JTable.class,
        "two evaluations",
        each -> "Evaluations".equals(each.getName()) && each.getRowCount() == 2);
    note("by-subject", text("Accuracy", "correct"));
    note("folds", table("Folds"));
    note("history", table("Evaluations"));
    User.look("evaluate");
    preprocess.setInstances(read("ids.arff"));
    press("the table in Preprocess");
    press("Evaluate");
    note("of-table", text("Accuracy", "rows"));
  }

  private void followPreprocess() throws Exception {
    tab("Preprocess");
    preprocess.setInstances(read("flowers.arff"));
    tab("EMG");
    note("after-flowers", text("Summary", ""));
    tab("Preprocess");
    preprocess.setInstances(read("trials.arff"));
    tab("EMG");
    note("followed", text("Summary", "Preprocess"));
  }

  private void editTrials() throws Exception {
    tab("Preprocess");
    press("Edit...");
    JTable viewer = find(JTable.class, "the viewer", ArffTable.class::isInstance);
    User.look("edit");
    note("edit-cell", onEventThread(() -> viewer.getValueAt(0, viewer.getColumnCount() - 2)));
    act(() -> ((ArffSortedTableModel) viewer.getModel()).deleteInstanceAt(0));
    press("OK");
    tab("EMG");
    note("edited", text("Summary", "5 trials"));
  }

  private void openOwnFiles() throws Exception {
    tab("Signals");
    press("Open…");
    pickFile(new File(folder, "absent.csv"));
    note("error", answer("absent.csv"));
    press("Open…");
    pickFile(new File(folder, "no-rate.csv"));
    text("Import message", "sampling rate");
    type("-rate", "fast");
    text("Import message", "'fast' is not a number");
    type("-rate", "250");
    press("Open");
    note("asked", text("Summary", "no-rate.csv"));
    note("flaws", text("Flaws", "flat"));
  }

  private void importColumns() throws Exception {
    press("Open…");
    pickFile(new File(folder, "odd.csv"));
    text("Import message", "sampling rate");
    text("Facts", "odd.csv");
    note("columns", table("Columns"));
    type("-rate", "100");
    text("Import status", "100 Hz");
    assign("Columns", "phase", "label");
    text("Import status", "2 movements");
    assign("Columns", "<html><b>right", "left out");
    text("Import status", "1 channel");
    note("by-class", table("Trials by class"));
    press("Save manifest…");
    pickFile(new File(folder, "odd"));
    text("Import status", "Saved odd.emg");
    press("Cancel");
    note("after-cancel", text("Summary", ""));
    press("Open…");
    pickFile(new File(folder, "odd.emg"));
    note("manifest", text("Summary", "odd.emg"));
  }

  private void importFolder() throws Exception {
    press("Open…");
    pickFile(new File(folder, "takes"));
    note("pattern", text("Pattern", "{"));
    type("-rate", "100");
    note("stray", text("Import message", "differ in their channels"));
    note("files", table("Files"));
    JTable files = named(JTable.class, "Files");
    act(() -> files.changeSelection(files.getRowCount() - 1, 0, false, false));
    press("Exclude this file");
    press("Open");
    note("folder", text("Summary", "takes"));
    press("Import options…");
    note("reopened", text("-exclude", ""));
    press("Cancel");
  }

  private void runStudy() throws Exception {
    tab("Compare");
    choose("Study", "Spectrogram");
    press("the simulated examples");
    JTextField out = named(JTextField.class, "Results folder");
    act(() -> out.setText(new File(folder, "study").getPath()));
    press("Run study");
    note("study", text("Study outcome", "correct"));
    note("study-table", table("Ranking"));
    User.look("study");
  }

  private Instances read(String name) throws Exception {
    return DataSource.read(new File(folder, name).getPath());
  }

  private static <C extends JComponent> C show(C content) throws Exception {
    return User.show(content, 800, 600);
  }

  private static Object secondsShown(Component plot) throws Exception {
    return onEventThread(
        () -> call(plot, "getChart", "getPlot", "getDomainAxis", "getRange", "getLength"));
  }

  /** Follows public getters, since JFreeChart too is hidden in the package's class loader. */
  private static Object call(Object start, String... getters) {
    try {
      Object value = start;
      for (String getter : getters) {
        value = value.getClass().getMethod(getter).invoke(value);
      }
      return value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
