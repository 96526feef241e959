package emg.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Series that run side by side in time, each at its own rate, and what the file states about them.
 * The interpreter uses a table up, so that a long recording is not held twice.
 */
public final class ColumnTable implements Contents {
  public final List<TableColumn> columns;
  public final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  public IntFunction<String> place = sample -> "sample " + (sample + 1);
  public List<Span> parts = List.of();
  public List<Double> pauses = List.of();
  public List<Event> events = List.of();
  public LabelConvention convention = LabelConvention.USUAL;
  String origin = "";

  /** Set once the columns have their roles. */
  public boolean statesRepetitions;

  /** What is usual in files of some kind. */
  public enum Trait {
    /** Slower columns end early, and each may have a time column before it. */
    RAGGED,
    /** Lost samples are so usual that they get a warning, not an error. */
    LOSES_PACKETS,
    /** The events are seldom movements, and label the signal only with -label events. */
    EVENTS_ON_REQUEST,
    /** The numbers in -channels count a first column that only rises, too. */
    NUMBERS_EVERY_COLUMN,
    /** Only habit says that a row is a sample, so -axes may be called for. */
    FOLDABLE,
    /** Each column is a row in the file. */
    TRANSPOSED
  }

  public ColumnTable(List<TableColumn> columns) {
    this.columns = new ArrayList<>(columns);
  }

  public ColumnTable with(Trait trait) {
    traits.add(trait);
    return this;
  }

  /** Says where a sample is in the file, such as "line 7". */
  public ColumnTable placedBy(IntFunction<String> where) {
    place = where;
    return this;
  }

  /** States the stretches that no trial crosses, in order, with any label and ids they have. */
  public ColumnTable inParts(List<Span> stretches) {
    parts = stretches;
    return this;
  }

  /** States where recording was paused, in seconds as an {@link Event}'s onset is. */
  public ColumnTable pausedAt(List<Double> seconds) {
    pauses = seconds;
    return this;
  }

  public ColumnTable withEvents(List<Event> annotations) {
    events = annotations;
    return this;
  }

  public ColumnTable following(LabelConvention known) {
    convention = known;
    return this;
  }

  /** Names the program or data set whose layout was recognised. */
  public ColumnTable from(String layout) {
    origin = layout;
    return this;
  }
}
