package emg.read;

import emg.Text;
import java.util.Comparator;
import java.util.List;

/**
 * An annotation or a mark.
 *
 * @param onset seconds from the first sample, not counting pauses in the recording
 * @param duration seconds; 0 for a mark
 */
public record Event(double onset, double duration, String text) {
  private static final int MOST_NAMED = 8;

  /** Lists events, as in "'fist' at 1.5 s, 'open' at 3 s". */
  public static String list(List<Event> events) {
    List<Event> sorted = events.stream().sorted(Comparator.comparingDouble(Event::onset)).toList();
    return Names.first(
        MOST_NAMED,
        sorted,
        e -> "'" + e.text + "' at " + Text.number(Math.rint(1000 * e.onset) / 1000) + " s");
  }
}
