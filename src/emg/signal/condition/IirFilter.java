package emg.signal.condition;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Signal;
import java.util.function.DoubleUnaryOperator;

/** A recursive filter that is designed anew for each rate, and is causal or has zero phase. */
abstract class IirFilter implements Conditioner {
  private static final long serialVersionUID = 1L;

  private final boolean causal;

  IirFilter(boolean causal) {
    this.causal = causal;
  }

  abstract Sections design(double rate);

  @Override
  public Signal apply(Signal signal) {
    Sections sections = design(signal.rate());
    return signal.map(causal ? sections::causal : sections::zeroPhase);
  }

  @Override
  public DoubleUnaryOperator stream(double rate) {
    if (!causal) {
      throw new EmgException(
          "it also runs backwards from the end of the recording, which live"
              + " samples have not reached. Train again with -causal.");
    }
    return design(rate).start();
  }

  String phase() {
    return causal ? "causal" : "zero-phase";
  }

  static void requireBelowNyquist(String option, double frequency, double rate) {
    if (frequency >= rate / 2) {
      throw new EmgException(
          "%s %s is not below half the sampling rate (%s Hz). Use a value under %s.",
          option, Text.number(frequency), Text.number(rate), Text.number(rate / 2));
    }
  }
}
