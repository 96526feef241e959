package weka.gui.emg.label;

import static weka.gui.emg.label.LabelWindow.ask;
import static weka.gui.emg.label.LabelWindow.find;
import static weka.gui.emg.label.LabelWindow.press;

import emg.Text;
import java.awt.Toolkit;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleConsumer;
import javax.swing.JComponent;
import javax.swing.JTable;
import weka.core.converters.EmgLoader;
import weka.gui.emg.label.edit.Sessions;
import weka.gui.emg.label.edit.TimeWindow;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.ZoomPanel;

/** Times the frames of scrolling through ten simulated minutes of 16 channels at 2 kHz. */
public final class ScrollTimes {
  private static final int RATE = 2000;
  private static final int SECONDS = 600;
  private static final int CHANNELS = 16;
  private static final int FRAMES = 100;

  private ScrollTimes() {}

  public static void main(String[] arguments) throws Exception {
    Path file = Files.createTempFile("long", ".bin");
    file.toFile().deleteOnExit();
    Random random = new Random(1);
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * RATE * SECONDS * CHANNELS).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < RATE * SECONDS * CHANNELS; i++) {
      bytes.putShort(
          (short) (random.nextGaussian() * (i / (3 * RATE * CHANNELS) % 2 == 1 ? 200 : 20)));
    }
    Files.write(file, bytes.array());
    EmgLoader loader =
        Sessions.loader(file, "-binary", "int16", "-axes", "sample,channel=16", "-rate", "2000");
    try (LabelWindow window = new LabelWindow(1400, 900)) {
      window.open(OpenTrials.checked("long", loader, loader.trials(), (step, share) -> {}));
      LabelPlot plot = find(LabelPlot.class, it -> it.traces().isPresent());
      press("Find bursts");
      find(JTable.class, it -> it.getRowCount() > 1);
      for (int shown : new int[] {590, 60, 5}) {
        time(
            "Label",
            shown,
            plot,
            start -> plot.show(new TimeWindow(start * RATE, shown * RATE, SECONDS * RATE)));
      }
      press("Undo");
      press("Channels");
      ZoomPanel chart = find(ZoomPanel.class, it -> it.axis().isPresent());
      for (int shown : new int[] {590, 60, 5}) {
        time(
            "Channels",
            shown,
            chart,
            start -> chart.axis().orElseThrow().setRange(start, start + shown));
      }
    }
  }

  /** From the move until the screen has the picture, after as many frames again to warm up. */
  private static void time(String view, int shown, JComponent plot, DoubleConsumer move)
      throws Exception {
    double[] times = new double[FRAMES];
    double[] working = new double[FRAMES];
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (int f = 0; f < 2 * FRAMES; f++) {
      double start = (SECONDS - shown) * (f % FRAMES) / (double) FRAMES;
      int at = f % FRAMES;
      times[at] =
          ask(
              () -> {
                long before = System.nanoTime();
                long worked = threads.getCurrentThreadCpuTime();
                move.accept(start);
                plot.paintImmediately(plot.getVisibleRect());
                Toolkit.getDefaultToolkit().sync();
                working[at] = (threads.getCurrentThreadCpuTime() - worked) / 1e6;
                return (System.nanoTime() - before) / 1e6;
              });
    }
    Arrays.sort(times);
    Arrays.sort(working);
    System.out.println(
        Text.format(
            "%s, %d s shown: median %.0f ms, 95%% within %.0f ms; processor time %.0f ms",
            view, shown, times[FRAMES / 2], times[FRAMES * 95 / 100 - 1], working[FRAMES / 2]));
  }
}
