package weka.gui.emg.widget;

import emg.Warnings;
import emg.io.Meter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;

/**
 * Runs one job at a time off the event thread. Starting another stops the first. Everything but the
 * work itself happens on the event thread, and nothing more is heard of a job once it is stopped.
 */
public final class Jobs {
  /** Where a job says how far it is, from any thread. */
  @FunctionalInterface
  public interface Progress {
    /** The share is from 0 to 1, or NaN if it is not known. */
    void report(String step, double share);
  }

  /** What a job does. It should end soon after its thread is interrupted. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws Exception;
  }

  /** What shows the jobs to the user. */
  interface Watcher extends Progress {
    void started(String title);

    /** The outcome is "finished", "failed" or "stopped". */
    void ended(String title, String outcome, Collection<String> warnings);
  }

  private static final Duration BETWEEN_REPORTS = Duration.ofMillis(200);

  private final Watcher watcher;
  private final List<Runnable> listeners = new ArrayList<>();
  private Job<?> current;

  public Jobs(Watcher watcher) {
    this.watcher = watcher;
  }

  public <T> void start(
      String title, Work<T> work, Consumer<T> finished, Consumer<Throwable> failed) {
    stop();
    current = new Job<>(title, work, finished, failed);
    watcher.started(title);
    listeners.forEach(Runnable::run);
    // SwingWorker's own pool is small, and a learner that ignores Stop would hold a place in it.
    Thread thread = new Thread(current, "emg-tab");
    thread.setDaemon(true);
    thread.start();
  }

  public void stop() {
    Job<?> job = current;
    if (job != null) {
      job.end("stopped");
      job.cancel(true);
    }
  }

  public boolean isBusy() {
    return current != null;
  }

  /** Calls a listener whenever a job starts or ends, and again once its result is taken in. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private final class Job<T> extends SwingWorker<T, Void> implements Progress {
    private final String title;
    private final Work<T> work;
    private final Consumer<T> finished;
    private final Consumer<Throwable> failed;
    private final Collection<String> warnings = new CopyOnWriteArraySet<>();

    /** Shows the job's own last step again, after the reading of files has had its place. */
    private volatile Runnable ownStep;

    Job(String title, Work<T> work, Consumer<T> finished, Consumer<Throwable> failed) {
      this.title = title;
      this.work = work;
      this.finished = finished;
      this.failed = failed;
      ownStep = () -> show(title + "…", Double.NaN);
    }

    @Override
    protected T doInBackground() throws Exception {
      return new Meter.Watch(this::show, () -> ownStep.run(), BETWEEN_REPORTS)
          .over(() -> Warnings.redirect(warnings::add, () -> work.run(this)));
    }

    @Override
    public void report(String step, double share) {
      ownStep = () -> show(step, share);
      show(step, share);
    }

    private void show(String step, double share) {
      SwingUtilities.invokeLater(
          () -> {
            if (current == this) {
              watcher.report(step, share);
            }
          });
    }

    @Override
    protected void done() {
      if (current != this) {
        return;
      }
      try {
        T result = get();
        end("finished");
        finished.accept(result);
        listeners.forEach(Runnable::run);
      } catch (ExecutionException | InterruptedException e) {
        end("failed");
        failed.accept(e instanceof ExecutionException ? e.getCause() : e);
      }
    }

    private void end(String outcome) {
      current = null;
      watcher.ended(title, outcome, List.copyOf(warnings));
      listeners.forEach(Runnable::run);
    }
  }
}
