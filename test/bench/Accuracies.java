package bench;

import emg.Text;
import emg.Warnings;
import emg.linear.Rows;
import emg.signal.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.predict.CalibrationHalves;
import weka.emg.testing.Tables;
import weka.filters.emg.TimeDomainFeatures;

/**
 * Measures the calibration figures of doc/results.md: baseline, uncalibrated and calibrated
 * accuracy in per cent of windows. The arguments are the folder of recordings, and then any of
 * {@link Task#NAMES}, "faults", "leads", "checks" and "smoothing"; without them all the tasks are
 * run.
 */
public final class Accuracies {
  private final Task task;
  private final Map<List<Trial>, Trained> trained = new IdentityHashMap<>();

  /** What the people who have the same labelled trials share. */
  record Trained(
      WindowedClassifier baseline, WindowedClassifier plain, SelfCalibration calibration) {}

  Accuracies(Task task) {
    this.task = task;
  }

  public static void main(String[] args) throws Exception {
    run(Path.of(args[0]), List.of(args).subList(1, args.length));
  }

  static void run(Path data, List<String> names) throws Exception {
    for (String name : names.isEmpty() ? Task.NAMES : names) {
      Warnings.redirect(
          warning -> {},
          () -> {
            switch (name) {
              case "faults" -> Stresses.faults(data);
              case "smoothing" -> Stresses.smoothing(data);
              case "leads" -> Stresses.leads(data);
              case "checks" -> Stresses.checks(data);
              default -> new Accuracies(Task.named(name, data)).print(name);
            }
            return name;
          });
    }
  }

  private void print(String name) throws Exception {
    List<double[]> table = new ArrayList<>();
    for (Task.Case person : task.cases()) {
      StringBuilder notes = new StringBuilder();
      for (List<Trial> heard : List.of(person.first(), person.second())) {
        Calibration result = trained(person).calibration().on(List.of(task.joined(heard)), false);
        table.add(
            figures(person, result, heard == person.first() ? person.second() : person.first()));
        Stream.concat(Stream.of(result.refusal()), result.doubts().stream())
            .filter(note -> !note.isEmpty())
            .forEach(note -> notes.append(" | ").append(note.split("[:,]")[0]));
        notes.append(result.swapped().isEmpty() ? "" : " | swapped " + result.swapped());
      }
      System.out.println(
          "  "
              + person.person()
              + ": "
              + means(table.subList(table.size() - 2, table.size()))
              + notes);
    }
    System.out.println(name + " (" + task.cases().size() + " people): " + means(table));
  }

  Trained trained(Task.Case person) throws Exception {
    if (!trained.containsKey(person.labelled())) {
      Instances trials = TrialTable.of(task.set().with(person.labelled()));
      WindowedClassifier baseline = new WindowedClassifier();
      baseline.setFilter(
          Tables.with(
              new TimeDomainFeatures(),
              "-features MAV,WL,ZC,SSC -window " + task.window() + " -step " + task.step()));
      baseline.setClassifier(Tables.with(new PseudoLinearLDA(), "-uniform-priors"));
      baseline.buildClassifier(trials);
      WindowedClassifier plain = SelfCalibration.pipeline(task.window(), task.step());
      plain.buildClassifier(trials);
      trained.put(
          person.labelled(),
          new Trained(baseline, plain, new SelfCalibration(plain, trials, task.rings())));
    }
    return trained.get(person.labelled());
  }

  /** Of the baseline, the uncalibrated model and the calibrated one. */
  double[] figures(Task.Case person, Calibration result, List<Trial> scored) throws Exception {
    Trained models = trained(person);
    return Stream.of(models.baseline(), models.plain(), result.model())
        .mapToDouble(model -> accuracy(model, scored))
        .toArray();
  }

  /** No window crosses the end of a trial. */
  static double accuracy(WindowedClassifier model, List<Trial> trials) {
    return CalibrationHalves.Tally.of(model, trials.stream().filter(Task::isScored).toList())
        .percent();
  }

  static String means(List<double[]> table) {
    return Arrays.stream(Rows.mean(table.toArray(double[][]::new)))
        .mapToObj(mean -> Text.format("%.1f", mean))
        .collect(Collectors.joining(" / "));
  }
}
