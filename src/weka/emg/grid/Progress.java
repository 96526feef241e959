package weka.emg.grid;

import emg.Text;
import java.time.Duration;

/**
 * How far a grid has come, in tasks.
 *
 * @param resumed how many of the finished tasks an earlier run left
 */
public record Progress(int finished, int resumed, int total, Duration elapsed) {
  /** The time left is told once one task in so many is done: the first pay for Java warming up. */
  private static final long ESTIMATE_AFTER = 20;

  public int percent() {
    return total == 0 ? 100 : 100 * finished / total;
  }

  /** As in "12 of 600 done (2%), about 3 min 10 s left". */
  @Override
  public String toString() {
    String text = Text.format("%d of %d done (%d%%)", finished, total, percent());
    if (finished == resumed) {
      return resumed == 0 ? text : text + ", resumed from an earlier run";
    } else if (finished == total) {
      return text + " in " + inWords(elapsed);
    } else if (ESTIMATE_AFTER * (finished - resumed) < total - resumed) {
      return text;
    }
    return text
        + ", about "
        + inWords(
            elapsed.multipliedBy((long) total - finished).dividedBy((long) finished - resumed))
        + " left";
  }

  private static String inWords(Duration time) {
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
  }
}
