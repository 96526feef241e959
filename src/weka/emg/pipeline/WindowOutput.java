package weka.emg.pipeline;

import emg.signal.live.Decision;
import emg.signal.live.Estimate;
import java.util.Arrays;
import java.util.List;

/**
 * What a model gives for one window.
 *
 * @param start seconds from the first sample to the start of the window
 * @param end seconds to its end
 * @param values the probability of each movement, or the value of each target
 */
public record WindowOutput(double start, double end, double[] values) {
  static WindowOutput of(long first, long samples, double rate, double[] values) {
    return new WindowOutput(first / rate, (first + samples) / rate, values);
  }

  public Decision decision(List<String> movements) {
    return Decision.raw(start, end, movements, values);
  }

  public Estimate estimate() {
    return new Estimate(start, end, Arrays.stream(values).boxed().toList());
  }
}
