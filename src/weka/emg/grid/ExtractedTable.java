package weka.emg.grid;

import emg.EmgException;
import java.util.List;
import weka.emg.evaluation.GroupedTable;

/**
 * What an {@link Extraction} gave for one subject, or for all pooled.
 *
 * @param channels those of the trials that it came from
 * @param seconds how long the last filter took
 * @param failure why there is no table, or null
 */
record ExtractedTable(
    GroupedTable table,
    List<String> channels,
    double seconds,
    List<String> warnings,
    String failure) {
  static ExtractedTable failed(String reason) {
    return new ExtractedTable(null, List.of(), 0, List.of(), reason);
  }

  /** All subjects' rows in one table. If one subject's are missing, that is a failure of all. */
  static ExtractedTable pool(List<ExtractedTable> subjects) {
    for (ExtractedTable subject : subjects) {
      if (subject.failure != null) {
        return subject;
      }
    }
    try {
      return new ExtractedTable(
          GroupedTable.pool(subjects.stream().map(ExtractedTable::table).toList()),
          subjects.get(0).channels,
          subjects.stream().mapToDouble(ExtractedTable::seconds).average().orElseThrow(),
          subjects.stream().flatMap(subject -> subject.warnings.stream()).distinct().toList(),
          null);
    } catch (EmgException e) {
      return failed(e.getMessage());
    }
  }
}
