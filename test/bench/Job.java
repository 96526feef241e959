package bench;

import emg.Text;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The processes of one whole job, and its folder of inputs and outputs. */
record Job(String name) {
  /**
   * One process that has ended.
   *
   * @param printed its standard output
   */
  record Run(double seconds, String printed) {
    /** The number that a pattern's group finds. */
    double number(String pattern) {
      Matcher found = Pattern.compile(pattern).matcher(printed);
      if (!found.find()) {
        throw new IllegalStateException("Expected " + pattern + " in: " + printed);
      }
      return Double.parseDouble(found.group(1));
    }
  }

  /** A path that the build passes on, such as -Dearlier, or null. */
  static String given(String property) {
    return System.getProperty("emg." + property);
  }

  String path(String file) {
    return Peers.FOLDER.resolve(name).resolve(file).toAbsolutePath().normalize().toString();
  }

  /** Has jobs.py write the inputs, unless an earlier run has. */
  void make(String command, String... more) throws Exception {
    Path made = Path.of(path("made"));
    if (!Files.exists(made)) {
      Files.createDirectories(Path.of(path("in")));
      python(Stream.concat(Stream.of(command, path("in")), Stream.of(more)).toArray(String[]::new));
      Files.createFile(made);
    }
  }

  /** A place for output, with nothing in it to resume from. */
  String fresh(String file) throws IOException {
    if (Files.exists(Path.of(path(file)))) {
      try (Stream<Path> old = Files.walk(Path.of(path(file)))) {
        for (Path each : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
    return path(file);
  }

  Run python(String... words) throws Exception {
    ProcessBuilder process =
        new ProcessBuilder(
            given("python"), "-B", Path.of("test", "bench", "jobs.py").toAbsolutePath().toString());
    process.command().addAll(List.of(words));
    process.environment().keySet().removeIf(variable -> variable.startsWith("OPENBLAS_"));
    return run(process);
  }

  /** Runs weka.Run with Java's defaults, but for any options given. */
  Run weka(String home, List<String> javaOptions, List<String> words) throws Exception {
    ProcessBuilder process = new ProcessBuilder(java());
    List<String> command = process.command();
    command.addAll(javaOptions);
    command.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    command.add("-Dweka.packageManager.offline=true");
    for (String part : List.of("BLAS", "LAPACK", "ARPACK")) {
      command.add(
          Text.format("-Dcom.github.fommil.netlib.%s=com.github.fommil.netlib.F2j%1$s", part));
    }
    command.addAll(List.of("-cp", given("weka") + File.separator + "*", "weka.Run"));
    command.addAll(words);
    process.environment().put("WEKA_HOME", home);
    return run(process);
  }

  /** Runs a class of the benchmarks in a new Java. */
  Run main(Class<?> type, String argument) throws Exception {
    return run(
        new ProcessBuilder(
            java(),
            "-Dweka.packageManager.offline=true",
            "-cp",
            System.getProperty("java.class.path"),
            type.getName(),
            argument));
  }

  private static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  private Run run(ProcessBuilder builder) throws Exception {
    File folder = Files.createDirectories(Path.of(path(""))).toFile();
    File errors = new File(folder, "errors.txt");
    long start = System.nanoTime();
    Process process = builder.directory(folder).redirectError(errors).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(
          builder.command() + " failed: " + Files.readString(errors.toPath()));
    }
    return new Run((System.nanoTime() - start) / 1e9, printed);
  }
}
