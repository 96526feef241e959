package weka.gui.emg.widget;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * A chart at its true size, whose horizontal axis zooms by dragging or with the wheel, moves with
 * Shift or the right button held, and shows everything again on a double click.
 */
public final class ZoomPanel extends ChartPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final double WHEEL_FACTOR = 1.25;
  private static final int SCROLL_STEP = 20;

  private int leastHeight;
  private Integer grabbedAt;

  ZoomPanel() {
    super(null, true);
    setPopupMenu(null);
    setBackground(Color.WHITE);
    setMinimumDrawWidth(0);
    setMinimumDrawHeight(0);
    setMaximumDrawWidth(Integer.MAX_VALUE);
    setMaximumDrawHeight(Integer.MAX_VALUE);
    setZoomFillPaint(new Color(0x00, 0x72, 0xB2, 50));
    addMouseWheelListener(this::wheelTurned);
  }

  void show(JFreeChart chart, int leastHeight) {
    this.leastHeight = leastHeight;
    setChart(chart);
    setRangeZoomable(false);
    setDomainZoomable(axis().isPresent());
    setRefreshBuffer(true);
    revalidate();
  }

  /** The axis that zooms, if the chart has one. */
  public Optional<ValueAxis> axis() {
    return getChart() != null && getChart().getPlot() instanceof XYPlot plot
        ? Optional.of(plot.getDomainAxis()).filter(axis -> !(axis instanceof SymbolAxis))
        : Optional.empty();
  }

  @Override
  public void restoreAutoBounds() {
    axis().ifPresent(axis -> axis.setAutoRange(true));
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (event.getClickCount() == 2) {
      restoreAutoBounds();
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    if (event.isShiftDown() || !SwingUtilities.isLeftMouseButton(event)) {
      grabbedAt = event.getX();
    } else {
      super.mousePressed(event);
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (grabbedAt == null) {
      super.mouseDragged(event);
    } else {
      axis()
          .ifPresent(axis -> axis.pan((grabbedAt - event.getX()) / getScreenDataArea().getWidth()));
      grabbedAt = event.getX();
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    grabbedAt = null;
    super.mouseReleased(event);
  }

  /** The whole stack of lanes, so that a drag selects across all of them. */
  @Override
  public Rectangle2D getScreenDataArea(int x, int y) {
    return getScreenDataArea().contains(x, y) ? getScreenDataArea() : null;
  }

  private void wheelTurned(MouseWheelEvent event) {
    double factor = Math.pow(WHEEL_FACTOR, event.getPreciseWheelRotation());
    axis()
        .ifPresent(
            axis ->
                axis.resizeRange2(
                    factor,
                    axis.java2DToValue(event.getX(), getScreenDataArea(), RectangleEdge.BOTTOM)));
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, leastHeight);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(0, 0);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return SCROLL_STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() >= leastHeight;
  }
}
