package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Estimate;
import emg.testing.Reference;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.core.SerializationHelper;
import weka.emg.testing.Angles;
import weka.emg.testing.Tables;

public class WindowedRegressorTest {
  private static final String SHORT =
      "-F \".TimeDomainFeatures -features MAV,WL -log -window 50ms -step 10ms\"";

  private final List<Trial> reference = Angles.reference();

  private static WindowedRegressor trained(String options, Trial... trials) throws Exception {
    WindowedRegressor model = Tables.with(new WindowedRegressor(), options);
    model.buildClassifier(Angles.table(List.of(trials)));
    return (WindowedRegressor) AbstractClassifier.makeCopy(model);
  }

  private static double[] curve(List<Estimate> estimates, int target) {
    return estimates.stream().mapToDouble(each -> each.values().get(target)).toArray();
  }

  /** The kernel is kept in single precision. */
  @Test
  public void estimatesMatchScikitLearn() throws Exception {
    List<Estimate> estimates =
        trained(SHORT, reference.get(0), reference.get(2))
            .estimates(reference.get(1), Angles.CHANNELS);
    for (int k = 0; k < 2; k++) {
      Reference.assertClose(
          "target " + k,
          Reference.rows("regression.tsv").get(k).values(),
          curve(estimates, k),
          1e-5);
    }
    assertEquals(0.06, estimates.get(1).end(), 1e-12);
  }

  @Test
  public void streamGivesTheSameHoweverItIsChunked() throws Exception {
    for (String regressor : List.of("", " -W .LinearRegression")) {
      WindowedRegressor model = trained(SHORT + regressor, reference.get(0), reference.get(2));
      Signal signal = reference.get(1).signal();
      LiveRegressor live = new LiveRegressor(model, 1000);
      List<Estimate> online = new ArrayList<>();
      Random random = new Random(1);
      for (int from = 0, to; from < signal.length(); from = to) {
        to = Math.min(signal.length(), from + random.nextInt(30));
        online.addAll(
            live.push(
                IntStream.range(from, to)
                    .mapToObj(i -> new double[] {signal.channel(0)[i], signal.channel(1)[i]})
                    .toArray(double[][]::new)));
      }
      Reference.assertClose(
          regressor,
          curve(model.estimates(reference.get(1), Angles.CHANNELS), 1),
          curve(online, 1),
          1e-6);
    }
  }

  @Test
  public void historyStaysWithinItsTrialAndNeverLooksAhead() throws Exception {
    Trial tested = reference.get(1);
    WindowedRegressor model = trained(SHORT, reference.get(0), reference.get(2));
    double[] alone = curve(model.estimates(tested, Angles.CHANNELS), 0);
    model.estimates(reference.get(0), Angles.CHANNELS);
    assertArrayEquals(
        Arrays.copyOf(alone, 6),
        curve(model.estimates(tested.slice(0, 100), Angles.CHANNELS), 0),
        1e-6);
    WindowedRegressor reordered = trained(SHORT, reference.get(2), reference.get(0));
    assertArrayEquals(alone, curve(reordered.estimates(tested, Angles.CHANNELS), 0), 1e-5);
  }

  @Test
  public void windowsWithoutATargetAreCountedAndLeftOut() throws Exception {
    reference.get(0).targets().channel(0)[49] = Double.NaN;
    assertContains(warningsOf(() -> trained(SHORT, reference.get(0))), "1 of 16 windows");
  }

  @Test
  public void savedModelDoesNotGrowWithTheSamples() throws Exception {
    String options = "-W .LinearRegression";
    assertEquals(
        size(trained(options, Angles.of("a", 1, 2000, true))),
        size(trained(options, Angles.of("a", 1, 40000, true))),
        500);
  }

  @Test
  public void mistakesNameTheRemedy() {
    assertError(() -> new WindowedRegressor().buildClassifier(Tables.noise(4, 500, 1)), "-targets");
    assertError(() -> trained("-W .PseudoLinearLDA"), "cannot predict numbers", "KernelRidge");
    assertError(() -> trained("-history 1s"), "-history '1s'", "5,11");
  }

  private static int size(Object model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, model);
    return bytes.size();
  }
}
