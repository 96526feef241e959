package emg.read;

import emg.Text;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An annotation or a mark.
 *
 * @param onset seconds from the first sample, not counting pauses in the recording
 * @param duration seconds; 0 for a mark
 */
public record Event(double onset, double duration, String text) {
  private static final int MOST_NAMED = 8;

  /** Such as "'fist' at 1.5 s, 'open' at 3 s". */
  public static String list(List<Event> events) {
    return events.stream()
            .sorted(Comparator.comparingDouble(Event::onset))
            .limit(MOST_NAMED)
            .map(
                event ->
                    Text.format(
                        "'%s' at %s s",
                        event.text(), Text.number(Math.rint(1000 * event.onset()) / 1000)))
            .collect(Collectors.joining(", "))
        + (events.size() > MOST_NAMED ? " and " + (events.size() - MOST_NAMED) + " more" : "");
  }
}
