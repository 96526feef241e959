package emg.read.text;

import emg.EmgException;
import emg.read.ColumnTable;
import emg.read.InputFile;
import emg.read.LabelConvention;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.signal.DataSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * UCI EMG Data for Gestures (Lobov et al. 2018). Rows are taken as 1,000 Hz, as published work
 * takes them, though the time column is uneven.
 */
final class UciGestures implements TextLayout {
  private static final List<String> MOVEMENTS =
      List.of(
          "rest",
          "fist",
          "wrist_flexion",
          "wrist_extension",
          "radial_deviation",
          "ulnar_deviation",
          "extended_palm");
  private static final String UNMARKED = "unmarked";
  private static final String HEADER = "^\\W*time(\\W+channel[1-8]){8}\\W+class\\W*$";
  private static final Pattern SERIES = Pattern.compile("(?i)(\\d+)_raw_data.*");
  private static final Pattern FOLDER = Pattern.compile("(?s).*/([^/]*\\d)/[^/]*");
  private static final int CHANNELS = 8;
  private static final int RATE = 1000;
  private static final double LARGEST_VOLTAGE = 0.01;

  /** Anyone could use this header, so the times must also be whole and the values volts. */
  @Override
  public boolean recognises(FirstRows top) {
    return top.find(HEADER).isPresent()
        && Arrays.stream(top.numbers(0)).allMatch(time -> time % 1 == 0)
        && Arrays.stream(top.numbers(1)).allMatch(value -> Math.abs(value) < LARGEST_VOLTAGE);
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<TableColumn> columns =
        new ArrayList<>(List.of(new TableColumn("time", "", 0, Kind.IGNORED)));
    for (int c = 1; c <= CHANNELS; c++) {
      columns.add(new TableColumn("channel" + c, "V", RATE, Kind.EMG));
    }
    columns.add(new TableColumn("class", "", 0, Kind.LABELS));
    return columns;
  }

  @Override
  public Optional<String> subject(InputFile input) {
    Matcher folder = FOLDER.matcher(input.path());
    boolean isSubject =
        folder.matches()
            && (folder.group(1).matches("\\d{1,3}")
                || SERIES.matcher(input.stem()).matches()
                    && folder.group(1).matches("(?i)s\\D*\\d+"));
    return isSubject ? Optional.of(folder.group(1)) : Optional.empty();
  }

  @Override
  public ColumnTable stated(ColumnTable table, String stem) {
    Matcher series = SERIES.matcher(stem);
    return table.following(new Cues(series.matches() ? series.group(1) : null));
  }

  /** The classes of a file, whose series is its session. */
  private record Cues(String session) implements LabelConvention {
    @Override
    public List<Span> trials(List<Span> runs, ReadOptions options) {
      if (options.withoutLabels()) {
        return runs.stream().map(run -> run.inSession(session)).toList();
      }
      return Span.numbered(
          runs.stream()
              .map(run -> run.labelled(movement(run.movement())).inSession(session))
              .filter(
                  run ->
                      options.keepsRest() && !options.continuous()
                          || !run.movement().equals(UNMARKED))
              .toList());
    }

    @Override
    public boolean isBetween(Span trial) {
      return UNMARKED.equals(trial.movement());
    }

    @Override
    public DataSet dataSet() {
      return DataSet.GESTURES;
    }

    @Override
    public List<String> movements(ReadOptions options) {
      return options.keepsRest() && !options.continuous() && !options.sharesRest()
          ? Stream.concat(MOVEMENTS.stream(), Stream.of(UNMARKED)).toList()
          : MOVEMENTS;
    }
  }

  private static String movement(String label) {
    if (label == null || label.equals("0")) {
      return UNMARKED;
    } else if (!label.matches("[1-7]")) {
      throw new EmgException(
          "class "
              + label
              + " is not one of EMG Data for Gestures, which has 0 to 7. If this is other data,"
              + " rename its columns.");
    }
    return MOVEMENTS.get(Integer.parseInt(label) - 1);
  }
}
