package weka.emg.plot;

import emg.signal.Signal;
import emg.signal.live.Decision;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import weka.emg.predict.Recording;

/**
 * A recording's channels, and under them a model's decisions and their confidence. A decision is
 * drawn up to its window's last sample, from the end of the one before.
 */
public final class DecisionChart {
  private static final Color TRUTH = new Color(0xD9D9D9);
  private static final Color DECIDED = new Color(0x0072B2);
  private static final Color WRONG = new Color(0xD55E00);
  private static final Color GRID = new Color(0xE8E8E8);
  private static final String REJECTED = "(rejected)";

  private static final int FRAME_PIXELS = 95;
  private static final int CHANNEL_PIXELS = 17;
  private static final int ROW_PIXELS = 11;
  private static final int CONFIDENCE_PIXELS = 36;
  private static final int GAP_PIXELS = 3;
  private static final double TRUTH_HEIGHT = 1;
  private static final double DECISION_HEIGHT = 0.56;

  private final Recording recording;
  private final List<Decision> decisions;
  private final List<Integer> shown;

  /** From the top. */
  private final List<String> rows;

  /**
   * Lays out a row for each movement that is decided on or true in this recording.
   *
   * @param movements the model's, whose order the rows take
   * @param shown the channels to draw, by index
   */
  public DecisionChart(
      Recording recording, List<Decision> decisions, List<String> movements, List<Integer> shown) {
    this.recording = recording;
    this.decisions = decisions;
    this.shown = shown;
    Set<String> found = new LinkedHashSet<>(recording.labels().values());
    found.remove(null);
    decisions.forEach(decision -> found.add(row(decision)));
    rows =
        Stream.concat(movements.stream().filter(found::contains), found.stream())
            .distinct()
            .toList();
  }

  /** The height in pixels that keeps every name readable. */
  public int leastHeight() {
    return FRAME_PIXELS
        + (CHANNEL_PIXELS + GAP_PIXELS) * shown.size()
        + ROW_PIXELS * rows.size()
        + CONFIDENCE_PIXELS;
  }

  /** The chart, with a line at the confidence under which decisions were rejected. */
  public JFreeChart chart(List<String> channels, AmplitudeUnit unit, double reject) {
    Signal signal = recording.trial().signal();
    JFreeChart chart =
        SignalCharts.channels(
            new Signal(signal.rate(), shown.stream().map(signal::channel).toArray(double[][]::new)),
            shown.stream().map(channels::get).toList(),
            unit,
            null);
    CombinedDomainXYPlot stack = (CombinedDomainXYPlot) chart.getPlot();
    XYPlot first = stack.getSubplots().get(0);
    for (XYPlot lane : stack.getSubplots()) {
      lane.setWeight(CHANNEL_PIXELS);
    }
    XYPlot marks = like(first, marks());
    stack.setGap(GAP_PIXELS);
    stack.add(marks, ROW_PIXELS * Math.max(1, rows.size()));
    stack.add(like(first, confidence(reject)), CONFIDENCE_PIXELS);
    LegendTitle legend = new LegendTitle(marks);
    legend.setItemFont(first.getRangeAxis().getLabelFont());
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setItemLabelPadding(new RectangleInsets(0, 3, 0, 12));
    chart.addSubtitle(0, legend);
    return chart;
  }

