package weka.emg;

import emg.EmgException;
import emg.io.Limits;
import java.lang.management.ManagementFactory;

/** Tells, before any is made, whether the signals of a trial table would fit in the heap. */
public final class SignalMemory {
  /** The share of the heap that can be filled before the garbage collector takes all the time. */
  private static final double USABLE = 0.9;

  /** The share of what is left that can be filled all the same, as when a long signal is held. */
  private static final double OF_THE_REST = 0.75;

  private static final double MEGABYTE = 1 << 20;

  private SignalMemory() {}

  /**
   * Rejects signals that are too large.
   *
   * @param samples their total length
   * @param what names them
   * @param remedy completes "…, or give Java more"
   */
  public static void require(double samples, int channels, String what, String remedy) {
    double needed = samples * Limits.tableBytesPerSample(channels);
    if (needed > freeAtBest(needed)) {
      throw new EmgException(
          "%s would take %,.0f MB, which does not fit in Java's heap of %,.0f MB. %s, or give"
              + " Java more with -Xmx.",
          what, needed / MEGABYTE, Runtime.getRuntime().maxMemory() / MEGABYTE, remedy);
    }
  }

  /** Garbage counts as used, so it is collected before a refusal. */
  private static double freeAtBest(double needed) {
    if (needed > free()) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    return free();
  }

  private static double free() {
    Runtime runtime = Runtime.getRuntime();
    double used = runtime.totalMemory() - runtime.freeMemory();
    return Math.max(
        USABLE * runtime.maxMemory() - used, OF_THE_REST * (runtime.maxMemory() - used));
  }
}
