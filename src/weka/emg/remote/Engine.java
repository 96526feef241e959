package weka.emg.remote;

import emg.EmgException;
import java.rmi.registry.LocateRegistry;
import java.rmi.registry.Registry;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.emg.grid.Outcome;
import weka.emg.grid.Task;
import weka.experiment.Compute;
import weka.experiment.RemoteExperimentSubTask;
import weka.experiment.TaskStatusInfo;

/** The caller's side of one of Weka's remote engines. */
record Engine(String name, int port, WorkOrder order) implements Host {
  private static final Pattern ADDRESS = Pattern.compile("([^:\\s/]+)(?::(\\d{1,5}))?");
  private static final int HIGHEST_PORT = 65535;
  private static final int SECONDS_TO_ANSWER = 30;
  private static final int MILLISECONDS_BETWEEN_POLLS = 100;

  /** Reads "host" or "host:port". */
  static Engine at(String address, WorkOrder order) {
    Matcher parts = ADDRESS.matcher(address);
    if (parts.matches()) {
      int port = parts.group(2) == null ? Registry.REGISTRY_PORT : Integer.parseInt(parts.group(2));
      if (port > 0 && port <= HIGHEST_PORT) {
        return new Engine(parts.group(1), port, order);
      }
    }
    throw new EmgException("-hosts '" + address + "' is not an address. Write host or host:port.");
  }

  @Override
  public List<Outcome> run(List<Task> job) throws InterruptedException {
    Compute engine =
        ask(() -> (Compute) LocateRegistry.getRegistry(name, port).lookup("RemoteEngine"));
    RemoteExperimentSubTask task = new RemoteExperimentSubTask();
    task.setExperiment(new EngineJob(order, job));
    Object id = ask(() -> engine.executeTask(task));
    TaskStatusInfo status;
    do {
      Thread.sleep(MILLISECONDS_BETWEEN_POLLS);
      status = ask(() -> (TaskStatusInfo) engine.checkStatus(id));
    } while (status.getExecutionStatus() == TaskStatusInfo.TO_BE_RUN
        || status.getExecutionStatus() == TaskStatusInfo.PROCESSING);
    Reply reply =
        Reply.in(status.getStatusMessage())
            .orElseThrow(
                () ->
                    new EmgException(
                        "it cannot load the package emg. Install the caller's emg.zip there, and"
                            + " restart the engine."));
    if (reply.refusal() != null) {
      throw new EmgException(reply.refusal());
    }
    return reply.outcomes();
  }

  /** A remote call has no time limit and cannot be interrupted, so it gets a thread of its own. */
  private static <T> T ask(Callable<T> call) throws InterruptedException {
    FutureTask<T> answer = new FutureTask<>(call);
    Thread thread = new Thread(answer, "emg-remote-call");
    thread.setDaemon(true);
    thread.start();
    try {
      return answer.get(SECONDS_TO_ANSWER, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new EmgException(
          "it has not answered for " + SECONDS_TO_ANSWER + " s. Restart its engine.");
    } catch (ExecutionException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new EmgException(
          "its engine cannot be reached ("
              + cause
              + "). Check that RemoteEngine is running there.");
    }
  }

  @Override
  public String toString() {
    return name + ":" + port;
  }
}
