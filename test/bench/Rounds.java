package bench;

import emg.Text;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The seconds of each round, and the rival's over ours. */
final class Rounds {
  private final DescriptiveStatistics ours = new DescriptiveStatistics();
  private final DescriptiveStatistics rival = new DescriptiveStatistics();
  private final DescriptiveStatistics ratios = new DescriptiveStatistics();

  void add(double own, double other) {
    ours.addValue(own);
    rival.addValue(other);
    ratios.addValue(other / own);
  }

  /** The median. */
  double ratio() {
    return ratios.getPercentile(50);
  }

  String line(String name) {
    return Text.format(
        "%-19s ours %7.3f s   peer %7.3f s   %5.2fx (%.2f to %.2f)",
        name,
        ours.getPercentile(50),
        rival.getPercentile(50),
        ratio(),
        ratios.getMin(),
        ratios.getMax());
  }
}
