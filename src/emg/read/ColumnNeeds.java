package emg.read;

import java.util.List;
import java.util.stream.IntStream;

/** Tells a decoder which columns the later stages may use, so that it need not hold the others. */
@FunctionalInterface
public interface ColumnNeeds {
  /** What has to be read of a column. */
  enum Need {
    NOTHING,
    NUMBERS,
    /** Its numbers, and where they are text their spelling too. */
    SPELLING
  }

  /**
   * The need of each column, going by a table of the first rows. Without -channels it needs no
   * rows.
   */
  List<Need> of(ColumnTable start);

  /** The positions of the columns that have to be read, going by what is stated about them. */
  default int[] positions(List<TableColumn> columns) {
    List<Need> needs = of(new ColumnTable(columns));
    return IntStream.range(0, needs.size()).filter(c -> needs.get(c) != Need.NOTHING).toArray();
  }
}
