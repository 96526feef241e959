package bench;

import emg.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils;

/**
 * Times whole jobs, from starting a process to its result, in turns with a peer. Each fails unless
 * both sides arrive at the same result.
 */
final class WholeJobs {
  static final List<String> NAMES =
      List.of(
          "mat-study",
          "csv-features",
          "first-calls",
          "enhanced-features",
          "wavelet-families",
          "calibrate",
          "opening");

  private static final int TURNS = Integer.getInteger("emg.turns", 5);
  private static final int FIRST_CALLS = 5;
  private static final String LAST_LINE = "([\\d.]+)\\s*$";
  private static final String THREE_DC =
      "Participant{subject}/{session}/EMG/3dc_EMG_gesture_{repetition}_{class}.txt";

  /** 1.25 times the 24 million samples of csv-features as doubles. */
  private static final String CSV_HEAP = "-Xmx240000000";

  /** The calibration's details differ from the prototype's, and so may its accuracy, in points. */
  private static final double CALIBRATED_DIFFERENCE = 3;

  /** Rounding may move the last of the six decimals that Weka writes. */
  private static final double LAST_DECIMAL = 1.5e-6;

  private final Job job;

  /** The latest run of each side. */
  private Job.Run ours;

  private Job.Run peer;

  private WholeJobs(String name) {
    job = new Job(name);
  }

  static void run(String name) throws Exception {
    WholeJobs jobs = new WholeJobs(name);
    switch (name) {
      case "mat-study" -> jobs.matStudy();
      case "csv-features" -> jobs.csvFeatures();
      case "first-calls" -> jobs.firstCalls();
      case "enhanced-features" -> jobs.againstRelease("uci-basic-hand");
      case "wavelet-families" ->
          jobs.againstRelease("3dc.zip", "-rate", "1000", "-pattern", THREE_DC);
      case "calibrate" -> jobs.calibrate();
      case "opening" -> jobs.opening();
      default -> throw new IllegalArgumentException(name);
    }
  }

  /** Prints the time of the fastest of a workload's first calls, on a table in rows. */
  public static void main(String[] args) throws Exception {
    Workload workload = Workload.valueOf(args[0]);
    Workload.Input input = workload.input(Workload.Size.USUAL_IN_ROWS);
    System.gc();
    long fastest = Long.MAX_VALUE;
    for (int call = 0; call < FIRST_CALLS; call++) {
      long start = System.nanoTime();
      workload.run(input);
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    System.out.println(Text.format("%.6f", fastest / 1e9));
  }

  private void matStudy() throws Exception {
    job.make("make_mat");
    List<String> words =
        List.of(
            ".EmgStudy",
            "recommended",
            "-features",
            "baseline",
            "-protocol",
            "by-repetition",
            "-data",
            job.path("in"),
            "-out");
    inTurns(
        () -> ours(List.of(), words, job.fresh("ours")),
        () -> job.python("mat_study", job.path("in")));
    String accuracy = "([\\d.]+)% correct";
    require(Math.abs(ours.number(accuracy) - peer.number(LAST_LINE)) < 0.01);
    Job.Run small = ours(List.of("-Xmx300m"), words, job.fresh("ours"));
    require(small.number(accuracy) == ours.number(accuracy));
    System.out.println(
        Text.format(
            "  %.2f%% correct on both sides; %.1f s in -Xmx300m",
            ours.number(accuracy), small.seconds()));
  }

  private void csvFeatures() throws Exception {
    job.make("make_csv");
    List<String> words =
        List.of(
            ".TimeDomainFeatures",
            "-features",
            "HTD",
            "-window",
            "250ms",
            "-step",
            "50ms",
            "-drop-ids",
            "-i",
            job.path("in/signal.emg"),
            "-o");
    inTurns(
        () -> ours(List.of(), words, job.fresh("ours.arff")),
        () -> job.python("csv_features", job.path("in/signal.csv"), job.fresh("peer.csv")));
    job.python("same_features", job.path("ours.arff"), job.path("peer.csv"));
    Job.Run small = ours(List.of(CSV_HEAP), words, job.fresh("small.arff"));
    require(Files.mismatch(Path.of(job.path("ours.arff")), Path.of(job.path("small.arff"))) < 0);
    System.out.println(
        Text.format("  the same values on both sides; %.1f s in %s", small.seconds(), CSV_HEAP));
  }

  /** The peer is warm, since Python has little to warm up. */
  private void firstCalls() throws Exception {
    Files.createDirectories(Peers.FOLDER);
    for (Workload workload : List.of(Workload.WINDOWS, Workload.DWT)) {
      Rival rival = Peers.of(workload, workload.input(Workload.Size.USUAL));
      Rounds rounds = new Rounds();
      for (int turn = 0; turn < TURNS; turn++) {
        rounds.add(job.main(WholeJobs.class, workload.name()).number(LAST_LINE), rival.seconds());
      }
      System.out.println(rounds.line(job.name() + " " + Text.nameOf(workload)));
    }
  }

  private void againstRelease(String data, String... options) throws Exception {
    if (lacks("earlier") || lacks("recordings")) {
      return;
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                ".EmgStudy",
                job.name(),
                "-data",
                Path.of(Job.given("recordings"), data).toString()));
    words.addAll(List.of(options));
    words.addAll(List.of(Utils.splitOptions(System.getProperty("emg.part", ""))));
    words.add("-out");
    inTurns(
        () -> ours(List.of(), words, job.fresh("ours")),
        () -> job.weka(Job.given("earlier"), List.of(), with(words, job.fresh("release"))));
    List<String> summary = Files.readAllLines(Path.of(job.path("ours/summary.csv")));
    List<String> released = Files.readAllLines(Path.of(job.path("release/summary.csv")));
    require(summary.size() == released.size());
    for (int i = 0; i < summary.size(); i++) {
      require(summary.get(i).startsWith(released.get(i) + ","));
    }
    Instances own = ConverterUtils.DataSource.read(job.path("ours/results.arff"));
    Instances other = ConverterUtils.DataSource.read(job.path("release/results.arff"));
    require(own.size() == other.size());
    for (Attribute column : Collections.list(other.enumerateAttributes())) {
      boolean mayDiffer = column.name().matches("(?i).*time.*|Key_Scheme");
      Attribute same = own.attribute(column.name());
      for (int i = 0; i < own.size() && !mayDiffer; i++) {
        require(
            own.get(i).toString(same).equals(other.get(i).toString(column))
                || column.isNumeric()
                    && Math.abs(own.get(i).value(same) - other.get(i).value(column))
                        < LAST_DECIMAL);
      }
    }
    System.out.println("  the same figures in summary.csv and results.arff");
  }

