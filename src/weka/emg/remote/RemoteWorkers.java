package weka.emg.remote;

import emg.Parallel;
import emg.Warnings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Outcome;
import weka.emg.grid.Task;
import weka.emg.grid.Workers;

/** Spreads tasks over several hosts. The work of one that is lost goes to the others. */
public final class RemoteWorkers implements Workers {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** Each job reads its recordings again, so jobs are few; but enough to keep all hosts busy. */
  private static final int JOBS_PER_HOST = 4;

  /** What is lost with a host, or to an interruption, is at most one job of this size each. */
  private static final int MOST_TASKS_PER_JOB = 60;

  /** What a host's thread tells the caller's: a job's outcomes, or why the host is lost. */
  private record News(List<Task> job, List<Outcome> outcomes, String loss) {}

  private final List<Host> hosts;
  private final Duration patience;

  RemoteWorkers(List<Host> hosts, Duration patience) {
    this.hosts = hosts;
    this.patience = patience;
  }

  /** Uses the engines at some addresses, each "host" or "host:port". */
  public static RemoteWorkers at(List<String> addresses, WorkOrder order) {
    return new RemoteWorkers(
        addresses.stream().<Host>map(address -> Engine.at(address, order)).distinct().toList(),
        PATIENCE);
  }

  @Override
  public void run(List<Task> tasks, BiConsumer<Task, Outcome> finished) {
    JobBoard board = new JobBoard(jobs(tasks), patience);
    BlockingQueue<News> news = new LinkedBlockingQueue<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    hosts.forEach(host -> threads.execute(() -> serve(host, board, news)));
    List<String> losses = new ArrayList<>();
    try {
      while (!board.isDone() && losses.size() < hosts.size()) {
        News latest = news.take();
        if (latest.loss != null) {
          losses.add(latest.loss);
          Warnings.warn(latest.loss);
          board.giveBack(latest.job);
        } else if (board.finish(latest.job)) {
          for (int t = 0; t < latest.job.size(); t++) {
            finished.accept(latest.job.get(t), latest.outcomes.get(t));
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Parallel.stopIfInterrupted();
    } finally {
      threads.shutdownNow();
    }
    board
        .unfinished()
        .forEach(
            task ->
                finished.accept(
                    task, Outcome.failed("no host is left. " + String.join(" ", losses))));
  }

  private static void serve(Host host, JobBoard board, BlockingQueue<News> news) {
    List<Task> job = List.of();
    try {
      for (job = board.take(); job != null; job = board.take()) {
        news.put(new News(job, host.run(job), null));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      news.add(new News(job, null, "Host " + host + " is left out: " + e));
    }
  }

  /** A job stays within one subject, and keeps a feature set's tasks together. */
  private List<List<Task>> jobs(List<Task> tasks) {
    int size =
        Math.min(MOST_TASKS_PER_JOB, 1 + (tasks.size() - 1) / (JOBS_PER_HOST * hosts.size()));
    List<FeatureSet> sets = tasks.stream().map(task -> task.cell().features()).distinct().toList();
    Map<String, List<Task>> bySubject = new LinkedHashMap<>();
    tasks.stream()
        .sorted(Comparator.comparingInt(task -> sets.indexOf(task.cell().features())))
        .forEach(
            task ->
                bySubject.computeIfAbsent(task.subject(), subject -> new ArrayList<>()).add(task));
    List<List<Task>> jobs = new ArrayList<>();
    for (List<Task> own : bySubject.values()) {
      for (int from = 0; from < own.size(); from += size) {
        jobs.add(List.copyOf(own.subList(from, Math.min(own.size(), from + size))));
      }
    }
    return jobs;
  }
}
