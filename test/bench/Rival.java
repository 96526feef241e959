package bench;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Work that a workload's time is compared with. */
interface Rival {
  /** Runs it at least once and for at least a second, and gives the median time of a run. */
  double seconds() throws Exception;

  static Rival ours(Workload workload, Workload.Input input) {
    return () -> {
      DescriptiveStatistics times = new DescriptiveStatistics();
      while (times.getN() == 0 || times.getSum() < 1) {
        long start = System.nanoTime();
        workload.run(input);
        times.addValue((System.nanoTime() - start) / 1e9);
      }
      return times.getPercentile(50);
    };
  }
}
