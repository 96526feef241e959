package emg.read.source;

import emg.read.InputFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file of a folder or zip, and what is made of it before any sample is read.
 *
 * @param place its path below the source, with forward slashes
 * @param fields what -pattern takes from its path, in the pattern's order
 * @param note why it is no recording; empty if it is one
 */
public record SourceFile(
    String place, Map<String, String> fields, Optional<RecordingFile> recording, String note) {

  /** The item of -exclude that passes over this file. */
  public String exclusion() {
    return Exclusions.naming(List.of(place));
  }

  static SourceFile passedOver(String place, String why) {
    return new SourceFile(place, Map.of(), Optional.empty(), why);
  }

  /** The file itself, if it is a recording. */
  InputFile input() {
    return recording.orElseThrow().input();
  }
}
