package emg.read.mat;

import emg.read.ColumnTable;
import emg.read.InputFile;
import emg.read.ReadOptions;
import java.io.IOException;
import java.util.Optional;

/** The way in which a known data set or program keeps recordings in a MAT file. */
interface MatLayout {
  boolean recognises(MatWorkspace file, ReadOptions options);

  ColumnTable read(MatWorkspace file, InputFile input, ReadOptions options) throws IOException;

  /** Who was recorded, if the file says. */
  default Optional<String> subject(MatWorkspace file, InputFile input) throws IOException {
    return Optional.empty();
  }
}
