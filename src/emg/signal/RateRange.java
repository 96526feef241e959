package emg.signal;

import emg.EmgException;
import emg.Text;
import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The sampling rates that something was fitted on. Features do not carry over to other rates. */
public record RateRange(double lowest, double highest) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Rates taken from time stamps differ a little between files of one device. */
  private static final double SLACK = 1.03;

  public static RateRange of(DoubleStream rates) {
    DoubleSummaryStatistics summary = rates.summaryStatistics();
    return new RateRange(summary.getMin(), summary.getMax());
  }

  public boolean isMixed() {
    return highest > lowest * SLACK;
  }

  /** Whether a rate is in the range, give or take what time stamps differ by. */
  public boolean allows(double rate) {
    return !(rate * SLACK < lowest || rate > highest * SLACK);
  }

  /** Rejects a rate outside the range; {@code what} names the signal that has it. */
  public void require(double rate, String what) {
    if (!allows(rate)) {
      throw new EmgException(
          "it was fitted on recordings at %s, but %s is at %s Hz. Check -rate, use"
              + " ResampleSignal, or train again at this rate.",
          this, what, Text.number(rate));
    }
  }

  @Override
  public String toString() {
    return Text.number(lowest) + (highest > lowest ? " to " + Text.number(highest) : "") + " Hz";
  }
}
