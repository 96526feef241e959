package emg.inspect;

import emg.EmgException;
import emg.Text;
import emg.signal.Signal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Each channel's level in the weakest and the strongest training trial. Models store it, to notice
 * a signal in another unit, on which they would be wrong with full confidence.
 *
 * @param lowest infinite for a channel that was always flat
 */
public record TrainingLevels(double[] lowest, double[] highest) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Another person or day stays within these; a change of unit is a factor of 1,000. */
  private static final double LOUDER = 10;

  /** More, since a model may meet rest without having been trained on it. */
  private static final double QUIETER = 20;

  /** No pause is so much quieter than the weakest movement. */
  private static final double DEAD = 200;

  private static final String SAME_UNIT =
      "Give both in the same unit and gain. If a file does not state it, set the loader's -unit,"
          + " which the EMG tab has under Import options…";

  public static TrainingLevels of(List<TrialFingerprint> trials) {
    double[] lowest = new double[trials.get(0).levels().length];
    double[] highest = new double[lowest.length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    for (TrialFingerprint trial : trials) {
      for (int c = 0; c < lowest.length && trial.isTelling(); c++) {
        if (trial.levels()[c] > 0) {
          lowest[c] = Math.min(lowest[c], trial.levels()[c]);
          highest[c] = Math.max(highest[c], trial.levels()[c]);
        }
      }
    }
    return new TrainingLevels(lowest, highest);
  }

  /**
   * The warning about a signal that lies far outside these levels, if it does.
   *
   * @param what names the signal
   */
  public Optional<String> doubt(TrialFingerprint signal, List<String> channels, String what) {
    int[] far = IntStream.range(0, lowest.length).filter(c -> isFar(signal, c)).toArray();
    if (far.length == 0) {
      return Optional.empty();
    }
    int first = far[0];
    return Optional.of(
        Text.format(
            "the level of %s is far from that of the training recordings in %d of %s: %s has a"
                + " standard deviation of %.3g, against %.3g to %.3g in training. Predictions may"
                + " be wrong however confident they are. %s",
            what,
            far.length,
            Text.count(lowest.length, "channel"),
            channels.get(first),
            signal.levels()[first],
            lowest[first],
            highest[first],
            2 * far.length > lowest.length
                ? SAME_UNIT
                : "Check the electrodes of "
                    + Arrays.stream(far).mapToObj(channels::get).collect(Collectors.joining(", "))
                    + "."));
  }

  /**
   * Refuses signals of which no stretch is at the level of training in most channels. They are in
   * another unit or gain, on which a model is wrong with full confidence.
   *
   * @param mayBeRest whether they are too brief to be sure of holding a movement
   */
  public void requireSameUnit(
      List<TrialFingerprint> stretches, boolean mayBeRest, List<String> channels, String what) {
    List<TrialFingerprint> telling =
        stretches.stream().filter(TrialFingerprint::isTelling).toList();
    double quieter = mayBeRest ? DEAD : QUIETER;
    int[] far =
        IntStream.range(0, lowest.length)
            .filter(
                c -> {
                  double loudest =
                      telling.stream().mapToDouble(stretch -> stretch.levels()[c]).max().orElse(0);
                  boolean isLouder =
                      telling.stream()
                          .allMatch(stretch -> stretch.levels()[c] > LOUDER * highest[c]);
                  return highest[c] > 0
                      && loudest > 0
                      && (isLouder || loudest < lowest[c] / quieter);
                })
            .toArray();
    if (2 * far.length > lowest.length) {
      throw new EmgException(
          "the level of %s is far from that of the training recordings: %s has a standard"
              + " deviation of %.3g, against %.3g to %.3g in training. %s",
          what,
          channels.get(far[0]),
          telling.get(0).levels()[far[0]],
          lowest[far[0]],
          highest[far[0]],
          SAME_UNIT);
    }
  }

  /**
   * The warning about a channel that goes flat for a second or more, while others do not.
   *
   * @param what names the signal
   */
  public Optional<String> death(Signal signal, List<String> channels, String what) {
    List<TrialFingerprint> seconds = TrialFingerprint.eachSecond(signal);
    for (int k = 0; k < seconds.size(); k++) {
      TrialFingerprint second = seconds.get(k);
      List<String> dead =
          IntStream.range(0, lowest.length)
              .filter(
                  c ->
                      second.isTelling() && highest[c] > 0 && second.levels()[c] < lowest[c] / DEAD)
              .mapToObj(channels::get)
              .toList();
      if (!dead.isEmpty() && 2 * dead.size() <= lowest.length) {
        return Optional.of(
            Text.format(
                "%s has no signal in %s at %.0f s, though the training recordings had. Predictions"
                    + " may be wrong however confident they are. Check the electrodes of %2$s.",
                what, String.join(", ", dead), k * second.length() / signal.rate()));
      }
    }
    return Optional.empty();
  }

  /** The channels that are always flat here, and were not in other recordings. */
  public List<String> flatBeside(TrainingLevels others, List<String> channels) {
    return IntStream.range(0, lowest.length)
        .filter(c -> highest[c] == 0 && others.highest[c] > 0)
        .mapToObj(channels::get)
        .toList();
  }

  private boolean isFar(TrialFingerprint signal, int channel) {
    double level = signal.levels()[channel];
    return signal.isTelling()
        && highest[channel] > 0
        && (level > LOUDER * highest[channel] || level < lowest[channel] / QUIETER);
  }
}
