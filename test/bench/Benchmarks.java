package bench;

import emg.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times each workload in turns with its peer, and prints the ratios. The argument chooses among the
 * workloads, the {@link WholeJobs} and {@link #OTHERS}; without it the first two kinds are run.
 */
public final class Benchmarks {
  /** On two busy cores the JIT needs some seconds to finish. */
  private static final TimeValue WARM_UP = TimeValue.seconds(10);

  private static final int ROUNDS = Integer.getInteger("emg.turns", 9);
  private static final List<String> OTHERS =
      List.of(
          "scaling",
          "live",
          "live-calibrated",
          "calibration",
          "calibration-evidence",
          "calibration-limits");

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    List<String> workloads = Arrays.stream(Workload.values()).map(Text::nameOf).toList();
    List<String> usual = Stream.concat(workloads.stream(), WholeJobs.NAMES.stream()).toList();
    List<String> all = Stream.concat(usual.stream(), OTHERS.stream()).toList();
    List<String> names =
        Text.items(String.join(",", args)).stream()
            .map(name -> Text.choose("-Donly", name, all, each -> each))
            .toList();
    for (String name : names.isEmpty() ? usual : names) {
      switch (name) {
        case "scaling" -> scaling();
        case "live" -> LiveBenchmark.run();
        case "live-calibrated" -> LiveBenchmark.calibrated();
        case "calibration" ->
            Accuracies.run(Path.of(System.getProperty("emg.recordings", "")), Task.NAMES);
        case "calibration-evidence" ->
            WiringEvidence.run(Path.of(System.getProperty("emg.recordings", "")));
        case "calibration-limits" ->
            Accuracies.run(
                Path.of(System.getProperty("emg.recordings", "")),
                List.of("faults", "leads", "checks", "smoothing"));
        default -> {
          if (workloads.contains(name)) {
            compare(Workload.values()[workloads.indexOf(name)]);
          } else {
            WholeJobs.run(name);
          }
        }
      }
    }
  }

  private static void compare(Workload workload) throws Exception {
    System.out.println(
        rounds(workload, Workload.Size.USUAL, Timed.Against.PEER).line(Text.nameOf(workload)));
    if (workload.isFilter()) {
      System.out.println(
          rounds(workload, Workload.Size.USUAL_IN_ROWS, Timed.Against.PEER).line("  from rows"));
    }
  }

  /** Per sample or row, as a multiple of the usual size's: 1 is flat. */
  private static void scaling() throws Exception {
    for (Workload workload : Workload.values()) {
      if (workload.isFilter() || workload == Workload.LDA) {
        double usualBytes = bytes(workload, Workload.Size.USUAL);
        scale(workload, Workload.Size.TEN_TIMES_THE_ROWS, usualBytes);
        if (workload.isFilter()) {
          scale(workload, Workload.Size.TEN_TIMES_THE_LENGTH, usualBytes);
        }
      }
    }
  }

  private static void scale(Workload workload, Workload.Size size, double usualBytes)
      throws Exception {
    System.out.println(
        Text.format(
            "%-12s %-21s time a sample %.2fx   memory allocated a sample %.2fx, from %.0f MB in"
                + " all",
            Text.nameOf(workload),
            Text.nameOf(size),
            1 / rounds(workload, size, Timed.Against.USUAL_SIZE).ratio() / 10,
            bytes(workload, size) / usualBytes / 10,
            usualBytes / 1e6));
  }

  private static Rounds rounds(Workload workload, Workload.Size size, Timed.Against against)
      throws Exception {
    RunResult result = measure(workload, size, against, ROUNDS);
    Iterator<String> rivalTimes = Files.readAllLines(Timed.RIVAL_TIMES).listIterator(1);
    Rounds rounds = new Rounds();
    for (IterationResult round : result.getAggregatedResult().getIterationResults()) {
      double ours = round.getPrimaryResult().getStatistics().getPercentile(50);
      rounds.add(ours, Double.parseDouble(rivalTimes.next()));
    }
    return rounds;
  }

  private static RunResult measure(
      Workload workload, Workload.Size size, Timed.Against against, int rounds)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Timed.class.getName())
                .param("workload", workload.name())
                .param("size", size.name())
                .param("against", against.name())
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(1)
                .warmupTime(WARM_UP)
                .measurementIterations(rounds)
                .measurementTime(TimeValue.seconds(1))
                .forks(1)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  private static double bytes(Workload workload, Workload.Size size) throws RunnerException {
    return measure(workload, size, Timed.Against.NOTHING, 1)
        .getSecondaryResults()
        .get("gc.alloc.rate.norm")
        .getScore();
  }
}
