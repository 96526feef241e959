package emg.read.text;

import java.util.Arrays;

/** The line of each row. Only the rows that do not follow the line before take room. */
final class LineNumbers {
  private int[] rows = new int[1];
  private int[] offsets = new int[1];
  private int count = 1;

  /** Notes the row after the last. */
  void add(int row, int line) {
    if (row == 0) {
      offsets[0] = line;
    } else if (line - row != offsets[count - 1]) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        offsets = Arrays.copyOf(offsets, 2 * count);
      }
      rows[count] = row;
      offsets[count++] = line - row;
    }
  }

  int of(int row) {
    int found = Arrays.binarySearch(rows, 0, count, row);
    return row + offsets[found >= 0 ? found : -found - 2];
  }
}
