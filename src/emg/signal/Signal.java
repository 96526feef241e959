package emg.signal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Evenly sampled channels of one length. The arrays are shared, not copied: never change them. */
public final class Signal {
  private final double rate;
  private final double[][] channels;

  /**
   * Wraps samples.
   *
   * @param rate samples a second
   * @param channels an array of samples for each channel
   */
  public Signal(double rate, double[]... channels) {
    if (!(rate > 0 && Double.isFinite(rate)) || channels.length == 0) {
      throw new IllegalArgumentException("A signal needs a positive rate and a channel.");
    }
    for (double[] channel : channels) {
      if (channel.length != channels[0].length) {
        throw new IllegalArgumentException("The channels of a signal must have one length.");
      }
    }
    this.rate = rate;
    this.channels = channels;
  }

  public double rate() {
    return rate;
  }

  public int channelCount() {
    return channels.length;
  }

  /** Samples in each channel. */
  public int length() {
    return channels[0].length;
  }

  public double[] channel(int index) {
    return channels[index];
  }

  /** The signal with a function applied to each channel. */
  public Signal map(UnaryOperator<double[]> function) {
    return map(rate, function);
  }

  /** The signal with a function that changes the rate applied to each channel. */
  public Signal map(double newRate, UnaryOperator<double[]> function) {
    double[][] result = new double[channels.length][];
    for (int c = 0; c < result.length; c++) {
      result[c] = function.apply(channels[c]);
    }
    return new Signal(newRate, result);
  }

  /** This signal at another's rate and length, by taking the nearest sample in time. */
  public Signal alignedWith(Signal other) {
    if (other.length() == length() && other.rate == rate) {
      return this;
    }
    return map(
        other.rate,
        channel -> {
          double[] nearest = new double[other.length()];
          Arrays.setAll(
              nearest,
              i -> channel[(int) Math.min(channel.length - 1, Math.round(i * rate / other.rate))]);
          return nearest;
        });
  }

  /** A copy of the samples from one index up to another. */
  public Signal slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return map(channel -> Arrays.copyOfRange(channel, from, to));
  }
}
