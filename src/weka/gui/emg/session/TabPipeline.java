package weka.gui.emg.session;

import emg.EmgException;
import emg.Parallel;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.emg.SignalMemory;
import weka.emg.TrialTable;
import weka.emg.evaluation.SharedFilter;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;
import weka.gui.emg.widget.Jobs;

/**
 * The way from trials to features. It serves one job, which it may keep busy for a long time.
 *
 * @param conditioning null for none
 */
public record TabPipeline(Filter conditioning, FeatureFilter features) {
  /** The filters' names, in their order. */
  public String name() {
    return Stream.of(conditioning, features)
        .filter(Objects::nonNull)
        .map(step -> step.getClass().getSimpleName())
        .collect(Collectors.joining(", "));
  }

  /** The steps in their order, with or without the feature filter. */
  public List<Filter> steps(boolean withFeatures) {
    return SharedFilter.steps(
        Stream.of(conditioning, withFeatures ? features : null)
            .filter(Objects::nonNull)
            .toArray(Filter[]::new));
  }

  /** The conditioned trials. */
  public Instances trials(TrialSet set, Jobs.Progress progress) throws Exception {

    return condition(set, conditioning, progress);
  }

  /** The feature table, with the ids if the feature filter keeps them. */
  public Instances features(TrialSet set, Jobs.Progress progress) throws Exception {
    features.checkOptions();
    Instances trials = trials(set, progress);
    progress.report("Extracting features…", Double.NaN);
    return apply(features, trials);
  }

  /** Trials as a table, after a filter unless that is null. */
  public static Instances condition(TrialSet set, Filter filter, Jobs.Progress progress)
      throws Exception {
    SignalMemory.require(
        set.trials().stream().mapToDouble(trial -> trial.signal().length()).sum(),
        set.channels().size(),
        "A table of these trials",
        "Open fewer recordings or channels");
    Instances table = TrialTable.header(set.name(), set);
    for (Trial trial : set.trials()) {
      Parallel.stopIfInterrupted();
      progress.report("Preparing trials…", (double) table.size() / set.trials().size());
      TrialTable.add(table, trial);
    }
    if (filter == null) {
      return table;
    }
    progress.report("Conditioning…", Double.NaN);
    Instances conditioned = apply(filter, table);
    if (!TrialTable.matches(conditioned)) {
      throw new EmgException(
          "The conditioning filter must give signals, and this one does not. Use only filters such"
              + " as BandPass and Notch in it.");
    }
    return conditioned;
  }

  private static Instances apply(Filter filter, Instances table) throws Exception {
    filter.setInputFormat(table);
    return Filter.useFilter(table, filter);
  }
}
