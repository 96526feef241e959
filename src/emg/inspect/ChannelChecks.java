package emg.inspect;

import emg.Parallel;
import emg.Text;
import emg.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds flat and clipped channels, offsets, spikes and mains hum. No check depends on the signal's
 * unit.
 */
public final class ChannelChecks {
  private static final double FLAT_SECONDS = 1;
  private static final int FLAT_SAMPLES = 200;

  private static final int CLIP_VISITS = 8;
  private static final int CLIP_PILE_UP = 4;
  private static final int INNER_LEVELS = 3;

  private static final int[] MAINS_HZ = {50, 60};
  private static final double LINE_HZ = 1.1;
  private static final double BACKGROUND_FROM_HZ = 4;
  private static final double BACKGROUND_TO_HZ = 16;
  private static final double HUM_DB = 10;

  /** A spectrum of fewer frames is too ragged for {@link #HUM_DB}, and its bar is higher. */
  private static final int STEADY_FRAMES = 7;

  private static final double RAGGED_HUM_DB = 16;

  private ChannelChecks() {}

  /** The flaws of every channel, in their order. */
  public static List<Flaw> of(Signal signal) {
    List<Flaw> flaws = new ArrayList<>();
    Parallel.map(signal.channelCount(), Parallel.ALL_CORES, c -> of(signal, c))
        .forEach(flaws::addAll);
    return flaws;
  }

  private static List<Flaw> of(Signal signal, int channel) {
    double[] x = signal.channel(channel);
    if (longestRun(x) == x.length) {
      return List.of(new Flaw(channel, Flaw.Kind.FLAT, "is flat"));
    }
    return Stream.of(
            dropOut(x, signal.rate()).map(text -> new Flaw(channel, Flaw.Kind.FLAT, text)),
            clipping(x).map(text -> new Flaw(channel, Flaw.Kind.CLIPPED, text)),
            offset(x, signal.rate()).map(text -> new Flaw(channel, Flaw.Kind.OFFSET, text)),
            spikes(x, signal.rate()).map(text -> new Flaw(channel, Flaw.Kind.SPIKE, text)),
            hum(x, signal.rate()).map(text -> new Flaw(channel, Flaw.Kind.HUM, text)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> dropOut(double[] x, double rate) {
    int run = longestRun(x);
    return run >= Math.max(FLAT_SAMPLES, FLAT_SECONDS * rate)
        ? Optional.of(Text.format("is flat for %.1f s", run / rate))
        : Optional.empty();
  }

  private static Optional<String> offset(double[] x, double rate) {
    return TrialFingerprint.of(new Signal(rate, x)).hasOffset(0)
        ? Optional.of(
            Text.format("has an offset of %.3g", Arrays.stream(x).average().orElseThrow()))
        : Optional.empty();
  }

  private static Optional<String> spikes(double[] x, double rate) {
    int[] found = Spikes.in(x, rate);
    return found.length == 0
        ? Optional.empty()
        : Optional.of(
            Text.format(
                found.length == 1
                    ? "has a spike at %2$.2f s"
                    : "has %d spikes, the first at %.2f s",
                found.length,
                found[0] / rate));
  }

  private static int longestRun(double[] x) {
    int longest = 1;
    int run = 1;
    for (int i = 1; i < x.length; i++) {
      run = x[i] == x[i - 1] ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private static Optional<String> clipping(double[] x) {
    int clipped = samplesOnRail(x, 1) + samplesOnRail(x, -1);
    return clipped > 0
        ? Optional.of("is clipped in " + Text.count(clipped, "sample"))
        : Optional.empty();
  }

  /**
   * How many samples sit at the highest or lowest value, if they pile up there, and else 0. A free
   * signal, however coarsely it is rounded, reaches its extreme less often than the values just
   * inside. Visits are counted, since some recorders repeat each sample.
   */
  private static int samplesOnRail(double[] x, int sign) {
    double rail = sign * highestBelow(x, sign, Double.POSITIVE_INFINITY);
    int visits = visits(x, rail);
    if (visits < CLIP_VISITS) {
      return 0;
    }
    double level = sign * rail;
    for (int inner = 0; inner < INNER_LEVELS; inner++) {
      level = highestBelow(x, sign, level);
      if (Double.isInfinite(level) || visits < CLIP_PILE_UP * visits(x, sign * level)) {
        return 0;
      }
    }
    return (int) Arrays.stream(x).filter(value -> value == rail).count();
  }

  private static double highestBelow(double[] x, int sign, double limit) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : x) {
      if (sign * value < limit && sign * value > highest) {
        highest = sign * value;
      }
    }
    return highest;
  }

  private static int visits(double[] x, double level) {
    int visits = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] == level && (i == 0 || x[i - 1] != level)) {
        visits++;
      }
    }
    return visits;
  }

  /** A line at a mains frequency that stands well above the median of the bins around it. */
  private static Optional<String> hum(double[] x, double rate) {
    Spectrum spectrum = Spectrum.of(x, rate);
    double bar = spectrum.frames() < STEADY_FRAMES ? RAGGED_HUM_DB : HUM_DB;
    Optional<String> strongest = Optional.empty();
    for (int mains : MAINS_HZ) {
      double[] line = spectrum.around(mains, 0, LINE_HZ);
      double[] background = spectrum.around(mains, BACKGROUND_FROM_HZ, BACKGROUND_TO_HZ);
      if (spectrum.frames() > 1 && line.length > 0 && mains + BACKGROUND_FROM_HZ < rate / 2) {
        double rise = 10 * Math.log10(line[line.length - 1] / background[background.length / 2]);
        if (rise >= bar && Double.isFinite(rise)) {
          bar = rise;
          strongest = Optional.of(Text.format("has %d Hz hum (+%.0f dB)", mains, rise));
        }
      }
    }
    return strongest;
  }
}
