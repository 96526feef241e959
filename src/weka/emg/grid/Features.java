package weka.emg.grid;

import emg.EmgException;
import java.util.List;
import weka.core.Instances;
import weka.emg.evaluation.GroupedTable;

/**
 * What an {@link Extraction} gave for one subject, or for all pooled.
 *
 * @param channels those of the trials that it came from
 * @param seconds how long the last filter took
 * @param failure why there is no table, or null
 * @param trials each subject's table with its targets, if the pass has no filter
 */
record Features(
    GroupedTable table,
    List<String> channels,
    double seconds,
    List<String> warnings,
    String failure,
    List<Instances> trials) {
  static Features failed(String reason) {
    return new Features(null, List.of(), 0, List.of(), reason, List.of());
  }

  /** All subjects' rows in one table. If one subject's are missing, that is a failure of all. */
  static Features pool(List<Features> subjects) {
    for (Features subject : subjects) {
      if (subject.failure != null) {
        return subject;
      }
    }
    try {
      return new Features(
          GroupedTable.pool(subjects.stream().map(Features::table).toList()),
          subjects.get(0).channels,
          subjects.stream().mapToDouble(Features::seconds).average().orElseThrow(),
          subjects.stream().flatMap(subject -> subject.warnings.stream()).distinct().toList(),
          null,
          subjects.stream().flatMap(subject -> subject.trials.stream()).toList());
    } catch (EmgException e) {
      return failed(e.getMessage());
    }
  }
}
