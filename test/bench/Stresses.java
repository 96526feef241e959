package bench;

import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Smoothing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.TrialTable;
import weka.emg.grid.Cell;
import weka.emg.predict.Predictions;
import weka.emg.predict.Recording;
import weka.emg.predict.Streams;
import weka.emg.study.Studies;

/** What calibration makes of faulty wiring and of poor recordings. */
final class Stresses {
  /** Losing more points than this against the uncalibrated model is harm. */
  private static final double HARM = 5;

  private Stresses() {}

  /** Baseline, uncalibrated and calibrated accuracy on 3DC with one labelled cycle. */
  static void faults(Path data) throws Exception {
    Task task = Task.named("3dc-1", data);
    Accuracies models = new Accuracies(task);
    Map<String, UnaryOperator<Signal>> faults = new LinkedHashMap<>();
    faults.put("none", signal -> signal);
    faults.put("ch3 swapped", signal -> rewired(signal, 0, c -> c == 2 ? -1 : 1));
    faults.put(
        "turned by 3, ch4 and ch5 swapped",
        signal -> rewired(signal, 3, c -> c == 3 || c == 4 ? -1 : 1));
    faults.put("ch3 dead", signal -> rewired(signal, 0, c -> c == 2 ? 0 : 1));
    faults.put("ch2 and ch7 dead", signal -> rewired(signal, 0, c -> c == 1 || c == 6 ? 0 : 1));
    for (Map.Entry<String, UnaryOperator<Signal>> fault : faults.entrySet()) {
      List<double[]> table = new ArrayList<>();
      for (Task.Case person : task.cases()) {
        Signal heard = fault.getValue().apply(task.joined(person.first()));
        List<Trial> scored =
            person.second().stream().map(t -> t.with(fault.getValue().apply(t.signal()))).toList();
        table.add(
            models.figures(
                person, models.trained(person).calibration().on(List.of(heard), false), scored));
      }
      System.out.println(fault.getKey() + ": " + Accuracies.means(table));
    }
  }

  /**
   * The study recommended's pipeline on 3DC with four cycles: as recorded, and with ch3 negated.
   */
  static void leads(Path data) throws Exception {
    Task task = Task.named("3dc-4", data);
    Cell preset = Studies.named("recommended").preset(task.set());
    List<double[]> table = new ArrayList<>();
    for (Task.Case person : task.cases()) {
      WindowedClassifier model = new WindowedClassifier();
      model.setFilter(preset.features().steps().get(0));
      model.setClassifier(preset.learner().getClassifier());
      model.buildClassifier(TrialTable.of(task.set().with(person.labelled())));
      List<Trial> scored =
          Stream.concat(person.first().stream(), person.second().stream()).toList();
      List<Trial> swapped =
          scored.stream().map(t -> t.with(rewired(t.signal(), 0, c -> c == 2 ? -1 : 1))).toList();
      table.add(
          new double[] {Accuracies.accuracy(model, scored), Accuracies.accuracy(model, swapped)});
    }
    System.out.println("recommended, as recorded / ch3 swapped: " + Accuracies.means(table));
  }

  /** How often a poor recording is refused, does harm, and is doubted. */
  static void checks(Path data) throws Exception {
    Map<String, List<double[]>> outcomes = new LinkedHashMap<>();
    for (String name : List.of("3dc-1", "myo-1", "shift", "minimal", "3dc-unseen")) {
      Task task = Task.named(name, data);
      Accuracies models = new Accuracies(task);
      for (Task.Case person : task.cases()) {
        double plain = Accuracies.accuracy(models.trained(person).plain(), person.second());
        for (Map.Entry<String, List<Trial>> poor : poor(person.first()).entrySet()) {
          Calibration result =
              models.trained(person).calibration().on(List.of(task.joined(poor.getValue())), false);
          double gain =
              result.isRefused() ? 0 : Accuracies.accuracy(result.model(), person.second()) - plain;
          outcomes
              .computeIfAbsent(poor.getKey(), kind -> new ArrayList<>())
              .add(new double[] {gain, result.isRefused() ? 1 : 0, result.doubts().size()});
        }
      }
    }
    outcomes.forEach(
        (kind, all) ->
            System.out.println(
                Text.format(
                    "%s (%d cases): refused %d, harmed %d (doubted %d), doubted without harm %d,"
                        + " worst %+.1f",
                    kind,
                    all.size(),
                    all.stream().filter(o -> o[1] > 0).count(),
                    all.stream().filter(o -> o[0] < -HARM).count(),
                    all.stream().filter(o -> o[0] < -HARM && o[2] > 0).count(),
                    all.stream().filter(o -> o[0] >= -HARM && o[2] > 0).count(),
                    all.stream().mapToDouble(o -> o[0]).min().orElseThrow())));
  }

  /** Accuracy on DB5's held-out repetitions as a stream: raw, with a vote of 5, and smoothed. */
  static void smoothing(Path data) throws Exception {
    Task task = Task.named("db5-raw-4", data);
    List<double[]> table = new ArrayList<>();
    for (Task.Case person : task.cases()) {
      WindowedClassifier model = SelfCalibration.pipeline(task.window(), task.step());
      model.buildClassifier(TrialTable.of(task.set().with(person.labelled())));
      List<Trial> trials =
          Stream.concat(person.first().stream(), person.second().stream()).toList();
      NavigableMap<Integer, String> labels = new TreeMap<>();
      int start = 0;
      for (Trial trial : trials) {
        labels.put(start, trial.movement());
        start += trial.signal().length();
      }
      Recording stream = new Recording(trials.get(0).with(task.joined(trials)), labels);
      Predictions raw =
          Predictions.of(
              model, new Streams(List.of(stream), model.channels(), List.of(), true, false));
      table.add(
          Stream.of(Smoothing.NONE, new Smoothing(5, 0), new Smoothing(1, 0, true))
              .mapToDouble(
                  each ->
                      raw.decisions(0, each).stream()
                          .mapToDouble(
                              decision -> stream.truth(decision).equals(decision.label()) ? 100 : 0)
                          .average()
                          .orElseThrow())
              .toArray());
    }
    System.out.println("raw / vote of 5 / smoothed: " + Accuracies.means(table));
  }

  private static Map<String, List<Trial>> poor(List<Trial> trials) {
    Map<String, Trial> last = new LinkedHashMap<>();
    trials.forEach(trial -> last.put(trial.movement(), trial));
    List<String> movements = List.copyOf(last.keySet());
    Function<IntPredicate, List<Trial>> only =
        wanted ->
            trials.stream().filter(t -> wanted.test(movements.indexOf(t.movement()))).toList();
    Map<String, List<Trial>> poor = new LinkedHashMap<>();
    poor.put("whole", trials);
    poor.put("one cycle", List.copyOf(last.values()));
    poor.put(
        "0.3 s a movement",
        last.values().stream()
            .map(
                t ->
                    t.slice(
                        t.signal().length() - (int) (0.3 * t.signal().rate()), t.signal().length()))
            .toList());
    poor.put("one movement missing", only.apply(m -> m < movements.size() - 1));
    poor.put("half of the movements", only.apply(m -> m % 2 == 0));
    poor.put("one movement only", only.apply(m -> m == 1));
    return poor;
  }

  private static Signal rewired(Signal signal, int turn, IntToDoubleFunction gains) {
    double[][] channels = new double[signal.channelCount()][];
    Arrays.setAll(
        channels,
        c ->
            Arrays.stream(signal.channel((c + turn) % channels.length))
                .map(x -> gains.applyAsDouble(c) * x)
                .toArray());
    return new Signal(signal.rate(), channels);
  }
}
