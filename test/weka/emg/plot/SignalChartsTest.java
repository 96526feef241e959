package weka.emg.plot;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.signal.Windows;
import emg.testing.Signals;
import java.awt.Color;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.junit.Test;

public class SignalChartsTest {
  private static final int RATE = 1000;

  @Test
  public void oneSpikeInAMillionSamplesIsDrawnAtItsTimeAtAnyZoom() {
    double[] x = new double[1_000_000];
    x[750_000] = 1;
    JFreeChart chart = SignalCharts.channels(new Signal(RATE, x), List.of("ch1"));
    assertTrue(new Picture(chart).hasNear(Style.colour(0), 0.75, 0.9));
    assertFalse(new Picture(chart).hasNear(Style.colour(0), 0.7, 0.9));
    chart.getXYPlot().getDomainAxis().setRange(745, 765);
    assertTrue(new Picture(chart).hasNear(Style.colour(0), 0.25, 0.9));
  }

  @Test
  public void channelsShareAScaleWhateverTheirOffsets() {
    List<XYPlot> lanes =
        lanes(
            SignalCharts.channels(
                new Signal(RATE, new double[] {-50, 50}, new double[] {999, 1001}),
                List.of("a", "b")));
    assertEquals(new Range(-55, 55), lanes.get(0).getRangeAxis().getRange());
    assertEquals(new Range(945, 1055), lanes.get(1).getRangeAxis().getRange());
  }

  @Test
  public void scaleFollowsTheZoomAndASpikeIsMarkedButDoesNotFlattenIt() {
    double[] x = new double[100_000];
    Arrays.setAll(x, i -> (i % 2 == 0 ? 1 : -1) * (i < 50_000 ? 100 : 1));
    x[25_000] = 1e6;
    JFreeChart chart = SignalCharts.channels(new Signal(RATE, x), List.of("ch1"));
    ValueAxis amplitude = lanes(chart).get(0).getRangeAxis();
    assertEquals(300, amplitude.getRange().getLength(), 30);
    assertTrue(new Picture(chart).hasNear(Trace.CUT, 0.25, 0.995));
    chart.getXYPlot().getDomainAxis().setRange(60, 70);
    assertEquals(2.1, amplitude.getRange().getLength(), 0.11);
  }

  @Test
  public void zoomStaysInsideTheTrial() {
    ValueAxis time =
        SignalCharts.channels(new Signal(RATE, tone(50, 2000)), List.of("a"))
            .getXYPlot()
            .getDomainAxis();
    time.setRange(1.5, 2.5);
    assertEquals(new Range(1, 2), time.getRange());
    time.setRange(-5, 9);
    assertEquals(new Range(0, 2), time.getRange());
    time.setRange(1, 1.000001);
    assertEquals(0.01, time.getRange().getLength(), 1e-9);
    time.setAutoRange(true);
    assertEquals(new Range(0, 2), time.getRange());
  }

  @Test
  public void windowGridShadesTheFirstWindowAndTheUnusedTail() {
    Signal flat = new Signal(RATE, new double[1000]);
    Picture picture =
        new Picture(
            SignalCharts.channels(
                flat,
                List.of("a"),
                AmplitudeUnit.MICROVOLTS,
                Windows.parse("350ms", "250ms", 1).on(flat)));
    assertNotEquals(Color.WHITE, picture.at(0.34, 0.8));
    assertEquals(Color.WHITE, picture.at(0.36, 0.8));
    assertEquals(Color.WHITE, picture.at(0.84, 0.8));
    assertNotEquals(Color.WHITE, picture.at(0.86, 0.8));
  }

  @Test
  public void spectrumPeaksAtATone() {
    XYDataset data = SignalCharts.spectrum(tone(120, 2000), RATE).getXYPlot().getDataset();
    int peak =
        IntStream.range(0, data.getItemCount(0))
            .boxed()
            .max(Comparator.comparingDouble(i -> data.getYValue(0, i)))
            .orElseThrow();
    assertEquals(120, data.getXValue(0, peak), 0);
    // A power of 1/2, spread over the Hann taper's 1.5 bins of 2 Hz.
    assertEquals(10 * Math.log10(0.5 / 3), data.getYValue(0, peak), 0.05);
  }

  @Test
  public void spectrogramFollowsAChangeOfPitch() {
    double[] x = tone(100, 4000);
    System.arraycopy(tone(400, 2000), 0, x, 2000, 2000);
    Picture picture = new Picture(SignalCharts.spectrogram(x, RATE, 100));
    assertTrue(Picture.lightness(picture.at(0.45, 0.2)) > 85);
    assertTrue(Picture.lightness(picture.at(0.45, 0.8)) < 20);
    assertTrue(Picture.lightness(picture.at(0.55, 0.2)) < 20);
    assertTrue(Picture.lightness(picture.at(0.55, 0.8)) > 85);
  }

  @Test
  public void toneIsLargestInTheBandThatNamesItsFrequency() {
    List<XYPlot> lanes = lanes(SignalCharts.dwtBands(tone(180, 2000), RATE, "db10", 3));
    assertEquals(
        List.of("Signal", "D1  250–500 Hz", "D2  125–250 Hz", "D3  62–125 Hz", "A3  0–62 Hz"),
        lanes.stream().map(lane -> lane.getRangeAxis().getLabel()).toList());
    assertEquals(
        lanes.get(2),
        lanes.stream()
            .skip(1)
            .max(Comparator.comparingDouble(lane -> lane.getRangeAxis().getRange().getLength()))
            .orElseThrow());
  }

  @Test
  public void scalogramIsBrightAtABurstsTimeAndScale() {
    // The Mexican hat is centred on a quarter of a cycle a sample, so 25 Hz lies at scale 10.
    double[] x = new double[200_000];
    System.arraycopy(tone(25, 40_000), 0, x, 120_000, 40_000);
    Picture picture = new Picture(SignalCharts.scalogram(x, RATE, "mexh", 32));
    assertTrue(Picture.lightness(picture.at(0.7, 9.5 / 32)) > 60);
    assertTrue(Picture.lightness(picture.at(0.7, 0.95)) < 20);
    assertTrue(Picture.lightness(picture.at(0.3, 9.5 / 32)) < 20);
  }

  @Test
  public void everyChartDrawsSilentTinyHugeAndVeryShortSignals() {
    Random random = new Random(1);
    for (double[] x :
        List.of(
            new double[300],
            new double[] {5},
            Signals.noise(random, 3, 1),
            Signals.noise(random, 300, 1e-12),
            Signals.noise(random, 300, 1e12))) {
      for (JFreeChart chart :
          List.of(
              SignalCharts.channels(new Signal(RATE, x), List.of("a")),
              SignalCharts.spectrum(x, RATE),
              SignalCharts.spectrogram(x, RATE, 64),
              SignalCharts.dwtBands(x, RATE, "db2", 2),
              SignalCharts.scalogram(x, RATE, "morl", 8))) {
        assertEquals(
            "PNG", new String(Charts.png(chart, 300, 200, 1), 1, 3, StandardCharsets.US_ASCII));
      }
    }
  }

  private static List<XYPlot> lanes(JFreeChart chart) {
    return ((CombinedDomainXYPlot) chart.getPlot()).getSubplots();
  }

  private static double[] tone(double frequency, int length) {
    return IntStream.range(0, length)
        .mapToDouble(i -> Math.sin(2 * Math.PI * frequency * i / RATE))
        .toArray();
  }
}
