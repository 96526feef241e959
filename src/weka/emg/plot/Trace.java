package weka.emg.plot;

import emg.inspect.Extremes;
import emg.inspect.PlotRange;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.data.Range;

/**
 * Samples over time. Where several fall on one column of pixels it draws their whole range, so that
 * no spike is lost at any zoom.
 */
final class Trace extends Layer {
  /** Up to so many samples a column, a line through each looks better and is still quick. */
  private static final int SPARSE = 2;

  /** Marks the edge of a lane where samples go beyond it. */
  static final Color CUT = new Color(0xE0201B);

  private static final int CUT_PIXELS = 3;

  private final double[] samples;
  private final double rate;
  private final Color colour;
  private final Extremes extremes;

  Trace(double[] samples, double rate, Color colour) {
    this.samples = samples;
    this.rate = rate;
    this.colour = colour;
    extremes = new Extremes(samples);
  }

  /** The amplitudes to show of a stretch of time. */
  Extremes.Span scale(Range time) {
    return PlotRange.of(extremes, from(time), to(time));
  }

  @Override
  void paint(Graphics2D g, Viewport view) {
    int from = from(view.across());
    int to = to(view.across());
    g.setColor(colour);
    if (to - from <= SPARSE * view.columns()) {
      paintLine(g, view, from, to);
    } else {
      paintColumns(g, view, from, to);
    }
  }

  private int from(Range time) {
    return (int) Math.min(time.getLowerBound() * rate, samples.length - 1);
  }

  private int to(Range time) {
    return (int) Math.min(Math.ceil(time.getUpperBound() * rate) + 1, samples.length);
  }

  private static void markCuts(Graphics2D g, Viewport view, double x, Extremes.Span span) {
    Color before = g.getColor();
    if (span.highest() > view.up().getUpperBound()) {
      g.setColor(CUT);
      g.fill(new Rectangle2D.Double(x - 1, view.area().getMinY(), CUT_PIXELS, CUT_PIXELS + 1));
    }
    if (span.lowest() < view.up().getLowerBound()) {
      g.setColor(CUT);
      g.fill(
          new Rectangle2D.Double(
              x - 1, view.area().getMaxY() - CUT_PIXELS - 1, CUT_PIXELS, CUT_PIXELS + 1));
    }
    g.setColor(before);
  }

  private void paintLine(Graphics2D g, Viewport view, int from, int to) {
    Path2D line = new Path2D.Float();
    line.moveTo(view.screenX(from / rate), view.screenY(samples[from]));
    for (int i = from; i < to; i++) {
      line.lineTo(view.screenX(i / rate), view.screenY(samples[i]));
    }
    g.setStroke(Style.THIN);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.draw(line);
    for (int i = from; i < to; i++) {
      markCuts(g, view, view.screenX(i / rate), new Extremes.Span(samples[i], samples[i]));
    }
  }

  private void paintColumns(Graphics2D g, Viewport view, int from, int to) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    double pixel = 1 / view.density();
    double left = view.screenX(from / rate);
    int columns = Math.max(1, (int) Math.round((view.screenX(to / rate) - left) / pixel));
    Extremes.Span[] spans = extremes.columns(from, to, columns);
    for (int c = 0; c < columns; c++) {
      double top = Math.max(view.area().getMinY(), view.screenY(spans[c].highest()));
      double bottom = Math.min(view.area().getMaxY(), view.screenY(spans[c].lowest()));
      g.fill(
          new Rectangle2D.Double(left + c * pixel, top - pixel / 2, pixel, bottom - top + pixel));
      markCuts(g, view, left + c * pixel, spans[c]);
    }
  }
}
