package weka.emg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import weka.classifiers.Classifier;
import weka.classifiers.emg.LiveClassifier;
import weka.classifiers.emg.LiveRegressor;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.emg.testing.Angles;

/** A model's options and predictions, as the lines of a record. */
final class SavedPredictions {
  private static final String SIGNAL = "signal";
  private static final int CHUNK = 37;

  private SavedPredictions() {}

  static Object read(Path file) throws Exception {
    return SerializationHelper.read(file.toString());
  }

  /** The distribution of each trial, then the decisions on all of them as one stream. */
  static List<String> ofClassifier(Object saved, Instances pure, double rate) throws Exception {
    Instances trials = withBlends(pure);
    List<String> lines = new ArrayList<>(List.of("options " + Utils.toCommandLine(saved)));
    for (Instance trial : trials) {
      lines.add("trial " + numbers(((Classifier) saved).distributionForInstance(trial)));
    }
    if (saved instanceof WindowedClassifier model) {
      lines.add("takes " + model.channels() + " gives " + model.movements());
      lines.addAll(decisions(model, trials, rate));
    }
    return lines;
  }

  /** The estimates for a whole recording, then those for the same samples as a stream. */
  static List<String> ofRegressor(WindowedRegressor model) {
    var trial = Angles.of("a", 2, 400, true);
    List<String> lines = new ArrayList<>(List.of("options " + Utils.toCommandLine(model)));
    lines.add("takes " + model.channels() + " gives " + model.targets());
    for (var each : model.estimates(trial, Angles.CHANNELS)) {
      lines.add("window " + estimate(each.start(), each.end(), each.values()));
    }
    LiveRegressor live = new LiveRegressor(model, 200);
    lines.add("live after " + live.samplesNeeded());
    for (double[][] chunk : chunks(Angles.table(List.of(trial)))) {
      for (var each : live.push(chunk)) {
        lines.add("live " + estimate(each.start(), each.end(), each.values()));
      }
    }
    return lines;
  }

  static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(SavedPredictions::number)
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(9)).toString()
        : String.valueOf(value);
  }

  private static String estimate(double start, double end, List<Double> values) {
    return numbers(start, end) + " " + numbers(values.stream().mapToDouble(x -> x).toArray());
  }

  private static List<String> decisions(WindowedClassifier model, Instances trials, double rate) {
    LiveClassifier live;
    try {
      live = new LiveClassifier(model, rate);
    } catch (RuntimeException refused) {
      return List.of("live is refused with " + refused.getClass().getSimpleName());
    }
    List<String> lines = new ArrayList<>(List.of("live after " + live.samplesNeeded()));
    for (double[][] chunk : chunks(trials)) {
      for (var each : live.push(chunk)) {
        String times = numbers(each.start(), each.end());
        lines.add("live " + times + " " + each.label() + " " + numbers(each.probabilities()));
      }
    }
    return lines;
  }

  private static List<double[][]> chunks(Instances trials) {
    double[][] samples =
        trials.stream()
            .flatMap(trial -> trial.relationalValue(trials.attribute(SIGNAL)).stream())
            .map(Instance::toDoubleArray)
            .toArray(double[][]::new);
    List<double[][]> chunks = new ArrayList<>();
    for (int i = 0; i < samples.length; i += CHUNK) {
      chunks.add(Arrays.copyOfRange(samples, i, Math.min(samples.length, i + CHUNK)));
    }
    return chunks;
  }

  /**
   * Adds a blend of each trial with the next. On a pure trial most probabilities are 0 or 1, and
   * would hide a small change.
   */
  private static Instances withBlends(Instances pure) {
    Instances trials = new Instances(pure);
    int signal = trials.attribute(SIGNAL).index();
    for (int t = 0; t + 1 < pure.size(); t++) {
      Instances first = pure.get(t).relationalValue(signal);
      Instances second = pure.get(t + 1).relationalValue(signal);
      Instances blend = new Instances(first, 0);
      for (int i = 0; i < first.size(); i++) {
        double[] sample = first.get(i).toDoubleArray();
        Instance other = second.get(i);
        Arrays.setAll(sample, c -> (sample[c] + other.value(c)) / Math.sqrt(2));
        blend.add(new DenseInstance(1, sample));
      }
      double[] row = pure.get(t).toDoubleArray();
      row[signal] = trials.attribute(signal).addRelation(blend);
      trials.add(new DenseInstance(1, row));
    }
    return trials;
  }
}
