package weka.filters.emg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.Text;
import emg.Warnings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.testing.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.Test;
import weka.classifiers.Evaluation;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.AttributeRoles;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedFeatures;
import weka.emg.testing.Tables;
import weka.filters.Filter;

/** A whole trial's features say nothing of its length. */
public class TrialLengthTest {
  private static final int EACH = 60;

  /**
   * The means of two lengths may differ by so many standard errors, since there are over a thousand
   * columns.
   */
  private static final double ERRORS = 4.5;

  @Test
  public void everyFeatureOfNoiseHasTheSameMeanAtEachLength() throws Exception {
    String ofBands = TimeDomainFeaturesTest.EVERY_FEATURE.replaceAll("HIST,|FUZZYEN,", "");
    List<String> commands =
        List.of(
            "TimeDomainFeatures " + TimeDomainFeaturesTest.EVERY_FEATURE,
            "TimeDomainFeatures -log -features HTD,SSI",
            "WaveletFeatures",
            "WaveletFeatures -levels 1 -reconstruct -bands standard " + ofBands,
            "WaveletFeatures -levels 2 -bands packets -features RWE,WL,WLPHASOR,MDWT",
            "CwtFeatures -scales 2,8 -features HTD,MFL",
            "SpectrogramFeatures",
            "RobustFeatures",
            "FeatureUnion -log");
    Instances trials = noise(EACH, 200, 450, 900);
    List<String> unlike = new ArrayList<>();
    for (String command : commands) {
      Instances table = apply(command, trials);
      for (Attribute feature : AttributeRoles.features(table)) {
        double errors = errorsBetweenLengths(table, feature);
        if (errors > ERRORS) {
          unlike.add(Text.format("%.20s: %s %.1f", command, feature.name(), errors));
        }
      }
    }
    assertEquals(List.of(), unlike);
  }

  @Test
  public void noiseWithALengthForEachClassStaysNearChance() throws Exception {
    Instances trials = noise(EACH, 200, 450, 650, 900);
    double chance = 1 / 3.0;
    for (String command :
        List.of(
            "TimeDomainFeatures",
            "WaveletFeatures",
            "CwtFeatures",
            "SpectrogramFeatures",
            "RobustFeatures",
            "CovarianceFeatures")) {
      Instances table = apply(command, trials);
      Evaluation evaluation = new Evaluation(table);
      evaluation.crossValidateModel(new PseudoLinearLDA(), table, 5, new Random(1));
      double accuracy = evaluation.pctCorrect() / 100;
      assertTrue(
          command + " " + accuracy,
          accuracy < chance + 3 * Math.sqrt(chance * (1 - chance) / table.size()));
    }
  }

  @Test
  public void sumsAreThoseOfTheMedianLengthInALaterBatchToo() throws Exception {
    Filter filter = new TimeDomainFeatures();
    Instances first =
        Tables.apply(
            filter, "-features MAV,WL,ZC,SSC,SSI", Tables.of(zigzag(5), zigzag(11), zigzag(30)));
    Instances later = Filter.useFilter(Tables.of(zigzag(1000)), Filter.makeCopy(filter));
    for (Instance row : List.of(first.get(0), first.get(1), first.get(2), later.get(0))) {
      assertArrayEquals(
          new double[] {2, 40, 10, 9, 44}, Arrays.copyOf(row.toDoubleArray(), 5), 1e-12);
    }
  }

  @Test
  public void modelGivesALaterTrialTheFeaturesOfItsTrainingLength() throws Exception {
    TrainedFeatures features =
        Pipeline.of(new TimeDomainFeatures()).extract(Tables.of(zigzag(11))).features();
    Trial later = Signals.trials(zigzag(300)).trials().get(0);
    assertArrayEquals(new double[] {2, 40, 10, 9}, features.rows(later, true).features()[0], 1e-12);
  }

  private static Signal zigzag(int length) {
    return new Signal(
        1000, IntStream.range(0, length).mapToDouble(i -> i % 2 == 0 ? 2 : -2).toArray());
  }

  /** Trials that have the lengths in turn, as they have the three classes. */
  private static Instances noise(int each, double rate, int... lengths) {
    Random random = new Random(1);
    return Tables.of(
        IntStream.range(0, each * lengths.length)
            .map(t -> lengths[t % lengths.length])
            .mapToObj(
                length ->
                    new Signal(
                        rate, Signals.noise(random, length, 10), Signals.noise(random, length, 10)))
            .toArray(Signal[]::new));
  }

  private static double errorsBetweenLengths(Instances table, Attribute feature) {
    SummaryStatistics[] lengths = {new SummaryStatistics(), new SummaryStatistics()};
    for (int t = 0; t < table.size(); t++) {
      lengths[t % 2].addValue(table.get(t).value(feature));
    }
    return Math.abs(lengths[0].getMean() - lengths[1].getMean())
        / Math.sqrt((lengths[0].getVariance() + lengths[1].getVariance()) / EACH);
  }

  private static Instances apply(String command, Instances trials) throws Exception {
    String[] words = (command + " ").split(" ", 2);
    Filter filter =
        (Filter) Utils.forName(Filter.class, "weka.filters.emg." + words[0], new String[0]);
    return Warnings.redirect(warning -> {}, () -> Tables.apply(filter, words[1], trials));
  }
}
