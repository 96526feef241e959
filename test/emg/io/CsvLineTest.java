package emg.io;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.Test;

public class CsvLineTest {
  @Test
  public void quotesKeepSeparatorsAndQuotesInACell() {
    for (String separator : List.of(",", ";", "\t", "|", ", ", " ")) {
      String inner = "a" + separator + "\"b\"";
      String line =
          String.join(separator, "1", '"' + inner.replace("\"", "\"\"") + '"', "\"\"", "2");
      assertEquals(line, List.of("1", inner, "", "2"), CsvLine.split(line, separator));
    }
  }

  @Test
  public void paddingIsDroppedAndEmptyCellsAreKept() {
    assertEquals(List.of("", "a, b", "c", ""), CsvLine.split(",  \"a, b\" , c ,", ","));
    assertEquals(List.of("1", "a  b", "2"), CsvLine.split("  1 \t \"a  b\"   2 ", " "));
    assertEquals(List.of(""), CsvLine.split("", ","));
  }

  @Test
  public void strayQuotesNeverJoinDigits() {
    assertEquals(List.of("\"1\"2", "3"), CsvLine.split("\"1\"2,3", ","));
    assertEquals(List.of("5\" pipe", "3"), CsvLine.split("5\" pipe,3", ","));
  }

  @Test
  public void separatorIsSoughtOutsideQuotes() {
    assertEquals(Optional.of(","), CsvLine.separator("1,\"a;b\"", ";", ","));
    assertEquals(Optional.empty(), CsvLine.separator("\"a;b\"", ";", ","));
  }
}
