package emg.read.roles;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Text;
import emg.read.MadeUpCase;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.Test;

public class RoleAssignerTest extends MadeUpCase {
  private static String angle(int row) {
    return Text.format("%.2f", 40 + 20 * Math.sin(row / 100.0));
  }

  @Test
  public void whatIsUnlikeEmgIsNeverAChannelInSilenceWhateverItsNameOrPlace() throws IOException {
    List<IntFunction<String>> courses =
        List.of(
            i -> "" + i,
            i -> "" + -i,
            i -> "" + i % 256,
            i -> "" + i % 10,
            i -> "" + i / 100,
            i -> "" + i / 50 % 2,
            i -> "7",
            RoleAssignerTest::angle,
            i -> "" + (1_700_000_000_000L + i / 8 * 8));
    for (IntFunction<String> course : courses) {
      for (String name : List.of("ch3", "thing")) {
        for (String form : List.of("?,~,~", "~,?,~", "~,~,?")) {
          String header = form.replace("?", name).replaceFirst("~", "a").replace("~", "b");
          TrialSet set = read(table(header, i -> form.replace("?", course.apply(i))), "");
          assertTrue(
              header + " " + course.apply(599),
              !set.channels().contains(name) || warnings.toString().contains("'" + name + "'"));
          assertTrue(set.channels().containsAll(List.of("a", "b")));
        }
      }
    }
  }

  @Test
  public void emgOfEveryKindRaisesNoDoubt() throws IOException {
    int[] held = new int[2];
    List<IntFunction<String>> kinds =
        List.of(
            i -> noise() / 40 + "," + noise() / 40,
            i -> 512 + noise() + "," + (512 + noise()),
            i -> "0,~",
            i ->
                Text.format(
                    "%.3f,%.3f", Math.pow(Math.sin(i / 60.0), 8), Math.pow(Math.cos(i / 60.0), 8)),
            i -> {
              Arrays.setAll(held, c -> i % 10 == 0 ? noise() : held[c]);
              return held[0] + "," + held[1];
            });
    for (IntFunction<String> kind : kinds) {
      assertEquals(2, read(table("a,b", kind), "").channels().size());
      assertNoWarning();
    }
  }

  @Test
  public void valuesAreJudgedOverTheWholeFile() throws IOException {
    assertEquals(
        List.of("a", "b"), read(table("a,b", i -> (i < 200 ? "" + i : "~") + ",~"), "").channels());
    assertNoWarning();
    assertError(
        () -> read(table("a,b,label", i -> "~," + (i < 300 ? "ERR" : "~") + ",x"), ""),
        "line 2",
        "'ERR'");
  }

  @Test
  public void risingColumnGivesTheRateWhereverItStands() throws IOException {
    String text = table("a,b,clock", i -> "~,~," + i / 500.0);
    assertEquals(500, rate(loadText(text)), 0);
    assertEquals(500, rate(loadText(text, "-channels", "a")), 0);
    assertEquals(List.of("a", "clock"), read(text, "-channels a,clock").channels());
    assertEquals(
        List.of("column1", "ch1"),
        read(table("", i -> i + ",~"), "-channels column1,1").channels());
  }

  @Test
  public void timeCanBeNamedOrIgnored() throws IOException {
    String text = table("time,ch1,ch2", i -> i / 100.0 + "," + i / 500.0 + ",~");
    assertEquals(500, rate(loadText(text, "-time", "ch1")), 0);
    assertError(() -> loadText(text, "-time", "none"), "-rate");
  }

  @Test
  public void numbersInChannelsCountWhatOnlyValuesSetAside() throws IOException {
    String text = table("time,user,T,a,b", i -> i / 1000.0 + ",7,~,~,~");
    assertEquals(List.of("a", "b"), read(text, "-channels 2-3").channels());
    assertEquals(List.of("T", "a", "b"), read(text, "").channels());
  }

