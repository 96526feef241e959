package weka.emg;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Robot;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;
import weka.core.Utils;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.Experiment;
import weka.filters.Filter;
import weka.gui.GenericObjectEditor;
import weka.gui.LogPanel;
import weka.gui.experiment.RunPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;
import weka.gui.knowledgeflow.KnowledgeFlowApp;
import weka.gui.knowledgeflow.MainKFPerspective;

/**
 * Runs a step that warns in each of Weka's windows, and prints what they then show. It runs outside
 * the checkout's class path, so it names none of the package's classes.
 */
public final class WarnedWindows {
  private static final String WARNING = "not leak-free";

  private WarnedWindows() {}

  /** Takes a folder with trials.arff, warns.kf and warns.exp, and leaves pictures in it. */
  public static void main(String[] args) {
    try {
      WekaPackageManager.loadPackages(false, false, false);
      Path folder = Path.of(args[0]);
      explorer(folder);
      flow(folder);
      experimenter(folder);
    } catch (Exception e) {
      System.out.println("failed: " + e);
    }
    System.exit(0);
  }

  private static void explorer(Path folder) throws Exception {
    Explorer explorer = new Explorer();
    JFrame frame = show(explorer);
    PreprocessPanel panel = explorer.getPreprocessPanel();
    panel.setInstances(DataSource.read(folder.resolve("trials.arff").toString()));
    Object filter =
        Utils.forName(
            Filter.class,
            "weka.filters.emg.TimeDomainFeatures",
            new String[] {"-window", "100ms", "-drop-ids"});
    GenericObjectEditor editor = (GenericObjectEditor) field(panel, "m_FilterEditor");
    EventQueue.invokeAndWait(() -> editor.setValue(filter));
    press(panel, "Apply");
    LogPanel log = all(explorer, LogPanel.class).findFirst().orElseThrow();
    Thread worker = (Thread) field(panel, "m_IOThread");
    if (worker != null) {
      worker.join();
    }
    JLabel status = (JLabel) field(log, "m_StatusLab");
    report("explorer status", status::getText, "without ids");
    report("explorer log", ((JTextComponent) field(log, "m_LogText"))::getText, WARNING);
    close(frame, folder.resolve("explorer.png"));
  }

  private static void flow(Path folder) throws Exception {
    KnowledgeFlowApp app = new KnowledgeFlowApp();
    JFrame frame = show(app);
    MainKFPerspective main = (MainKFPerspective) app.getMainPerspective();
    EventQueue.invokeAndWait(() -> main.loadLayout(folder.resolve("warns.kf").toFile(), true));
    main.getCurrentLayout().executeFlow(false);
    report("flow log", () -> texts(main.getCurrentLayout().getLogPanel()), WARNING);
    close(frame, folder.resolve("flow.png"));
  }

  private static void experimenter(Path folder) throws Exception {
    RunPanel panel = new RunPanel(Experiment.read(folder.resolve("warns.exp").toString()));
    JFrame frame = show(panel);
    press(panel, "Start");
    report("experimenter log", () -> texts(panel), WARNING);
    close(frame, folder.resolve("experimenter.png"));
  }

  private static void report(String place, Supplier<String> text, String wanted) throws Exception {
    for (int tries = 0; tries < 600 && !text.get().contains(wanted); tries++) {
      Thread.sleep(100);
    }
    System.out.println(place + (text.get().contains(wanted) ? " warns" : ": " + text.get()));
  }

  private static String texts(Component root) {
    return all(root, JTextComponent.class)
        .map(JTextComponent::getText)
        .collect(Collectors.joining());
  }

  private static void press(Component root, String text) throws Exception {
    AbstractButton button =
        all(root, AbstractButton.class)
            .filter(b -> text.equals(b.getText()))
            .findFirst()
            .orElseThrow();
    EventQueue.invokeAndWait(button::doClick);
  }

  private static <C> Stream<C> all(Component root, Class<C> type) {
    Stream<C> below =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static JFrame show(Component content) throws Exception {
    JFrame frame = new JFrame();
    EventQueue.invokeAndWait(
        () -> {
          frame.add(content);
          frame.setSize(1100, 760);
          frame.setVisible(true);
        });
    return frame;
  }

  private static void close(JFrame frame, Path picture) throws Exception {
    Robot robot = new Robot();
    robot.waitForIdle();
    ImageIO.write(robot.createScreenCapture(frame.getBounds()), "png", picture.toFile());
    EventQueue.invokeAndWait(frame::dispose);
  }
}
