package emg.read.roles;

import emg.Warnings;
import emg.read.ColumnValues;
import emg.read.ColumnValues.Run;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The label and id columns of a table, which say where trials end and whose they are. */
public final class LabelsAndIds {
  private static final Pattern NOTHING = Pattern.compile("(?i)|nan|#?n/?a|null|\\?");

  private static final int ROWS_FOR_A_MARK = 4;

  private final List<Key> keys = new ArrayList<>();
  private final int[] changes;

  /** Its runs start at samples of the channels, and one without a value has null. */
  private record Key(Role role, String name, List<Run> runs, int length) {}

  /**
   * Reads the columns.
   *
   * @param rate that of the channels, as stated
   */
  public LabelsAndIds(ColumnRoles roles, double rate) {
    List<ColumnRole> columns =
        new ArrayList<>(
            roles.all().stream().filter(column -> column.role().dividesTrials()).toList());
    columns.sort(Comparator.comparing(column -> NameHints.isTrial(column.name())));
    for (ColumnRole column : columns) {
      TableColumn stored = column.column();
      double scale = rate > 0 && stored.rate() > 0 ? rate / stored.rate() : 1;
      List<Run> runs =
          runs(stored).stream()
              .map(run -> new Run(scaled(run.start(), scale), run.text()))
              .toList();
      int length = scaled(stored.values().length(), scale);
      if (column.role() == Role.LABEL
          && stored.kind() != TableColumn.Kind.LABELS
          && areMarks(runs, length)) {
        runs = runs.stream().filter(run -> run.text() != null).toList();
        Warnings.warn(
            "%s: %s is filled in single rows only, so each label, such as '%s', holds until the"
                + " next. -label none ignores them.",
            roles.table().place().apply(runs.get(0).start()), column.title(), runs.get(0).text());
      }
      keys.add(new Key(column.role(), column.name(), runs, length));
    }
    changes =
        keys.stream()
            .flatMap(key -> key.runs.stream())
            .mapToInt(Run::start)
            .sorted()
            .distinct()
            .toArray();
  }

  /**
   * How many of a signal's samples have all their labels and ids, with a warning unless they agree.
   */
  int commonLength(int samples) {
    int common = samples;
    for (Key key : keys) {
      common = Math.min(common, key.length);
      if (key.length != samples) {
        Warnings.warn(
            "the signal has %,d samples and %s has %,d, so the first %,d are used.",
            samples, key.name, key.length, Math.min(samples, key.length));
      }
    }
    return common;
  }

  /** Divides stretches wherever a key changes, and gives each piece its label and ids. */
  public List<Span> divide(List<Span> stretches) {
    List<Span> runs = new ArrayList<>();
    for (Span stretch : stretches) {
      int next = Math.abs(Arrays.binarySearch(changes, stretch.start()) + 1);
      int start = stretch.start();
      while (start < stretch.end()) {
        int end = next < changes.length ? Math.min(changes[next++], stretch.end()) : stretch.end();
        runs.add(
            new Span(
                start,
                end,
                value(Role.LABEL, start, stretch.movement()),
                value(Role.SUBJECT, start, stretch.subject()),
                value(Role.SESSION, start, stretch.session()),
                value(Role.REPETITION, start, stretch.repetition())));
        start = end;
      }
    }
    return runs;
  }

  /** The further ids of a sample. */
  public Map<String, String> further(int sample) {
    Map<String, String> ids = new LinkedHashMap<>();
    for (Key key : keys) {
      String value = key.role == Role.ID ? Run.at(key.runs, sample) : null;
      if (value != null) {
        ids.put(key.name, value);
      }
    }
    return ids;
  }

  private String value(Role role, int sample, String stated) {
    for (Key key : keys) {
      String value = key.role == role ? Run.at(key.runs, sample) : null;
      if (value != null) {
        return value;
      }
    }
    return stated;
  }

  private static int scaled(int sample, double scale) {
    return (int) Math.ceil(sample * scale - 1e-6);
  }

  /** Some programs name an activity only at its start, and leave the rows below it empty. */
  private static boolean areMarks(List<Run> runs, int length) {
    int marks = 0;
    for (int r = 0; r < runs.size(); r++) {
      int end = r + 1 < runs.size() ? runs.get(r + 1).start() : length;
      if (runs.get(r).text() != null && end - runs.get(r).start() > 1) {
        return false;
      }
      marks += runs.get(r).text() == null ? 0 : 1;
    }
    return marks > 0 && length > ROWS_FOR_A_MARK * marks;
  }

  private static List<Run> runs(TableColumn column) {
    ColumnValues values = column.values();
    double[] numbers = values.numbers();
    List<Run> runs = new ArrayList<>();
    if (column.kind() == TableColumn.Kind.NOTES) {
      values.words().stream().filter(run -> !run.text().isEmpty()).forEach(runs::add);
    } else if (values.words().isEmpty()) {
      // A recorder's calibration leaves the codes of a signal a little off whole numbers.
      double[] codes =
          column.kind() == TableColumn.Kind.SIGNAL
              ? Arrays.stream(numbers).map(Math::rint).toArray()
              : numbers;
      Span.runs(codes, values.length())
          .forEach(run -> runs.add(new Run(run.start(), run.movement())));
    } else {
      Set<Double> spelled = spelledInSeveralWays(values);
      for (Run run : values.words()) {
        double number = run.start() < numbers.length ? numbers[run.start()] : Double.NaN;
        // A subject 01 keeps its zero, but 1 and 1.0 are one label.
        boolean isNumber =
            Double.isFinite(number) && !spelled.contains(number) && !run.text().matches("\\d+");
        String text =
            NOTHING.matcher(run.text()).matches() ? null : isNumber ? Names.of(number) : run.text();
        if (runs.isEmpty() || !Objects.equals(text, runs.get(runs.size() - 1).text())) {
          runs.add(new Run(run.start(), text));
        }
      }
    }
    return runs;
  }

  /** Fractions such as 1.1 and 1.10, which are then names and not numbers. */
  private static Set<Double> spelledInSeveralWays(ColumnValues values) {
    Map<Double, String> spellings = new HashMap<>();
    Set<Double> several = new HashSet<>();
    for (Run run : values.words()) {
      double number = run.start() < values.numbers().length ? values.numbers()[run.start()] : 0;
      if (number % 1 > 0
          && !spellings.computeIfAbsent(number, any -> run.text()).equals(run.text())) {
        several.add(number);
      }
    }
    return several;
  }

  /** Whether a column gives the repetitions. */
  public boolean statesRepetitions() {
    return keys.stream().anyMatch(key -> key.role == Role.REPETITION);
  }
}
