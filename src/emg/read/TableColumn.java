package emg.read;

/**
 * One of the series of a table, with what the file states about it.
 *
 * @param name empty if it has none; likewise the unit
 * @param rate samples a second; 0 if not stated
 * @param values {@link ColumnValues#NONE} until they are read
 */
public record TableColumn(String name, String unit, double rate, Kind kind, ColumnValues values) {
  /** What the file, or the rules of its format, say that a column is. */
  public enum Kind {
    /** Numbers, of which only the name and the values can tell. */
    NUMBERS,
    /** Text, of which only the name and the values can tell. */
    WORDS,
    /** Declared to be EMG. */
    EMG,
    /** A measured signal, but of what is not declared. */
    SIGNAL,
    TIME,
    COUNTER,
    LABELS,
    /** Remarks on single rows. If -label names them, each holds until the next. */
    NOTES,
    /** It is not used unless an option names it. */
    IGNORED
  }

  public TableColumn(String name, String unit, double rate, Kind kind) {
    this(name, unit, rate, kind, ColumnValues.NONE);
  }

  public TableColumn as(Kind other) {
    return new TableColumn(name, unit, rate, other, values);
  }

  public TableColumn named(String other) {
    return new TableColumn(other, unit, rate, kind, values);
  }

  public TableColumn in(String otherUnit) {
    return new TableColumn(name, otherUnit, rate, kind, values);
  }

  public TableColumn at(double otherRate) {
    return new TableColumn(name, unit, otherRate, kind, values);
  }

  public TableColumn with(ColumnValues other) {
    return new TableColumn(name, unit, rate, kind, other);
  }

  /** Takes over an array of numbers, in which NaN is a missing sample. */
  public TableColumn with(double[] numbers) {
    return with(ColumnValues.of(numbers));
  }

  public boolean isVoltage() {
    return !unit.isEmpty() && Unit.find(unit).isPresent();
  }
}
