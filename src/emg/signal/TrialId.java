package emg.signal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where a trial comes from. Subject, session and repetition are null if unknown.
 *
 * @param trial unique in a table; a window keeps its trial's
 * @param further other ids, such as an arm position, by name; one that is unknown has no entry
 */
public record TrialId(
    String subject, String session, String repetition, String trial, Map<String, String> further) {
  public TrialId {
    further =
        further.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(further));
  }

  /** The ids of a trial that has no further ones. */
  public TrialId(String subject, String session, String repetition, String trial) {
    this(subject, session, repetition, trial, Map.of());
  }

  /** The same further ids, with these four. */
  public TrialId with(String subject, String session, String repetition, String trial) {
    return new TrialId(subject, session, repetition, trial, further);
  }

  /** Any id by its name, or null. */
  public String get(String name) {
    return switch (name) {
      case "subject" -> subject;
      case "session" -> session;
      case "repetition" -> repetition;
      case "trial" -> trial;
      default -> further.get(name);
    };
  }
}
