package weka.emg.plot;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.evaluation.ConfusionMatrix;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.junit.Test;

public class ChartsTest {
  @Test
  public void barsRiseToTheirPercentageAndNanHasNone() {
    Picture picture =
        new Picture(
            Charts.bars(
                "Accuracy (%)",
                List.of("a", "b", "c"), Map.of("LDA", new double[] {90, Double.NaN, 50})));
    assertEquals(Style.colour(0), picture.at(0.135, 0.88));
    assertEquals(Color.WHITE, picture.at(0.135, 0.93));
    assertEquals(Color.WHITE, picture.at(0.5, 0.13));
    assertEquals(Style.colour(0), picture.at(0.865, 0.48));
  }

  @Test
  public void nineSeriesHaveNineColours() {
    assertEquals(9, IntStream.range(0, 9).mapToObj(Style::colour).distinct().count());
  }

  @Test
  public void colourScaleRisesEvenlyInLightness() {
    Viridis scale = new Viridis(0, 10);
    double step =
        (Picture.lightness(scale.getPaint(10)) - Picture.lightness(scale.getPaint(0))) / 10;
    for (int i = 0; i < 10; i++) {
      assertEquals(
          step, Picture.lightness(scale.getPaint(i + 1)) - Picture.lightness(scale.getPaint(i)), 1);
    }
    assertEquals(scale.getPaint(10), scale.getPaint(99));
  }

  @Test
  public void confusionHasARowForEachActualClassFromTheTop() {
    Picture picture =
        new Picture(
            Charts.confusion(
                new ConfusionMatrix(List.of("a", "b"), new double[][] {{3, 1}, {0, 8}})));
    Viridis scale = new Viridis(0, 100);
    assertEquals(scale.getPaint(75), picture.at(0.1, 0.9));
    assertEquals(scale.getPaint(25), picture.at(0.9, 0.9));
    assertEquals(scale.getPaint(100), picture.at(0.9, 0.1));
    assertEquals(scale.getPaint(0), picture.at(0.1, 0.1));
  }

  @Test
  public void pngHasTheSizeAskedFor() throws Exception {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Charts.png(line(), 300, 200, 2)));
    assertEquals(List.of(600, 400), List.of(image.getWidth(), image.getHeight()));
  }

  @Test
  public void pictureIsTheSameInEveryLocale() {
    byte[] here = Charts.png(line(), 300, 200, 1);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertArrayEquals(here, Charts.png(line(), 300, 200, 1));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static JFreeChart line() {
    return Charts.lines(
        "x", "y", new double[] {0.5, 1, 1.5}, Map.of("y", new double[] {0.1, 0.3, 0.2}));
  }
}
