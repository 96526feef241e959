package weka.gui.emg.apply;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.util.List;
import javax.swing.JComponent;
import weka.classifiers.emg.Calibration;
import weka.gui.emg.widget.Widgets;

/** Draws each ring of electrodes around the limb twice: as in training, and as it is worn now. */
final class RingPicture extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int WIDTH = 230;
  private static final int HEIGHT = 190;
  private static final int RADIUS = 48;
  private static final int DOT = 9;
  private static final int LONGEST_NAME = 7;
  private static final Color LIMB = new Color(0xF3E3D3);
  private static final Color FIRST = new Color(0x0072B2);
  private static final Color OTHERS = new Color(0x707070);
  private static final Color SWAPPED = new Color(0xD55E00);

  private final transient List<String> channels;
  private final transient List<List<Integer>> rings;
  private final transient Calibration calibration;

  RingPicture(Calibration calibration) {
    channels = calibration.model().channels();
    rings = calibration.rings();
    this.calibration = calibration;
    setName("Rings");
    setToolTipText("A ring's first channel is blue. One with swapped leads has an orange rim");
    setPreferredSize(new Dimension(2 * WIDTH, (int) Math.ceil(HEIGHT * scale() * rings.size())));
  }

  /** More than two rings share the room of two. */
  private double scale() {
    return Math.min(1, 2.0 / rings.size());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(Widgets.plainFont());
    pen.translate(getWidth() / 2, 0);
    pen.scale(scale(), scale());
    for (int r = 0; r < rings.size(); r++) {
      double y = (r + 0.5) * HEIGHT;
      ring(pen, -WIDTH / 2.0, y, rings.get(r), false);
      ring(pen, WIDTH / 2.0, y, rings.get(r), true);
    }
    pen.dispose();
  }

  private void ring(Graphics2D pen, double x, double y, List<Integer> ring, boolean isNow) {
    pen.setColor(LIMB);
    pen.fill(circle(x, y, RADIUS));
    pen.setColor(Color.BLACK);
    centred(pen, isNow ? "Now" : "In training", x, y);
    double dot = Math.min(DOT, 2.5 * RADIUS / ring.size());
    for (int channel : ring) {
      int place = isNow ? channels.indexOf(calibration.places().get(channel)) : channel;
      double angle = 2 * Math.PI * ring.indexOf(place) / ring.size();
      double right = Math.sin(angle);
      double down = -Math.cos(angle);
      String name = channels.get(channel);
      boolean isSwapped = isNow && calibration.swapped().contains(name);
      if (isSwapped) {
        pen.setColor(SWAPPED);
        pen.fill(circle(x + RADIUS * right, y + RADIUS * down, dot + 3));
      }
      pen.setColor(channel == ring.get(0) ? FIRST : OTHERS);
      pen.fill(circle(x + RADIUS * right, y + RADIUS * down, dot));
      String label =
          (name.length() > LONGEST_NAME ? "no. " + (channel + 1) : name) + (isSwapped ? " ±" : "");
      double across = RADIUS + 2 * DOT + pen.getFontMetrics().stringWidth(label) / 2.0;
      pen.setColor(isSwapped ? SWAPPED : getForeground());
      centred(pen, label, x + across * right, y + (RADIUS + 2.6 * DOT) * down);
    }
  }

  private static Ellipse2D circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static void centred(Graphics2D pen, String text, double x, double y) {
    FontMetrics metrics = pen.getFontMetrics();
    pen.drawString(
        text,
        (float) (x - metrics.stringWidth(text) / 2.0),
        (float) (y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
  }
}
