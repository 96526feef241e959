package emg.testing;

import static org.junit.Assert.assertArrayEquals;

import emg.signal.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The values in test/reference, computed independently with NumPy, SciPy and PyWavelets. */
public final class Reference {
  public record Row(String name, double[] values) {}

  private Reference() {}

  /** The made-up two-channel signal that the values belong to. */
  public static Signal signal() {
    List<String> lines = lines("signal.csv");
    double[][] channels = new double[2][lines.size() - 1];
    for (int i = 1; i < lines.size(); i++) {
      String[] cells = lines.get(i).split(",");
      channels[0][i - 1] = Double.parseDouble(cells[0]);
      channels[1][i - 1] = Double.parseDouble(cells[1]);
    }
    return new Signal(1000, channels);
  }

  public static List<Row> rows(String file) {
    return lines(file).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t"))
        .map(
            cells ->
                new Row(
                    cells[0],
                    Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray()))
        .toList();
  }

  /** The values of the row that has a name. */
  public static double[] values(String file, String name) {
    return rows(file).stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }

  /** Equal to 1e-8 of the largest expected magnitude. */
  public static void assertClose(String what, double[] expected, double[] actual) {
    assertClose(what, expected, actual, 1e-8);
  }

  public static void assertClose(String what, double[] expected, double[] actual, double share) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
    assertArrayEquals(what, expected, actual, share * largest);
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of("test", "reference", file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
