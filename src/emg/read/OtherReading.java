package emg.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Another way to read a file, which its shape allows.
 *
 * @param options -axes or -variable, and any -label that goes with it
 * @param meaning when it would be right, such as "each row is a trial"
 */
public record OtherReading(ReadOptions options, String meaning) {
  private static final int USUAL_CHANNELS = 8;

  public static OtherReading withAxes(String axes, String meaning) {
    return new OtherReading(ReadOptions.NONE.withTyped(ReadOption.AXES, axes), meaning);
  }

  public static OtherReading withVariables(List<String> names, String meaning) {
    return new OtherReading(ReadOptions.NONE.with(ReadOption.VARIABLE, names), meaning);
  }

  /** Takes as trials the rows, or else the columns, that were taken as samples. */
  public static OtherReading ofTrials(boolean isTransposed) {
    return isTransposed
        ? withAxes("sample,trial", "each column is a trial")
        : withAxes("trial,sample", "each row is a trial");
  }

  /** Takes each row of so many values as several samples, and one left over as the label. */
  public static OtherReading ofSamplesInRows(int channels, int width) {
    OtherReading reading =
        withAxes(
            "sample,channel=" + channels,
            "each row holds several samples of " + channels + " channels");
    return width % channels == 1 ? reading.labelledBy(width) : reading;
  }

  /**
   * What else a matrix may be whose rows, or else columns, of so many values were taken as samples.
   */
  public static List<OtherReading> ofMatrix(int width, boolean isTransposed) {
    List<OtherReading> readings = new ArrayList<>(List.of(ofTrials(isTransposed)));
    readings.add(
        isTransposed
            ? withAxes("sample,channel", "each column is a channel")
            : withAxes("channel,sample", "each row is a channel"));
    if (!isTransposed && width > USUAL_CHANNELS && width % USUAL_CHANNELS <= 1) {
      readings.add(ofSamplesInRows(USUAL_CHANNELS, width));
    }
    return readings;
  }

  /** A sentence that offers some readings. */
  public static String advice(List<OtherReading> readings) {
    return readings.stream()
        .map(reading -> reading.commandLine() + " if " + reading.meaning)
        .collect(Collectors.joining("; ", "Use ", "."));
  }

  /** Takes the labels from a column, counted from 1. */
  public OtherReading labelledBy(int column) {
    return new OtherReading(options.with(ReadOption.LABEL, Integer.toString(column)), meaning);
  }

  public String commandLine() {
    return (options.without(ReadOption.LABEL) + " " + options.only(ReadOption.LABEL)).strip();
  }
}
