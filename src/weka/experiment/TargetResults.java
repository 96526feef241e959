package weka.experiment;

import emg.evaluation.Fit;
import emg.evaluation.Split;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.Fold;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.PairChecks;
import weka.emg.evaluation.TargetScorer;

/**
 * The results of a regression on targets, as the Analyse tab wants them: each target is a data set,
 * and so is their mean.
 */
final class TargetResults {
  private final CrossValidation regression;
  private final Map<List<Split>, List<Fold>> done = new HashMap<>();

  TargetResults(CrossValidation regression) {
    this.regression = regression;
  }

  /** The names of the data sets. The Analyse tab shows only their start. */
  List<String> names(String dataset) {
    List<String> names = new ArrayList<>(regression.table().targets());
    if (names.size() > 1) {
      names.add(0, "mean of " + names.size() + " targets");
    }
    String mark = dataset.startsWith(PairChecks.ONE_PAIR) ? PairChecks.ONE_PAIR : "";
    return names.stream()
        .map(name -> mark + name + ": " + dataset.substring(mark.length()))
        .toList();
  }

  /** The measures of one of those data sets, over the test windows of some splits together. */
  Measures measures(int name, List<Split> splits) {
    if (splits.isEmpty()) {
      return new Measures(Map.of());
    }
    List<Fold> folds =
        done.computeIfAbsent(
            splits,
            any -> CrossValidation.each(splits, regression::test, CrossValidation.Listener.NONE));
    List<Fit> fits = TargetScorer.fits(folds);
    List<Fit> own = name == 0 ? fits : List.of(fits.get(name - 1));
    return TargetScorer.measures(folds, own);
  }
}
