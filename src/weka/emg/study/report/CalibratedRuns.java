package weka.emg.study.report;

import emg.Text;
import emg.Warnings;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.evaluation.CrossValidation;
import weka.emg.pipeline.Pipeline;
import weka.emg.predict.CalibrationHalves;
import weka.emg.predict.CalibrationHalves.Tally;

/** Runs a protocol's splits again, calibrating on each tested subject's own unlabelled signal. */
public record CalibratedRuns(
    TrialSource source, List<String> subjects, WindowedClassifier pipeline, String rings) {

  /** A subject's decisions on the same windows before and after, and the counts of calibrations. */
  public record Gain(Tally before, Tally after, int calibrations, int refused, int doubted) {
    Gain plus(Gain other) {
      return new Gain(
          before.plus(other.before),
          after.plus(other.after),
          calibrations + other.calibrations,
          refused + other.refused,
          doubted + other.doubted);
    }
  }

  /** By subject. One is missing if a split tests only one trial of some movement. */
  public Map<String, Gain> under(SplitRule rule) throws Exception {
    Map<String, Gain> gains = new TreeMap<>(Text.NATURAL_ORDER);
    for (List<String> together :
        rule.perSubject() ? subjects.stream().map(List::of).toList() : List.of(subjects)) {
      List<TrialSet> sets = together.stream().map(source::read).toList();
      List<Trial> trials =
          sets.stream()
              .flatMap(set -> set.trials().stream())
              .filter(trial -> trial.movement() != null)
              .toList();
      CrossValidation validation =
          CrossValidation.of(Pipeline.of(), TrialTable.sharing(sets.get(0).with(trials)), rule);
      // The uncalibrated cells have given the split's warnings. A calibration uses every core
      // itself.
      for (Split split : Warnings.quietly(() -> validation.splits(1)).list()) {
        Instances training =
            validation.table().trials(IntStream.of(split.training()).sorted().toArray());
        run(training, IntStream.of(split.test()).mapToObj(trials::get).toList())
            .forEach((subject, gain) -> gains.merge(subject, gain, Gain::plus));
      }
    }
    return gains;
  }

  private Map<String, Gain> run(Instances training, List<Trial> test) throws Exception {
    Map<String, CalibrationHalves> tested = new HashMap<>();
    test.stream()
        .collect(Collectors.groupingBy(trial -> TrialSource.subjectOf(trial.id())))
        .forEach(
            (subject, own) ->
                CalibrationHalves.of(own).ifPresent(halves -> tested.put(subject, halves)));
    Map<String, Gain> gains = new HashMap<>();
    if (tested.isEmpty()) {
      return gains;
    }

    SelfCalibration calibration = new SelfCalibration(pipeline, training, rings);
    SignalModel plain = SignalModel.train(pipeline.pipeline(), training);
    for (Map.Entry<String, CalibrationHalves> subject : tested.entrySet()) {
      CalibrationHalves halves = subject.getValue();
      CalibrationHalves.Outcome outcome = halves.judge(calibration, false);
      Tally before = Tally.of(plain, halves.first()).plus(Tally.of(plain, halves.second()));
      gains.put(
          subject.getKey(),
          new Gain(before, outcome.tally(), 2, outcome.refused(), outcome.doubted()));
    }
    return gains;
  }
}
