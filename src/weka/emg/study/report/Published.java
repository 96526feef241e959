package weka.emg.study.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import weka.emg.grid.Cell;

/** The accuracies that a paper prints. They apply only under the paper's protocol. */
public final class Published {
  /** The name of the protocol that a paper used. */
  public static final String PAPER = "paper";

  public static final Published NONE = new Published(Map.of());

  /** The rows that an accuracy was measured on, in the order of a file's columns. */
  enum Rows {
    TEST,
    TRAINING,
    VALIDATION
  }

  private final Map<CellName, double[]> figures;

  private Published(Map<CellName, double[]> figures) {
    this.figures = figures;
  }

  /** Reads tab-separated lines of features, classifier and percentages from beside a class. */
  public static Published read(Class<?> neighbour, String file) {
    Map<CellName, double[]> figures = new HashMap<>();
    for (String line : Resources.text(neighbour, file).lines().toList()) {
      if (!line.startsWith("#")) {
        String[] cells = line.split("\t");
        figures.put(
            new CellName(cells[0], cells[1]),
            Arrays.stream(cells).skip(2).mapToDouble(Double::parseDouble).toArray());
      }
    }
    return new Published(figures);
  }

  /** The paper's test accuracy for a cell, or NaN. */
  public double of(Cell cell) {
    return of(cell, Rows.TEST);
  }

  double of(Cell cell, Rows rows) {
    double[] values = figures.getOrDefault(CellName.of(cell), new double[0]);
    return cell.protocol().getName().equals(PAPER) && rows.ordinal() < values.length
        ? values[rows.ordinal()]
        : Double.NaN;
  }
}
