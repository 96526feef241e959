package weka.emg.predict;

import emg.EmgException;
import emg.Parallel;
import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Tracks;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Environment;
import weka.core.converters.EmgLoader;
import weka.core.converters.EmgRequest;
import weka.emg.TrialTable;
import weka.emg.evaluation.Regression;
import weka.filters.emg.WindowFilter;

/** What EmgTrain and the EMG tab do alike to train and judge a regression. */
public final class TargetTraining {

  private static final int MOST_FOLDS = 6;

  private TargetTraining() {}

  /**
   * Reads what a loader would, but cut in the middle of each rest. Cuts at the labels would start a
   * new history just where a movement begins. The loader is not changed.
   */
  public static TrialSet trials(EmgLoader loader) throws IOException {
    EmgLoader own = new EmgLoader();
    own.setOptions(loader.getOptions());
    own.setShareRest(
        EmgRequest.of(loader.retrieveFile(), loader, Environment.getSystemWide()).cutsRecordings());
    own.setSource(loader.retrieveFile());
    return own.trials();
  }

  /**
   * Trains the usual regression on a loader's targets and saves it.
   *
   * @return how it does on held-out signal, a line each
   */
  public static List<String> train(EmgLoader loader, String window, String step, Path file)
      throws Exception {
    TrialSet set = trials(loader);
    WindowedRegressor regressor = new WindowedRegressor();
    ((WindowFilter) regressor.getFilter()).setWindow(window);
    ((WindowFilter) regressor.getFilter()).setStep(step);
    Optional<SplitRule> rule = usualRule(set);
    Regression all =
        Regression.of(
            TrialTable.of(set),
            List.of(),
            regressor,
            rule.orElse(SplitRule.folds(Grouping.REPETITION, SplitRule.LEAVE_ONE_OUT, true)));
    all.save(file);
    List<String> lines = new ArrayList<>();
    try {
      Regression tested = rule.isPresent() ? all : all.inParts();
      List<Split> splits = tested.split(1).list();
      List<Regression.Fold> folds =
          Parallel.map(splits.size(), Parallel.ALL_CORES, s -> tested.test(splits.get(s)));
      lines.add(
          (set.isSimulated() ? "Simulated. " : "")
              + "Held out, by "
              + rule.map(SplitRule::describe).orElse("consecutive parts of each recording")
              + ":");
      lines.addAll(Tracks.lines(all.targets(), Regression.meanFits(folds)));
      if (splits.stream().map(Split::subject).distinct().count() > 1) {
        lines.add(
            "These are means over a model for each subject. The saved model has learned them all:"
                + " choose one with -subjects.");
      }
    } catch (EmgException e) {
      lines.add("There is no held-out figure: " + e.getMessage());
    }
    return lines;
  }

  /** Whole repetitions, or else trials, if every subject has several. */
  public static Optional<SplitRule> usualRule(TrialSet set) {
    for (Grouping grouping : List.of(Grouping.REPETITION, Grouping.TRIAL)) {
      SplitRule each = SplitRule.folds(grouping, SplitRule.LEAVE_ONE_OUT, true);
      Map<String, Set<String>> groups = new HashMap<>();
      set.trials()
          .forEach(
              trial ->
                  groups
                      .computeIfAbsent(trial.id().subject(), any -> new HashSet<>())
                      .add(each.groupOf(trial.id())));
      if (groups.values().stream().allMatch(own -> own.size() > 1 && !own.contains(null))) {
        boolean areFew = groups.values().stream().allMatch(own -> own.size() <= MOST_FOLDS);
        return Optional.of(areFew ? each : SplitRule.folds(grouping, MOST_FOLDS, true));
      }
    }
    return Optional.empty();
  }
}
