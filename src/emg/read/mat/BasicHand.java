package emg.read.mat;

import emg.EmgException;
import emg.io.Limits;
import emg.read.ColumnTable;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.Variable;
import emg.read.VariableStore;
import emg.signal.DataSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * UCI sEMG for Basic Hand Movements (Sapsanis et al. 2013): a matrix for each grasp and channel,
 * with a row for each trial.
 */
final class BasicHand implements MatLayout {
  private static final List<String> MOVEMENTS =
      List.of("spherical", "tip", "palmar", "lateral", "cylindrical", "hook");
  private static final List<String> PREFIXES =
      List.of("spher", "tip", "palm", "lat", "cyl", "hook");
  private static final Pattern VARIABLE =
      Pattern.compile("(" + String.join("|", PREFIXES) + ")_ch[12]");
  private static final Pattern DAY = Pattern.compile("(?i)(.+)_day_?(\\d+)");
  private static final int RATE = 500;
  private static final int DATABASE_2_LENGTH = 2500;

  @Override
  public boolean recognises(MatWorkspace file, ReadOptions options) {
    return options.variable().isEmpty()
        && file.store().variables().stream()
            .anyMatch(variable -> VARIABLE.matcher(variable.name()).matches());
  }

  @Override
  public Optional<String> subject(MatWorkspace file, InputFile input) {
    Matcher day = DAY.matcher(input.stem());
    return Optional.of(day.matches() ? day.group(1) : input.stem());
  }

  /** Each channel has all the trials, end to end. */
  @Override
  public ColumnTable read(MatWorkspace file, InputFile input, ReadOptions options)
      throws IOException {
    options.warnIfGiven(ReadOption.LABEL);
    List<List<Variable>> grasps = PREFIXES.stream().map(grasp -> matrices(file, grasp)).toList();
    long total = grasps.stream().mapToLong(both -> both.get(0).size()).sum();
    Limits.requireRoom(2, total);
    double[][] channels = new double[2][(int) total];
    Matcher day = DAY.matcher(input.stem());
    String session = day.matches() ? day.group(2) : null;
    Map<Variable, VariableStore.Sink> sinks = new HashMap<>();
    List<Span> spans = new ArrayList<>();
    int start = 0;
    for (int g = 0; g < grasps.size(); g++) {
      List<Integer> shape = grasps.get(g).get(0).shape();
      for (int c = 0; c < channels.length; c++) {
        sinks.put(grasps.get(g).get(c), rowsInto(channels[c], start, shape));
      }
      for (int row = 0; row < shape.get(0); row++, start += shape.get(1)) {
        spans.add(new Span(start, start + shape.get(1), MOVEMENTS.get(g)).inSession(session));
      }
    }
    file.store().read(sinks);

    List<Span> trials = Span.numbered(spans);
    boolean isSecond = session != null || trials.get(0).length() == DATABASE_2_LENGTH;
    DataSet dataSet = isSecond ? DataSet.BASIC_HAND_2 : DataSet.BASIC_HAND_1;
    return new StatedTrials(dataSet, MOVEMENTS, trials).table(channels, RATE).from(dataSet.title());
  }

  private static VariableStore.Sink rowsInto(double[] channel, int start, List<Integer> shape) {
    int rows = shape.get(0);
    int length = shape.get(1);
    return (position, values, count) -> {
      for (int i = 0; i < count; i++) {
        int at = (int) position + i;
        channel[start + at % rows * length + at / rows] = values[i];
      }
    };
  }

  /** The two channels of a grasp. */
  private static List<Variable> matrices(MatWorkspace file, String grasp) {
    List<Variable> both =
        Stream.of("_ch1", "_ch2")
            .flatMap(channel -> file.matrix(grasp + channel).stream())
            .toList();
    if (both.size() < 2 || !both.get(0).shape().equals(both.get(1).shape())) {
      throw new EmgException(
          "a Basic Hand Movements file has matrices %1$s_ch1 and %1$s_ch2 of one size, and this"
              + " one has not. Download it again, or choose a matrix with -variable. %2$s",
          grasp, file.store().inventory());
    }
    return both;
  }
}
