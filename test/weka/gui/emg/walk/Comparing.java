package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.act;
import static weka.gui.emg.walk.User.choose;
import static weka.gui.emg.walk.User.clicks;
import static weka.gui.emg.walk.User.find;
import static weka.gui.emg.walk.User.look;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.pickFile;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;
import static weka.gui.emg.walk.User.table;
import static weka.gui.emg.walk.User.text;
import static weka.gui.emg.walk.User.type;

import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.File;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.experiment.Experimenter;
import weka.gui.explorer.Explorer;
import weka.gui.knowledgeflow.MainKFPerspective;

/** Follows doc/comparing.md, and takes the comparison to the Experimenter and KnowledgeFlow. */
record Comparing(File folder) {
  void walk() throws Exception {
    System.setProperty("user.home", folder.getPath());
    Explorer explorer = User.show(onEventThread(Explorer::new), 900, 700);
    tab("EMG");
    press("Try simulated recordings");
    text("Summary", "simulated");
    int before = clicks();
    tab("Compare");
    press("MAV");
    press("Compare");
    note("first", text("Comparison", "points"));
    note("clicks", clicks() - before);

    press("100ms");
    press("400ms");
    choose("Baseline", "hudgins 250ms");
    note("cells", text("Cells", "6 cells"));
    press("Compare");
    text("Comparison", "best of 6");
    note("ranking", table("Ranking"));
    look("compare");
    tab("Chart");
    look("compare-chart");
    tab("Study file");
    press("Save study…");
    pickFile(new File(folder, "mine"));
    find(Explorer.class, "the saved file", any -> new File(folder, "mine.study").exists());
    experimenter();
    flow();

    type("Study file", text("Study file", "hudgins") + "classifier x = Nonsense");
    note("mistake", text("Cells", "Nonsense"));
    press("Open study…");
    User.answer("not saved");
    pickFile(new File(folder, "mine.study"));
    text("Cells", "6 cells");

    explorer
        .getPreprocessPanel()
        .setInstances(DataSource.read(new File(folder, "trials.arff").getPath()));
    text("Cells", "Preprocess");
    press("Compare");
    note("of-table", text("Comparison", "best of 6"));
  }

  private static void experimenter() throws Exception {
    press("Open in Experimenter");
    Experimenter window = find(Experimenter.class, "the Experimenter", any -> true);
    tab("Run");
    press("Start");
    find(
        JTextComponent.class,
        "the end of the run",
        log -> log.getText().contains("There were 0 errors"));
    tab("Analyse");
    press("Experiment");
    find(
        JTextComponent.class, "the results", out -> out.getText().contains("Available resultsets"));
    press("Perform test");
    JTextComponent test =
        find(JTextComponent.class, "the test", out -> out.getText().contains("(v/ /*)"));
    note("experimenter", onEventThread(test::getText));
    close(window);
  }

  private static void flow() throws Exception {
    press("Open in KnowledgeFlow");
    MainKFPerspective window =
        find(
            MainKFPerspective.class,
            "the flow",
            own -> own.getCurrentLayout().getFlow().size() > 0);
    int steps = onEventThread(() -> window.getCurrentLayout().getFlow().size());
    look("compare-flow");
    close(window);
    note("steps", steps);
  }

  private static void close(JComponent content) throws Exception {
    Window window = SwingUtilities.getWindowAncestor(content);
    act(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
  }
}
