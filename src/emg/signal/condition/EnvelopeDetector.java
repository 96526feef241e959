package emg.signal.condition;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Length;
import emg.signal.Signal;
import java.util.function.DoubleUnaryOperator;

/**
 * Replaces each channel by its envelope.
 *
 * @param window of MAV and RMS
 * @param cutOff of the linear envelope's low-pass, in Hz
 */
public record EnvelopeDetector(
    EnvelopeKind kind, Length window, double cutOff, int order, boolean causal)
    implements Conditioner {
  private static final long serialVersionUID = 1L;

  @Override
  public Signal apply(Signal signal) {
    double rate = signal.rate();
    if (causal) {
      return signal.map(x -> Envelopes.each(x, start(rate, x.length)));
    }
    return switch (kind) {
      case RECTIFIED -> signal.map(x -> Envelopes.each(x, Math::abs));
      case MAV -> signal.map(x -> Envelopes.mav(x, window.samples(rate)));
      case RMS -> signal.map(x -> Envelopes.rms(x, window.samples(rate)));
      case LINEAR -> lowPass(rate).apply(signal.map(x -> Envelopes.each(x, Math::abs)));
      case TKEO -> signal.map(Envelopes::tkeo);
    };
  }

  @Override
  public DoubleUnaryOperator stream(double rate) {
    if (!causal && kind != EnvelopeKind.RECTIFIED) {
      throw new EmgException(
          "it draws on later samples, which have not arrived. Train again with -causal.");
    }
    return start(rate, Integer.MAX_VALUE);
  }

  private DoubleUnaryOperator start(double rate, int mostSamples) {
    DoubleUnaryOperator magnitude = Math::abs;
    return switch (kind) {
      case RECTIFIED -> magnitude;
      case MAV -> mean(rate, mostSamples).compose(magnitude);
      case RMS -> mean(rate, mostSamples).compose(v -> v * v).andThen(Math::sqrt);
      case LINEAR -> lowPass(rate).stream(rate).compose(magnitude);
      case TKEO -> Envelopes.delayedTkeo();
    };
  }

  private DoubleUnaryOperator mean(double rate, int mostSamples) {
    return Envelopes.causalMean(Math.min(window.samples(rate), mostSamples));
  }

  private Conditioner lowPass(double rate) {
    if (cutOff >= rate / 2) {
      throw new EmgException(
          "-cut-off %s is not below half the sampling rate (%s Hz). Use a value under %s.",
          Text.number(cutOff), Text.number(rate), Text.number(rate / 2));
    }
    return new ButterworthFilter(ButterworthFilter.NONE, cutOff, order, causal);
  }

  @Override
  public String toString() {
    String timing = causal ? ", causal" : ", centred";
    return switch (kind) {
      case RECTIFIED -> "rectification";
      case MAV, RMS -> kind.name() + " envelope over " + window + timing;
      case LINEAR -> "linear envelope at " + Text.number(cutOff) + " Hz, order " + order + timing;
      case TKEO -> "Teager-Kaiser energy" + timing;
    };
  }
}
