package weka.gui.emg.label;

import emg.Text;
import emg.read.label.Mark;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import weka.gui.emg.label.edit.LabelEditor;
import weka.gui.emg.label.edit.LabelEditor.Place;
import weka.gui.emg.widget.Widgets;

/** What keys, buttons and menus do to the selected spans. */
record LabelCommands(LabelEditor editor, LabelPlot plot) {
  /** So many names have a key. */
  static final int KEYS = 9;

  private static final double SCROLL_SHARE = 0.25;
  private static final String HELP =
      """
      Add a span: drag on free space
      Move or resize it: drag it, or its edge
      Find the bursts anew: drag the red threshold
      Select: click, Ctrl-click, Ctrl+A, Up, Down
      Name: 1 to 9, Enter, double click
      Split at the pointer, join with the next: S, J
      Leave a span out: Delete
      Leave a channel out, or take it back: click its name
      Undo, redo, save: Ctrl+Z, Ctrl+Y, Ctrl+S
      Zoom: wheel, Page Up, Page Down, Home
      Move along: Shift-drag, Left, Right, the overview
      Taller or lower curves (red where cut off): + and -
      """;

  /** Gives the selection one of the names, and goes on to the next span if it was a single one. */
  void name(int number) {
    if (number < editor.names().size() && !editor.selected().isEmpty()) {
      editor.name(editor.names().get(number));
      if (editor.selected().size() == 1) {
        step(1);
      }
    }
  }

  void askName() {
    if (editor.selected().isEmpty()) {
      return;
    }
    JComboBox<String> name =
        Widgets.choice("Span name", "Choose a name, or type a new one", editor.names());
    name.setEditable(true);
    name.setSelectedItem(editor.mark(editor.selected().get(0)).label());
    name.getEditor().selectAll();
    JOptionPane pane =
        new JOptionPane(
            new Object[] {"Movement:", name},
            JOptionPane.PLAIN_MESSAGE,
            JOptionPane.OK_CANCEL_OPTION) {
          @Override
          public void selectInitialValue() {
            super.selectInitialValue();
            name.requestFocusInWindow();
          }
        };
    name.getEditor().addActionListener(event -> pane.setValue(JOptionPane.OK_OPTION));
    JDialog dialog =
        pane.createDialog(plot, "Name " + Text.count(editor.selected().size(), "span"));
    dialog.setVisible(true);
    dialog.dispose();
    if (Objects.equals(pane.getValue(), JOptionPane.OK_OPTION)) {
      editor.name(String.valueOf(name.getEditor().getItem()));
    }
  }

  void explain() {
    Object[] cells =
        HELP.lines().flatMap(line -> Stream.of(line.split(": "))).map(JLabel::new).toArray();
    for (int c = 0; c < cells.length; c += 2) {
      ((JLabel) cells[c]).setFont(Widgets.plainFont());
    }
    JOptionPane.showMessageDialog(
        plot, Widgets.form(cells), "Mouse and keys", JOptionPane.PLAIN_MESSAGE);
  }

  /** The one selected span of the shown take, if it is so. */
  Optional<Place> single() {
    return editor.selected().stream()
        .filter(place -> editor.selected().size() == 1 && place.take() == editor.shown())
        .findFirst();
  }

  /** Splits the selected span at a sample, or if that lies outside it where it is quietest. */
  void split(int sample) {
    single()
        .ifPresent(
            place -> {
              Mark mark = editor.mark(place);
              int quiet =
                  plot.traces()
                      .map(it -> it.level().quietest(mark))
                      .orElse(mark.from() + mark.length() / 2);
              editor.split(place.index(), mark.overlap(sample, sample + 1) > 0 ? sample : quiet);
            });
  }

  void join() {
    single().ifPresent(place -> editor.joinWithNext(place.index()));
  }

  void undo() {
    editor.undo();
    plot.showSelection();
  }

  void redo() {
    editor.redo();
    plot.showSelection();
  }

  /** The menu of the selected spans, for a click at a sample. */
  JPopupMenu spanMenu(int sample) {
    JPopupMenu menu = new JPopupMenu();
    boolean any = !editor.selected().isEmpty();
    editor.names().stream()
        .limit(KEYS)
        .forEach(name -> item(menu, name, any, () -> editor.name(name)));
    item(menu, "Name… (Enter)", any, this::askName);
    menu.addSeparator();
    item(menu, "Split here (S)", single().isPresent(), () -> split(sample));
    item(
        menu,
        "Join with the next (J)",
        single().filter(it -> it.index() + 1 < editor.marks().size()).isPresent(),
        this::join);
    item(menu, "Leave out (Delete)", any, editor::delete);
    menu.addSeparator();
    item(menu, "Select all of this name", any, this::selectAlike);
    item(menu, "Zoom out (Home)", true, plot::showAll);
    return menu;
  }

