package emg;

import static org.junit.Assert.assertEquals;

import emg.evaluation.Grouping;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.Test;

public class TextTest {
  @Test
  public void digitsAreOrderedByValue() {
    assertEquals(
        List.of("S", "S1", "s1", "s2", "S10"),
        Text.inNaturalOrder(List.of("s1", "S10", "s2", "S1", "S")));
    assertEquals(
        List.of("S1", "s2", "S10"),
        Stream.of("S10", "s2", "S1").sorted(Text.NATURAL_ORDER).toList());
  }

  @Test
  public void namesAndNumbersIgnoreTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertEquals("IEMG", Text.choose("-features", "iemg", List.of("MAV", "IEMG"), name -> name));
      assertEquals("trial", Text.nameOf(Grouping.TRIAL));
      assertEquals("0.25 1259.259", Text.format("%.2f %s", 0.25, Text.number(1259.259)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  public void countsGroupTheirThousandsAsAFormatDoes() {
    for (long count :
        new long[] {0, 2, 999, 1000, -100, -1000, 123_456, 1_234_567, Long.MIN_VALUE}) {
      assertEquals(Text.format("%,d rows", count), Text.count(count, "row"));
    }
  }
}
