package emg.read.binary;

import emg.read.ChannelSink;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.LabelConvention;
import emg.read.NumberType;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.TableColumn;
import emg.signal.DataSet;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Myo Armband data set of Côté-Allard et al. (2019). Its files are bare little-endian int16, so
 * only their paths tell what they are.
 */
public final class MyoArmband implements Decoder, LabelConvention {
  private static final Pattern PATH =
      Pattern.compile(
          "(?i)(?:/(PreTraining)[^/]*)?/([^/]+)/(training\\d+|Test\\d+)/classe_(\\d{1,4})\\.dat$");
  private static final int CHANNELS = 8;
  private static final double RATE = 200;
  private static final List<String> MOVEMENTS =
      List.of(
          "neutral",
          "radial_deviation",
          "wrist_flexion",
          "ulnar_deviation",
          "wrist_extension",
          "hand_close",
          "hand_open");

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return PATH.matcher(input.path()).find() && isOfBytes(start);
  }

  @Override
  public Subjects subjects(InputFile input, ReadOptions options) {
    return new Subjects(Optional.of(subject(path(input))), false);
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    long length = (input.size() + 2 * CHANNELS - 1) / (2 * CHANNELS);
    TableColumn channel = new TableColumn("", "", RATE, TableColumn.Kind.EMG);
    List<TableColumn> columns;
    try (InputStream in = input.open()) {
      columns =
          Stream.of(ChannelSink.ofFrames(in, NumberType.INT16, length, CHANNELS))
              .map(channel::with)
              .toList();
    }
    Matcher path = path(input);
    int number = Integer.parseInt(path.group(4));
    Span whole =
        new Span(
            0,
            (int) length,
            options.withoutLabels() ? null : MOVEMENTS.get(number % MOVEMENTS.size()),
            subject(path),
            path.group(3),
            Integer.toString(number / MOVEMENTS.size() + 1));
    return new ColumnTable(columns).inParts(List.of(whole)).following(this);
  }

  /** Neutral is one of the movements, and the file's name has numbered the repetition. */
  @Override
  public List<Span> trials(List<Span> runs, ReadOptions options) {
    return runs;
  }

  @Override
  public DataSet dataSet() {
    return DataSet.MYO_ARMBAND;
  }

  @Override
  public List<String> movements(ReadOptions options) {
    return options.withoutLabels() ? List.of() : MOVEMENTS;
  }

  /** The armband's samples have eight bits. */
  private static boolean isOfBytes(byte[] start) {
    for (int i = 0; i + 1 < start.length; i += 2) {
      if (start[i + 1] != start[i] >> 7) {
        return false;
      }
    }
    return start.length > 0;
  }

  /** The two sets use the same names for different people. */
  private static String subject(Matcher path) {
    return (path.group(1) == null ? "" : "PreTraining_") + path.group(2);
  }

  private static Matcher path(InputFile input) {
    Matcher path = PATH.matcher(input.path());
    if (!path.find()) {
      throw new IllegalArgumentException("Not a file of the data set: " + input.name());
    }
    return path;
  }
}
