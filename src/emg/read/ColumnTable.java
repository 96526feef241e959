package emg.read;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Series that run side by side in time, each at its own rate, and what the file states about them.
 *
 * @param place says where a sample is in the file, such as "line 7"
 * @param parts the stretches that no trial crosses, in order, with any label and ids that they have
 * @param pauses where recording was paused, in seconds as an {@link Event}'s onset is
 * @param origin the program or data set whose layout was recognised; empty if none was
 */
public record ColumnTable(
    List<TableColumn> columns,
    Set<Trait> traits,
    IntFunction<String> place,
    List<Span> parts,
    List<Double> pauses,
    List<Event> events,
    LabelConvention convention,
    String origin)
    implements Contents {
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
    TRANSPOSED,
    /** It is the rows of a text or a sheet, which -axes can rearrange. */
    ROWS
  }

  public ColumnTable(List<TableColumn> columns) {
    this(
        List.copyOf(columns),
        Set.of(),
        sample -> "sample " + (sample + 1),
        List.of(),
        List.of(),
        List.of(),
        LabelConvention.USUAL,
        "");
  }

  /** A table of columns, with values for those at some positions. */
  public static ColumnTable filled(List<TableColumn> columns, int[] positions, double[][] values) {
    TableColumn[] filled = columns.toArray(TableColumn[]::new);
    for (int p = 0; p < positions.length; p++) {
      filled[positions[p]] = filled[positions[p]].with(values[p]);
    }
    return new ColumnTable(List.of(filled));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** That of its longest column. */
  public int length() {
    return columns.stream().mapToInt(column -> column.values().length()).max().orElse(0);
  }

  public ColumnTable with(Trait trait) {
    return withTraits(Stream.concat(traits.stream(), Stream.of(trait)));
  }

  public ColumnTable without(Trait trait) {
    return withTraits(traits.stream().filter(other -> other != trait));
  }

  public ColumnTable withColumns(List<TableColumn> others) {
    return new ColumnTable(
        List.copyOf(others), traits, place, parts, pauses, events, convention, origin);
  }

  public ColumnTable placedBy(IntFunction<String> where) {
    return new ColumnTable(columns, traits, where, parts, pauses, events, convention, origin);
  }

  public ColumnTable inParts(List<Span> stretches) {
    return new ColumnTable(columns, traits, place, stretches, pauses, events, convention, origin);
  }

  public ColumnTable pausedAt(List<Double> seconds) {
    return new ColumnTable(columns, traits, place, parts, seconds, events, convention, origin);
  }

  public ColumnTable withEvents(List<Event> annotations) {
    return new ColumnTable(columns, traits, place, parts, pauses, annotations, convention, origin);
  }

  public ColumnTable following(LabelConvention known) {
    return new ColumnTable(columns, traits, place, parts, pauses, events, known, origin);
  }

  public ColumnTable from(String layout) {
    return new ColumnTable(columns, traits, place, parts, pauses, events, convention, layout);
  }

  private ColumnTable withTraits(Stream<Trait> others) {
    return new ColumnTable(
        columns,
        others.collect(Collectors.toUnmodifiableSet()),
        place,
        parts,
        pauses,
        events,
        convention,
        origin);
  }
}
