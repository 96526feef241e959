package weka.gui.emg.widget;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.Warnings;
import emg.io.Meter;
import java.util.Collection;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.junit.Test;

public class JobsTest implements Jobs.Watcher {
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final Jobs jobs = new Jobs(this);

  @Test
  public void workRunsOffTheEventThreadWithItsProgressAndWarnings() throws Exception {
    start(
        "a",
        progress -> {
          progress.report("half", 0.5);
          Warnings.warn("careful");
          Warnings.warn("careful");
          return SwingUtilities.isEventDispatchThread();
        });
    expect("a started", "half 0.5", "a finished [careful]", "gave false");
  }

  @Test
  public void failureIsHandedOnAsItWasThrown() throws Exception {
    start(
        "a",
        progress -> {
          throw new EmgException("No.");
        });
    expect("a started", "a failed []", "threw No.");
  }

  @Test
  public void stopInterruptsTheWork() throws Exception {
    CountDownLatch interrupted = new CountDownLatch(1);
    start(
        "a",
        progress -> {
          try {
            progress.report("waiting", 0);
            return new CountDownLatch(1).await(1, TimeUnit.MINUTES);
          } finally {
            interrupted.countDown();
          }
        });
    expect("a started", "waiting 0.0");
    SwingUtilities.invokeAndWait(jobs::stop);
    expect("a stopped []");
    assertTrue(interrupted.await(30, TimeUnit.SECONDS));
  }

  @Test
  public void jobThatIgnoresStopNeitherBlocksNorOverwritesTheNext() throws Exception {
    Semaphore release = new Semaphore(0);
    CountDownLatch over = new CountDownLatch(1);
    start(
        "a",
        progress -> {
          progress.report("waiting", 0);
          release.acquireUninterruptibly();
          progress.report("late", 1);
          over.countDown();
          return "stale";
        });
    expect("a started", "waiting 0.0");
    start("b", progress -> "fresh");
    expect("a stopped []", "b started", "b finished []", "gave fresh");
    release.release();
    over.await();
    SwingUtilities.invokeAndWait(() -> events.add("nothing more"));
    expect("nothing more");
  }

  @Override
  public void started(String title) {
    events.add(title + " started");
  }

  @Override
  public void report(String step, double share) {
    events.add(step + " " + share);
  }

  @Override
  public void ended(String title, String outcome, Collection<String> warnings) {
    events.add(title + " " + outcome + " " + warnings);
  }

  private void start(String title, Jobs.Work<Object> work) throws Exception {
    SwingUtilities.invokeAndWait(
        () ->
            jobs.start(
                title,
                work,
                result -> events.add("gave " + result),
                problem -> events.add("threw " + problem)));
  }

  private void expect(String... expected) throws InterruptedException {
    for (String event : expected) {
      assertEquals(event, events.poll(1, TimeUnit.MINUTES));
    }
  }

  @Test
  public void slowReadingIsShownAndThenTheJobsOwnStepAgain() throws Exception {
    start(
        "a",
        progress -> {
          progress.report("half", 0.5);
          try (Meter meter = new Meter("Reading b", 4_000_000)) {
            Thread.sleep(250);
            meter.add(1_000_000);
          }
          return 1;
        });
    expect("a started", "half 0.5", "Reading b: 25% of 4 MB 0.25", "half 0.5", "a finished []");
  }
}
