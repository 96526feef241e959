package emg.read.text;

import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.util.List;
import java.util.Optional;

/** How one program, or one data set, lays out delimited text, and what it states above the rows. */
interface TextLayout {

  boolean recognises(FirstRows top);

  /** Every column, in order. */
  List<TableColumn> columns(FirstRows top, ReadOptions options);

  /** The top, without any row of numbers at the top of the block that is no sample. */
  default FirstRows trimmed(FirstRows top) {
    return top;
  }

  /** Whether slower columns may end early, and notes may follow the last column. */
  default boolean isRagged() {
    return false;
  }

  /** Whether a line among the numbers starts the preamble of another block. */
  default boolean startsBlock(String line) {
    return false;
  }

  /** Whether a line's first cell starts a section of other measurements, which ends the samples. */
  default boolean endsSamples(String cell) {
    return false;
  }

  /** Who was recorded, if the path says. */
  default Optional<String> subject(InputFile input) {
    return Optional.empty();
  }

  /** The table, with what else is known of such a file, given its name without the extension. */
  default ColumnTable stated(ColumnTable table, String stem) {
    return isRagged() ? table.with(Trait.RAGGED) : table;
  }
}
