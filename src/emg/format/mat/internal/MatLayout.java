package emg.format.mat.internal;

import emg.format.Input;
import emg.format.ReadOptions;
import emg.format.internal.Table;
import java.io.IOException;
import java.util.Optional;

/** The way in which a known data set or program keeps recordings in a MAT file. */
interface MatLayout {
  boolean recognises(Workspace file, ReadOptions options);

  Table read(Workspace file, Input input, ReadOptions options) throws IOException;

  /** Who was recorded, if the file says. */
  default Optional<String> subject(Workspace file, Input input) throws IOException {
    return Optional.empty();
  }
}
