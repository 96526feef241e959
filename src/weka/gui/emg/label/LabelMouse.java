package weka.gui.emg.label;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javax.swing.SwingUtilities;
import weka.gui.emg.label.edit.LabelEditor;
import weka.gui.emg.label.edit.LabelEditor.Place;

/** What the mouse does in the label plot. A hint says so wherever it points. */
final class LabelMouse extends MouseAdapter {
  private static final int GRIP_PIXELS = 4;
  private static final int SHAKE_PIXELS = 4;
  private static final double WHEEL_FACTOR = 1.25;
  private static final double WHEEL_SHARE = 0.1;

  private enum Part {
    NOTHING(Cursor.DEFAULT_CURSOR, ""),
    CHANNEL(Cursor.HAND_CURSOR, "Click to leave it out, or to take it back."),
    THRESHOLD(Cursor.N_RESIZE_CURSOR, "Drag the threshold to find this recording's bursts anew."),
    OVERVIEW(Cursor.HAND_CURSOR, "Click or drag to move along the recording. The wheel zooms."),
    START(Cursor.W_RESIZE_CURSOR, "Drag to change where the span starts."),
    END(Cursor.E_RESIZE_CURSOR, "Drag to change where the span ends."),
    SPAN(
        Cursor.MOVE_CURSOR,
        "Click to select, drag to move, double-click to name, right-click for more."),
    FREE(
        Cursor.CROSSHAIR_CURSOR,
        "Drag to add a span. The wheel zooms, and Shift-drag moves the plot.");

    private final int cursor;
    private final String hint;

    Part(int cursor, String hint) {
      this.cursor = cursor;
      this.hint = hint;
    }
  }

  /** What lies at a point. The index is that of the span or channel, or −1. */
  private record Target(Part part, int index) {
    boolean isSpan() {
      return index >= 0 && part != Part.CHANNEL;
    }
  }

  private final LabelPlot plot;
  private final LabelEditor editor;
  private final LabelCommands commands;
  private final Consumer<String> hint;

  /** What the drag that is under way does with each point, or null. */
  private Consumer<Point> drag;

  private Point pressed;
  private boolean hasMoved;

  LabelMouse(LabelPlot plot, LabelEditor editor, LabelCommands commands, Consumer<String> hint) {
    this.plot = plot;
    this.editor = editor;
    this.commands = commands;
    this.hint = hint;
  }

  void install() {
    plot.addMouseListener(this);
    plot.addMouseMotionListener(this);
    plot.addMouseWheelListener(this);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    Target target = at(event.getPoint());
    Part part = target.part;
    plot.setCursor(Cursor.getPredefinedCursor(part.cursor));
    hint.accept(
        (part == Part.CHANNEL ? "Channel " + plot.channel(target.index) + ". " : "") + part.hint);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    hint.accept("");
  }

