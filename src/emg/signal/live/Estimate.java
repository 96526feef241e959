package emg.signal.live;

import java.util.List;

/**
 * What a regression makes of one window.
 *
 * @param start of the window, in seconds
 * @param end of the window, in seconds
 * @param values one for each target, for the window's last sample
 */
public record Estimate(double start, double end, List<Double> values) {
  public Estimate {
    values = List.copyOf(values);
  }
}
