package emg.read.arrange;

import emg.EmgException;
import emg.read.ColumnTable;
import emg.read.OtherReading;
import emg.read.Role;
import emg.read.Variable;
import java.util.List;
import java.util.Optional;

/**
 * A decoded file as tables with a sample in each row, or why it cannot be arranged so.
 *
 * @param tables one for each recording or block; none if there is a problem
 * @param facts sentences on how they were made
 * @param alternatives other readings that the file allows, the likeliest first
 */
public record Arrangement(
    List<ColumnTable> tables,
    List<OtherVariable> otherVariables,
    List<String> facts,
    List<OtherReading> alternatives,
    Optional<EmgException> problem) {
  /** A variable that is no column: what it was taken for, why, and its first values. */
  public record OtherVariable(Variable variable, Role role, String why, List<String> first) {}

  /** The tables, unless there is a problem. */
  public List<ColumnTable> soundTables() {
    if (problem.isPresent()) {
      throw problem.get();
    }
    return tables;
  }

  public Arrangement withTable(ColumnTable only) {
    return new Arrangement(List.of(only), otherVariables, facts, alternatives, problem);
  }
}
