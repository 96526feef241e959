package emg.signal;

import java.io.Serializable;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A step from one signal to another. It is immutable, and saved with models. Its text says what it
 * does, for a model's text.
 */
public interface Conditioner extends Serializable {
  /** The conditioned signal, or an {@link emg.EmgException} if its rate or channels cannot work. */
  Signal apply(Signal signal);

  /**
   * A function that takes one channel's samples in turn, and gives what {@link #apply} would.
   *
   * @throws emg.EmgException with the reason, if an output depends on later samples
   */
  DoubleUnaryOperator stream(double rate);

  /** The function for one channel, counted from 0, where channels are treated differently. */
  default DoubleUnaryOperator stream(double rate, int channel) {
    return stream(rate);
  }

  /** The trial with its conditioned signal, and with any targets kept in step. */
  default Trial applyTo(Trial trial) {
    return trial.with(apply(trial.signal()));
  }

  /** The rate that it gives whatever the signal's, if it does. */
  default OptionalDouble fixedRate() {
    return OptionalDouble.empty();
  }

  /** Whether it chooses a part of each trial, and so is skipped for a recording or a stream. */
  default boolean isForTrialsOnly() {
    return false;
  }
}
