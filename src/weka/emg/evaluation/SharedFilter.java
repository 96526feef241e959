package weka.emg.evaluation;

import emg.EmgException;
import java.util.Arrays;
import java.util.List;
import weka.core.Instances;
import weka.emg.Risk;
import weka.filters.Filter;
import weka.filters.MultiFilter;

/** Filters that are applied once, before a table is split, and so see its test rows. */
public final class SharedFilter {
  private SharedFilter() {}

  /** The steps of a filter, with any MultiFilter opened. */
  public static List<Filter> steps(Filter... filters) {
    return Arrays.stream(filters)
        .flatMap(
            filter ->
                (filter instanceof MultiFilter multi ? steps(multi.getFilters()) : List.of(filter))
                    .stream())
        .toList();
  }

  /** Rejects a filter that learns, for a caller that cannot fit it on each training set. */
  public static void check(Filter... filters) {
    for (Filter step : steps(filters)) {
      if (StepKind.of(step).isFitted()) {
        throw new EmgException(
            step.getClass().getSimpleName()
                + " cannot come before the split, where it would learn from the test rows. Put it"
                + " in a FilteredClassifier, which fits it on each training set.");
      }
    }
  }

  /** Applies a copy of each step in turn. */
  public static Instances apply(List<Filter> steps, Instances table) throws Exception {
    Instances result = table;
    for (Filter step : steps) {
      Filter filter = Filter.makeCopy(step);
      Instances input = result;
      filter.setInputFormat(input);
      result = Risk.handled(() -> Filter.useFilter(input, filter), Risk.WINDOWS, Risk.LEARNING);
    }
    return result;
  }
}
