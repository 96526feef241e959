package weka.emg.evaluation;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;

/** When a step began, in milliseconds and in this thread's nanoseconds of processor time. */
record Stopwatch(long clock, long processor) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  static Stopwatch start() {
    return new Stopwatch(
        System.currentTimeMillis(),
        THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadUserTime() : -1);
  }

  /** Notes the times of the step, under the names of Weka's columns. */
  void stop(String step, Map<String, Object> values) {
    Stopwatch now = start();
    values.put("Elapsed_Time_" + step, (now.clock - clock) / 1e3);
    if (processor >= 0) {
      values.put("UserCPU_Time_" + step, (now.processor - processor) / 1e9);
      values.put("UserCPU_Time_millis_" + step, (now.processor - processor) / 1e6);
    }
  }
}
