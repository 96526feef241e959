package emg.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The first stage of reading, for one file format. It gives what the file holds and states, and
 * leaves the meaning to the later stages. Its errors and warnings say where in the file the trouble
 * is; the caller adds the file's name.
 */
public interface Decoder {
  /**
   * What can be told about a file's subjects without decoding it.
   *
   * @param stated the one that its name or its layout gives
   * @param mayBeInside whether its columns or variables may name subjects, which then come first
   */
  record Subjects(Optional<String> stated, boolean mayBeInside) {
    public static final Subjects NONE = new Subjects(Optional.empty(), false);
  }

  /** Whether a file that starts with these bytes is of this format. */
  boolean recognises(InputFile input, byte[] start) throws IOException;

  /** The caller closes what it gets. */
  Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs) throws IOException;

  default Subjects subjects(InputFile input, ReadOptions options) throws IOException {
    return Subjects.NONE;
  }

  /** The first rows, if they can be had alone, to show where {@link #decode} fails further down. */
  default Optional<ColumnTable> firstRows(InputFile input, ReadOptions options) throws IOException {
    return Optional.empty();
  }

  /** The other files that belong to the recording. */
  default List<InputFile> companions(InputFile input) throws IOException {
    return List.of();
  }
}
