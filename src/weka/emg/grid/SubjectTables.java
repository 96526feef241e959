package weka.emg.grid;

import emg.Text;
import emg.read.source.Recordings;
import emg.signal.TrialSource;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.TrialTable;

/** The data of a grid, as a table for each subject that is made when it is asked for. */
public record SubjectTables(List<String> subjects, Function<String, Instances> reader) {
  public static SubjectTables of(TrialSource source) {
    return new SubjectTables(
        source.subjects(), subject -> TrialTable.sharing(source.read(subject)));
  }

  /**
   * The same for a caller that takes every subject in order, so that the next can be read early.
   */
  public static SubjectTables inTurn(TrialSource source) {
    return source instanceof Recordings files
        ? new SubjectTables(
            source.subjects(), subject -> TrialTable.sharing(files.readInTurn(subject, false)))
        : of(source);
  }

  public static SubjectTables of(Instances table) {
    Map<String, Instances> parts = new TreeMap<>(Text.NATURAL_ORDER);
    for (Instance row : table) {
      String subject = TrialSource.subjectOf(Ids.read(row));
      parts.computeIfAbsent(subject, name -> new Instances(table, 0)).add(row);
    }
    return new SubjectTables(List.copyOf(parts.keySet()), parts::get);
  }
}
