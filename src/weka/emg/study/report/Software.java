package weka.emg.study.report;

import emg.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import weka.core.Version;
import weka.emg.Installation;

/** The versions that a report cites. */
public final class Software {
  private Software() {}

  /** The jar of Weka 3.8.7 calls itself 3.8.8-SNAPSHOT, so its Maven record is asked first. */
  public static String weka() {
    return property(
            () ->
                Version.class.getResourceAsStream(
                    "/META-INF/maven/nz.ac.waikato.cms.weka/weka-stable/pom.properties"),
            "version")
        .orElse(Version.VERSION);
  }

  public static String emg() {
    Path file =
        Installation.simulatedRecordings().resolveSibling("../Description.props").normalize();
    return property(() -> Files.newInputStream(file), "Version").orElse("of unknown version");
  }

  private static Optional<String> property(
      Warnings.Work<InputStream, IOException> source, String key) {
    Properties properties = new Properties();
    try (InputStream in = source.run()) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(properties.getProperty(key));
  }
}
