package weka.emg.testing;

import static org.junit.Assert.assertTrue;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.MultiFilter;

/** Made-up trials that are easy to recognise again, and whose labels mean nothing. */
public final class RandomLabels {
  private static final String WINDOWS =
      "TimeDomainFeatures -features MAV -log -window 50ms -keep-ids";
  private static final String WIDE = "WaveletFeatures -features MAV,WL,ZC,SSC -log -keep-ids";

  /** A chain of filters for each of our steps that learns, and for some of Weka's. */
  public static final List<String> CHAINS =
      List.of(
          WINDOWS,
          "TimeDomainFeatures -features HIST -window 50ms -keep-ids",
          "BandPass -high auto | " + WINDOWS,
          "ReferenceNormalize | " + WINDOWS,
          WINDOWS + " | SubjectStandardize",
          WIDE + " | DiscriminantProjection",
          WIDE
              + " | weka.filters.supervised.attribute.Discretize |"
              + " weka.filters.unsupervised.attribute.Standardize",
          WIDE
              + " | weka.filters.unsupervised.instance.RemoveMisclassified -W"
              + " weka.classifiers.rules.OneR");

  private static final int TRIALS = 120;
  private static final int CHANNELS = 4;
  private static final List<String> MOVEMENTS = List.of("open", "close", "pinch");

  /** A third, and three standard errors of that many trials. */
  private static final double CHANCE_AT_MOST = 100 * (1 / 3.0 + 3 * Math.sqrt(2 / 9.0 / TRIALS));

  private RandomLabels() {}

  /** Two subjects, in six repetitions. Each channel of each trial has a level of its own. */
  public static Instances trials() {
    Random random = new Random(1);
    List<Trial> trials = new ArrayList<>();
    for (int t = 0; t < TRIALS; t++) {
      double[][] channels = new double[CHANNELS][];
      Arrays.setAll(channels, c -> Signals.noise(random, 300, Math.exp(2 * random.nextDouble())));
      TrialId id = new TrialId("s" + 2 * t / TRIALS, null, String.valueOf(t % 6 + 1), "t" + t);
      trials.add(
          new Trial(
              id, MOVEMENTS.get(random.nextInt(MOVEMENTS.size())), new Signal(1000, channels)));
    }
    return TrialTable.of(
        new TrialSet("random", DataSet.OTHER, List.of("a", "b", "c", "d"), MOVEMENTS, trials));
  }

  public static List<Filter> steps(String chain) throws Exception {
    List<Filter> steps = new ArrayList<>();
    for (String step : chain.split(" \\| ")) {
      String[] words = Utils.splitOptions(step);
      String name = words[0].contains(".") ? words[0] : "weka.filters.emg." + words[0];
      steps.add(
          Tables.with(
              (Filter) Class.forName(name).getConstructor().newInstance(),
              step.substring(words[0].length())));
    }
    return steps;
  }

  public static MultiFilter filter(String chain) throws Exception {
    MultiFilter filter = new MultiFilter();
    filter.setFilters(steps(chain).toArray(Filter[]::new));
    return filter;
  }

  public static boolean isChance(double percent) {
    return percent < CHANCE_AT_MOST;
  }

  public static void assertChance(String route, double percent) {
    assertTrue(route + " scored " + percent + " on random labels", isChance(percent));
  }
}
