package weka.gui.emg.label;

import emg.Text;
import emg.read.label.Mark;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import weka.gui.emg.label.edit.LabelEditor;

/** Paints the label plot once. */
record LabelPainter(Graphics2D g, LabelPlotLayout frame, LabelEditor editor) {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  private static final Color INK = new Color(0x333333);
  private static final Color RULE = new Color(0xB0B0B0);
  private static final Color UNNAMED = new Color(0x8A8A8A);
  private static final Color REST = new Color(0xC9CFC0);
  private static final Color THRESHOLD = new Color(0xC4261D);
  private static final int TICK_PIXELS = 70;
  private static final int PAD = 4;

  /** Okabe and Ito's colours, then Tol's, which colour-blind readers tell apart. */
  private static final int[] PALETTE = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xC9BC1F, 0x332288, 0x882255,
    0x44AA99, 0x999933, 0xAA4499
  };

  static Color colour(String name, List<String> names) {
    if (name.isEmpty() || new Mark(0, 0, name).isRest()) {
      return name.isEmpty() ? UNNAMED : REST;
    }
    return new Color(PALETTE[Math.floorMod(names.indexOf(name), PALETTE.length)]);
  }

  void paint(LabelTraces traces, List<String> channels, double gain, String unit) {
    g.setFont(FONT);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    spans();
    g.setColor(RULE);
    g.draw(frame.level());
    g.draw(frame.lanes());
    if (traces != null) {
      traces.paint(g, frame, editor.labels().leftOut(), gain);
      threshold(traces);
      Rectangle lanes = frame.lanes();
      tag(
          "lane: " + Text.number(traces.laneSpan()) + unit,
          (int) lanes.getMaxX(),
          (int) lanes.getMaxY() - 2);
    }
    String title =
        (editor.takes().size() > 1 ? editor.take().name() : "")
            + (traces == null ? " Plotting…" : "");
    if (!title.isEmpty()) {
      tag(title, (int) frame.level().getMaxX(), frame.level().y + FONT.getSize() + 2);
    }
    channelNames(channels);
    axis();
    overview();
  }

  private void spans() {
    Rectangle area = frame.spans();
    List<String> names = editor.names();
    Set<LabelEditor.Place> selected = Set.copyOf(editor.selected());
    for (int m = 0; m < editor.marks().size(); m++) {
      Mark mark = editor.marks().get(m);
      int x = frame.pixel(mark.from());
      Rectangle box =
          new Rectangle(x, area.y, Math.max(1, frame.pixel(mark.to()) - x), area.height);
      if (box.intersects(area)) {
        Graphics2D own = (Graphics2D) g.create();
        own.clip(box.intersection(area));
        span(
            own,
            box,
            mark,
            colour(mark.label(), names),
            selected.contains(new LabelEditor.Place(editor.shown(), m)));
        own.dispose();
      }
    }
  }

  private void span(Graphics2D own, Rectangle box, Mark mark, Color colour, boolean isSelected) {
    own.setColor(paler(colour, isSelected ? 0.35 : 0.2));
    own.fill(box);
    own.setColor(colour);
    own.fillRect(box.x, box.y, box.width, frame.names().height);
    own.setColor(isSelected ? Color.BLACK : paler(colour, 0.6));
    own.setStroke(new BasicStroke(isSelected ? 3 : 1));
    own.drawRect(box.x, box.y, box.width - 1, box.height - 1);
    String text = mark.isNamed() ? mark.label() : "?";
    int left = Math.max(box.x, frame.left());
    int room = box.x + box.width - left;
    int spare = room - own.getFontMetrics().stringWidth(text);
    if (spare >= 0 || room > 5 * PAD) {
      boolean isLight = colour.getRed() + 2 * colour.getGreen() > 460;
      own.setColor(isLight ? Color.BLACK : Color.WHITE);
      own.drawString(
          text, left + Math.max(1, Math.min(PAD, spare / 2)), frame.names().height - PAD - 1);
    }
  }

  private void threshold(LabelTraces traces) {
    Rectangle area = frame.level();
    double value = editor.threshold(traces.level());
    int y = (int) traces.levelPixel(value, area);
    g.setColor(THRESHOLD);
    g.fillRect(area.x, y - 1, area.width, 2);
    int right = (int) area.getMaxX();
    g.fillPolygon(new int[] {right, right + 9, right + 9}, new int[] {y, y - 6, y + 6}, 3);
    g.drawString("Threshold", PAD, y + PAD);
    g.setColor(INK);
    g.drawString(
        "Level", PAD, y > area.getCenterY() ? area.y + FONT.getSize() : (int) area.getMaxY() - PAD);
  }

  private void tag(String text, int right, int bottom) {
    FontMetrics metrics = g.getFontMetrics();
    int width = metrics.stringWidth(text) + PAD;
    g.setColor(new Color(255, 255, 255, 215));
    g.fillRect(right - width, bottom - metrics.getHeight() + 2, width, metrics.getHeight());
    g.setColor(INK);
    g.drawString(text, right - width + 2, bottom - 1);
  }

  private void channelNames(List<String> channels) {
    Graphics2D own = (Graphics2D) g.create();
    own.clipRect(0, 0, frame.left() - 2, frame.height());
    int every = (int) Math.ceil((FONT.getSize() - 1) / frame.laneHeight());
    for (int c = 0; c < channels.size(); c += every) {
      int y = (int) (frame.lanes().y + (c + 0.5) * frame.laneHeight());
      boolean isOut = editor.labels().leftOut().contains(c);
      own.setColor(isOut ? UNNAMED : INK);
      own.drawString(channels.get(c), PAD, y + PAD);
      if (isOut) {
        own.drawLine(PAD, y, PAD + own.getFontMetrics().stringWidth(channels.get(c)), y);
      }
    }
    own.dispose();
  }

  private void axis() {
    Rectangle lanes = frame.lanes();
    double rate = editor.take().rate();
    double least = frame.window().length() / rate * TICK_PIXELS / lanes.width;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(it -> it * decade)
            .filter(it -> it >= least)
            .findFirst()
            .orElse(10 * decade);
    String format = "%." + Math.max(0, (int) -Math.floor(Math.log10(step))) + "f";
    int y = (int) lanes.getMaxY();
    g.setColor(INK);
    g.drawString("Time (s)", PAD, y + FONT.getSize() + PAD);
    for (long n = (long) Math.ceil(frame.window().start() / rate / step);
        n * step * rate <= frame.window().end();
        n++) {
      int x = frame.pixel(n * step * rate);
      String text = Text.format(format, n * step);
      int width = g.getFontMetrics().stringWidth(text);
      g.drawLine(x, y, x, y + 3);
      g.drawString(
          text,
          Math.max(lanes.x - PAD, Math.min(frame.width() - width, x - width / 2)),
          y + FONT.getSize() + PAD);
    }
  }

  private void overview() {
    Rectangle area = frame.overview();
    List<String> names = editor.names();
    g.setColor(new Color(0xEFEFEF));
    g.fill(area);
    for (Mark mark : editor.marks()) {
      int x = frame.overviewPixel(mark.from());
      g.setColor(colour(mark.label(), names));
      g.fillRect(
          x, area.y + PAD, Math.max(1, frame.overviewPixel(mark.to()) - x), area.height - 2 * PAD);
    }
    int x = frame.overviewPixel(frame.window().start());
    g.setColor(INK);
    g.drawString("Overview", PAD, area.y + FONT.getSize() + 1);
    g.setStroke(new BasicStroke(2));
    g.drawRect(
        x, area.y + 1, Math.max(2, frame.overviewPixel(frame.window().end()) - x), area.height - 2);
  }

  /** On white. Opaque, since blending is slow on some screens. */
  private static Color paler(Color colour, double share) {
    IntUnaryOperator mix = part -> (int) (255 - (255 - part) * share);
    return new Color(
        mix.applyAsInt(colour.getRed()),
        mix.applyAsInt(colour.getGreen()),
        mix.applyAsInt(colour.getBlue()));
  }
}
