package emg.inspect;

import emg.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Notices the constant that a converter without a sign adds to every sample. */
public final class Offsets {
  private static final double USUAL_CUT_OFF = 20;
  private static final int MOST_NAMED = 4;

  private Offsets() {}

  /** The warning about the channels that have an offset in most trials, if any do. */
  public static Optional<String> of(
      List<TrialFingerprint> trials, List<String> channels, double rate) {
    int[] shifted =
        IntStream.range(0, channels.size())
            .filter(
                c ->
                    2 * trials.stream().filter(trial -> trial.hasOffset(c)).count() > trials.size())
            .toArray();
    if (shifted.length == 0) {
      return Optional.empty();
    }
    int first = shifted[0];
    TrialFingerprint example =
        trials.stream().filter(trial -> trial.hasOffset(first)).findFirst().orElseThrow();
    return Optional.of(
        Text.format(
            "the signal has an offset in %s%s: a mean of %.3g against a standard deviation of %.3g."
                + " It swamps features such as MAV, and takes ZC and MDF towards 0. Unless this is"
                + " an envelope, remove the offset first with BandPass -low %s -high none.",
            Arrays.stream(shifted)
                .limit(MOST_NAMED)
                .mapToObj(channels::get)
                .collect(Collectors.joining(", ")),
            shifted.length > MOST_NAMED ? " and " + (shifted.length - MOST_NAMED) + " more" : "",
            example.means()[first],
            example.levels()[first],
            Text.number(Math.min(USUAL_CUT_OFF, rate / 10))));
  }
}
