package weka.core.converters;

import emg.EmgException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** The files and folders that a command reads, from which its outputs are kept away. */
public final class ReadFiles {
  private static final Pattern PASSED_OVER = Pattern.compile("(?is).*\\.(arff|bsi|model|xml)");

  private final List<Path> places = new ArrayList<>();

  /**
   * Follows each source to what lies behind it.
   *
   * @param sources as typed; empty for an option that was not given
   */
  public ReadFiles(String... sources) {
    for (String source : sources) {
      if (source.startsWith("file://")) {
        add(Path.of(URI.create(source.replace(" ", "%20"))));
      } else if (!source.isEmpty() && !source.contains("://")) {
        add(Path.of(source));
      }
    }
  }

  private void add(Path source) {
    LoadRequest request = LoadRequest.of(source);
    Path data = request.data();
    Collections.addAll(places, request.source(), data);
    ListedTrials.listOf(request).ifPresent(places::add);
    if (Files.isDirectory(data)) {
      request.filesBehind().stream().filter(file -> !isPassedOver(file)).forEach(places::add);
    } else if (Files.isRegularFile(data) && !isPassedOver(data) && !source.startsWith("/dev")) {
      places.addAll(request.filesBehind());
    }
  }

  /** Whether reading a folder takes no notice of a file in it. */
  private static boolean isPassedOver(Path file) {
    return PASSED_OVER.matcher(file.toString()).matches();
  }

  /**
   * Refuses an output that is read, under any name, or that would be read next time.
   *
   * @param option the one that names it
   */
  public void requireApart(String option, Path output) throws IOException {
    Path real = real(output);
    for (Path place : places) {
      if (Files.isRegularFile(output) && Files.exists(place) && Files.isSameFile(place, output)) {
        throw new EmgException(
            "%s %s is a file that this command reads, so it is left as it is. Name another"
                + " file.",
            option, output);
      } else if (Files.isDirectory(place) && real.startsWith(real(place)) && !isPassedOver(real)) {
        throw new EmgException(
            "%s %s is among the recordings in %s, and would be read as one. Name a file outside"
                + " that folder.",
            option, output, place);
      }
    }
  }

  /** Where a path leads, or would once it is made. */
  public static Path real(Path path) throws IOException {
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path parent = path.toAbsolutePath().getParent();
    return parent == null ? path : real(parent).resolve(path.getFileName());
  }
}
