package weka.emg.predict;

import static emg.testing.Messages.assertContains;

import org.junit.Test;

public class StreamScoreTest {
  /** A letter is a label, 0 is rest, a dot is none, and a bar starts another recording. */
  private static String score(String decisions, String truths) {
    StreamScore score = new StreamScore();
    for (int i = 0; i < decisions.length(); i++) {
      if (decisions.charAt(i) == '|') {
        score.nextRecording();
      } else {
        score.add(label(decisions, i), label(truths, i));
      }
    }
    return String.join("\n", score.lines()).replaceAll(" +", " ");
  }

  private static String label(String labels, int i) {
    return labels.charAt(i) == '.' ? null : labels.substring(i, i + 1);
  }

  /** Without the rejected two, 00abaa0b changes 5 times and 000aaaab twice. */
  @Test
  public void theMeasuresMatchACountByHand() {
    assertContains(
        score("00a.baa0.b", "000aaaaabb"),
        "10 scored, 0 without",
        "Accuracy 62.50% (5 / 8 ",
        "Rejection rate 20.00% (2 / 10 ",
        "Active error 40.00% (2 / 5 ",
        "Instability 37.50% (3 / 8 ");
  }

  @Test
  public void instabilityIsNeverNegative() {
    assertContains(score("aaaa", "abab"), "Instability 0.00%");
  }

  @Test
  public void noChangeIsCountedAcrossABreakOrUnlabelledSamples() {
    assertContains(score("aa|bbcaa", "aa|aa.aa"), "6 scored, 1 without", "Instability 0.00%");
  }

  @Test
  public void withNothingLeftThereIsNoFigure() {
    assertContains(
        score("..", "ab"), "Accuracy none", "Rejection rate 100.00%", "Active error none");
    assertContains(score("00", "0a"), "Accuracy 50.00%", "Active error none");
  }
}
