package emg.read.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.Warnings;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.ColumnValues;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.roles.RoleAssigner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.Test;

public class PlainRowsTest {
  private static final List<String> SLIPS =
      List.of(
          "",
          " ",
          "NaN",
          "x",
          "1.",
          ".5",
          "-",
          "1e3",
          "+4",
          "1,5",
          "1.5",
          " 7",
          "7 ",
          "\"8\"",
          "987",
          "1.024",
          "12.000",
          "123456789.123456789",
          "1e999",
          "1;2",
          "1\t2",
          "# note",
          "\n",
          "\nt");
  private static final List<String> LABELS =
      List.of("rest", "rest2", "open hand", "\"a,b\"", "a,b", "1", "01", "", "Fäuste");

  @Test
  public void takesALineOfNumbersAndNoOther() {
    PlainRows rows = new PlainRows(Separator.COMMA, '.', 3, 3);
    rows.follow(new TextColumn[0]);
    for (String line : List.of("1,-2.5,3", "1.25e-7, 2,  123456789012")) {
      assertTrue(line, takes(rows, line));
    }
    for (String line : List.of("", "1,2", "1,2,3,", "1,,3", "1,2,x", "1,2,3x", "1,\"2\",3")) {
      assertFalse(line, takes(rows, line));
    }
  }

  /** A zero byte at the end of a line is padding, which makes it a line to be read in full. */
  @Test
  public void givesTheValuesWarningsAndErrorsOfReadingEachLineInFull() throws IOException {
    Random random = new Random(1);
    int read = 0;
    for (int file = 0; file < 600; file++) {
      List<String> lines = lines(random);
      String end = file % 2 == 0 ? "\n" : "\r\n";
      String head = String.join(end, lines.subList(0, 170)) + end;
      List<String> rest = lines.subList(170, lines.size());
      String last = file % 5 == 0 ? "" : end;
      String inFull = outcome(head + String.join("\0" + end, rest) + last);
      assertEquals("file " + file, inFull, outcome(head + String.join(end, rest) + last));
      read += inFull.contains("refused") ? 0 : 1;
    }
    assertTrue(read + " were read", read > 200 && read < 600);
  }

  private static boolean takes(PlainRows rows, String line) {
    return rows.read(
        (line + "\n" + "0".repeat(20)).getBytes(StandardCharsets.UTF_8), 0, line.length(), 1);
  }

  private static List<String> lines(Random random) {
    String sign = List.of(",", ";", "\t", " ", "|", ", ").get(random.nextInt(6));
    String ending = random.nextInt(5) == 0 ? sign : "";
    boolean hasCommas = !sign.equals(",") && random.nextInt(3) == 0;
    int width = 1 + random.nextInt(4);
    int labelAt = random.nextInt(2 * width + 1);
    int kind = random.nextInt(5);
    List<String> lines = new ArrayList<>();
    String label = random.nextBoolean() ? "rest" : "1";
    for (int row = -1; row < 320; row++) {
      boolean isLate = row > 170;
      label = isLate && random.nextInt(40) == 0 ? LABELS.get(random.nextInt(LABELS.size())) : label;
      List<String> cells = new ArrayList<>();
      for (int c = 0; c < width; c++) {
        String number = hasCommas ? number(kind, random).replace('.', ',') : number(kind, random);
        boolean slips = isLate && random.nextInt(150 * width) == 0;
        cells.add(row < 0 ? "ch" + c : slips ? SLIPS.get(random.nextInt(SLIPS.size())) : number);
      }
      if (labelAt <= width) {
        cells.add(labelAt, row < 0 ? "label" : label);
      }
      lines.add(String.join(sign, cells) + ending);
    }
    return lines;
  }

  private static String number(int kind, Random random) {
    return switch (kind) {
      case 0 -> Integer.toString(random.nextInt(199) - 99);
      case 1 -> random.nextInt(900) + 2 + "." + (100 + random.nextInt(900));
      case 2 -> Double.toString(random.nextGaussian() * 1e-4);
      case 3 -> " " + (random.nextInt(1999) - 999);
      default -> Double.toString(Math.rint(random.nextGaussian() * 5000) / 100);
    };
  }

  private static String outcome(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    TextSource.Opener opener =
        () -> new TextLines(new ByteArrayInputStream(bytes), TextEncoding.UNICODE);
    FirstRows head =
        FirstRows.of(new TextSource(opener, Optional.of(opener), false, List.of())).orElseThrow();
    StringBuilder told = new StringBuilder();
    try {
      SampleRowReader body =
          new SampleRowReader(
              head,
              new PlainText(),
              ReadOptions.NONE,
              start -> RoleAssigner.needs(start, ReadOptions.NONE));
      for (RowBlock block : Warnings.redirect(told::append, body::read)) {
        for (TableColumn column : Warnings.redirect(told::append, block::columns)) {
          ColumnValues values = column.values();
          told.append(Arrays.toString(Arrays.copyOf(values.numbers(), values.length())));
          told.append(values.words()).append(values.flaw());
        }
      }
    } catch (EmgException e) {
      told.append("refused: ").append(e.getMessage());
    }
    return told.toString();
  }
}
