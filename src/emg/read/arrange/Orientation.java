package emg.read.arrange;

import static emg.read.AxisOrder.Axis.CHANNEL;
import static emg.read.AxisOrder.Axis.SAMPLE;
import static emg.read.AxisOrder.Axis.TRIAL;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.read.Axes;
import emg.read.AxisOrder.Axis;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.Variable;
import emg.read.VariableStore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which way round an array is stored, when -axes does not say.
 *
 * @param alternatives the readings to choose from, if the axes are a guess
 */
record Orientation(Axes axes, List<OtherReading> alternatives) {

  /**
   * Time runs along the longest side, or in a matrix along the one that the labels fit.
   *
   * @param labels how many there are; 0 if none
   */
  static Orientation of(Variable array, long labels, ReadOptions options, VariableStore store) {
    List<Integer> sides = array.sides();
    if (sides.size() == 1) {
      return new Orientation(Axes.of(List.of(SAMPLE), sides), List.of());
    } else if (sides.size() == 2) {
      boolean isNamed = options.namesLabel() && sides.contains((int) labels);
      boolean inColumns = sides.get(0) == (isNamed ? labels : array.length());
      Axes axes = Axes.of(inColumns ? List.of(SAMPLE, CHANNEL) : List.of(CHANNEL, SAMPLE), sides);
      if (axes.size(CHANNEL) > Limits.CHANNELS) {
        throw new EmgException(
            "%s would have more channels than the limit of %,d. %s",
            array, Limits.CHANNELS, OtherReading.advice(List.of(OtherReading.ofTrials(false))));
      }
      return new Orientation(axes, List.of());
    } else if (sides.size() > 3 || array.length() < RecordingFinder.SHORTEST) {
      throw new EmgException(
          "%s has %d dimensions. Say what they are with -axes, from sample, channel, trial and"
              + " class, as in -axes %s. %s",
          array,
          sides.size(),
          sides.size() > 3 ? "class,trial,sample,channel" : "trial,sample,channel",
          store.inventory());
    }
    return ofThree(array, labels);
  }

  /**
   * NumPy's users put the trials first. MATLAB's put them last, and have more trials than channels.
   */
  private static Orientation ofThree(Variable array, long labels) {
    List<Integer> sides = array.sides();
    boolean isFixed =
        sides.stream().filter(side -> side == labels).count() == 1
            && (labels < array.length()
                || sides.get(0) == labels
                    && Math.max(sides.get(1), sides.get(2)) >= RecordingFinder.SHORTEST
                    && array.form() == Variable.Form.ROW_MAJOR);
    List<Integer> open = new ArrayList<>(List.of(0, 1, 2));
    Integer trial = isFixed ? sides.indexOf((int) labels) : -1;
    open.remove(trial);
    Integer sample =
        open.stream().reduce((a, b) -> sides.get(b) > sides.get(a) ? b : a).orElseThrow();
    open.remove(sample);
    if (!isFixed) {
      boolean isLast =
          sample == 0
              || array.form() == Variable.Form.COLUMN_MAJOR
                  && sides.get(open.get(1)) > sides.get(open.get(0));
      trial = open.get(isLast ? 1 : 0);
      open.remove(trial);
    }
    Axes axes = arranged(sides, sample, trial, TRIAL, CHANNEL);
    if (isFixed) {
      return new Orientation(axes, List.of());
    }
    List<OtherReading> others =
        List.of(
            choice(arranged(sides, sample, trial, CHANNEL, TRIAL)),
            choice(arranged(sides, sample, trial, TRIAL, Axis.CLASS)),
            choice(arranged(sides, sample, trial, Axis.CLASS, CHANNEL)));

    Warnings.warn(
        "%s does not say what its axes are, and was read as -axes %s: %s. %s",
        array, axes, meaning(axes), OtherReading.advice(others));
    return new Orientation(axes, Stream.concat(Stream.of(choice(axes)), others.stream()).toList());
  }

  private static Axes arranged(List<Integer> sides, int sample, int side, Axis there, Axis other) {
    List<Axis> axes = new ArrayList<>(List.of(other, other, other));
    axes.set(sample, SAMPLE);
    axes.set(side, there);
    return Axes.of(axes, sides);
  }

  private static OtherReading choice(Axes axes) {
    return OtherReading.withAxes(axes.toString(), "it has " + meaning(axes));
  }

  private static String meaning(Axes axes) {
    String classes = axes.has(Axis.CLASS) ? axes.size(Axis.CLASS) + " classes, each " : "";
    return Text.format(
        "%s%s of %s",
        classes, Text.count(axes.size(TRIAL), "trial"), Text.count(axes.size(CHANNEL), "channel"));
  }
}
