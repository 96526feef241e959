package weka.emg.grid;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Fit;
import emg.evaluation.Split;
import emg.signal.TrialSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.TrialTable;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.Regression;
import weka.emg.evaluation.ResultColumns;

/** One task of a regression. Its score is R², as the mean over the targets. */
final class TargetEvaluation {
  private TargetEvaluation() {}

  static Outcome of(StagedTask staged, Features features) {
    if (features.failure() != null) {
      return Outcome.failed(features.failure());
    }
    Set<String> warnings = new CopyOnWriteArraySet<>(features.warnings());
    try {
      Instances trials = joined(features.trials());
      List<Measures> rows = Warnings.redirect(warnings::add, () -> rows(staged, trials));
      return new Outcome(
          null,
          rows,
          ConfusionMatrix.EMPTY,
          null,
          0,
          List.copyOf(warnings),
          List.of(),
          trials.size());
    } catch (Exception | OutOfMemoryError e) {
      return Outcome.failed(Failures.reason(e));
    }
  }

  private static List<Measures> rows(StagedTask staged, Instances trials) throws Exception {
    Cell cell = staged.task().cell();
    Regression regression =
        Regression.of(
            trials,
            cell.features().steps(),
            cell.learner().getClassifier(),
            cell.protocol().rule());
    List<Split> splits = regression.split(1).list();
    List<Regression.Fold> folds =
        Parallel.map(splits.size(), Parallel.ALL_CORES, s -> regression.test(splits.get(s)));
    return (staged.byFold() ? folds.stream().map(List::of) : Stream.of(folds))
        .map(own -> row(regression.targets(), own))
        .toList();
  }

  private static Measures row(List<String> targets, List<Regression.Fold> folds) {
    List<Fit> fits = Regression.fits(folds);
    Map<String, Object> values = new TreeMap<>(Regression.measures(fits, folds).values());
    if (!values.containsKey(ResultColumns.R_SQUARED)) {
      throw new EmgException(
          "no target changes within a test set, so there is no R². Hold out more at a time, or"
              + " choose other -targets.");
    }
    for (int k = 0; k < fits.size(); k++) {
      if (Double.isFinite(fits.get(k).rSquared())) {
        values.put(Score.OF_TARGET + targets.get(k), fits.get(k).rSquared());
      }
    }
    return new Measures(values);
  }

  private static Instances joined(List<Instances> subjects) {
    if (subjects.size() == 1) {
      return subjects.get(0);
    }
    List<TrialSet> sets = subjects.stream().map(TrialTable::read).toList();
    return TrialTable.of(
        sets.get(0).with(sets.stream().flatMap(set -> set.trials().stream()).toList()));
  }
}
