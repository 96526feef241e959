package emg.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A decoded file: signals side by side, or variables of any shape. */
public sealed interface Contents extends Closeable
    permits ColumnTable, Contents.Blocks, VariableStore {
  /** Tables that follow each other, each with its own rate and units. */
  record Blocks(List<ColumnTable> tables) implements Contents {}

  @Override
  default void close() throws IOException {}
}
