package emg.inspect;

import emg.Text;
import emg.linear.Sums;
import emg.signal.condition.Baseline;
import emg.signal.condition.Baseline.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Tells a converter's offset, which swamps features, from the level of an envelope, which is the
 * signal. Raw EMG is quick and about as often above its mean as below. An envelope is slow, or else
 * skewed, as a rectified signal is. The cost does not grow with the trials' length.
 */
public final class Offsets {
  private static final double USUAL_CUT_OFF = 20;
  private static final int BLOCKS = 128;
  private static final int IN_BLOCK = 8;

  /** Over so many seconds raw EMG averages to nothing, and an envelope hardly changes. */
  private static final double BLOCK_SECONDS = 0.05;

  /** The share of the variance in the blocks' means from which a channel is slow. Noise has 1/8. */
  private static final double SLOW = 0.5;

  /**
   * How much further the upper twentieth may lie from the median than the lower. |noise| has 2.1.
   */
  private static final double SKEWED = 1.6;

  /** In standard deviations. No envelope of a muscle at work is so steady. */
  private static final double STEADY = 10;

  /** Fewer samples say nothing. */
  private static final int FEWEST = 64;

  /** One trial's samples, wherever they are kept. */
  public record Source(int length, double rate, TrialFingerprint.Samples samples) {}

  /** Where a block's samples are. */
  private record Block(Source trial, int[] places) {}

  private Offsets() {}

  /** The baseline of each channel. */
  public static List<Baseline> of(List<Source> trials, int channels) {
    List<Source> telling = trials.stream().filter(trial -> trial.length >= 2 * IN_BLOCK).toList();
    if (telling.stream().mapToLong(Source::length).sum() < FEWEST) {
      return Collections.nCopies(channels, new Baseline(Kind.LEVEL, 0, 0));
    }
    List<Block> blocks = blocks(telling);
    List<double[]> samples =
        IntStream.range(0, channels).mapToObj(c -> samples(blocks, c)).toList();
    List<Baseline> each = samples.stream().map(Offsets::baseline).toList();
    // An idle muscle's envelope is only noise around a floor, so it follows the other channels.
    boolean isEnvelope =
        2 * each.stream().filter(own -> own.kind() == Kind.LEVEL && own.spread() > 0).count()
            > channels;
    return IntStream.range(0, channels)
        .mapToObj(
            c ->
                isEnvelope && Arrays.stream(samples.get(c)).allMatch(x -> x >= 0)
                    ? new Baseline(Kind.LEVEL, each.get(c).mean(), each.get(c).spread())
                    : each.get(c))
        .toList();
  }

  /** The warning about a mean that was kept as a level, though it may be an offset that changes. */
  public static Optional<String> doubt(
      List<Baseline> baselines, List<TrialFingerprint> trials, double rate) {
    long steady =
        IntStream.range(0, baselines.size())
            .filter(c -> baselines.get(c).kind() == Kind.LEVEL)
            .filter(
                c ->
                    2 * trials.stream().filter(trial -> isSteady(trial, c)).count() > trials.size())
            .count();
    return 2 * steady <= baselines.size()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "the signal lies far from zero, by an amount that drifts or differs between trials."
                    + " That is kept, since it may be an envelope's level. If this is raw EMG,"
                    + " remove it first with BandPass -low %s.",
                Text.number(Math.min(USUAL_CUT_OFF, rate / 10))));
  }

  private static boolean isSteady(TrialFingerprint trial, int channel) {
    return trial.hasOffset(channel)
        && Math.abs(trial.means()[channel]) > STEADY * trial.levels()[channel];
  }

  /** The places are random, since evenly spaced ones would keep time with some tone. */
  private static List<Block> blocks(List<Source> trials) {
    Random random = new Random(1);
    long total = trials.stream().mapToLong(Source::length).sum();
    List<Block> blocks = new ArrayList<>();
    int next = 0;
    long before = 0;
    for (int b = 0; b < BLOCKS; b++) {
      long place = (long) ((b + random.nextDouble()) / BLOCKS * (total - 1));
      while (place >= before + trials.get(next).length) {
        before += trials.get(next++).length;
      }
      Source trial = trials.get(next);
      int stride = Math.max(1, (int) Math.min(trial.length, BLOCK_SECONDS * trial.rate) / IN_BLOCK);
      int[] places = new int[IN_BLOCK];
      int first = (int) Math.min(place - before, trial.length - IN_BLOCK * stride);
      Arrays.setAll(places, k -> first + k * stride + random.nextInt(stride));
      blocks.add(new Block(trial, places));
    }
    return blocks;
  }

  private static double[] samples(List<Block> blocks, int channel) {
    double[] samples = new double[BLOCKS * IN_BLOCK];
    for (int i = 0; i < samples.length; i++) {
      Block block = blocks.get(i / IN_BLOCK);
      samples[i] = block.trial.samples.at(channel, block.places[i % IN_BLOCK]);
    }
    return samples;
  }

  private static Baseline baseline(double[] x) {
    double mean = Sums.of(x) / x.length;
    double[] centred = new double[x.length];
    Arrays.setAll(centred, i -> x[i] - mean);
    double variance = Sums.ofProducts(centred, centred) / x.length;
    double slow = 0;
    for (int from = 0; from < x.length; from += IN_BLOCK) {
      double own = Sums.of(centred, from, from + IN_BLOCK) / IN_BLOCK;
      slow += own * own / BLOCKS;
    }
    double spread = Math.sqrt(variance);
    if (!(slow < SLOW * variance)
        || 2 * mean > Sums.ofMagnitudes(x) / x.length && isSkewed(centred)) {
      return new Baseline(Kind.LEVEL, mean, spread);
    }
    return new Baseline(Math.abs(mean) > spread ? Kind.OFFSET : Kind.ZERO, mean, spread);
  }

  private static boolean isSkewed(double[] x) {
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double median = sorted[x.length / 2];
    return sorted[x.length - 1 - x.length / 20] - median
        > SKEWED * (median - sorted[x.length / 20]);
  }
}