  private void calibrate() throws Exception {
    if (lacks("prototype") || lacks("recordings")) {
      return;
    }
    job.make("make_calibrate", Job.given("recordings"));
    List<String> loading =
        List.of("-rate", "1000", "-pattern", "{subject}_{repetition}_{class}.csv", "-data");
    List<String> words =
        new ArrayList<>(
            List.of(
                ".EmgTrain",
                "-no-cv",
                "-ring",
                "all",
                "-calibrate",
                job.path("in/unlabelled.csv")));
    words.addAll(with(loading, job.path("in/labelled")));
    words.add("-out");
    inTurns(
        () -> ours(List.of(), words, job.fresh("ours.model")),
        () -> job.python("calibrate", Job.given("prototype"), job.path("in")));
    List<String> scoring =
        new ArrayList<>(List.of(".EmgPredict", "-score", "-model", job.path("ours.model")));
    scoring.addAll(loading);
    double own =
        ours(List.of(), scoring, job.path("in/unseen")).number("(?i)accuracy\\D*([\\d.]+)");
    double other =
        job.python("calibrate", Job.given("prototype"), job.path("in"), "scored").number(LAST_LINE);
    System.out.println(
        Text.format("  %.1f%% correct on unseen trials, and the peer %.1f%%", own, other));
    require(Math.abs(own - other) < CALIBRATED_DIFFERENCE);
  }

  /**
   * One feature of each whole trial, so that nearly all the time is that of starting and reading.
   */
  private void opening() throws Exception {
    if (lacks("earlier") || lacks("recordings")) {
      return;
    }
    Job csv = new Job("csv-features");
    Job mat = new Job("mat-study");
    csv.make("make_csv");
    mat.make("make_mat");
    Path zip = Files.createDirectories(Path.of(job.path(""))).resolve("3dc.emg");
    Files.write(
        zip,
        List.of(
            "path = " + Path.of(Job.given("recordings"), "3dc.zip"),
            "rate = 1000",
            "pattern = " + THREE_DC));
    for (String file :
        List.of(csv.path("in/signal.emg"), mat.path("in/S1_E1_A1.mat"), zip.toString())) {
      List<String> words = List.of(".TimeDomainFeatures", "-features", "MAV", "-i");
      inTurns(
          Path.of(file).toFile().getName(),
          () -> ours(List.of(), words, file),
          () -> job.weka(Job.given("earlier"), List.of(), with(words, file)));
      require(ours.printed().split("@data")[1].equals(peer.printed().split("@data")[1]));
    }
  }

  private Job.Run ours(List<String> javaOptions, List<String> words, String last) throws Exception {
    return job.weka(Job.given("home"), javaOptions, with(words, last));
  }

  private static List<String> with(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }

  private void inTurns(Callable<Job.Run> own, Callable<Job.Run> other) throws Exception {
    inTurns(job.name(), own, other);
  }

  private void inTurns(String title, Callable<Job.Run> own, Callable<Job.Run> other)
      throws Exception {
    Rounds rounds = new Rounds();
    for (int turn = 0; turn < TURNS; turn++) {
      ours = own.call();
      peer = other.call();
      rounds.add(ours.seconds(), peer.seconds());
    }
    System.out.println(rounds.line(title));
  }

  private boolean lacks(String property) {
    if (Job.given(property) == null) {
      System.out.println(job.name() + " is skipped without -D" + property + ".");
    }
    return Job.given(property) == null;
  }

  private void require(boolean isSame) {
    if (!isSame) {
      throw new IllegalStateException(
          job.name() + ": the results differ. See " + job.path("") + ".");
    }
  }
}
