package weka.emg.plot;

import emg.Text;
import emg.inspect.Extremes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/**
 * Builds a chart of traces, one above the other, on one time axis. Their scale follows its zoom.
 */
final class Lanes {
  private static final double HEADROOM = 1.05;

  /** More lanes than this may be too thin for ticks, so their scale is also given in words. */
  private static final int FEW = 6;

  private record Lane(String name, Trace trace, LaneAxis axis) {}

  private final List<Lane> lanes = new ArrayList<>();
  private final BoundedAxis time;
  private boolean startsAtZero;

  Lanes(int samples, double rate) {
    time = BoundedAxis.time(samples, rate);
  }

  void add(String name, Trace trace) {
    lanes.add(new Lane(name, trace, new LaneAxis(name, new Range(0, 1))));
  }

  /** Puts zero at the foot of each lane, for traces that are never negative. */
  Lanes fromZero() {
    startsAtZero = true;
    return this;
  }

  /** Every lane at one scale, so that amplitudes compare. Each is centred on its own samples. */
  JFreeChart atOneScale(String amplitude, List<Layer> overlays) {
    return chart(amplitude, true, overlays);
  }

  /** Every lane filled by its trace. */
  JFreeChart atOwnScales(String amplitude) {
    return chart(amplitude, false, List.of());
  }

  private JFreeChart chart(String amplitude, boolean isOneScale, List<Layer> overlays) {
    CombinedDomainXYPlot stack = Style.plot(new CombinedDomainXYPlot(time));
    stack.setGap(lanes.size() > FEW ? 0 : 5);
    for (Lane lane : lanes) {
      XYPlot plot = Style.plot(new XYPlot(null, null, lane.axis(), null));
      plot.setRangeGridlinesVisible(false);
      plot.addAnnotation(lane.trace());
      overlays.forEach(plot::addAnnotation);
      stack.add(plot);
    }
    JFreeChart chart = Style.chart(stack, false);
    TextTitle note = Style.note(amplitude, RectangleEdge.LEFT);
    chart.addSubtitle(note);
    Runnable follow =
        () -> {
          double height = rescale(isOneScale);
          note.setText(
              amplitude
                  + (lanes.size() > FEW && height > 0
                      ? "\neach lane spans " + Text.number(height)
                      : ""));
        };
    follow.run();
    time.addChangeListener(event -> follow.run());
    return chart;
  }

  /** Fits the lanes to what the time axis shows, and returns their one height, or 0. */
  private double rescale(boolean isOneScale) {
    List<Extremes.Span> spans =
        lanes.stream()
            .map(lane -> lane.trace().scale(time.getRange()))
            .map(span -> startsAtZero ? new Extremes.Span(0, span.highest()) : span)
            .toList();
    double height = isOneScale ? spans.stream().mapToDouble(Lanes::height).max().orElse(0) : 0;
    for (int i = 0; i < spans.size(); i++) {
      Range range = range(spans.get(i), height);
      lanes
          .get(i)
          .axis()
          .setRange(startsAtZero ? new Range(0, range.getLength()) : range, true, false);
    }
    return height;
  }

  private static Range range(Extremes.Span span, double leastHeight) {
    double middle = span.lowest() / 2 + span.highest() / 2;
    double height = Math.max(leastHeight, height(span));
    double half = Math.max(height > 0 ? height / 2 : 1, Math.abs(middle) * 1e-9);
    return new Range(middle - half, middle + half);
  }

  /** Room for a trace, rounded up to two digits. */
  private static double height(Extremes.Span span) {
    double needed = Math.min((span.highest() - span.lowest()) * HEADROOM, Double.MAX_VALUE / 2);
    return new BigDecimal(needed, new MathContext(2, RoundingMode.UP)).doubleValue();
  }
}
