package weka.gui.emg.label.edit;

import emg.read.label.Mark;
import emg.signal.Signal;
import emg.signal.condition.BurstFinder;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The curve in which bursts are found, as the Bursts filter has it.
 *
 * @param automatic the threshold that the filter would take
 */
public record ActivityLevel(BurstFinder finder, double[] curve, double rate, double automatic) {
  /** The level of the channels that are not left out. */
  public static ActivityLevel of(BurstFinder finder, Signal signal, Set<Integer> leftOut) {
    double[][] kept =
        IntStream.range(0, signal.channelCount())
            .filter(c -> !leftOut.contains(c))
            .mapToObj(signal::channel)
            .toArray(double[][]::new);
    double[] curve = finder.level(new Signal(signal.rate(), kept));
    return new ActivityLevel(finder, curve, signal.rate(), BurstFinder.threshold(curve));
  }

  public List<BurstFinder.Burst> bursts(double threshold) {
    return finder.find(curve, rate, threshold);
  }

  /**
   * The quietest sample in the middle three fifths of a mark, where two contractions would meet.
   */
  public int quietest(Mark mark) {
    int best = mark.from() + mark.length() / 2;
    for (int i = mark.from() + mark.length() / 5; i < mark.to() - mark.length() / 5; i++) {
      best = curve[i] < curve[best] ? i : best;
    }
    return best;
  }
}
