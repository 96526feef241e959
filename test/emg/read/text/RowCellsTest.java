package emg.read.text;

import static org.junit.Assert.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;

public class RowCellsTest {
  private static final String SIGNS = "0123456789012345678900000-.,+e/:°";

  @Test
  public void numbersFoundWhileSplittingAreThoseOfEachCellAlone() {
    Random random = new Random(1);
    for (char mark : new char[] {'.', ',', Decimals.EITHER_MARK}) {
      RowCells cells = new RowCells(Separator.SEMICOLON, mark);
      for (int line = 0; line < 10_000; line++) {
        List<String> texts = Stream.generate(() -> cell(random)).limit(1 + line % 40).toList();
        // Digits of an earlier line may lie behind the last one of a file.
        String behind = line % 2 == 0 ? "" : "7".repeat(line % 5) + " ".repeat(20);
        byte[] bytes = (String.join(";", texts) + behind).getBytes(StandardCharsets.UTF_8);
        cells.split(bytes, 0, bytes.length - behind.length());
        assertEquals(texts.size(), cells.count());
        for (int c = 0; c < texts.size(); c++) {
          byte[] own = texts.get(c).getBytes(StandardCharsets.UTF_8);
          assertEquals(texts.get(c), cells.text(c));
          assertEquals(
              texts.get(c),
              (Double) Decimals.parse(own, 0, own.length, mark),
              (Double) cells.number(c));
        }
      }
    }
  }

  private static String cell(Random random) {
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
    random
        .ints(random.nextInt(random.nextBoolean() ? 5 : 18), 0, SIGNS.length())
        .forEach(i -> text.append(SIGNS.charAt(i)));
    return text.toString();
  }
}
