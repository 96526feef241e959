package weka.gui.emg;

import static org.junit.Assert.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.emg.testing.InstalledWeka;
import weka.gui.emg.walk.Walk;

/** Starts a {@link Walk} in an installed Weka, and gives what it saw. */
public final class Walks {
  private Walks() {}

  /** Runs the walk with only its own classes beside Weka's. */
  public static Map<String, String> run(String window, String jars, Path folder) throws Exception {
    Path classes = Files.createTempDirectory("walk");
    String place = Walk.class.getPackageName().replace('.', '/');
    Path copies = Files.createDirectories(classes.resolve(place));
    try (Stream<Path> files = Files.list(Path.of(Walk.class.getResource("").toURI()))) {
      for (Path file : files.toList()) {
        Files.copy(file, copies.resolve(file.getFileName()));
      }
    }
    String path =
        classes
            + File.pathSeparator
            + Path.of("build", "deps", jars).toAbsolutePath()
            + File.separator
            + "*";
    InstalledWeka.Outcome outcome =
        InstalledWeka.get(jars.endsWith("oldest"), false)
            .java(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Demg.pictures=" + System.getProperty("emg.pictures", ""),
                "-cp",
                path,
                Walk.class.getName(),
                window,
                folder.toString());
    assertEquals(outcome.toString(), 0, outcome.exitCode());
    return outcome
        .out()
        .lines()
        .filter(line -> line.startsWith("seen "))
        .map(line -> line.substring("seen ".length()).split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
