package emg.feature;

import emg.Parallel;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * Features of a transform of each channel. Plans and buffers pass from one trial to the next of the
 * same length and rate, and are never saved.
 */
abstract class TransformExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  /** Workers for longer series hold much memory, so the garbage collector may take them. */
  private static final int LONGEST_KEPT = 1 << 14;

  private record Idle(int length, double rate, Supplier<Worker> worker) {}

  /** At most one worker for each thread that has been here at once. */
  private transient Deque<Idle> idle;

  /** Extracts from series of one length and rate, on one thread. */
  interface Worker {
    /** Takes no more than {@link #batchSize} tasks. */
    void extract(List<Task> batch);
  }

  /** One channel of one window, and the place of its features. */
  record Task(double[] x, double[] row, int offset) {}

  /** The columns of one channel. */
  abstract List<Column> columnsOf(String channel);

  /** How many columns a channel has. */
  abstract int width();

  abstract Worker worker(int length, double rate);

  /** Enough series to fill vector loops, and few enough to stay in the cache. */
  static int batchSize(int length) {
    return Math.max(1, Math.min(64, (1 << 15) / length));
  }

  @Override
  public final List<Column> columns(List<String> channels) {
    return channels.stream().flatMap(channel -> columnsOf(channel).stream()).toList();
  }

  @Override
  public final void extract(Signal window, double[] row) {
    extract(window, new WindowGrid(window.length(), window.length(), 1, 1), new double[][] {row});
  }

  @Override
  public final void extract(Signal trial, WindowGrid grid, double[][] rows) {
    Idle last = takeIdle();
    boolean fits =
        last != null
            && last.length() == grid.size()
            && Double.compare(last.rate(), trial.rate()) == 0;
    Worker kept = fits ? last.worker().get() : null;
    Worker worker = kept != null ? kept : worker(grid.size(), trial.rate());
    int width = width();
    long tasks = (long) trial.channelCount() * grid.count();
    long batches = (tasks - 1) / batchSize(grid.size()) + 1;
    for (long b = 0; b < batches; b++) {
      Parallel.stopIfInterrupted();
      List<Task> batch = new ArrayList<>();
      for (long t = tasks * b / batches; t < tasks * (b + 1) / batches; t++) {
        int c = (int) (t / grid.count());
        int w = (int) (t % grid.count());
        batch.add(new Task(grid.cut(trial.channel(c), w), rows[w], c * width));
      }
      worker.extract(batch);
    }
    Supplier<Worker> held =
        grid.size() <= LONGEST_KEPT ? () -> worker : new WeakReference<>(worker)::get;
    keep(new Idle(grid.size(), trial.rate(), held));
  }

  private synchronized Idle takeIdle() {
    return idle == null ? null : idle.poll();
  }

  private synchronized void keep(Idle worker) {
    if (idle == null) {
      idle = new ArrayDeque<>();
    }
    idle.push(worker);
  }
}