  @Override
  public void mousePressed(MouseEvent event) {
    plot.requestFocusInWindow();
    release();
    pressed = event.getPoint();
    Target target = at(pressed);
    if (event.isPopupTrigger() || SwingUtilities.isRightMouseButton(event)) {
      if (target.isSpan() && !editor.selected().contains(place(target))) {
        select(target, false);
      }
      commands.spanMenu(plot.frame().sample(pressed.x)).show(plot, pressed.x, pressed.y);
    } else if (event.isShiftDown() || SwingUtilities.isMiddleMouseButton(event)) {
      LabelPlotLayout frame = plot.frame();
      drag =
          point ->
              plot.show(
                  frame
                      .window()
                      .movedTo(
                          frame.window().start()
                              + frame.sample(pressed.x)
                              - frame.sample(point.x)));
    } else if (target.part == Part.CHANNEL) {
      editor.toggle(target.index);
    } else if (event.getClickCount() == 2 && target.isSpan()) {
      SwingUtilities.invokeLater(commands::askName);
    } else if (event.getClickCount() == 2 && target.part == Part.FREE) {
      plot.showAll();
    } else {
      if (target.isSpan() || target.part == Part.FREE) {
        select(target, event.isControlDown() || event.isMetaDown());
      }
      editor.startDrag();
      drag = dragOf(target);
      if (target.part == Part.OVERVIEW) {
        drag.accept(pressed);
      }
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    hasMoved |= drag != null && event.getPoint().distance(pressed) >= SHAKE_PIXELS;
    if (hasMoved) {
      drag.accept(event.getPoint());
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    release();
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    double turns = event.getPreciseWheelRotation();
    if (event.isShiftDown()) {
      plot.scroll(WHEEL_SHARE * turns);
    } else {
      LabelPlotLayout frame = plot.frame();
      boolean isOnPlot = frame.spans().contains(event.getPoint());
      int x = isOnPlot ? event.getX() : (int) frame.spans().getCenterX();
      plot.show(frame.window().zoomed(Math.pow(WHEEL_FACTOR, turns), frame.sample(x)));
    }
  }

  /** Ends any drag, as a key does before it changes the spans under it. */
  void release() {
    if (drag != null) {
      drag = null;
      hasMoved = false;
      editor.endDrag();
    }
  }

  private Consumer<Point> dragOf(Target target) {
    int anchor = plot.frame().sample(pressed.x);
    ToIntFunction<Point> sample = point -> plot.frame().sample(point.x);
    return switch (target.part) {
      case FREE -> point -> editor.add(anchor, sample.applyAsInt(point));
      case SPAN -> point -> editor.move(target.index, sample.applyAsInt(point) - anchor);
      case START, END ->
          point -> editor.resize(target.index, target.part == Part.START, sample.applyAsInt(point));
      case THRESHOLD ->
          point ->
              plot.traces()
                  .ifPresent(
                      it -> editor.findAt(it.level(), it.levelAt(point.y, plot.frame().level())));
      case OVERVIEW ->
          point -> {
            LabelPlotLayout frame = plot.frame();
            plot.show(
                frame
                    .window()
                    .movedTo(frame.overviewSample(point.x) - frame.window().length() / 2));
          };
      case NOTHING, CHANNEL -> point -> {};
    };
  }

  private void select(Target target, boolean keepOthers) {
    List<Place> places = new ArrayList<>(keepOthers ? editor.selected() : List.of());
    if (target.isSpan() && !places.remove(place(target))) {
      places.add(place(target));
    }
    editor.select(editor.shown(), places);
  }

  private Place place(Target target) {
    return new Place(editor.shown(), target.index);
  }

  private Target at(Point point) {
    LabelPlotLayout frame = plot.frame();
    if (frame.channelAt(point) >= 0) {
      return new Target(Part.CHANNEL, frame.channelAt(point));
    } else if (point.y >= frame.overview().y) {
      return new Target(Part.OVERVIEW, -1);
    } else if (plot.traces()
        .filter(
            it ->
                Math.abs(point.y - it.levelPixel(editor.threshold(it.level()), frame.level()))
                    <= GRIP_PIXELS + 1)
        .isPresent()) {
      return new Target(Part.THRESHOLD, -1);
    }
    return point.y < frame.spans().getMaxY()
        ? amongSpans(frame, point.x)
        : new Target(Part.NOTHING, -1);
  }

  /** An edge is gripped from inside its span or from free space, and a thin span keeps a middle. */
  private Target amongSpans(LabelPlotLayout frame, int x) {
    Target near = new Target(x < frame.left() ? Part.NOTHING : Part.FREE, -1);
    for (int m = 0; m < editor.marks().size(); m++) {
      int from = frame.pixel(editor.marks().get(m).from());
      int to = Math.max(from + 1, frame.pixel(editor.marks().get(m).to()));
      int grip = Math.min(GRIP_PIXELS, (to - from) / 4);
      if (x >= from && x < to && x >= frame.left()) {
        return new Target(x < from + grip ? Part.START : x >= to - grip ? Part.END : Part.SPAN, m);
      } else if (x < from && from - x <= GRIP_PIXELS || x >= to && x - to < GRIP_PIXELS) {
        near = new Target(x < from ? Part.START : Part.END, m);
      }
    }
    return near;
  }
}
