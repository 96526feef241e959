package weka.emg.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Means with error bars, in the look of {@link Charts}. */
public final class IntervalCharts {
  private static final int ROW_HEIGHT = 26;
  private static final int AXIS_HEIGHT = 100;
  private static final int MOST_LETTERS = 56;
  private static final Color POINT = new Color(0x55, 0x55, 0x55, 130);
  private static final Shape MEAN_SHAPE = new Ellipse2D.Double(-4, -4, 8, 8);
  private static final Pattern QUANTITY = Pattern.compile("(-?\\d+(?:\\.\\d+)?)([\\p{L}%]*)");

  /** Numbers that span more than this factor are spaced evenly, and not by their values. */
  private static final double WIDEST_SPAN = 30;

  /**
   * A mean and its interval, whose ends are NaN if it has none.
   *
   * @param points the values that it is the mean of
   */
  public record Estimate(String label, double mean, double low, double high, double[] points) {}

  private IntervalCharts() {}

  /** The height in pixels for {@link #ranked}. */
  public static int height(int estimates) {
    return AXIS_HEIGHT + ROW_HEIGHT * estimates;
  }

  /** A name that leaves room for the chart, without its middle if need be. */
  public static String shortened(String name) {
    return name.length() <= MOST_LETTERS
        ? name
        : name.substring(0, MOST_LETTERS / 2)
            + "…"
            + name.substring(name.length() - MOST_LETTERS / 2);
  }

  /** A row for each estimate, from the top. */
  public static JFreeChart ranked(String valueLabel, List<Estimate> estimates) {
    JFreeChart chart =
        Charts.lines(valueLabel, null, new double[] {0.5}, Map.of("", new double[1]));
    XYPlot plot = chart.getXYPlot();
    XYIntervalSeries means = new XYIntervalSeries("mean", false, true);
    XYSeries points = new XYSeries("points", false, true);
    for (int row = 0; row < estimates.size(); row++) {
      Estimate own = estimates.get(row);
      means.add(own.mean, orMean(own.low, own), orMean(own.high, own), row, row, row);
      for (double point : own.points) {
        points.add(point, row + 0.27);
      }
    }
    showErrors(plot, List.of(means)).setDrawYError(false);
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    dots.setSeriesPaint(0, POINT);
    dots.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    plot.setDataset(1, new XYSeriesCollection(points));
    plot.setRenderer(1, dots);
    plot.setRangeAxis(names(plot.getRangeAxis(), estimates.stream().map(Estimate::label).toList()));
    plot.getRangeAxis().setInverted(true);
    plot.getRangeAxis().setRange(-0.5, estimates.size() - 0.4);
    return chart;
  }

  /** A curve for each series, whose estimates are labelled by values of the horizontal axis. */
  public static JFreeChart curves(
      String xLabel, String yLabel, List<String> values, Map<String, List<Estimate>> series) {
    List<Matcher> quantities =
        values.stream().map(QUANTITY::matcher).filter(Matcher::matches).toList();
    double[] numbers =
        quantities.stream().mapToDouble(own -> Double.parseDouble(own.group(1))).toArray();
    boolean isToScale =
        numbers.length == values.size()
            && quantities.stream().map(own -> own.group(2)).distinct().count() == 1
            && !(StatUtils.min(numbers) > 0
                && StatUtils.max(numbers) > WIDEST_SPAN * StatUtils.min(numbers));
    double[] x = isToScale ? numbers : IntStream.range(0, values.size()).asDoubleStream().toArray();
    String unit = isToScale ? quantities.get(0).group(2) : "";
    Map<String, double[]> empty = new LinkedHashMap<>();
    series.keySet().forEach(name -> empty.put(name, new double[0]));
    JFreeChart chart =
        Charts.lines(xLabel + (unit.isEmpty() ? "" : " (" + unit + ")"), yLabel, x, empty);
    // Series stand a little apart, so that their bars do not hide each other.
    double apart = 0.006 * (StatUtils.max(x) - StatUtils.min(x));
    List<XYIntervalSeries> lines = new ArrayList<>();
    series.forEach(
        (name, estimates) -> {
          XYIntervalSeries line = new XYIntervalSeries(name);
          for (Estimate own : estimates) {
            double at =
                x[values.indexOf(own.label)] + apart * (lines.size() - (series.size() - 1) / 2.0);
            line.add(at, at, at, own.mean, orMean(own.low, own), orMean(own.high, own));
          }
          lines.add(line);
        });
    XYPlot plot = chart.getXYPlot();
    XYErrorRenderer errors = showErrors(plot, lines);
    errors.setDrawXError(false);
    errors.setDefaultLinesVisible(true);
    if (!isToScale) {
      plot.setDomainAxis(names(plot.getDomainAxis(), values));
      plot.getDomainAxis()
          .setVerticalTickLabels(String.join("    ", values).length() > 2 * MOST_LETTERS);
    }
    return chart;
  }

  private static XYErrorRenderer showErrors(XYPlot plot, List<XYIntervalSeries> series) {
    XYErrorRenderer errors = new XYErrorRenderer();
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    for (int s = 0; s < series.size(); s++) {
      data.addSeries(series.get(s));
      errors.setSeriesPaint(s, plot.getRenderer().getSeriesPaint(s));
      errors.setSeriesStroke(s, plot.getRenderer().getSeriesStroke(s));
    }
    errors.setSeriesShape(0, MEAN_SHAPE);
    errors.setCapLength(7);
    plot.setRenderer(errors);
    plot.setDataset(data);
    return errors;
  }

  /** An axis of names in the look of another. */
  private static SymbolAxis names(ValueAxis like, List<String> names) {
    SymbolAxis axis = new SymbolAxis(like.getLabel(), names.toArray(String[]::new));
    axis.setGridBandsVisible(false);
    axis.setLabelFont(like.getLabelFont());
    axis.setLabelPaint(like.getLabelPaint());
    axis.setTickLabelFont(like.getLabelFont());
    axis.setTickLabelPaint(like.getTickLabelPaint());
    axis.setTickMarkPaint(like.getTickMarkPaint());
    axis.setAxisLinePaint(like.getAxisLinePaint());
    return axis;
  }

  private static double orMean(double end, Estimate estimate) {
    return Double.isNaN(end) ? estimate.mean : end;
  }
}
