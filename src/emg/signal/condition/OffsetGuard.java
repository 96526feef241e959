package emg.signal.condition;

import emg.signal.Conditioner;
import emg.signal.Signal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Keeps an offset from a step that it would swamp or set ringing. Each channel loses the offset
 * that it had in the first batch. A signal that starts far from that loses its own first sample
 * instead, which a stream can do too. A signal around zero passes unchanged.
 */
public final class OffsetGuard implements Conditioner {
  private static final long serialVersionUID = 1L;

  /** In standard deviations of the strongest trial. */
  private static final double FAR = 3;

  private final Conditioner step;
  private final Effect effect;
  private final double[] offsets;
  private final double[] reaches;

  /** What a step would make of a constant that has always been there. */
  public enum Effect {
    /** Nothing is left of it, as after a high-pass. */
    REMOVES,
    /** It comes out as it went in, as from a notch. */
    PASSES,
    /**
     * It spoils the result, as it does a rectified signal. An envelope's level is no such constant.
     */
    SWAMPS
  }

  /**
   * What a channel of the first batch was like.
   *
   * @param strongest the largest standard deviation in a trial, or 0 if that is unknown
   * @param furthestStart the largest distance of a trial's first sample from the offset
   */
  public record Seen(Baseline baseline, double strongest, double furthestStart) {}

  public OffsetGuard(Conditioner step, Effect effect, List<Seen> channels) {
    this.step = step;
    this.effect = effect;
    offsets = channels.stream().mapToDouble(seen -> seen.baseline.offset()).toArray();
    reaches = channels.stream().mapToDouble(seen -> reach(seen, effect)).toArray();
  }

  private static double reach(Seen seen, Effect effect) {
    boolean isLevel = seen.baseline.kind() == Baseline.Kind.LEVEL;
    if (seen.strongest == 0 || isLevel && effect == Effect.SWAMPS) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(FAR * seen.strongest, isLevel ? 0 : seen.furthestStart);
  }

  @Override
  public Signal apply(Signal signal) {
    Signal result = step.apply(moved(signal, signal, -1));
    return effect == Effect.PASSES ? moved(result, signal, 1) : result;
  }

  @Override
  public DoubleUnaryOperator stream(double rate) {
    if (offsets.length > 1) {
      throw new UnsupportedOperationException("Each channel has its own offset: name the channel.");
    }
    return stream(rate, 0);
  }

  @Override
  public DoubleUnaryOperator stream(double rate, int channel) {
    DoubleUnaryOperator filter = step.stream(rate, channel);
    double[] shift = {Double.NaN};
    return sample -> {
      if (Double.isNaN(shift[0])) {
        shift[0] = shift(channel, sample);
      }
      return filter.applyAsDouble(sample - shift[0]) + (effect == Effect.PASSES ? shift[0] : 0);
    };
  }

  private double shift(int channel, double first) {
    return Math.abs(first - offsets[channel]) > reaches[channel] ? first : offsets[channel];
  }

  /** A signal with a multiple of the shifts of the raw one added. */
  private Signal moved(Signal signal, Signal raw, int times) {
    double[][] channels = new double[offsets.length][];
    for (int c = 0; c < channels.length; c++) {
      double shift = times * shift(c, raw.channel(c)[0]);
      channels[c] =
          shift == 0 ? signal.channel(c) : Envelopes.each(signal.channel(c), x -> x + shift);
    }
    return new Signal(signal.rate(), channels);
  }

  @Override
  public String toString() {
    return step.toString();
  }
}