  @Test
  public void likelyNamesNeedValuesThatBearThemOut() throws IOException {
    TrialSet set =
        read(table("Subject_No,Day,a,pose", i -> 1 + i / 300 + ",2,~," + (1 + i / 200)), "");
    assertEquals(List.of("1", "1", "2", "2"), ids(set, TrialId::subject));
    assertEquals(List.of("1", "2", "2", "3"), movements(set));
    assertEquals("2", set.trials().get(0).id().session());
    assertEquals(List.of("x", "y", "run"), read(table("x,y,run", i -> "~,~,~"), "").channels());
  }

  @Test
  public void whatANameAloneLeavesOutIsNamed() throws IOException {
    assertEquals(
        List.of("a"),
        read(
                table(
                    "a,N,Temp R,force", i -> "~," + (512 + noise()) + "," + (512 + noise()) + ",~"),
                "")
            .channels());
    assertContains(warnings, "'N'", "'Temp R'", "'force'");
    read(table("a,side,label", i -> "~," + (i < 300 ? "left" : "right") + ",x"), "");
    assertContains(warnings, "'side'", "-ids");
  }

  @Test
  public void furtherIdsEndTrialsAndAreKept() throws IOException {
    String text = table("who,a,position,label", i -> "P" + i / 300 + ",~," + i / 150 % 2 + ",x");
    TrialSet set = read(text, "-ids position,subject=who");
    assertEquals(List.of("a"), set.channels());
    assertEquals(List.of("0", "1", "0", "1"), ids(set, id -> id.further().get("position")));
    assertEquals(List.of("P0", "P0", "P1", "P1"), ids(set, TrialId::subject));
    assertEquals(
        List.of("P1", "P1"),
        ids(read(text, "-ids position,subject=who -subjects P1"), TrialId::subject));
    assertError(() -> read(text, "-ids effort"), "-ids 'effort'", "3 position");
  }

  @Test
  public void targetsRunBesideTheSignalUnscaledAndKeepTheRest() throws IOException {
    String text =
        table("a (mV),knee (mV),hip,label", i -> "~," + i + "," + angle(i) + "," + i / 200);
    TrialSet set = read(text, "-targets knee,h*");
    assertEquals(List.of("a"), set.channels());
    assertEquals(List.of("knee", "hip"), set.targets());
    assertEquals(List.of("0", "1", "2"), movements(set));
    assertEquals(200, set.trials().get(1).targets().channel(0)[0], 0);
    assertTrue(set.isUnitKnown());
    assertNoWarning();
    assertError(() -> read(text, "-targets knee -channels 1-2"), "'knee' is the target");
  }

  @Test
  public void gapsInTargetsAreReportedOrFilledWithTheRowsThatAreMissing() throws IOException {
    String text = "time,a,y\n0,5,0\n0.01,1,\n0.02,4,2\n0.04,3,4\n0.05,9,5\n";
    assertError(() -> loadText(text, "-targets", "y", "-rate", "100"), "line 3", "-targets");
    Trial trial = loadText(text, "-targets", "y", "-fill-gaps", "1samples").trials().get(0);
    assertArrayEquals(of(0, 1, 2, 3, 4, 5), trial.targets().channel(0), 1e-12);
    assertFalse(trial.unitKnown());
  }

  @Test
  public void labelsInSingleRowsHoldUntilTheNext() throws IOException {
    TrialSet set = read(table("a,label", i -> "~," + (i == 0 ? "x" : i == 200 ? "y" : "")), "");
    assertEquals(List.of(200, 400), lengths(set));
    assertContains(warnings, "holds until the next");
  }

  @Test
  public void oddShapesAreNeverAcceptedInSilence() throws IOException {
    read(rows(3, i -> withNoise("~,~,~,~,~")), "");
    assertContains(warnings, "more channels than samples", "-axes channel,sample");
    read(table("a,label", i -> "~," + (i == 9 ? "y" : "x")), "");
    assertContains(warnings, "line 11", "only one sample");
    read(rows(300, i -> withNoise("~,".repeat(63) + "~")), "");
    assertNoWarning();
  }
}
