package weka.emg.plot;

import emg.evaluation.ConfusionMatrix;
import java.awt.BasicStroke;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/**
 * Charts of results. Series are drawn in the order of their map, and nine have distinct colours.
 */
public final class Charts {
  /** With more letters than this in all, the names of categories are slanted to fit. */
  private static final int LETTERS_ACROSS = 90;

  /** Lines with no more points than this show each one. */
  private static final int FEW_POINTS = 20;

  private Charts() {}

  /** Groups of bars from 0 to 100 per cent. NaN is an absent bar. */
  public static JFreeChart bars(
      String valueLabel, List<String> categories, Map<String, double[]> series) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    series.forEach(
        (name, values) -> {
          for (int i = 0; i < categories.size(); i++) {
            data.addValue(
                Double.isNaN(values[i]) ? null : Double.valueOf(values[i]),
                name,
                categories.get(i));
          }
        });
    BarRenderer bars = new BarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0);
    bars.setMaximumBarWidth(0.08);
    for (int s = 0; s < series.size(); s++) {
      bars.setSeriesPaint(s, Style.colour(s));
    }
    NumberAxis percent = Style.axis(new NumberAxis(valueLabel));
    percent.setRange(0, 100);
    CategoryPlot plot = new CategoryPlot(data, categoryAxis(categories), percent, bars);
    plot.setOutlineVisible(false);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(Style.THIN);
    return Style.chart(plot, series.size() > 1);
  }

  /** Lines over shared x values. NaN leaves a gap, and a series may end early. */
  public static JFreeChart lines(
      String xLabel, String yLabel, double[] x, Map<String, double[]> series) {
    DefaultXYDataset data = new DefaultXYDataset();
    series.forEach(
        (name, y) -> data.addSeries(name, new double[][] {Arrays.copyOf(x, y.length), y}));
    NumberAxis across = Style.axis(new NumberAxis(xLabel));
    boolean isWhole = Arrays.stream(x).allMatch(value -> value % 1 == 0);
    return lines(isWhole ? Style.whole(across) : across, yLabel, data, x.length <= FEW_POINTS);
  }

  static JFreeChart lines(NumberAxis across, String yLabel, XYDataset data, boolean showPoints) {
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, showPoints);
    lines.setDrawSeriesLineAsPath(true);
    for (int s = 0; s < data.getSeriesCount(); s++) {
      lines.setSeriesPaint(s, Style.colour(s));
      lines.setSeriesStroke(
          s, new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }
    XYPlot plot = new XYPlot(data, across, Style.axis(new NumberAxis(yLabel)), lines);
    return Style.chart(Style.plot(plot), data.getSeriesCount() > 1);
  }

  /** A confusion matrix of at least one class, with a row for each actual class. */
  public static JFreeChart confusion(ConfusionMatrix matrix) {
    return new ConfusionCells(matrix).chart();
  }

  /** Adds a line of text above a chart, so that a saved picture says what it shows. */
  public static JFreeChart captioned(JFreeChart chart, String caption) {
    chart.addSubtitle(0, Style.note(caption, RectangleEdge.TOP));
    return chart;
  }

  /**
   * A chart as the bytes of a PNG file, with {@code density} pixels for each unit of its layout.
   */
  public static byte[] png(JFreeChart chart, int width, int height, int density) {
    BufferedImage image =
        chart.createBufferedImage(width * density, height * density, width, height, null);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would go through a temporary file, and fail on a full disk.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  private static CategoryAxis categoryAxis(List<String> categories) {
    CategoryAxis axis = Style.axis(new CategoryAxis());
    axis.setLowerMargin(0.01);
    axis.setUpperMargin(0.01);
    axis.setCategoryMargin(0.25);
    int longest = categories.stream().mapToInt(String::length).max().orElse(0);
    axis.setMaximumCategoryLabelLines(2);
    if (longest * categories.size() > LETTERS_ACROSS) {
      axis.setMaximumCategoryLabelLines(1);
      axis.setCategoryLabelPositions(CategoryLabelPositions.createUpRotationLabelPositions(0.6));
      axis.setMaximumCategoryLabelWidthRatio(0.8f);
    }
    return axis;
  }
}
