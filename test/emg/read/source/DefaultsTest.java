package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.MadeUpCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;
import org.junit.Test;

/** What would give a false figure is put right on reading, or refused. */
public class DefaultsTest extends MadeUpCase {
  private static final String[] NAMED = {"-rate", "500", "-pattern", "{class}_{repetition}.csv"};

  @Test
  public void labelsThatDifferInLetterCaseAreOneClass() throws IOException {
    List<String> labels = List.of("Fist", "open", "fist", "OPEN");
    String text = table("a,label", i -> "~," + labels.get(i / 150));
    TrialSet set = read(text, "");
    assertEquals(List.of("fist", "open"), set.movements());
    assertEquals(List.of("fist", "open", "fist", "open"), movements(set));
    assertEquals(List.of("1", "1", "2", "2"), ids(set, TrialId::repetition));
    assertNoWarning();
    assertEquals(
        List.of("Fist", "open", "fist", "open"), movements(read(text, "-classes Fist,fist,open")));

    write("d/Fist_1.csv", table("a", i -> "~"));
    write("d/fist_2.csv", table("a", i -> "~"));
    assertEquals(List.of("fist", "fist"), movements(load(folder().resolve("d"), NAMED)));
  }

  @Test
  public void aColumnThatStepsIsLeftOutUntilItIsAskedFor() throws IOException {
    String text =
        table("a,b,code,label", i -> "~,~," + (i / 150 + 1) + "," + "wxyz".charAt(i / 150));
    assertEquals(List.of("a", "b"), read(text, "").channels());
    assertContains(warnings, "'code' was left out", "changes in steps", "-channels");
    assertEquals(List.of("a", "b", "code"), read(text, "-channels a,b,code").channels());
    assertEquals(List.of("ch1", "ch2"), read(table("ch1,ch2", i -> "~," + i / 150), "").channels());
  }

  @Test
  public void aUnitInOnlySomeFilesIsRefused() throws IOException {
    write("x_1.csv", table("a", i -> "~"));
    write("y_1.csv", table("a (mV)", i -> "~"));
    assertError(
        () -> load(folder(), NAMED), "y_1.csv gives its unit", "x_1.csv gives none", "-unit");
    assertEquals(2, load(folder(), "-rate", "500", "-unit", "mV").trials().size());
  }

  @Test
  public void aCopyIsLeftOutAndNamed() throws IOException {
    String text = table("a,b", i -> "~,~");
    write("x_1.csv", text);
    write("x_2.csv", text.replaceFirst("\\d+\n$", "999\n"));
    write("x_3.csv", text);
    write("y_1.csv", table("a,b", i -> "0,0"));
    write("y_2.csv", table("a,b", i -> "0,0"));
    assertEquals(List.of("1", "2", "1", "2"), ids(load(folder(), NAMED), TrialId::repetition));
    assertContains(warnings, "left out 1 trial", "'x_3", "is 'x_1");
  }
}
