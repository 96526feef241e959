package bench;

import emg.Text;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times each workload and then its peer, and prints the ratios. The argument chooses among the
 * workloads, "scaling" and "live"; without it the workloads are run.
 */
public final class Benchmarks {
  /** On two busy cores the JIT needs some seconds to finish. */
  private static final TimeValue WARM_UP = TimeValue.seconds(10);

  /** The peers measure for as long. */
  private static final TimeValue MEASUREMENT = TimeValue.seconds(5);

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    List<String> workloads = Arrays.stream(Workload.values()).map(Text::nameOf).toList();
    List<String> all = Stream.concat(workloads.stream(), Stream.of("scaling", "live")).toList();
    List<String> names =
        Text.items(String.join(",", args)).stream()
            .map(name -> Text.choose("-Donly", name, all, each -> each))
            .toList();
    for (String name : names.isEmpty() ? workloads : names) {
      switch (name) {
        case "scaling" -> scaling();
        case "live" -> LiveBenchmark.run();
        default -> compare(Workload.values()[workloads.indexOf(name)]);
      }
    }
  }

  private static void compare(Workload workload) throws Exception {
    double ours = seconds(measure(workload, Workload.Size.USUAL));
    double peer = Peers.time(workload);
    System.out.println(
        Text.format(
            "%-12s ours %7.3f s   peer %7.3f s   %5.1fx   target %2dx %s   same values",
            Text.nameOf(workload),
            ours,
            peer,
            peer / ours,
            workload.target(),
            peer / ours >= workload.target() ? "met   " : "MISSED"));
    if (workload.isFilter()) {
      double inRows = seconds(measure(workload, Workload.Size.USUAL_IN_ROWS));
      System.out.println(
          Text.format("%-12s ours %7.3f s   %23.1fx", "  from rows", inRows, peer / inRows));
    }
  }

  /** Per sample or row, as a multiple of the usual size's: 1 is flat. */
  private static void scaling() throws RunnerException {
    for (Workload workload : Workload.values()) {
      if (workload.isFilter() || workload == Workload.LDA) {
        RunResult usual = measure(workload, Workload.Size.USUAL);
        scale(workload, Workload.Size.TEN_TIMES_THE_ROWS, usual);
        if (workload.isFilter()) {
          scale(workload, Workload.Size.TEN_TIMES_THE_LENGTH, usual);
        }
      }
    }
  }

  private static void scale(Workload workload, Workload.Size size, RunResult usual)
      throws RunnerException {
    RunResult large = measure(workload, size);
    System.out.println(
        Text.format(
            "%-12s %-21s time a sample %.2fx   memory allocated a sample %.2fx (%.0f MB, from %.0f"
                + " MB)",
            Text.nameOf(workload),
            Text.nameOf(size),
            seconds(large) / seconds(usual) / 10,
            bytes(large) / bytes(usual) / 10,
            bytes(large) / 1e6,
            bytes(usual) / 1e6));
  }

  private static RunResult measure(Workload workload, Workload.Size size) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Timed.class.getName())
                .param("workload", workload.name())
                .param("size", size.name())
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(1)
                .warmupTime(WARM_UP)
                .measurementIterations(1)
                .measurementTime(MEASUREMENT)
                .forks(1)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  private static double seconds(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static double bytes(RunResult result) {
    return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }
}
