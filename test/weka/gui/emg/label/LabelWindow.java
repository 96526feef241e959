package weka.gui.emg.label;

import static org.junit.Assert.assertTrue;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import weka.gui.emg.Pages;
import weka.gui.emg.session.OpenTrials;

/** The tab in a window of its own, worked with the real pointer and keys. */
final class LabelWindow implements AutoCloseable {
  private static final long PATIENCE_MILLISECONDS = 30_000;

  final JFrame frame;
  private final Pages pages;
  private final Robot robot = new Robot();

  LabelWindow(int width, int height) throws Exception {
    pages = ask(() -> new Pages(line -> {}));
    frame = ask(JFrame::new);
    act(
        () -> {
          frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
          frame.add(pages.component());
          frame.setSize(width, height);
          frame.setVisible(true);
        });
  }

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  /** Returns once the action has begun, so that it may show a dialog. */
  static void act(Runnable action) throws Exception {
    SwingUtilities.invokeLater(action);
    ask(() -> null);
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
    while (!ask(condition)) {
      assertTrue("Never saw " + what, System.currentTimeMillis() < end);
      Thread.sleep(10);
    }
  }

  static <C> C find(Class<C> type, Predicate<C> test) throws Exception {
    Callable<Optional<C>> search =
        () ->
            Stream.of(Window.getWindows())
                .flatMap(LabelWindow::all)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst();
    await("a " + type.getSimpleName(), () -> search.call().isPresent());
    return ask(search).orElseThrow();
  }

  static void press(String text) throws Exception {
    AbstractButton button =
        find(AbstractButton.class, it -> text.equals(it.getText()) && it.isEnabled());
    act(() -> button.doClick(0));
  }

  void open(OpenTrials recordings) throws Exception {
    act(() -> pages.session().open(recordings));
  }

  OpenTrials opened() {
    return pages.session().recordings();
  }

  void point(Component at, Point point) throws Exception {
    Point corner = ask(at::getLocationOnScreen);
    robot.mouseMove(corner.x + point.x, corner.y + point.y);
  }

  /** With one point, a click. */
  void drag(Component in, Point... path) throws Exception {
    point(in, path[0]);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (Point point : path) {
      point(in, point);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  void turnWheel(int notches) {
    robot.mouseWheel(notches);
    robot.waitForIdle();
  }

  /** Holds the keys down together. */
  void keys(int... codes) {
    IntStream.of(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(k -> robot.keyRelease(codes[codes.length - 1 - k]));
    robot.waitForIdle();
  }

  /** Types small letters and commas, and Enter. */
  void enter(String text) {
    (text + "\n")
        .chars()
        .map(KeyEvent::getExtendedKeyCodeForChar)
        .forEach(
            code -> {
              robot.keyPress(code);
              robot.keyRelease(code);
            });
    robot.waitForIdle();
  }

  @Override
  public void close() {
    SwingUtilities.invokeLater(frame::dispose);
    robot.waitForIdle();
  }

  private static Stream<Component> all(Component root) {
    Component[] children =
        root instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Stream.of(children).flatMap(LabelWindow::all));
  }
}
