package weka.gui.emg.walk;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.beans.PropertyEditor;
import java.io.File;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.PropertyPanel;

/**
 * Works the windows of this process through what they show, and waits for whatever is not there
 * yet. It needs no window manager. It knows only Swing: in an installed Weka, our classes are
 * hidden in the package's own class loader.
 */
final class User {
  private static final int PATIENCE_SECONDS = 120;

  /** A folder for a picture of the screen at each step, if one is wanted. */
  private static final String PICTURES = System.getProperty("emg.pictures", "");

  private static final int PAINT_MILLISECONDS = 1200;

  private static int clicks;

  private User() {}

  /** What a person with a mouse would have needed so far. A double click counts as two. */
  static int clicks() {
    return clicks;
  }

  static void look(String name) throws Exception {
    if (!PICTURES.isEmpty()) {
      Thread.sleep(PAINT_MILLISECONDS);
      Rectangle all =
          onEventThread(
              () ->
                  showing(Window.class)
                      .map(Window::getBounds)
                      .reduce(Rectangle::union)
                      .orElseThrow());
      ImageIO.write(new Robot().createScreenCapture(all), "png", new File(PICTURES, name + ".png"));
    }
  }

  static <C extends JComponent> C show(C content, int width, int height) throws Exception {
    act(
        () -> {
          JFrame frame = new JFrame();
          frame.add(content);
          frame.setSize(width, height);
          frame.setVisible(true);
        });
    return content;
  }

  /** Prints something that was seen, for the test to judge. */
  static void note(String key, Object value) {
    System.out.println("seen " + key + "=" + value.toString().replace('\n', ' '));
  }

  static <T> T onEventThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  /** The first component on the screen that passes a test. */
  static <C> C find(Class<C> type, String what, Predicate<C> test) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < end) {
      Optional<C> found = onEventThread(() -> showing(type).filter(test).findFirst());
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(20);
    }
    throw new AssertionError(
        "Never saw "
            + what
            + ". Texts: "
            + onEventThread(
                () -> showing(JTextComponent.class).map(JTextComponent::getText).toList()));
  }

  static <C extends Component> C named(Class<C> type, String name) throws Exception {
    return find(type, name, each -> name.equals(each.getName()));
  }

  /** The text of a named label or text field, once it holds some words. */
  static String text(String name, String part) throws Exception {
    Component found =
        find(
            Component.class,
            name + " with " + part,
            each -> name.equals(each.getName()) && textOf(each).contains(part));
    return onEventThread(() -> textOf(found));
  }

  /** The rows of a named table, with commas between cells and semicolons between rows. */
  static String table(String name) throws Exception {
    JTable table = named(JTable.class, name);
    return onEventThread(
        () ->
            IntStream.range(0, table.getRowCount())
                .mapToObj(
                    r ->
                        IntStream.range(0, table.getColumnCount())
                            .mapToObj(c -> Objects.toString(table.getValueAt(r, c), ""))
                            .collect(Collectors.joining(",")))
                .collect(Collectors.joining(";")));
  }

  /** Presses a button, without waiting for a dialog that it opens to close. */
  static void press(String text) throws Exception {
    AbstractButton button =
        find(
            AbstractButton.class,
            "the button " + text,
            each ->
                (text.equals(each.getText()) || text.equals(each.getName()))
                    && each.isEnabled()
                    && !each.getVisibleRect().isEmpty());
    clicks++;
    act(() -> button.doClick(0));
  }

  static void choose(String name, String start) throws Exception {
    JComboBox<?> box = named(JComboBox.class, name);
    clicks += 2;
    act(
        () ->
            box.setSelectedIndex(
                IntStream.range(0, box.getItemCount())
                    .filter(i -> box.getItemAt(i).toString().startsWith(start))
                    .findFirst()
                    .orElseThrow()));
  }

  static void type(String name, String text) throws Exception {
    JTextComponent field = named(JTextComponent.class, name);
    act(() -> field.setText(text));
  }

  /** Chooses from the list in the first row of a table's column. */
  static void assign(String name, String column, String start) throws Exception {
    JTable table = named(JTable.class, name);
    act(() -> table.editCellAt(0, table.getColumn(column).getModelIndex()));
    choose("Role", start);
  }

  /** Clicks a row of a table, and hits a key. */
  static void selectAndHit(String name, int row, int key) throws Exception {
    JTable table = named(JTable.class, name);
    clicks++;
    act(() -> table.changeSelection(row, 0, false, false));
    KeyEvent event = new KeyEvent(table, KeyEvent.KEY_PRESSED, 0, 0, key, KeyEvent.CHAR_UNDEFINED);
    act(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(table, event));
  }

  /** Drags from left to right, which counts as a click. */
  static void drag(Component over, int from, int to, int y) throws Exception {
    clicks++;
    act(
        () -> {
          mouse(over, MouseEvent.MOUSE_PRESSED, from, y);
          mouse(over, MouseEvent.MOUSE_DRAGGED, to, y);
          mouse(over, MouseEvent.MOUSE_RELEASED, to, y);
        });
  }

  static void mouse(Component over, int id, int x, int y) {
    over.dispatchEvent(new MouseEvent(over, id, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
  }

  static void tab(String title) throws Exception {
    JTabbedPane tabs =
        find(
            JTabbedPane.class,
            "the tab " + title,
            each -> each.indexOfTab(title) >= 0 && each.isEnabledAt(each.indexOfTab(title)));
    clicks++;
    act(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  /** Takes the name and the folder that a file dialog proposes. */
  static File acceptFile() throws Exception {
    JFileChooser chooser = find(JFileChooser.class, "a file dialog", each -> true);
    File file =
        onEventThread(
            () -> new File(chooser.getCurrentDirectory(), chooser.getSelectedFile().getName()));
    pickFile(file);
    clicks--;
    return file;
  }

  static void pickFile(File file) throws Exception {
    JFileChooser chooser = find(JFileChooser.class, "a file dialog", each -> true);
    clicks += 2;
    act(
        () -> {
          chooser.setSelectedFile(file);
          chooser.approveSelection();
        });
  }

  /** Reads a dialog that holds some words and presses OK. */
  static String answer(String part) throws Exception {
    JOptionPane pane =
        find(JOptionPane.class, "a dialog with " + part, each -> textOf(each).contains(part));
    String message = onEventThread(() -> textOf(pane));
    press("OK");
    return message;
  }

  /** Queues an action, and waits until the event thread has started it. */
  static void act(Runnable action) throws Exception {
    SwingUtilities.invokeLater(action);
    onEventThread(() -> null);
  }

  private static String textOf(Component component) {
    return all(component)
        .map(
            each ->
                each instanceof JLabel label
                    ? label.getText()
                    : each instanceof JTextComponent text ? text.getText() : null)
        .filter(Objects::nonNull)
        .collect(Collectors.joining());
  }

  private static <C> Stream<C> showing(Class<C> type) {
    return Arrays.stream(Window.getWindows())
        .flatMap(User::all)
        .filter(Component::isShowing)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Component> all(Component root) {
    Component[] children =
        root instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(User::all));
  }

  /** Sets the scheme in a field that shows, as its Choose button does. */
  static void scheme(Predicate<PropertyPanel> which, String name) throws Exception {
    Object chosen = WekaPackageClassLoaderManager.objectForName(name);
    Field field = PropertyPanel.class.getDeclaredField("m_Editor");
    field.setAccessible(true);
    PropertyEditor editor =
        (PropertyEditor) field.get(find(PropertyPanel.class, "the scheme", which));
    act(() -> editor.setValue(chosen));
  }
}
