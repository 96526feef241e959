package weka.emg.grid;

import emg.feature.Column;
import emg.feature.FeatureNames;
import emg.transform.BandSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import weka.core.Utils;
import weka.emg.Failures;
import weka.filters.Filter;
import weka.filters.emg.CwtFeatures;
import weka.filters.emg.SeriesFeatureFilter;
import weka.filters.emg.WaveletFeatures;

/**
 * One pass of filters that serves several feature sets. Sets that differ only in their features,
 * levels or scales are extracted together, and each then takes its own columns by name.
 */
record Extraction(List<FeatureSet> sets, List<Filter> steps) {
  /** The fewest passes that serve some sets, in the order of each one's first set. */
  static List<Extraction> plan(List<FeatureSet> sets) {
    Map<List<String>, List<FeatureSet>> alike = new LinkedHashMap<>();
    for (FeatureSet set : sets) {
      alike
          .computeIfAbsent(commandLines(withLast(set, narrowest(set))), key -> new ArrayList<>())
          .add(set);
    }
    return alike.values().stream()
        .map(
            group ->
                new Extraction(
                    group,
                    group.size() == 1
                        ? group.get(0).steps()
                        : withLast(group.get(0), widest(group))))
        .toList();
  }

  /** The columns that a set takes from the pass's table, or null if it takes the whole table. */
  List<String> columns(FeatureSet set, List<String> channels) {
    return sets.size() > 1 && last(set) instanceof SeriesFeatureFilter filter && merges(filter)
        ? filter.extractor().columns(channels).stream().map(Column::name).toList()
        : null;
  }

  /** How many steps at the start another pass has too. */
  int stepsSharedWith(Extraction other) {
    List<String> mine = commandLines(steps);
    List<String> theirs = commandLines(other.steps);
    int shared = 0;
    while (shared < Math.min(mine.size(), theirs.size())
        && mine.get(shared).equals(theirs.get(shared))) {
      shared++;
    }
    return shared;
  }

  /** The last filter, with the options that can be merged set alike for every set. */
  private static Filter narrowest(FeatureSet set) {
    return changed(last(set), "MAV", "1", 1);
  }

  private static Filter widest(List<FeatureSet> group) {
    List<Filter> filters = group.stream().map(Extraction::last).toList();
    return changed(
        filters.get(0),
        joined(filters, SeriesFeatureFilter.class, SeriesFeatureFilter::getFeatures),
        joined(filters, CwtFeatures.class, CwtFeatures::getScales),
        filters.stream()
            .mapToInt(f -> f instanceof WaveletFeatures dwt ? dwt.getLevels() : 1)
            .max()
            .orElseThrow());
  }

  private static <T> String joined(List<Filter> filters, Class<T> type, Function<T, String> list) {
    return filters.stream()
        .filter(type::isInstance)
        .map(type::cast)
        .map(list)
        .distinct()
        .collect(Collectors.joining(","));
  }

  private static Filter changed(Filter filter, String features, String scales, int levels) {
    if (!(filter instanceof SeriesFeatureFilter series && merges(series))) {
      return filter;
    }
    SeriesFeatureFilter copy =
        (SeriesFeatureFilter) Failures.unchecked(() -> Filter.makeCopy(filter));
    copy.setFeatures(features);
    if (copy instanceof CwtFeatures cwt) {
      cwt.setScales(scales);
    } else if (copy instanceof WaveletFeatures dwt) {
      dwt.setLevels(levels);
      dwt.setBands(new WaveletFeatures().getBands());
    }
    return copy;
  }

  /** A packet's name means another band at each number of levels. */
  private static boolean merges(SeriesFeatureFilter filter) {
    return FeatureNames.canBePicked(filter.getFeatures())
        && !(filter instanceof WaveletFeatures dwt && dwt.getBands() == BandSet.PACKETS);
  }

  private static Filter last(FeatureSet set) {
    List<Filter> steps = set.steps();
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }

  private static List<Filter> withLast(FeatureSet set, Filter last) {
    List<Filter> steps = new ArrayList<>(set.steps());
    if (last != null) {
      steps.set(steps.size() - 1, last);
    }
    return steps;
  }

  private static List<String> commandLines(List<Filter> steps) {
    return steps.stream().map(Utils::toCommandLine).toList();
  }
}
