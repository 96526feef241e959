package weka.classifiers.emg;

import emg.EmgException;
import emg.signal.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.ConditioningFilter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.TrialFilter;
import weka.filters.emg.WindowFilter;
import weka.filters.emg.Windowing;

/**
 * The filter of a {@link WindowedClassifier}, taken apart.
 *
 * @param onTrials the conditioning of whole trials
 * @param windowing null if there is none
 * @param onWindows the conditioning after Windowing
 * @param later the filters of the feature table
 */
record WindowedSteps(
    List<ConditioningFilter> onTrials,
    Windowing windowing,
    List<ConditioningFilter> onWindows,
    FeatureFilter features,
    List<Filter> later) {
  private static final String ORDER =
      "It takes a feature filter, such as \"weka.filters.emg.TimeDomainFeatures -window 250ms\", or"
          + " a MultiFilter of conditioning filters and Windowing, one feature filter, then any"
          + " filters of features.";

  /** Sorts a filter's steps, or says why they make no pipeline. */
  static WindowedSteps of(Filter filter) {
    List<Filter> steps = new ArrayList<>();
    flatten(filter, steps);
    List<ConditioningFilter> onTrials = new ArrayList<>();
    List<ConditioningFilter> onWindows = new ArrayList<>();
    Windowing windowing = null;
    for (int i = 0; i < steps.size(); i++) {
      Filter step = steps.get(i);
      if (step instanceof WindowFilter cutter && windowing != null && !cutter.windows().isWhole()) {
        throw new EmgException(
            "-F cuts windows twice, in Windowing and in " + name(step) + ". Keep one.");
      } else if (step instanceof FeatureFilter features) {
        return new WindowedSteps(
            onTrials, windowing, onWindows, features, later(steps.subList(i + 1, steps.size())));
      } else if (step instanceof Windowing cutter) {
        windowing = cutter.windows().isWhole() ? windowing : cutter;
      } else if (step instanceof ConditioningFilter conditioning) {
        (windowing == null ? onTrials : onWindows).add(conditioning);
      } else if (step instanceof TrialFilter own && own.makesTrials()) {
        throw new EmgException(
            "-F cannot hold "
                + name(step)
                + ", which makes new trials. Apply it to the table first, in Preprocess.");
      } else {
        throw new EmgException("-F cannot apply " + name(step) + " to signals. " + ORDER);
      }
    }
    throw new EmgException("-F has no feature filter. " + ORDER);
  }

  Windows windows() {
    return (windowing == null ? features : windowing).windows();
  }

  /** Fits the steps up to the feature filter on a trial table, and gives its feature table. */
  Instances extract(Instances trials) throws Exception {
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
    return fit(steps, trials);
  }

  /** Fits each filter on the output of the one before, and gives the last one's. */
  static Instances fit(List<Filter> filters, Instances input) throws Exception {
    Instances table = input;
    for (Filter filter : filters) {
      filter.setInputFormat(table);
      table = Filter.useFilter(table, filter);
    }
    return table;
  }

  static String name(Object scheme) {
    return scheme.getClass().getSimpleName();
  }

  /** The class's simple name and the options. */
  static String describe(Object scheme) {
    String options =
        scheme instanceof OptionHandler handler ? Utils.joinOptions(handler.getOptions()) : "";
    return (name(scheme) + " " + options).strip();
  }

  private static List<Filter> later(List<Filter> steps) {
    for (Filter step : steps) {
      if (step instanceof TrialFilter) {
        throw new EmgException(
            "-F has "
                + name(step)
                + " after the feature filter, where no signals are left. Move it"
                + " forward, or join feature filters with FeatureUnion.");
      }
    }
    return List.copyOf(steps);
  }

  private static void flatten(Filter filter, List<Filter> steps) {
    if (filter instanceof MultiFilter multi) {
      Arrays.stream(multi.getFilters()).forEach(part -> flatten(part, steps));
    } else if (!(filter instanceof AllFilter)) {
      steps.add(filter);
    }
  }
}
