package weka.emg.remote;

import emg.signal.TrialSource;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import weka.emg.Failures;
import weka.emg.grid.LocalWorkers;
import weka.emg.grid.Outcome;
import weka.emg.grid.SubjectTables;
import weka.emg.grid.Task;
import weka.experiment.Experiment;

/**
 * Some tasks, packed as the experiment of a RemoteExperimentSubTask: the one task of Weka's that
 * can load a package's classes on an engine.
 *
 * <p>That task sends back nothing of its experiment but the text of an exception. So a job ends by
 * throwing its reply, which needs neither a shared file nor an open port on the caller.
 */
final class EngineJob extends Experiment {
  private static final long serialVersionUID = 1L;

  /** The run whose recordings this engine has checked. */
  private static final AtomicReference<WorkOrder> VERIFIED = new AtomicReference<>();

  private final WorkOrder order;
  private final Task[] tasks;

  EngineJob(WorkOrder order, List<Task> tasks) {
    this.order = order;
    this.tasks = tasks.toArray(Task[]::new);
    setRunUpper(getRunLower());
  }

  @Override
  public void initialize() throws ReplyException {
    throw new ReplyException(work());
  }

  private Reply work() {
    try {
      TrialSource source = order.open();
      if (!order.equals(VERIFIED.get())) {
        order.verify(source);
        VERIFIED.set(order);
      }
      Map<Task, Outcome> outcomes = new ConcurrentHashMap<>();
      new LocalWorkers(SubjectTables.of(source), order.threads())
          .run(List.of(tasks), outcomes::put);
      return new Reply(null, Arrays.stream(tasks).map(outcomes::get).toList());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return new Reply(Failures.reason(e), List.of());
    }
  }

  /** Carries a reply, and keeps it out of the engine's log. */
  static final class ReplyException extends Exception {
    private static final long serialVersionUID = 1L;

    private ReplyException(Reply reply) {
      super(reply.text(), null, false, false);
    }

    @Override
    public void printStackTrace(PrintStream log) {
      log.println("emg: the reply is ready for the caller.");
    }
  }
}
