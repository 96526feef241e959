package emg.io;

import emg.Text;
import emg.Warnings;
import java.time.Duration;
import java.util.function.ObjDoubleConsumer;

/**
 * Tells how far the reading of some files is, by their bytes. Unless the thread that starts it is
 * being watched, that goes to standard error, and only once the reading has taken some seconds.
 */
public final class Meter implements AutoCloseable {
  private static final Watch CONSOLE =
      new Watch((step, share) -> System.err.println(step), () -> {}, Duration.ofSeconds(5));
  private static final ThreadLocal<Watch> WATCH = ThreadLocal.withInitial(() -> CONSOLE);

  private final Watch watch = WATCH.get();
  private final String step;
  private final long total;
  private long done;
  private long lastTold = System.nanoTime();
  private boolean hasTold;

  /**
   * Who is told.
   *
   * @param listener takes a sentence and a share from 0 to 1, from any thread
   * @param ended is called when a reading that was told of is over
   * @param pause the time before the first report, and between two
   */
  public record Watch(ObjDoubleConsumer<String> listener, Runnable ended, Duration pause) {
    /** Runs work whose reading is told here. */
    public <T, E extends Exception> T over(Warnings.Work<T, E> work) throws E {
      Watch before = WATCH.get();
      WATCH.set(this);
      try {
        return work.run();
      } finally {
        WATCH.set(before);
      }
    }
  }

  /**
   * Starts the clock.
   *
   * @param step such as "Reading 8 files"
   * @param total in bytes
   */
  public Meter(String step, long total) {
    this.step = step;
    this.total = total;
  }

  /** Counts bytes, from any thread. */
  public synchronized void add(long bytes) {
    done += bytes;
    if (total > 0 && System.nanoTime() - lastTold >= watch.pause.toNanos()) {
      lastTold = System.nanoTime();
      hasTold = true;
      double share = Math.min(1, (double) done / total);
      watch.listener.accept(
          Text.format("%s: %d%% of %,.0f MB", step, (int) (100 * share), Math.ceil(total / 1e6)),
          share);
    }
  }

  @Override
  public synchronized void close() {
    if (hasTold) {
      watch.ended.run();
    }
  }
}
