package emg.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A decoded file: signals side by side, or variables of any shape. */
public sealed interface Contents extends Closeable
    permits ColumnTable, Contents.Blocks, Contents.AmongVariables, VariableStore {
  /** Tables that follow each other, each with its own rate and units. */
  record Blocks(List<ColumnTable> tables) implements Contents {}

  /** A table that a known layout made of some variables. -ids and -targets can name the others. */
  record AmongVariables(ColumnTable table, VariableStore store) implements Contents {
    @Override
    public void close() throws IOException {
      store.close();
    }
  }

  @Override
  default void close() throws IOException {}
}