  static void item(JPopupMenu menu, String text, boolean isEnabled, Runnable action) {
    JMenuItem item = Widgets.literal(new JMenuItem());
    item.setText(text);
    item.setEnabled(isEnabled);
    item.addActionListener(event -> action.run());
    menu.add(item);
  }

  /** Gives a component the keys. Digits and signs go by character, which suits any keyboard. */
  void bind(JComponent component, Runnable before) {
    Map<KeyStroke, Runnable> keys = new HashMap<>();
    IntStream.range(0, KEYS)
        .forEach(n -> keys.put(KeyStroke.getKeyStroke((char) ('1' + n)), () -> name(n)));
    keys.put(KeyStroke.getKeyStroke("ENTER"), this::askName);
    keys.put(KeyStroke.getKeyStroke("DELETE"), editor::delete);
    keys.put(KeyStroke.getKeyStroke("BACK_SPACE"), editor::delete);
    keys.put(KeyStroke.getKeyStroke("S"), this::splitAtPointer);
    keys.put(KeyStroke.getKeyStroke("J"), this::join);
    keys.put(KeyStroke.getKeyStroke("LEFT"), () -> plot.scroll(-SCROLL_SHARE));
    keys.put(KeyStroke.getKeyStroke("RIGHT"), () -> plot.scroll(SCROLL_SHARE));
    keys.put(KeyStroke.getKeyStroke("PAGE_UP"), () -> plot.zoom(0.5));
    keys.put(KeyStroke.getKeyStroke("PAGE_DOWN"), () -> plot.zoom(2));
    keys.put(KeyStroke.getKeyStroke("HOME"), plot::showAll);
    keys.put(KeyStroke.getKeyStroke('+'), () -> plot.amplify(1));
    keys.put(KeyStroke.getKeyStroke('='), () -> plot.amplify(1));
    keys.put(KeyStroke.getKeyStroke('-'), () -> plot.amplify(-1));
    if (component == plot) {
      keys.put(KeyStroke.getKeyStroke("UP"), () -> step(-1));
      keys.put(KeyStroke.getKeyStroke("DOWN"), () -> step(1));
      keys.put(
          shortcut(KeyEvent.VK_A, 0),
          () -> editor.select(editor.shown(), editor.places(place -> true)));
    }
    keys.forEach((key, action) -> bind(component, key, JComponent.WHEN_FOCUSED, before, action));
  }

  /** Gives a page the keys that work wherever in it the focus is. */
  void bindPage(JComponent page, Runnable before, Runnable save) {
    Map.<KeyStroke, Runnable>of(
            shortcut(KeyEvent.VK_Z, 0), this::undo,
            shortcut(KeyEvent.VK_Y, 0), this::redo,
            shortcut(KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK), this::redo,
            shortcut(KeyEvent.VK_S, 0), save)
        .forEach(
            (key, action) ->
                bind(page, key, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, before, action));
  }

  private static void bind(
      JComponent component, KeyStroke key, int when, Runnable before, Runnable action) {
    component.registerKeyboardAction(
        event -> {
          before.run();
          action.run();
        },
        key,
        when);
  }

  private static KeyStroke shortcut(int key, int more) {
    int mask =
        GraphicsEnvironment.isHeadless()
            ? InputEvent.CTRL_DOWN_MASK
            : Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    return KeyStroke.getKeyStroke(key, mask | more);
  }

  private void step(int by) {
    editor.step(by);
    plot.showSelection();
  }

  private void splitAtPointer() {
    Point pointer = plot.getMousePosition();
    int sample = pointer == null ? -1 : plot.frame().sample(pointer.x);
    List<Place> under =
        editor.places(
            it -> it.take() == editor.shown() && editor.mark(it).overlap(sample, sample + 1) > 0);
    if (!under.isEmpty()) {
      editor.select(editor.shown(), under);
    }
    split(sample);
  }

  private void selectAlike() {
    String name = editor.mark(editor.selected().get(0)).label();
    editor.select(editor.shown(), editor.places(place -> editor.mark(place).label().equals(name)));
  }
}