  private XYPlot marks() {
    Bars truth = new Bars("true label", TRUTH_HEIGHT);
    Signal signal = recording.trial().signal();
    recording
        .labels()
        .forEach(
            (first, label) -> {
              int end =
                  Objects.requireNonNullElse(recording.labels().higherKey(first), signal.length());
              if (label != null) {
                truth.add(first / signal.rate(), end / signal.rate(), label);
              }
            });
    Bars decided = new Bars("decision", DECISION_HEIGHT);
    Bars wrong = new Bars("wrong decision", DECISION_HEIGHT);
    for (int d = 0; d < decisions.size(); d++) {
      Decision decision = decisions.get(d);
      String actual = recording.truth(decision);
      boolean isWrong =
          actual != null && decision.label() != null && !actual.equals(decision.label());
      (isWrong ? wrong : decided).add(from(d), decision.end(), row(decision));
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    XYBarRenderer bars = new XYBarRenderer();
    bars.setUseYInterval(true);
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    truth.addTo(data, bars, TRUTH);
    decided.addTo(data, bars, DECIDED);
    wrong.addTo(data, bars, WRONG);
    NumberAxis names = new RowAxis(rows);
    names.setInverted(true);
    names.setRange(-0.5, Math.max(1, rows.size()) - 0.5);
    XYPlot plot = new XYPlot(data, null, names, bars);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return plot;
  }

  private XYPlot confidence(double reject) {
    double[][] steps = new double[2][2 * decisions.size()];
    for (int d = 0; d < decisions.size(); d++) {
      steps[0][2 * d] = from(d);
      steps[0][2 * d + 1] = decisions.get(d).end();
      Arrays.fill(steps[1], 2 * d, 2 * d + 2, decisions.get(d).confidence());
    }
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("confidence", steps);
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setDrawSeriesLineAsPath(true);
    line.setSeriesPaint(0, DECIDED);
    NumberAxis axis = new NumberAxis("confidence");
    axis.setLabelAngle(Math.PI / 2);
    axis.setRange(-0.05, 1.1);
    axis.setTickUnit(new NumberTickUnit(1));
    XYPlot plot = new XYPlot(data, null, axis, line);
    if (reject > 0) {
      plot.addRangeMarker(new ValueMarker(reject, WRONG, new BasicStroke(1)));
    }
    return plot;
  }

  private double from(int d) {
    return Math.max(decisions.get(d).start(), d == 0 ? 0 : decisions.get(d - 1).end());
  }

  private static String row(Decision decision) {
    return Objects.requireNonNullElse(decision.label(), REJECTED);
  }

  /** Gives a plot the look of a channel's lane. */
  private static XYPlot like(XYPlot lane, XYPlot plot) {
    plot.setOutlinePaint(lane.getOutlinePaint());
    plot.setDomainGridlinePaint(GRID);
    plot.setDomainGridlineStroke(lane.getDomainGridlineStroke());
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(lane.getDomainGridlineStroke());
    ValueAxis axis = plot.getRangeAxis();
    axis.setLabelFont(lane.getRangeAxis().getLabelFont());
    axis.setLabelPaint(lane.getRangeAxis().getLabelPaint());
    axis.setTickLabelFont(lane.getRangeAxis().getTickLabelFont());
    axis.setTickLabelPaint(lane.getRangeAxis().getTickLabelPaint());
    axis.setAxisLinePaint(lane.getOutlinePaint());
    return plot;
  }

  /** Stretches of time in the movements' rows. Those that touch become one bar. */
  private final class Bars {
    private final String name;
    private final double height;
    private final List<Bar> bars = new ArrayList<>();

    private record Bar(double from, double to, int row) {}

    Bars(String name, double height) {
      this.name = name;
      this.height = height;
    }

    void add(double from, double to, String movement) {
      int row = rows.indexOf(movement);
      Bar last = bars.isEmpty() ? null : bars.get(bars.size() - 1);
      if (last != null && last.row() == row && last.to() >= from) {
        bars.set(bars.size() - 1, new Bar(last.from(), to, row));
      } else {
        bars.add(new Bar(from, to, row));
      }
    }

    void addTo(XYIntervalSeriesCollection data, XYBarRenderer renderer, Color colour) {
      if (!bars.isEmpty()) {
        XYIntervalSeries series = new XYIntervalSeries(name, false, true);
        for (Bar bar : bars) {
          series.add(
              bar.from(),
              bar.from(),
              bar.to(),
              bar.row(),
              bar.row() - height / 2,
              bar.row() + height / 2);
        }
        renderer.setSeriesPaint(data.getSeriesCount(), colour);
        data.addSeries(series);
      }
    }
  }
}
