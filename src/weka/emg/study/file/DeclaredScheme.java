package weka.emg.study.file;

import emg.Text;
import java.util.List;

/**
 * A feature set, classifier or protocol of a study file.
 *
 * @param entry its line
 * @param sweep which of the line's combinations it is
 */
record DeclaredScheme<T>(StudyText.Entry entry, Sweep sweep, T scheme) {
  String name() {
    return sweep.name(entry.name());
  }

  /** Whether it has a name, or comes from the line of that name. */
  boolean isCalled(String other) {
    return name().equalsIgnoreCase(other) || entry.name().equalsIgnoreCase(other);
  }

  /** Those that a name means, or an error that lists the valid names. */
  static <T> List<DeclaredScheme<T>> called(String kind, String name, List<DeclaredScheme<T>> all) {
    List<DeclaredScheme<T>> exact =
        all.stream().filter(own -> own.name().equalsIgnoreCase(name)).toList();
    List<DeclaredScheme<T>> found = all.stream().filter(own -> own.isCalled(name)).toList();
    if (found.isEmpty()) {
      return List.of(Text.choose(kind, name, all, DeclaredScheme::name));
    }
    return exact.isEmpty() ? found : exact;
  }
}
