package emg;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class EmgExceptionTest {
  private final EmgException problem = new EmgException("it is empty.");

  @Test
  public void placesStandOutermostFirstAndOnce() {
    assertEquals(
        "EmgTrain: BandPass: it is empty.",
        problem.in("BandPass").in("EmgTrain").in("BandPass").getMessage());
    assertEquals("it: it is empty.", problem.in("it").getMessage());
  }

  @Test
  public void onlyTheInnermostFileIsNamed() {
    EmgException located = problem.atLine(7).inFile("d/a.csv").inFile("d");
    assertEquals("d/a.csv, line 7: it is empty.", located.getMessage());
    assertEquals("d/a.csv", located.file());
    assertEquals("line 7: it is empty.", located.without("d/a.csv").getMessage());
  }

  @Test
  public void adviceAndTheNeededOptionSurviveLocating() {
    EmgException located = problem.needing("-rate").in("a").withAdvice("Fill it.").in("b");
    assertEquals("b: a: it is empty. Fill it.", located.toString());
    assertEquals("-rate", located.neededOption());
  }
}
