package emg.signal.live;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjLongConsumer;

/**
 * Conditions samples as they arrive and cuts the windows that the whole recording would give. It
 * holds only the samples that one window draws on.
 */
public final class WindowStream {
  private final double rate;
  private final WindowGrid grid;
  private final DoubleUnaryOperator[] filters;
  private final double[][] rings;
  private final int span;
  private long received;
  private long nextStart;

  /** Starts from rest, or throws the reason why these steps cannot work on live samples. */
  public WindowStream(List<Conditioner> conditioners, Windows windows, int channels, double rate) {
    if (windows.isWhole()) {
      throw new EmgException(
          "it takes each trial whole, and live samples have no trials. Train again with a window,"
              + " as in -window 250ms.");
    }
    this.rate = rate;
    grid = windows.on(0, rate);
    span = Math.toIntExact(grid.span());
    filters = new DoubleUnaryOperator[channels];
    for (int c = 0; c < channels; c++) {
      filters[c] = chain(conditioners, rate, c);
    }
    rings = new double[channels][span];
  }

  /** Seconds from one window to the next. */
  public double step() {
    return (double) grid.step() * grid.aggregate() / rate;
  }

  /** How many samples a window draws on. */
  public int span() {
    return span;
  }

  /**
   * Takes a chunk, and hands each window that it completes to a consumer, with the number of its
   * first sample. A chunk with a bad sample is refused whole, so the stream can go on without it.
   *
   * @param samples a row for each sample, with a value for each channel
   */
  public void push(double[][] samples, ObjLongConsumer<Signal> consumer) {
    for (int i = 0; i < samples.length; i++) {
      check(samples[i], received + i + 1);
    }
    for (double[] sample : samples) {
      int place = (int) (received++ % span);
      for (int c = 0; c < rings.length; c++) {
        rings[c][place] = filters[c].applyAsDouble(sample[c]);
      }
      if (received == nextStart + span) {
        nextStart += (long) grid.step() * grid.aggregate();
        consumer.accept(grid.cut(new Signal(rate, rings).map(this::unroll), 0), received - span);
      }
    }
  }

  private void check(double[] sample, long number) {
    if (sample.length != rings.length) {
      throw new EmgException(
          "sample %d has %s, but there are %s. Give a row for each sample, with a value for"
              + " each channel.",
          number, Text.count(sample.length, "value"), Text.count(rings.length, "channel"));
    }
    for (int c = 0; c < sample.length; c++) {
      if (!Double.isFinite(sample[c])) {
        throw new EmgException(
            "sample %d, channel %d is %s. Fill the gap or leave it out.", number, c + 1, sample[c]);
      }
    }
  }

  private double[] unroll(double[] ring) {
    int oldest = (int) (received % span);
    double[] samples = new double[span];
    System.arraycopy(ring, oldest, samples, 0, span - oldest);
    System.arraycopy(ring, 0, samples, span - oldest, oldest);
    return samples;
  }

  private static DoubleUnaryOperator chain(
      List<Conditioner> conditioners, double rate, int channel) {
    DoubleUnaryOperator chain = DoubleUnaryOperator.identity();
    for (Conditioner conditioner : conditioners) {
      try {
        chain = chain.andThen(conditioner.stream(rate, channel));
      } catch (EmgException e) {
        throw e.in(conditioner.toString());
      }
    }
    return chain;
  }
}
