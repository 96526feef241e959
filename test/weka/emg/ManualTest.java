package weka.emg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import emg.testing.Apart;
import emg.testing.RealRecordings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;

/**
 * Runs each page's commands as they are written, in order, in a shell, on the installed zip. A
 * block that starts with a comment such as "# my.emg" is saved under that name.
 *
 * <p>A study runs only a part of its grid. Blocks that install, build or need other machines have
 * tests of their own, and here only their build targets are checked.
 */
@RunWith(Parameterized.class)
public class ManualTest implements Apart {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");
  private static final Pattern FILE =
      Pattern.compile("\\A# ([\\w-]+\\.\\w+)\\n|public class (\\w+)");
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "\\./antw|(?m)^mvn |/path/to/|export WEKA_HOME|RemoteEngine|-hosts|SBATCH|sbatch");
  private static final Pattern OUTPUT = Pattern.compile(" (?:-o|-O|-out|-d|-write|>) ([\\w./-]+)");
  private static final Pattern PUBLIC_DATA =
      Pattern.compile("ninapro|uci-|3dc|ciil|myo-armband|contraction-");
  private static final Pattern TROUBLE =
      Pattern.compile("(?im)^.*(exception|can't |\\[ERROR]|general options:|please specify).*");

  /** What stands for the files that a page supposes its reader to have. */
  private static final Map<String, String> STAND_INS =
      Map.of(
          "walking.c3d",
          "analog.c3d",
          "session.xlsx",
          "sheet.xlsx",
          "trials.npy",
          "fist.npy",
          "take.bin",
          "raw-int16/p1/take_0.dat");

  /** The shell's functions. */
  private static final String PRELUDE =
      """
      set -eo pipefail
      java() { "$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $JAVA_OPTIONS "$@"; }
      weka() {
        local part=()
        case "$1 $2" in
          ".EmgStudy enhanced-features") part=(-features EMAV -classifiers LDA) ;;
          ".EmgStudy spectrogram-windows") part=(-features 256ms -classifiers LDA) ;;
          ".EmgStudy wavelet-families") part=(-features 'dwt sym4 2 MAV') ;;
          ".EmgStudy dwt-networks") part=(-features cd3 -classifiers LDA) ;;
          ".EmgStudy analysis-windows") part=(-features AG -classifiers KNN) ;;
          ".EmgStudy recommended" | ".EmgStudy records") part=(-features baseline) ;;
          ".EmgStudy my.study") part=(-classifiers LDA) ;;
        esac
        [[ "$*" == *" -out "* && "$*" != *" -features "* ]] || part=()
        java -cp weka.jar weka.Run "$@" "${part[@]}"
      }
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final String page;

  public ManualTest(Path file) throws IOException {
    page = Files.readString(file);
  }

  @Parameters(name = "{0}")
  public static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("doc"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")), files.filter(Files::isRegularFile).sorted())
          .toList();
    }
  }

  @Test
  public void commandsWorkAsWritten() throws Exception {
    Path root = folder.getRoot().toPath();
    StringBuilder script = new StringBuilder();
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      Matcher file = FILE.matcher(block.group(2));
      if (block.group(1).equals("sh")) {
        script.append(ELSEWHERE.matcher(block.group(2)).find() ? "" : block.group(2));
      } else if (file.find()) {
        Files.writeString(
            root.resolve(file.group(1) == null ? file.group(2) + ".java" : file.group(1)),
            block.group(2));
      }
    }
    String build = Files.readString(Path.of("build_package.xml"));
    Pattern.compile("(?:\\./antw |-Dtarget=)([a-z_]+)")
        .matcher(page)
        .results()
        .forEach(
            target ->
                assertTrue(
                    target.group(), build.contains("<target name=\"" + target.group(1) + '"')));
    if (!script.isEmpty()) {
      Outcome outcome = run(script.toString(), root);
      assertEquals(outcome.toString(), 0, outcome.exitCode());
      assertEquals(
          List.of(),
          TROUBLE.matcher(outcome.toString()).results().map(MatchResult::group).toList());
      for (MatchResult output : OUTPUT.matcher(script).results().toList()) {
        assertTrue(output.group(), Files.size(root.resolve(output.group(1))) > 0);
      }
    }
  }

  private static Outcome run(String script, Path root) throws Exception {
    assumeTrue("needs bash", Files.isExecutable(Path.of("/bin/bash")));
    InstalledWeka weka = InstalledWeka.get();
    Files.createSymbolicLink(root.resolve("data"), weka.packageFolder().resolve("data"));
    if (PUBLIC_DATA.matcher(script).find() || namesPublicData(root)) {
      try (Stream<Path> sets = Files.list(RealRecordings.path(""))) {
        for (Path set : sets.toList()) {
          Files.createSymbolicLink(root.resolve(set.getFileName()), set.toAbsolutePath());
        }
      }
    }
    for (String name : STAND_INS.keySet()) {
      Files.copy(Path.of("test", "cases", "fixtures", STAND_INS.get(name)), root.resolve(name));
    }
    ProcessBuilder process = weka.process().directory(root.toFile());
    List<String> java = List.copyOf(process.command());
    writeWekaJar(root.resolve("weka.jar"), new File(java.get(2)).getParentFile());
    process.environment().put("JAVA", java.get(0));
    process
        .environment()
        .put(
            "JAVA_OPTIONS",
            java.stream()
                .filter(word -> word.matches("-D(weka|com).*"))
                .collect(Collectors.joining(" ")));
    return InstalledWeka.finish(process.command("/bin/bash", "-c", PRELUDE + script));
  }

  private static boolean namesPublicData(Path root) throws IOException {
    for (File file : root.toFile().listFiles(File::isFile)) {
      if (PUBLIC_DATA.matcher(Files.readString(file.toPath())).find()) {
        return true;
      }
    }
    return false;
  }

  /** A jar that stands for Weka's installer's, which holds its libraries too. */
  private static void writeWekaJar(Path file, File jars) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(jars.listFiles())
                .map(jar -> jar.toURI().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(file), manifest).close();
  }
}
