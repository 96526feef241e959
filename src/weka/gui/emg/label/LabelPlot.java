package weka.gui.emg.label;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import weka.gui.emg.label.edit.LabelEditor;
import weka.gui.emg.label.edit.TimeWindow;
import weka.gui.emg.widget.Widgets;

/** The plot in which spans are edited: which stretch of the shown take it has, and at what gain. */
final class LabelPlot extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int NARROWEST_NAMES = 66;
  private static final int WIDEST_NAMES = 130;
  private static final int GAIN_STEPS = 10;

  private final transient LabelEditor editor;
  private final transient List<String> channels;
  private final String unit;
  private final int left;
  private transient LabelTraces traces;
  private transient TimeWindow window;
  private int take = -1;
  private int gainSteps;

  /** The unit follows a number, so it starts with a space or is empty. */
  LabelPlot(LabelEditor editor, List<String> channels, String unit) {
    this.editor = editor;
    this.channels = channels;
    this.unit = unit;
    int widest =
        channels.stream().mapToInt(getFontMetrics(LabelPainter.FONT)::stringWidth).max().orElse(0);
    left = Math.max(NARROWEST_NAMES, Math.min(WIDEST_NAMES, widest + 2 * Widgets.GAP));
    Widgets.named(this, "Label plot", null);
    setFocusable(true);
    setOpaque(true);
    setMinimumSize(new Dimension(200, 100));
    editor.onChange(this::follow);
    follow();
  }

  LabelPlotLayout frame() {
    return new LabelPlotLayout(getWidth(), getHeight(), left, channels.size(), window);
  }

  String channel(int index) {
    return channels.get(index);
  }

  /** The curves of the shown take, once they have been worked out. */
  Optional<LabelTraces> traces() {
    return Optional.ofNullable(traces);
  }

  void show(LabelTraces made) {
    traces = made;
    repaint();
  }

  void show(TimeWindow next) {
    window = next;
    repaint();
  }

  /** Moves by a share of the width. */
  void scroll(double share) {
    show(window.movedTo(window.start() + share * window.length()));
  }

  /** Zooms about the first selected span, or else the middle. */
  void zoom(double factor) {
    show(window.zoomed(factor, window.start() + window.length() / 2));
    showSelection();
  }

  void showAll() {
    gainSteps = 0;
    show(TimeWindow.whole(window.samples()));
  }

  void showSelection() {
    editor.selected().stream()
        .filter(place -> place.take() == take)
        .findFirst()
        .ifPresent(place -> show(window.showing(editor.mark(place))));
  }

  /** Doubles or halves the height of the curves. */
  void amplify(int steps) {
    gainSteps = Math.max(-GAIN_STEPS, Math.min(GAIN_STEPS, gainSteps + steps));
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, getWidth(), getHeight());
    new LabelPainter(g, frame(), editor).paint(traces, channels, Math.scalb(1.0, gainSteps), unit);
    g.dispose();
  }

  private void follow() {
    if (take != editor.shown()) {
      take = editor.shown();
      traces = null;
      window = TimeWindow.whole(editor.take().length());
    }
    repaint();
  }
}
