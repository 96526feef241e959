package emg.signal.condition;

import java.io.Serializable;

/**
 * What a channel's samples lie around, as a first batch shows it.
 *
 * @param spread the standard deviation about the mean, over all trials
 */
public record Baseline(Kind kind, double mean, double spread) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What the mean of a channel is to its signal. */
  public enum Kind {
    /** Raw EMG around zero. */
    ZERO,
    /** Raw EMG around a constant, such as a converter without a sign adds. */
    OFFSET,
    /**
     * The mean may be the signal itself, as in an envelope, or there are too few samples to tell.
     */
    LEVEL
  }

  /** What is to be taken off every sample. */
  public double offset() {
    return kind == Kind.OFFSET ? mean : 0;
  }
}
