package emg.signal.condition;

import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Signal;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * Takes signals of several rates to one, so that nothing shows which rate each had. All go down to
 * the lowest, and through one low-pass below where resampling begins to weaken them.
 *
 * @param lowest the lowest rate among them, in Hz, or the new one if that is lower
 * @param rate the new rate in Hz
 */
public record CommonBand(double lowest, double rate) implements Conditioner {
  private static final long serialVersionUID = 1L;

  /** The cut-off, as a share of the lowest rate. */
  private static final double CUT_OFF = 0.4;

  private static final int ORDER = 8;

  @Override
  public Signal apply(Signal signal) {
    Conditioner lowPass =
        new ButterworthFilter(ButterworthFilter.NONE, CUT_OFF * lowest, ORDER, false);
    return new PolyphaseResampler(rate)
        .apply(lowPass.apply(new PolyphaseResampler(lowest).apply(signal)));
  }

  @Override
  public DoubleUnaryOperator stream(double from) {
    throw PolyphaseResampler.notLive();
  }

  @Override
  public OptionalDouble fixedRate() {
    return OptionalDouble.of(rate);
  }

  @Override
  public String toString() {
    return Text.format(
        "resampling to %s Hz, of the frequencies under %s Hz",
        Text.number(rate), Text.number(CUT_OFF * lowest));
  }
}
