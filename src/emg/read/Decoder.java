package emg.read;

import emg.read.source.FileDescription;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A format that only decodes, and leaves the meaning of what it finds to the interpreter. */
public interface Decoder extends Format {
  /** What the file holds and states. The caller closes it. */
  Contents decode(InputFile input, ReadOptions options) throws IOException;

  /**
   * Which of -binary, -sheet, -encoding and -cue-labels it acts on, and of -variable and -axes if
   * it gives a table. The others get a warning.
   */
  default List<String> ownOptions() {
    return List.of();
  }

  /** The first rows, to show beside the error when {@link #decode} fails further down. */
  default Optional<ColumnTable> glance(InputFile input, ReadOptions options) throws IOException {
    return Optional.empty();
  }

  @Override
  default TrialSet read(InputFile input, ReadOptions options) throws IOException {
    return Interpreter.read(this, input, options);
  }

  /** Decodes the file, so a format that cannot name subjects, or can tell sooner, overrides it. */
  @Override
  default List<String> subjects(InputFile input, ReadOptions options) throws IOException {
    return Interpreter.subjects(this, input, options);
  }

  /** What was taken as what. A fault of the file or the options is part of it, and not thrown. */
  default FileDescription describe(InputFile input, ReadOptions options) throws IOException {
    return Interpreter.describe(this, input, options);
  }
}
