package bench;

import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.classifiers.lazy.IBk;
import weka.core.Instances;
import weka.emg.TrialTable;

/** Starts a workload's peer on the same input, and checks that it arrives at the same values. */
final class Peers {
  static final Path FOLDER = Path.of("build", "bench");

  /** Weka's search does the same work for every row, and would take minutes for all of them. */
  private static final int ROWS_FOR_WEKA = 500;

  private Peers() {}

  static Rival of(Workload workload, Workload.Input input) throws Exception {
    double[] answer = workload.answer(input);
    return workload == Workload.KNN
        ? () -> wekasSearch(input, answer)
        : python(workload, input, answer);
  }

  private static double wekasSearch(Workload.Input input, double[] answer) throws Exception {
    IBk plain = new IBk();
    plain.buildClassifier(input.table());
    Workload.labels(plain, new Instances(input.table(), 0, ROWS_FOR_WEKA / 10));
    long start = System.nanoTime();
    double[] labels = Workload.labels(plain, new Instances(input.test(), 0, ROWS_FOR_WEKA));
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!Arrays.equals(labels, Arrays.copyOf(answer, ROWS_FOR_WEKA))) {
      throw new IllegalStateException("knn: the two searches give different labels.");
    }
    return seconds * input.test().size() / ROWS_FOR_WEKA;
  }

  private static Rival python(Workload workload, Workload.Input input, double[] answer)
      throws Exception {
    write("answer", DoubleStream.of(answer), answer.length);
    if (workload.isFilter()) {
      List<Signal> signals =
          TrialTable.read(input.table()).trials().stream().map(Trial::signal).toList();
      write(
          "input",
          signals.stream()
              .flatMapToDouble(
                  s ->
                      IntStream.range(0, s.channelCount())
                          .mapToObj(s::channel)
                          .flatMapToDouble(Arrays::stream)),
          signals.size(),
          signals.get(0).channelCount(),
          signals.get(0).length());
    } else {
      write("input", input.table());
      write("test", input.test());
    }
    ProcessBuilder python =
        new ProcessBuilder(
                System.getProperty("emg.python"),
                "test/bench/peers.py",
                Text.nameOf(workload),
                FOLDER.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // Some machines pin OpenBLAS to an old processor, which would slow the peer.
    python.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
    Process process = python.start();
    BufferedReader replies = process.inputReader(StandardCharsets.UTF_8);
    reply(replies);
    return () -> {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      return Double.parseDouble(reply(replies));
    };
  }

  private static String reply(BufferedReader replies) throws IOException {
    String line = replies.readLine();
    if (line == null) {
      throw new IllegalStateException(
          "The peer failed. It needs NumPy, SciPy, PyWavelets and scikit-learn; -Dpython names the"
              + " interpreter.");
    }
    return line;
  }

  /** A table's rows, each with its class last. */
  private static void write(String name, Instances table) throws IOException {
    DoubleStream values =
        table.stream()
            .flatMapToDouble(
                row ->
                    DoubleStream.concat(
                        IntStream.range(0, row.numAttributes())
                            .filter(j -> j != row.classIndex())
                            .mapToDouble(row::value),
                        DoubleStream.of(row.classValue())));
    write(name, values, table.size(), table.numAttributes());
  }

  /** Big-endian doubles: the number of dimensions, the shape, then the values. */
  private static void write(String name, DoubleStream values, double... shape) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(FOLDER.resolve(name))))) {
      out.writeDouble(shape.length);
      for (double value : DoubleStream.concat(DoubleStream.of(shape), values).toArray()) {
        out.writeDouble(value);
      }
    }
  }
}
