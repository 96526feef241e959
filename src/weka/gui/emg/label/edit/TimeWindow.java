package weka.gui.emg.label.edit;

import emg.read.label.Mark;

/** The samples that a plot shows of a recording. It cannot leave them, or get too short to see. */
public record TimeWindow(double start, double length, int samples) {
  private static final int FEWEST = 20;

  public TimeWindow {
    length = Math.min(samples, Math.max(FEWEST, length));
    start = Math.max(0, Math.min(samples - length, start));
  }

  public static TimeWindow whole(int samples) {
    return new TimeWindow(0, samples, samples);
  }

  public double end() {
    return start + length;
  }

  /** The first sample to draw. */
  public int from() {
    return (int) Math.min(start, samples - 1);
  }

  /** The one after the last to draw. */
  public int to() {
    return (int) Math.min(samples, Math.ceil(end()) + 1);
  }

  public TimeWindow movedTo(double first) {
    return new TimeWindow(first, length, samples);
  }

  /** So many times as long, with one sample staying in its place. */
  public TimeWindow zoomed(double factor, double fixed) {
    double next = new TimeWindow(0, length * factor, samples).length;
    return new TimeWindow(fixed - (fixed - start) * next / length, next, samples);
  }

  /** This window if a mark can be seen in it, and else one of its length around the mark. */
  public TimeWindow showing(Mark mark) {
    boolean isSeen =
        mark.length() > length
            ? mark.from() < end() && mark.to() > start
            : mark.from() >= start && mark.to() <= end();
    return isSeen ? this : movedTo(mark.from() + (mark.length() - length) / 2);
  }
}
