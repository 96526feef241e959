package emg.signal.condition;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.Trial;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Drops the start and the end of a trial. */
public record TrialTrimmer(Margin start, Margin end) implements Conditioner {
  private static final long serialVersionUID = 1L;

  /**
   * How much to drop at one end.
   *
   * @param length null if it is a share of the trial
   */
  public record Margin(Length length, double percent) implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern PERCENT = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*%");

    /** Reads a length, a share such as 10%, or 0. */
    public static Margin parse(String option, String text) {
      Matcher share = PERCENT.matcher(text.strip());
      if (share.matches()) {
        return new Margin(null, Double.parseDouble(share.group(1)));
      }
      try {
        return new Margin(Length.parseOrZero(option, text).orElse(null), 0);
      } catch (EmgException e) {
        throw new EmgException(
            "%s '%s' is neither a length nor a share. Write it as 250ms, 0.25s, 256samples,"
                + " 10%% or 0.",
            option, text);
      }
    }

    long samples(Signal signal) {
      return length == null
          ? Math.round(percent * signal.length() / 100)
          : length.samples(signal.rate());
    }

    @Override
    public String toString() {
      return length == null ? Text.number(percent) + "%" : length.toString();
    }
  }

  @Override
  public Signal apply(Signal signal) {
    return applyTo(new Trial(null, null, signal)).signal();
  }

  @Override
  public Trial applyTo(Trial trial) {
    Signal signal = trial.signal();
    long from = start.samples(signal);
    long to = signal.length() - end.samples(signal);
    if (from >= to) {
      throw new EmgException(
          "-start %s and -end %s leave nothing of its %s (%.3g s). Trim less, or give shares"
              + " such as -start 10%%.",
          start, end, Text.count(signal.length(), "sample"), signal.length() / signal.rate());
    }
    return trial.slice((int) from, (int) to);
  }

  @Override
  public boolean isForTrialsOnly() {
    return true;
  }

  @Override
  public DoubleUnaryOperator stream(double rate) {
    return DoubleUnaryOperator.identity();
  }

  @Override
  public String toString() {
    return "trimming of a trial's first "
        + start
        + " and last "
        + end
        + " (not of a recording or stream)";
  }
}
