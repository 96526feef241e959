package emg.read.arrange;

import static emg.read.arrange.Axes.Axis.CHANNEL;
import static emg.read.arrange.Axes.Axis.SAMPLE;
import static emg.read.arrange.Axes.Axis.TRIAL;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.read.DescriptionBuilder;
import emg.read.Variable;
import emg.read.arrange.Axes.Axis;
import emg.read.roles.ShapeCheck;
import emg.read.source.FileDescription.Choice;
import java.util.ArrayList;
import java.util.List;

/** Which way round an array is stored, when -axes does not say. */
final class Orientation {
  private Orientation() {}

  /**
   * Time runs along the longest side, or in a matrix along the one that the labels fit.
   *
   * @param labels how many there are; 0 if none
   */
  static Axes of(Variable array, long labels, Arrangement arrangement) {
    List<Integer> sides = array.sides();
    if (sides.size() == 1) {
      return Axes.of(List.of(SAMPLE), sides);
    } else if (sides.size() == 2) {
      boolean isNamed = arrangement.options.namesLabel() && sides.contains((int) labels);
      boolean inColumns = sides.get(0) == (isNamed ? labels : array.length());
      Axes axes = Axes.of(inColumns ? List.of(SAMPLE, CHANNEL) : List.of(CHANNEL, SAMPLE), sides);
      if (axes.size(CHANNEL) > Limits.CHANNELS) {
        throw new EmgException(
            Text.format(
                "%s would have more channels than the limit of %,d. %s",
                array,
                Limits.CHANNELS,
                ShapeCheck.advice(ShapeCheck.choices(0, false).subList(0, 1))));
      }
      return axes;
    } else if (sides.size() > 3 || array.length() < RecordingFinder.SHORTEST) {
      throw new EmgException(
          Text.format(
              "%s has %d dimensions. Say what they are with -axes, from sample, channel, trial and"
                  + " class, as in -axes %s. %s",
              array,
              sides.size(),
              sides.size() > 3 ? "class,trial,sample,channel" : "trial,sample,channel",
              RecordingFinder.contents(arrangement.store)));
    }
    return ofThree(array, labels, arrangement.account);
  }

  /**
   * NumPy's users put the trials first. MATLAB's put them last, and have more trials than channels.
   */
  private static Axes ofThree(Variable array, long labels, DescriptionBuilder account) {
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
    if (!isFixed) {
      List<Choice> others =
          List.of(
              choice(arranged(sides, sample, trial, CHANNEL, TRIAL)),
              choice(arranged(sides, sample, trial, TRIAL, Axis.CLASS)),
              choice(arranged(sides, sample, trial, Axis.CLASS, CHANNEL)));
      account.offer(List.of(choice(axes)));
      account.offer(others);
      Warnings.warn(
          Text.format(
              "%s does not say what its axes are, and was read as -axes %s: %s. %s",
              array, axes, meaning(axes), ShapeCheck.advice(others)));
    }
    return axes;
  }

  private static Axes arranged(List<Integer> sides, int sample, int side, Axis there, Axis other) {
    List<Axis> axes = new ArrayList<>(List.of(other, other, other));
    axes.set(sample, SAMPLE);
    axes.set(side, there);
    return Axes.of(axes, sides);
  }

  private static Choice choice(Axes axes) {
    return new Choice("-axes", axes.toString(), "it has " + meaning(axes));
  }

  private static String meaning(Axes axes) {
    String classes = axes.has(Axis.CLASS) ? axes.size(Axis.CLASS) + " classes, each " : "";
    return Text.format(
        "%s%s of %s",
        classes, Text.count(axes.size(TRIAL), "trial"), Text.count(axes.size(CHANNEL), "channel"));
  }
}
