package weka.gui.emg.label;

import java.awt.Point;
import java.awt.Rectangle;
import weka.gui.emg.label.edit.TimeWindow;

/**
 * Where the parts of the label plot lie. From the top: the spans' names, the level, a lane for each
 * channel, the time axis, and an overview of the whole recording.
 *
 * @param left the width of the channels' names
 */
record LabelPlotLayout(int width, int height, int left, int channels, TimeWindow window) {
  private static final int RIGHT = 10;
  private static final int NAMES = 18;
  private static final int AXIS = 18;
  private static final int OVERVIEW = 16;
  private static final int TALLEST_LEVEL = 120;

  Rectangle names() {
    return across(0, NAMES);
  }

  Rectangle level() {
    return across(NAMES, Math.min(TALLEST_LEVEL, height / 5));
  }

  Rectangle lanes() {
    int top = NAMES + level().height;
    return across(top, overview().y - AXIS - top);
  }

  /** All that a span covers. */
  Rectangle spans() {
    return names().union(lanes());
  }

  Rectangle overview() {
    return across(height - OVERVIEW - 2, OVERVIEW);
  }

  double laneHeight() {
    return lanes().getHeight() / channels;
  }

  /** The channel whose name is at a point, or −1. */
  int channelAt(Point point) {
    int lane = (int) Math.floor((point.y - lanes().y) / laneHeight());
    return point.x < left && lane >= 0 && lane < channels ? lane : -1;
  }

  /** Far outside the plot it is cut short, since Java draws huge shapes slowly. */
  int pixel(double sample) {
    double x = left + (sample - window.start()) / window.length() * plotWidth();
    return (int) Math.round(Math.max(-width, Math.min(2.0 * width, x)));
  }

  int sample(int x) {
    return (int) Math.round(window.start() + (x - left) * window.length() / plotWidth());
  }

  int overviewPixel(double sample) {
    return left + (int) Math.round(sample / window.samples() * plotWidth());
  }

  double overviewSample(int x) {
    return (double) (x - left) * window.samples() / plotWidth();
  }

  private int plotWidth() {
    return Math.max(1, width - left - RIGHT);
  }

  private Rectangle across(int top, int tall) {
    return new Rectangle(left, top, plotWidth(), Math.max(1, tall));
  }
}
