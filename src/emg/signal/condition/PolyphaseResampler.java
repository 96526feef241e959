package emg.signal.condition;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Signal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.function.Sinc;

/**
 * Takes a signal to another rate with a polyphase filter, a sinc under a Kaiser window (Crochiere
 * and Rabiner 1983). It equals SciPy's resample_poly with padtype='mean'.
 *
 * @param rate the new rate in Hz
 */
public record PolyphaseResampler(double rate) implements Conditioner {
  private static final long serialVersionUID = 1L;
  private static final int LARGEST_TERM = 1000;
  private static final int LOBES_A_SIDE = 10;
  private static final double KAISER_BETA = 5;

  /** So many new samples for so many old ones. */
  record Ratio(int up, int down) {}

  @Override
  public Signal apply(Signal signal) {
    Ratio ratio = ratio(signal.rate());
    if (ratio.up == ratio.down) {
      return signal.map(rate, x -> x);
    }
    long length = ((long) signal.length() * ratio.up + ratio.down - 1) / ratio.down;
    if (length * signal.channelCount()
        > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / Double.BYTES / 2)) {
      throw new EmgException(
          "at %s Hz it would have %,d samples a channel, more than the memory holds. Use a"
              + " lower -rate.",
          Text.number(rate), length);
    }
    double[] taps = taps(ratio);
    return signal.map(rate, x -> resample(x, ratio, taps, (int) length));
  }

  @Override
  public DoubleUnaryOperator stream(double from) {
    Ratio ratio = ratio(from);
    if (ratio.up == ratio.down) {
      return DoubleUnaryOperator.identity();
    }
    throw new EmgException(
        "its filter draws on later samples, which have not arrived. Train again without"
            + " ResampleSignal, on recordings at the rate of the stream.");
  }

  @Override
  public OptionalDouble fixedRate() {
    return OptionalDouble.of(rate);
  }

  /** The fraction nearest to the new rate over the old one. */
  Ratio ratio(double from) {
    double wanted = rate / from;
    if (wanted > LARGEST_TERM || wanted * LARGEST_TERM < 1) {
      throw new EmgException(
          "-rate %s and the recording's %s Hz are more than %d times apart. Give the rate in"
              + " Hz, and check the recording's.",
          Text.number(rate), Text.number(from), LARGEST_TERM);
    }
    Ratio best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int down = 1; down <= LARGEST_TERM; down++) {
      int up = (int) Math.max(1, Math.min(LARGEST_TERM, Math.round(wanted * down)));
      double error = Math.abs((double) up / down - wanted);
      if (error < least) {
        least = error;
        best = new Ratio(up, down);
      }
    }
    return best;
  }

  private static double[] taps(Ratio ratio) {
    int larger = Math.max(ratio.up, ratio.down);
    int half = LOBES_A_SIDE * larger;
    Sinc sinc = new Sinc(true);
    double[] taps = new double[2 * half + 1];
    for (int k = 0; k <= half; k++) {
      double place = (double) k / half;
      taps[half + k] =
          sinc.value((double) k / larger) * besselI0(KAISER_BETA * Math.sqrt(1 - place * place));
      taps[half - k] = taps[half + k];
    }
    double scale = ratio.up / Arrays.stream(taps).sum();
    return Envelopes.each(taps, tap -> tap * scale);
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > Math.ulp(sum); k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }

  /** The mean is taken out because the ends are padded with zeros, where an offset would ring. */
  private static double[] resample(double[] x, Ratio ratio, double[] taps, int length) {
    double mean = x[0] + Arrays.stream(x).map(v -> v - x[0]).sum() / x.length;
    int half = taps.length / 2;
    double[] y = new double[length];
    for (int j = 0; j < length; j++) {
      long place = (long) j * ratio.down;
      int first = (int) Math.max(0, -Math.floorDiv(half - place, ratio.up));
      int tap = (int) (place - (long) first * ratio.up + half);
      double sum = 0;
      for (int i = first; i < x.length && tap >= 0; i++, tap -= ratio.up) {
        sum += taps[tap] * (x[i] - mean);
      }
      y[j] = mean + sum;
    }
    return y;
  }

  @Override
  public String toString() {
    return "resampling to " + Text.number(rate) + " Hz";
  }
}
