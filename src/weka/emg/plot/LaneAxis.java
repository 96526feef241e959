package weka.emg.plot;

import emg.Text;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** The amplitude axis of one of several stacked lanes: a level name, and the ticks that fit. */
final class LaneAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int LABEL_PIXELS = 13;
  private static final int THIN_PIXELS = 28;
  private static final int TALL_PIXELS = 120;
  private static final int MARGIN_PIXELS = 4;
  private static final int LONGEST_NAME = 24;

  LaneAxis(String name, Range range) {
    super(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name);
    Style.axis(this).setRange(range);
    setLabelAngle(Math.PI / 2);
    setLabelInsets(new RectangleInsets(0, 0, 0, 10));
  }

  @Override
  protected List<?> refreshTicksVertical(Graphics2D g, Rectangle2D area, RectangleEdge edge) {
    if (area.getHeight() >= TALL_PIXELS) {
      List<?> usual = super.refreshTicksVertical(g, area, edge);
      return usual.stream().filter(tick -> isClear((NumberTick) tick, area, edge)).toList();
    }
    double perPixel = getRange().getLength() / Math.max(1, area.getHeight());
    // Labels keep clear of the lane's edges, where they would run into the neighbour's.
    double reach = getRange().getLength() / 2 - MARGIN_PIXELS * perPixel;
    List<NumberTick> ticks = new ArrayList<>();
    if (area.getHeight() < THIN_PIXELS) {
      return ticks;
    }
    double step = Math.pow(10, Math.floor(Math.log10(reach / 2)));
    double low = Math.ceil((getRange().getCentralValue() - reach) / step) * step;
    double high = Math.floor((getRange().getCentralValue() + reach) / step) * step;
    ticks.add(tick(high));
    if (Math.min(-low, high) >= LABEL_PIXELS * perPixel) {
      ticks.add(tick(0));
    }
    if (getLowerBound() != 0) {
      ticks.add(tick(low));
    }
    return ticks;
  }

  /** Starts every lane's name at the left edge, whatever the width of its ticks. */
  @Override
  protected AxisState drawLabel(
      String label,
      Graphics2D g,
      Rectangle2D plotArea,
      Rectangle2D dataArea,
      RectangleEdge edge,
      AxisState state) {
    g.setFont(getLabelFont());
    g.setPaint(getLabelPaint());
    TextUtils.drawAlignedString(
        label,
        g,
        (float) plotArea.getMinX(),
        (float) dataArea.getCenterY(),
        TextAnchor.CENTER_LEFT);
    return state;
  }

  private boolean isClear(NumberTick tick, Rectangle2D area, RectangleEdge edge) {
    double y = valueToJava2D(tick.getValue(), area, edge);
    return y >= area.getMinY() + MARGIN_PIXELS && y <= area.getMaxY() - MARGIN_PIXELS;
  }

  private static NumberTick tick(double value) {
    return new NumberTick(
        value, Text.number(value), TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0);
  }
}
