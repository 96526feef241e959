package weka.gui.emg.label;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static weka.gui.emg.label.LabelWindow.act;
import static weka.gui.emg.label.LabelWindow.ask;
import static weka.gui.emg.label.LabelWindow.await;
import static weka.gui.emg.label.LabelWindow.find;
import static weka.gui.emg.label.LabelWindow.press;

import emg.signal.condition.CuedSignals;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.EmgLoader;
import weka.gui.emg.label.edit.Sessions;
import weka.gui.emg.session.OpenTrials;

/** Labels a simulated recording of four contractions in a real window. */
public class LabelPageTest {
  /** A pixel is about 0.03 s, and a burst's edge is blurred by half of the level's window. */
  private static final double SECONDS = 0.08;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private LabelWindow window;
  private Path folder;
  private LabelPlot plot;
  private JTable table;

  @Before
  public void openUnlabelledRecording() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    folder = temporary.getRoot().toPath();
    window = new LabelWindow(900, 600);
    window.open(recordings(Sessions.write(folder.resolve("arm.csv"), 4, 1)));
    plot = find(LabelPlot.class, it -> it.traces().isPresent());
    table = find(JTable.class, it -> "Spans".equals(it.getName()));
  }

  @After
  public void closeWindow() {
    if (window != null) {
      window.close();
    }
  }

  @Test
  public void threeClicksAndTheCuesGiveTrials() throws Exception {
    click("Find bursts");
    find(JTextField.class, it -> "Cues".equals(it.getName()) && it.hasFocus());
    window.enter("fist,open");
    press("Add rest");
    click("Save labels");
    await("the trials", () -> window.opened().source().equals("arm.emg"));
    assertEquals(
        "rest 1, fist 1, rest 1, open 1, rest 2, fist 2, rest 2, open 2, rest 2",
        Sessions.listed(window.opened().set()));
    assertTrue(plot.isShowing());
  }

  @Test
  public void mouseAndKeysAddMoveResizeSplitNameAndDelete() throws Exception {
    window.drag(plot, at(2), at(3), at(4));
    assertSpan(0, 2, 2);
    window.drag(plot, at(3), at(5), at(7));
    assertSpan(0, 6, 2);
    window.drag(plot, at(8.05), at(10), at(12));
    assertSpan(0, 6, 6);
    window.point(plot, at(9));
    window.keys(KeyEvent.VK_S);
    assertSpan(1, 9, 3);
    window.keys(KeyEvent.VK_ENTER);
    find(JTextField.class, Component::hasFocus);
    window.enter("grip");
    awaitNames("grip ?");
    // Without a window manager, nothing hands the focus back after a dialog.
    act(plot::requestFocus);
    await("the keys back", plot::hasFocus);
    window.keys(KeyEvent.VK_DOWN);
    window.keys(KeyEvent.VK_1);
    awaitNames("grip grip");
    window.keys(KeyEvent.VK_DELETE);
    awaitNames("grip");
    window.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    awaitNames("grip grip");
    window.turnWheel(-1);
    assertEquals(18 * Sessions.RATE / 1.25, ask(plot::frame).window().length(), 1e-6);
    window.drag(plot, new Point(10, at(0).y));
    press("Save labels");
    await("the trials", () -> window.opened().source().equals("arm.emg"));
    assertEquals(List.of("emg1", "emg3"), window.opened().set().channels());
  }

  @Test
  public void draggedThresholdFindsTheBurstsAboveIt() throws Exception {
    LabelTraces traces = ask(plot::traces).orElseThrow();
    DoubleFunction<Point> level =
        value -> new Point(at(1).x, (int) traces.levelPixel(value, plot.frame().level()));
    window.drag(plot, level.apply(traces.level().automatic()), level.apply(50));
    awaitNames("? ? ? ?");
    assertSpan(2, 10, 2);
    window.drag(plot, level.apply(50), level.apply(1000));
    awaitNames("");
  }

  @Test
  public void unsavedLabelsAreAskedAboutBeforeOpeningLeavingAndClosing() throws Exception {
    window.drag(plot, at(2), at(4));
    window.open(recordings(Sessions.write(folder.resolve("other.csv"), 1, 2)));
    press("Cancel");
    press("Spectrum");
    press("Not yet");
    close();
    press("Cancel");
    assertEquals("arm.csv", ask(window::opened).source());
    assertTrue(ask(window.frame::isShowing));
    assertFalse(Files.exists(folder.resolve("arm.emg")));
    close();
    press("Save");
    await("the window close", () -> !window.frame.isDisplayable());
    assertEquals(1, Sessions.loader(folder.resolve("arm.emg")).trials().trials().size());
  }

  @Test
  public void windowThatEndsWithoutAskingLeavesTheLabelsInNewFiles() throws Exception {
    window.drag(plot, at(2), at(4));
    window.close();
    Path rescued = folder.resolve("arm-unsaved.emg");
    await("the files", () -> Files.exists(rescued));
    assertEquals(1, Sessions.loader(rescued).trials().trials().size());
  }

  private void close() throws Exception {
    act(
        () ->
            window.frame.dispatchEvent(new WindowEvent(window.frame, WindowEvent.WINDOW_CLOSING)));
  }

  private void click(String text) throws Exception {
    window.drag(
        find(JButton.class, it -> text.equals(it.getText()) && it.isEnabled()), new Point(10, 10));
  }

  /** In the middle channel. */
  private Point at(double seconds) {
    LabelPlotLayout frame = plot.frame();
    return new Point(frame.pixel(seconds * Sessions.RATE), (int) frame.lanes().getCenterY());
  }

  private void assertSpan(int row, double start, double length) throws Exception {
    IntToDoubleFunction cell =
        column -> Double.parseDouble(table.getValueAt(row, column).toString());
    await(
        "a span from " + start + " s, of " + length,
        () ->
            row < table.getRowCount()
                && Math.abs(cell.applyAsDouble(0) - start) < SECONDS
                && Math.abs(cell.applyAsDouble(1) - length) < SECONDS);
  }

  private void awaitNames(String names) throws Exception {
    await(
        names,
        () ->
            IntStream.range(0, table.getRowCount())
                .mapToObj(row -> table.getValueAt(row, 2).toString())
                .collect(Collectors.joining(" "))
                .equals(names));
  }

  private static OpenTrials recordings(Path file) throws IOException {
    EmgLoader loader = Sessions.loader(file);
    return OpenTrials.checked(
        file.toFile().getName(), loader, loader.trials(), (step, share) -> {});
  }

  @Test
  public void cuesDropAFalseStartAndAWrongNumberIsRefused() throws Exception {
    double[] samples = CuedSignals.of("1.95:3 0.6:40 0.45:3", CuedSignals.cues(6)).channel(0);
    Path file =
        Files.write(
            folder.resolve("cued.csv"),
            Stream.concat(
                    Stream.of("time,emg"),
                    IntStream.range(0, samples.length).mapToObj(i -> i / 500.0 + "," + samples[i]))
                .toList());
    EmgLoader loader = new EmgLoader();
    loader.setFile(file.toFile());
    window.open(OpenTrials.checked("cued.csv", loader, loader.trials(), (step, share) -> {}));
    JTable old = table;
    table = find(JTable.class, it -> it != old && "Spans".equals(it.getName()));
    press("Find bursts");
    awaitNames("? ? ? ? ? ? ?");
    JTextField cues = find(JTextField.class, it -> "Cues".equals(it.getName()));
    act(() -> cues.setText("a,b,c"));
    press("Name spans");
    awaitNames("a b c a b c");

    press("More…");
    press("Burst settings…");
    JTextField count = find(JTextField.class, it -> "Number of cues".equals(it.getName()));
    act(() -> count.setText("9"));

    press("OK");
    find(JLabel.class, it -> String.valueOf(it.getText()).startsWith("7 bursts for 9 cues."));
    press("Name spans");
    find(
        JLabel.class,
        it -> String.valueOf(it.getText()).startsWith("Not named: 7 bursts for 9 cues."));

    awaitNames("? a b c a b c");
  }
}
