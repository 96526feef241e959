package emg.read;

import java.util.Map;
import java.util.Optional;

/** The units in which files give times. */
public final class TimeUnits {
  private static final Map<String, Double> SECONDS_IN =
      Map.of(
          "s|secs?|seconds?", 1.0,
          "ms|msecs?|millis(econds?)?", 1e-3,
          "[uµμ]s(ecs?)?|micros(econds?)?", 1e-6,
          "ns|nanos(econds?)?", 1e-9,
          "mins?|minutes?", 60.0,
          "days", 86_400.0);

  private TimeUnits() {}

  /** The seconds in a unit of time. */
  public static Optional<Double> secondsIn(String unit) {
    return unit.isEmpty()
        ? Optional.empty()
        : SECONDS_IN.entrySet().stream()
            .filter(entry -> unit.matches("(?iu)" + entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
  }
}
