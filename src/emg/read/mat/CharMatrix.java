package emg.read.mat;

import emg.read.Names;
import emg.read.Variable;
import java.util.ArrayList;
import java.util.List;

/** MATLAB's matrices of characters, which have a text in each row. */
final class CharMatrix {
  /** A larger one is only listed. */
  static final int MOST = 1 << 24;

  private CharMatrix() {}

  /** The rows of a matrix whose characters are given column by column, without their padding. */
  static Variable rows(Variable matrix, String characters) {
    int rows = matrix.shape().get(0);
    if (rows > 1 && characters.length() != matrix.size()) {
      return matrix;
    }
    List<String> texts = new ArrayList<>();
    String last = "";
    for (int row = 0; row < rows; row++) {
      StringBuilder line = new StringBuilder();
      for (int at = row; at < characters.length(); at += rows) {
        line.append(characters.charAt(at));
      }
      String text = Names.composed(line.toString().trim());
      // A label for each sample is held once for each run.
      last = text.equals(last) ? last : text;
      texts.add(last);
    }
    return Variable.texts(matrix.path(), texts);
  }
}
