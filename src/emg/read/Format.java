package emg.read;

import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;

/**
 * The reader of one file format. Its errors and warnings say where in the file the trouble is; the
 * caller adds the file's name.
 */
public interface Format {
  /** What the format is called in messages. */
  String title();

  /**
   * Whether the content is of this format.
   *
   * @param start the first bytes of the file
   */
  boolean recognises(InputFile input, byte[] start) throws IOException;

  /**
   * The file's trials. The caller names the set and the trials, and gives those without a subject
   * the first of {@link #subjects}. Only a known data set lists its movements.
   */
  TrialSet read(InputFile input, ReadOptions options) throws IOException;

  /** Who was recorded, found with as little reading as possible; empty if the file does not say. */
  default List<String> subjects(InputFile input, ReadOptions options) throws IOException {
    return List.of();
  }

  /** The other files that belong to the recording. */
  default List<InputFile> companions(InputFile input) throws IOException {
    return List.of();
  }
}
