package weka.emg.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Names the rows at 0, 1, 2 and so on. JFreeChart's own axis drops names that come close. */
final class RowAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_NAME = 20;

  private final String[] names;

  RowAxis(List<String> names) {
    this.names = names.stream().map(RowAxis::shortened).toArray(String[]::new);
  }

  @Override
  protected List<?> refreshTicksVertical(Graphics2D g, Rectangle2D area, RectangleEdge edge) {
    return IntStream.range(0, names.length)
        .mapToObj(
            row ->
                new NumberTick(
                    row, names[row], TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0))
        .toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RowAxis axis && super.equals(axis) && Arrays.equals(names, axis.names);
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), Arrays.hashCode(names));
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
  }
}
