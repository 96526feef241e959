package emg.read.mat;

import emg.read.ColumnTable;
import emg.read.Input;
import emg.read.ReadOptions;
import java.io.IOException;
import java.util.Optional;

/** The way in which a known data set or program keeps recordings in a MAT file. */
interface MatLayout {
  boolean recognises(Workspace file, ReadOptions options);

  ColumnTable read(Workspace file, Input input, ReadOptions options) throws IOException;

  /** Who was recorded, if the file says. */
  default Optional<String> subject(Workspace file, Input input) throws IOException {
    return Optional.empty();
  }
}
