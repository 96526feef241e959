package weka.gui.emg.walk;

import static weka.gui.emg.walk.User.acceptFile;
import static weka.gui.emg.walk.User.clicks;
import static weka.gui.emg.walk.User.find;
import static weka.gui.emg.walk.User.note;
import static weka.gui.emg.walk.User.onEventThread;
import static weka.gui.emg.walk.User.pickFile;
import static weka.gui.emg.walk.User.press;
import static weka.gui.emg.walk.User.tab;
import static weka.gui.emg.walk.User.table;
import static weka.gui.emg.walk.User.text;
import static weka.gui.emg.walk.User.type;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.JTextField;
import weka.gui.explorer.Explorer;

/**
 * The steps of doc/tutorial.md.
 *
 * @param moves when the person remembers moving in the first recording: from and to, in seconds
 */
record Tutorial(File first, File second, String rate, String cues, List<double[]> moves) {
  /** Reads tutorial.txt in a folder, which has a line for each of these and for each move. */
  static Tutorial in(File folder) throws IOException {
    List<String> lines = Files.readAllLines(new File(folder, "tutorial.txt").toPath());
    return new Tutorial(
        new File(folder, lines.get(0)),
        new File(folder, lines.get(1)),
        lines.get(2),
        lines.get(3),
        lines.stream().skip(4).map(line -> numbers(line, 2)).toList());
  }

  void walk() throws Exception {
    User.show(onEventThread(Explorer::new), 900, 680);
    tab("EMG");
    look("welcome");
    press("Open recordings…");
    open(first);
    label();
    tab("Evaluate");

    press("Evaluate");
    note("accuracy", text("Accuracy", "correct"));
    note("history", table("Evaluations"));
    press("Save model…");
    note("model", acceptFile().getName());
    text("Saved", "Saved");
    look("evaluate");
    tab("Apply");
    press("Open recording…");
    open(second);
    note("decisions", text("Score", "decisions"));
    note("clicks", clicks());
    look("apply");
    press("Export CSV…");
    note("export", acceptFile().getName());
    text("Score", "Saved");
  }

  /** The dialog starts in the field of the rate, so typing it takes no click. */
  private void open(File file) throws Exception {
    pickFile(file);
    text("Import message", "sampling rate");
    typeInFocus("-rate", rate);
    text("Import status", rate + " Hz");
    User.look(file.getName().replace(".csv", "-import"));
    press("Open");
  }

  private void label() throws Exception {
    press("Find bursts");
    find(
        JTable.class,
        "the bursts",
        each -> "Spans".equals(each.getName()) && each.getRowCount() > 0);
    mendSpans();
    // Naming the movements is not counted.
    JTextField field = User.named(JTextField.class, "Cues");
    type("Cues", cues);
    User.act(field::postActionEvent);
    press("Add rest");
    text("Label status", "rest");
    look("label");
    press("Save labels");
    note("summary", text("Summary", "movements"));
    look("trials");
  }

  /** Draws a span over each move that has none, as the person would, and leaves out stray spans. */
  private void mendSpans() throws Exception {
    List<double[]> found = spans();
    note("bursts", found.size());
    for (double[] move : moves) {
      if (found.stream().noneMatch(span -> overlap(move, span) > 0)) {
        draw(move);
      }
    }
    List<double[]> spans = spans();
    List<double[]> kept =
        moves.stream()
            .map(
                move ->
                    Collections.max(spans, Comparator.comparingDouble(span -> overlap(move, span))))
            .toList();
    for (int row = spans.size() - 1; row >= 0; row--) {
      if (!kept.contains(spans.get(row))) {
        User.selectAndHit("Spans", row, KeyEvent.VK_DELETE);
      }
    }
  }

  private void draw(double[] move) throws Exception {
    Component plot = User.named(Component.class, "Label plot");
    int y = plot.getHeight() / 2;
    // The pointer's shape tells where the signals start and end.
    IntSummaryStatistics signals =
        onEventThread(
            () ->
                IntStream.range(0, plot.getWidth())
                    .filter(
                        x -> {
                          User.mouse(plot, MouseEvent.MOUSE_MOVED, x, y);
                          return !List.of(Cursor.HAND_CURSOR, Cursor.DEFAULT_CURSOR)
                              .contains(plot.getCursor().getType());
                        })
                    .summaryStatistics());
    double seconds = Files.readAllLines(first.toPath()).size() / Double.parseDouble(rate);
    double scale = (signals.getMax() - signals.getMin()) / seconds;
    User.drag(
        plot,
        signals.getMin() + (int) (move[0] * scale),
        signals.getMin() + (int) (move[1] * scale),
        y);
  }

  /** The start and the length of each. */
  private static List<double[]> spans() throws Exception {
    return Stream.of(table("Spans").split(";")).map(row -> numbers(row, 2)).toList();
  }

  private static double overlap(double[] move, double[] span) {
    return Math.min(move[1], span[0] + span[1]) - Math.max(move[0], span[0]);
  }

  private static double[] numbers(String cells, int count) {
    return Stream.of(cells.split(",")).limit(count).mapToDouble(Double::parseDouble).toArray();
  }

  /** Without a window manager no window has the focus, but each knows who would get it. */
  private static void typeInFocus(String name, String text) throws Exception {
    find(
        Window.class,
        "the focus in " + name,
        window ->
            window.getMostRecentFocusOwner() != null
                && name.equals(window.getMostRecentFocusOwner().getName()));
    type(name, text);
  }

  private void look(String step) throws Exception {
    User.look(first.getName().replace(".csv", "-") + step);
  }
}
