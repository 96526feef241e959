package weka.gui.emg.label;

import emg.Parallel;
import emg.inspect.Extremes;
import emg.inspect.PlotRange;
import emg.signal.Signal;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.gui.emg.label.edit.ActivityLevel;
import weka.gui.emg.label.edit.TimeWindow;

/** The curves of the label plot for one take. Their picture is kept while only spans change. */
final class LabelTraces {
  private static final Color TRACE = new Color(0x24384A);
  private static final Color LEFT_OUT = new Color(0xC4C4C4);
  private static final Color CUT = new Color(0xE0201B);

  /** The level's axis is logarithmic, and reaches so far below its top at most. */
  private static final double DEPTH = 1000;

  private static final double MARGIN = 1.25;

  /** All that the picture depends on. */
  private record Key(LabelPlotLayout frame, Set<Integer> leftOut, double gain, double density) {}

  private final Signal signal;
  private final List<Extremes> extremes;
  private final ActivityLevel level;
  private final Extremes levelExtremes;
  private final double logLow;
  private final double logHigh;
  private Key drawn;
  private BufferedImage picture;
  private double laneSpan;

  /** Visits every sample, so make it in a job. */
  LabelTraces(Signal signal, ActivityLevel level) {
    this.signal = signal;
    this.level = level;
    extremes =
        Parallel.map(
            signal.channelCount(), Parallel.ALL_CORES, c -> new Extremes(signal.channel(c)));
    levelExtremes = new Extremes(level.curve());
    Extremes.Span span = PlotRange.of(levelExtremes, 0, signal.length());
    double top =
        Math.max(span.highest(), Double.isFinite(level.automatic()) ? level.automatic() : 1);
    logHigh = Math.log(top * MARGIN);
    logLow = Math.log(Math.max(span.lowest(), top / DEPTH) / MARGIN);
  }

  ActivityLevel level() {
    return level;
  }

  /** The amplitude from the bottom of a lane to its top, as last painted. */
  double laneSpan() {
    return laneSpan;
  }

  double levelPixel(double value, Rectangle area) {
    double share = (Math.log(value) - logLow) / (logHigh - logLow);
    return area.getMaxY() - Math.max(0, Math.min(1, share)) * area.height;
  }

  double levelAt(int y, Rectangle area) {
    double share = Math.max(0, Math.min(1, (area.getMaxY() - y) / area.height));
    return Math.exp(logLow + share * (logHigh - logLow));
  }

  void paint(Graphics2D g, LabelPlotLayout frame, Set<Integer> leftOut, double gain) {
    double density = g.getTransform().getScaleX();
    Key key = new Key(frame, leftOut, gain, density);
    if (!key.equals(drawn)) {
      int width = (int) Math.ceil(frame.width() * density);
      int height = (int) Math.ceil(frame.height() * density);
      if (picture == null || picture.getWidth() != width || picture.getHeight() != height) {
        picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
      }
      int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
      Arrays.fill(pixels, 0);
      draw(pixels, key);
      drawn = key;
    }
    g.drawImage(picture, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
  }

  private void draw(int[] pixels, Key key) {
    TimeWindow window = key.frame.window();
    List<Extremes.Span> spans =
        extremes.stream().map(each -> PlotRange.of(each, window.from(), window.to())).toList();
    double tallest =
        IntStream.range(0, spans.size())
            .filter(c -> !key.leftOut.contains(c))
            .mapToDouble(c -> spans.get(c).highest() - spans.get(c).lowest())
            .max()
            .orElse(0);
    laneSpan = roundedUp(tallest > 0 ? tallest : 1) / key.gain;
    double lane = key.frame.laneHeight();
    for (int c = 0; c < spans.size(); c++) {
      double top = key.frame.lanes().y + c * lane;
      double middle = spans.get(c).lowest() / 2 + spans.get(c).highest() / 2;
      boolean isOut = key.leftOut.contains(c);
      Strip strip = new Strip(top, top + lane, isOut ? LEFT_OUT : TRACE, isOut ? LEFT_OUT : CUT);
      curve(
          pixels,
          key,
          extremes.get(c),
          strip,
          value -> top + lane * (0.5 - (value - middle) / laneSpan));
    }
    Rectangle area = key.frame.level();
    curve(
        pixels,
        key,
        levelExtremes,
        new Strip(area.y, area.getMaxY(), TRACE, TRACE),
        value -> levelPixel(value, area));
  }

  /** The heights that a curve keeps to, and its colours within and where it is cut off. */
  private record Strip(double top, double bottom, Color colour, Color cut) {}

  /** Each column of pixels shows all that the line through the samples covers in it. */
  private void curve(
      int[] pixels, Key key, Extremes samples, Strip strip, DoubleUnaryOperator height) {
    TimeWindow window = key.frame.window();
    int left = (int) (key.frame.left() * key.density);
    int columns = (int) (key.frame.lanes().width * key.density);
    for (int x = 0; x < columns; x++) {
      double start = Math.min(signal.length() - 1, window.start() + window.length() * x / columns);
      double end =
          Math.min(signal.length() - 1, window.start() + window.length() * (x + 1) / columns);
      double first = between(samples, start);
      double last = between(samples, end);
      Extremes.Span inner =
          (int) end > (int) start
              ? samples.between((int) start + 1, (int) end + 1)
              : new Extremes.Span(first, first);
      double high = height.applyAsDouble(Math.max(inner.highest(), Math.max(first, last)));
      double low = height.applyAsDouble(Math.min(inner.lowest(), Math.min(first, last)));
      int top = (int) (Math.max(strip.top, Math.min(strip.bottom, high)) * key.density);
      int bottom = (int) (Math.max(strip.top, Math.min(strip.bottom, low)) * key.density);
      int colour = (high < strip.top || low > strip.bottom ? strip.cut : strip.colour).getRGB();
      for (int y = top;
          y <= Math.min(bottom, picture.getHeight() - 1) && left + x < picture.getWidth();
          y++) {
        pixels[y * picture.getWidth() + left + x] = colour;
      }
    }
  }

  /** The line's value at a place between two samples. */
  private static double between(Extremes samples, double place) {
    int before = (int) place;
    double value = samples.between(before, before + 1).lowest();
    return place == before
        ? value
        : value + (samples.between(before + 1, before + 2).lowest() - value) * (place - before);
  }

  /** Rounds in coarse steps, so that the scale does not tremble while the plot scrolls. */
  private static double roundedUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return DoubleStream.of(1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
        .map(step -> step * decade)
        .filter(step -> step > value)
        .findFirst()
        .orElse(10 * decade);
  }
}
