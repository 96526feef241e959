package emg.io;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class CsvTextTest {
  @Test
  public void whatStartsAsAFormulaGetsAnApostrophe() {
    for (String text : List.of("=2+3", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\rx", " =1", "=1\n2")) {
      assertEquals("'" + text, CsvText.of(text));
    }
  }

  @Test
  public void numbersAndWordsStay() {
    for (String text : List.of("", "-", "-1", "+2.5", "-1e-3", "fist", "a=b", "кулак")) {
      assertEquals(text, CsvText.of(text));
    }
  }
}
