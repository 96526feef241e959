package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.Test;

public class PathPatternTest {
  private final List<String> warnings = new ArrayList<>();

  private String values(String pattern, String path) {
    PathPattern parsed = new PathPattern(pattern);
    String values = String.join(" ", parsed.match("/data/" + path).orElseThrow().values());
    Warnings.redirect(
        warnings::add,
        () -> {
          parsed.warnOfDoubts();
          return null;
        });
    return values;
  }

  /** Every path that alternatives in braces give, as a shell would expand them. */
  private static List<String> paths(String... templates) {
    List<String> paths = new ArrayList<>();
    for (String template : templates) {
      int open = template.indexOf('{');
      int close = template.indexOf('}');
      if (open < 0) {
        paths.add(template);
        continue;
      }
      for (String each : template.substring(open + 1, close).split(",")) {
        paths.addAll(paths(template.substring(0, open) + each + template.substring(close + 1)));
      }
    }
    return paths;
  }

  private static String guess(String... templates) {
    return PatternGuess.of(paths(templates), false).orElse("");
  }

  @Test
  public void touchingFieldsPartBetweenLettersAndDigitsOrAtACapital() {
    assertEquals("grip2b 10", values("{class}{repetition}.csv", "grip2b10.csv"));
    assertEquals("12 grip1", values("{repetition}{class}.csv", "12grip1.csv"));
    assertEquals("S01 fist 2", values("{subject}{class}{repetition}.csv", "S01fist2.csv"));
    assertEquals("Anna Fist", values("{subject}{class}.csv", "AnnaFist.csv"));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void starTakesNoPartOfAWordOrNumber() {
    assertEquals("fist", values("{class}*.csv", "fist10.csv"));
    assertEquals("10", values("*{repetition}.csv", "fist10.csv"));
    assertEquals("fist 10", values("{class}*{repetition}.csv", "fist (take) 10.csv"));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void fieldsThatNothingPartsAreCutAfterACharacterWithAWarning() {
    assertEquals("1 23", values("{subject}{class}.csv", "123.csv"));
    assertContains(warnings, "123.csv", "subject=1, class=23");
  }

  @Test
  public void classMayHoldTheSeparatorBeforeARepetition() {
    String pattern = "{class}_{repetition}.csv";
    assertEquals("wrist_flexion 1", values(pattern, "wrist_flexion_1.csv"));
    assertEquals("fist rep_1", values(pattern, "fist_rep_1.csv"));
    assertEquals("fist 1_b", values(pattern, "fist_1_b.csv"));
    assertEquals("fist first", values(pattern, "fist_first.csv"));
  }

  @Test
  public void repeatedFieldMustAgree() {
    assertEquals("7 fist", values("S{subject}/{subject}1_{class}.csv", "S7/71_fist.csv"));
    assertEquals(Optional.empty(), new PathPattern("{subject}/{subject}.csv").match("/a/b.csv"));
  }

  @Test
  public void misspeltFieldIsWarnedOfAndOneThatTheTableHasIsRefused() {
    assertEquals("up 1", values("{position}_{repetiton}.csv", "up_1.csv"));
    assertEquals(1, warnings.size());
    assertContains(warnings, "write {repetition}");
    assertError(() -> PathPattern.check("{trial}.csv"), "{trial}", "repetition");
    assertError(() -> PathPattern.check("{}.csv"), "subject, session");
  }

  @Test
  public void proposalNamesThePartsThatDiffer() {
    assertEquals("{class}.csv", guess("{fist,open}.csv"));
    assertEquals("{class}.csv", guess("all/{0,1,2}.csv"));
    assertEquals("{class}_{repetition}.csv", guess("{fist,wrist_up,wrist_down}_{1,2}.csv"));
    assertEquals("{subject}/{class}/{repetition}.txt", guess("{anna,ben}/{fist,open}/{1,2}.txt"));
    assertEquals(
        "{subject}_{class}_{repetition}.csv", guess("{anna,ben}_{fist,wrist_up}_{1,2}.csv"));
    assertEquals("{class}/sensor_{channel}.csv", guess("{fist,pinch}/sensor_{1,2}.csv"));
    assertEquals(
        "subject{subject}/{session}/R_{repetition}_C_{class}.csv",
        guess("subject{1,2}/{training,test}/R_{0,1}_C_{0,1,2}.csv"));
    assertEquals("{class}_2024-*.csv", guess("{fist,open}_2024-{01-05,02-11}.csv"));
    assertEquals("{class}{repetition}.csv", guess("{fist,open}{1,2,10}.csv", "summary.csv"));
    assertEquals(
        "S{subject}/S{subject}_{session}_C{class}.csv",
        guess("S1/S1_{20P,30P,MVC}_C{1,2}.csv", "S2/S2_{20P,30P,MVC}_C{1,2}.csv"));
    assertEquals(
        "P{subject}/trial_{session}/R_{repetition}_C_{class}.csv",
        guess("P{1,2}/trial_{1,2}/R_{0,1}_C_{0,1}.csv"));
    assertEquals("", guess("only.csv"));
    assertEquals(Optional.of("P{subject}.csv"), PatternGuess.of(paths("P{1,2}.csv"), true));
  }

  @Test
  public void proposalIsWellFormedAndMatchesWhateverTheNames() {
    Random random = new Random(1);
    String[] pieces = {
      "a", "Fist", "s", "_", "-", " ", "1", "07", "2024", "é", "(", "{", ".", "x/"
    };
    for (int round = 0; round < 2000; round++) {
      List<String> paths = new ArrayList<>();
      int length = 1 + random.nextInt(4);
      for (int file = 0; file < 3; file++) {
        StringBuilder name = new StringBuilder();
        random.ints(length, 0, pieces.length).forEach(i -> name.append(pieces[i]));
        paths.add(name + "z.csv");
      }
      PatternGuess.of(paths, false)
          .ifPresent(
              pattern ->
                  assertEquals(
                      pattern + " for " + paths,
                      true,
                      paths.stream().anyMatch(path -> PathPattern.matches(pattern, "/" + path))));
    }
  }
}
