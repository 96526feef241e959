package emg.read.source;

import emg.Text;
import emg.read.Names;
import emg.signal.Trial;
import emg.signal.TrialSource;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which files and trials of a source are wanted. Blank means all.
 *
 * @param pattern see {@link PathPattern}
 * @param subjects comma-separated names, with * for any characters
 * @param movements likewise, after renaming
 * @param exclude the files and folders to pass over, likewise
 * @param rename comma-separated pairs of label=name
 * @param classes the class's values in their order, or "present"
 */
public record Selection(
    String pattern,
    String subjects,
    String movements,
    String exclude,
    String rename,
    String classes) {
  public Selection(String pattern, String subjects, String movements) {
    this(pattern, subjects, movements, "", "", "");
  }

  /** Accepts the wanted movements of some subjects. */
  public Predicate<Trial> trialsOf(Set<String> wanted) {
    Predicate<String> movement =
        Text.items(movements).stream()
            .map(Names::matcher)
            .reduce(Predicate::or)
            .orElse(name -> true);
    return trial ->
        wanted.contains(TrialSource.subjectOf(trial.id()))
            && movement.test(Objects.requireNonNullElse(trial.movement(), ""));
  }
}
