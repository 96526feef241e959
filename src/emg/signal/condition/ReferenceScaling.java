package emg.signal.condition;

import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Length;
import emg.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each channel in per cent of its own level. A channel whose level is 0 becomes 0. */
public final class ReferenceScaling implements Conditioner {
  private static final long serialVersionUID = 1L;

  private final double[] levels;

  /** Null in what release 1.1.0 saved. */
  private final double[] offsets;

  public ReferenceScaling(double[] levels) {
    this(levels, null);
  }

  private ReferenceScaling(double[] levels, double[] offsets) {
    this.levels = levels;
    this.offsets = offsets;
  }

  /** Takes each channel's largest RMS, less any offset, over any complete window of the signals. */
  public static ReferenceScaling of(
      Stream<Signal> references, Length window, List<Baseline> baselines) {
    double[] offsets = baselines.stream().mapToDouble(Baseline::offset).toArray();
    return new ReferenceScaling(
        references
            .map(signal -> peaks(signal, window.samples(signal.rate()), offsets))
            .reduce(
                (a, b) ->
                    IntStream.range(0, a.length).mapToDouble(c -> Math.max(a[c], b[c])).toArray())
            .orElseThrow(),
        offsets);
  }

  private static double[] peaks(Signal signal, int window, double[] offsets) {
    return IntStream.range(0, signal.channelCount())
        .mapToDouble(
            c -> Envelopes.peakRms(Envelopes.each(signal.channel(c), x -> x - offsets[c]), window))
        .toArray();
  }

  public double level(int channel) {
    return levels[channel];
  }

  @Override
  public Signal apply(Signal signal) {
    double[][] channels = new double[levels.length][];
    Arrays.setAll(channels, c -> Envelopes.each(signal.channel(c), stream(signal.rate(), c)));
    return new Signal(signal.rate(), channels);
  }

  @Override
  public DoubleUnaryOperator stream(double rate) {
    if (levels.length > 1) {
      throw new UnsupportedOperationException("Each channel has its own level: name the channel.");
    }
    return stream(rate, 0);
  }

  @Override
  public DoubleUnaryOperator stream(double rate, int channel) {
    double level = levels[channel];
    double offset = offsets == null ? 0 : offsets[channel];
    return x -> level == 0 ? 0 : 100 * (x - offset) / level;
  }

  @Override
  public String toString() {
    return Arrays.stream(levels)
        .mapToObj(level -> Text.format("%.4g", level))
        .collect(Collectors.joining(", ", "per cent of the reference levels ", ""));
  }
}
