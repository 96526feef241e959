package weka.emg.plot;

import java.awt.Rectangle;
import org.jfree.chart.JFreeChart;
import org.jfree.svg.MeetOrSlice;
import org.jfree.svg.PreserveAspectRatio;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** Charts as vector figures. */
public final class Svg {
  private Svg() {}

  /** The text of an SVG file, the same for the same chart. */
  public static String of(JFreeChart chart, int width, int height) {
    SVGGraphics2D graphics = new SVGGraphics2D(width, height);
    graphics.setDefsKeyPrefix("d");
    graphics.setGeomDoubleConverter(value -> Double.toString(Math.rint(100 * value) / 100));
    chart.draw(graphics, new Rectangle(width, height));
    String svg =
        graphics.getSVGElement(
            null,
            true,
            new ViewBox(0, 0, width, height),
            PreserveAspectRatio.XMID_YMID,
            MeetOrSlice.MEET);
    // XML has no way to hold a control character, which a user's name may have.
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + svg.replaceAll("\\p{Cntrl}", " ")
        + "\n";
  }
}
