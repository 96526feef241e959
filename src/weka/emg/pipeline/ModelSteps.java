package weka.emg.pipeline;

import emg.EmgException;
import emg.feature.Extractor;
import emg.inspect.TrainingLevels;
import emg.signal.RateRange;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;
import weka.emg.SchemeText;
import weka.emg.TrialFingerprints;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.emg.ConditioningFilter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.TrialFilter;
import weka.filters.emg.WindowFilter;
import weka.filters.emg.Windowing;

/**
 * The steps of a pipeline, sorted into the parts of a model.
 *
 * @param onTrials the conditioning of whole trials
 * @param windowing null if there is none
 * @param onWindows the conditioning after Windowing
 * @param later the filters of the feature table
 */
record ModelSteps(
    List<ConditioningFilter> onTrials,
    Windowing windowing,
    List<ConditioningFilter> onWindows,
    FeatureFilter features,
    List<Filter> later) {
  private static final String ORDER =
      "It takes a feature filter, such as \"weka.filters.emg.TimeDomainFeatures -window 250ms\", or"
          + " a MultiFilter of conditioning filters and Windowing, one feature filter, then any"
          + " filters of features.";

  /** Sorts some steps, or says why they make no model. */
  static ModelSteps of(List<Filter> steps) {
    List<ConditioningFilter> onTrials = new ArrayList<>();
    List<ConditioningFilter> onWindows = new ArrayList<>();
    Windowing windowing = null;
    for (int i = 0; i < steps.size(); i++) {
      Filter step = steps.get(i);
      if (step instanceof WindowFilter cutter && windowing != null && !cutter.windows().isWhole()) {
        throw new EmgException(
            "-F cuts windows twice, in Windowing and in " + Pipeline.name(step) + ". Keep one.");
      } else if (step instanceof FeatureFilter features) {
        return new ModelSteps(
            onTrials, windowing, onWindows, features, later(steps.subList(i + 1, steps.size())));
      } else if (step instanceof Windowing cutter) {
        windowing = cutter.windows().isWhole() ? windowing : cutter;
      } else if (step instanceof ConditioningFilter conditioning) {
        (windowing == null ? onTrials : onWindows).add(conditioning);
      } else if (StepKind.makesTrials(step)) {
        throw new EmgException(
            "-F cannot hold "
                + Pipeline.name(step)
                + ", which makes new trials. Apply it to the table first, in Preprocess.");
      } else {
        throw new EmgException("-F cannot apply " + Pipeline.name(step) + " to signals. " + ORDER);
      }
    }
    throw new EmgException("-F has no feature filter. " + ORDER);
  }

  /** Fits these very steps, up to the feature filter, on a trial table. */
  TrainingWindows fit(Instances trials) throws Exception {
    String featureStep = SchemeText.whole(features);
    List<Filter> steps = new ArrayList<>(onTrials);
    if (!onWindows.isEmpty()) {
      steps.add(windowing);
      steps.addAll(onWindows);
    } else if (windowing != null) {
      // The feature filter gives the same rows without storing the windows.
      features.setWindow(windowing.getWindow());
      features.setStep(windowing.getStep());
      features.setAggregate(windowing.getAggregate());
    }
    steps.add(features);
    Instances table = Pipeline.fit(steps, trials);
    List<TrialRow> rows = trials.stream().map(TrialRow::of).toList();
    List<String> channels = TrialTable.channels(trials);
    Extractor extractor = features.fittedExtractor();
    TrainedFeatures trained =
        new TrainedFeatures(
            channels,
            RateRange.of(rows.stream().mapToDouble(TrialRow::rate)),
            onTrials.stream().map(ConditioningFilter::conditioner).toList(),
            (windowing == null ? features : windowing).windows(),
            onWindows.stream().map(ConditioningFilter::conditioner).toList(),
            extractor,
            extractor.columns(channels).size(),
            TrainingLevels.of(rows.stream().map(TrialFingerprints::of).toList()));
    return new TrainingWindows(trials, trained, featureStep, table, later);
  }

  private static List<Filter> later(List<Filter> steps) {
    for (Filter step : steps) {
      if (step instanceof TrialFilter) {
        throw new EmgException(
            "-F has "
                + Pipeline.name(step)
                + " after the feature filter, where no signals are left. Move it"
                + " forward, or join feature filters with FeatureUnion.");
      }
    }
    return List.copyOf(steps);
  }
}
