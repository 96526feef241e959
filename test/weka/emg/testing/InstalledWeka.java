package weka.emg.testing;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A Weka outside the checkout's class path, with dist/emg.zip installed by its package manager. It
 * runs offline, in a home of its own. Weka exits 0 on failure, so check what a command wrote.
 *
 * <p>Most users are on Windows, so {@link #get()} runs with Windows' charset and line ends. The
 * oldest Weka and the other Java keep the platform's. A test's own -D option overrides either.
 */
public final class InstalledWeka {
  /** What a command printed, with LF as the line end, and its exit code. */
  public record Outcome(int exitCode, String out, String err) {
    @Override
    public String toString() {
      return out + err;
    }
  }

  private static final Map<String, InstalledWeka> INSTALLED = new HashMap<>();
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int TIME_LIMIT_MINUTES = 8;

  private final Path java;
  private final Path jars;
  private final Path home;
  private final boolean asOnWindows;

  private InstalledWeka(String javaHome, String jarFolder, boolean asOnWindows) throws IOException {
    this.asOnWindows = asOnWindows;
    java = Path.of(javaHome, "bin", "java");
    jars = Path.of("build", "deps", jarFolder).toAbsolutePath();
    home = Files.createTempDirectory("weka-home");
  }

  /** The newest supported Weka on this Java. */
  public static InstalledWeka get() throws Exception {
    return get(false, false);
  }

  /** Either supported Weka, on this Java or the one in -Dother.java. */
  public static synchronized InstalledWeka get(boolean oldestWeka, boolean otherJava)
      throws Exception {
    String javaHome = System.getProperty(otherJava ? "emg.other.java" : "java.home");
    assumeTrue("needs -Dother.java", javaHome != null);
    String jarFolder = oldestWeka ? "weka-oldest" : "weka";
    if (!INSTALLED.containsKey(javaHome + jarFolder)) {
      InstalledWeka weka = new InstalledWeka(javaHome, jarFolder, !oldestWeka && !otherJava);
      String zip = Path.of("dist", "emg.zip").toAbsolutePath().toString();
      Outcome outcome =
          weka.java("weka.core.WekaPackageManager", "-offline", "-install-package", zip);
      assertTrue(outcome.toString(), Files.exists(weka.packageFolder().resolve("emg.jar")));
      INSTALLED.put(javaHome + jarFolder, weka);
    }
    return INSTALLED.get(javaHome + jarFolder);
  }

  public Path packageFolder() {
    return home.resolve("packages").resolve("emg");
  }

  /** Runs weka.Run with these arguments. */
  public Outcome run(String... arguments) throws Exception {
    ProcessBuilder process = process("weka.Run");
    process.command().addAll(List.of(arguments));
    return finish(process);
  }

  /** Runs Java with any JVM options, then a main class and its arguments. */
  public Outcome java(String... arguments) throws Exception {
    return finish(process(arguments));
  }

  /** The process that {@link #java} would run, for tests that feed or stop it. */
  public ProcessBuilder process(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(java.toString(), "-cp", jars + File.separator + "*"));
    command.add("-Dweka.packageManager.offline=true");
    if (asOnWindows) {
      command.addAll(List.of("-Dfile.encoding=" + WINDOWS, "-Dline.separator=\r\n"));
    }
    for (String part : List.of("BLAS", "LAPACK", "ARPACK")) {
      command.add("-Dcom.github.fommil.netlib." + part + "=com.github.fommil.netlib.F2j" + part);
    }
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
    process.environment().put("WEKA_HOME", home.toString());
    return process;
  }

  /** Runs a process to its end. */
  public static Outcome finish(ProcessBuilder builder) throws Exception {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertTrue(
          "timed out: " + builder.command(), process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES));
      return new Outcome(process.exitValue(), text(out), text(err));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String text(Path file) throws IOException {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (CharacterCodingException notUtf8) {
      return new String(Files.readAllBytes(file), WINDOWS).replace("\r\n", "\n");
    }
  }
}
