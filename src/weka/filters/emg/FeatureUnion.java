package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.feature.Column;
import emg.feature.Extractor;
import emg.feature.UnionExtractor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.OptionMetadata;
import weka.filters.Filter;

/** The features of several filters in one table. */
public class FeatureUnion extends FeatureFilter {
  private static final long serialVersionUID = 1L;
  private static final String VALID =
      "TimeDomainFeatures, WaveletFeatures, CwtFeatures, SpectrogramFeatures or CovarianceFeatures";

  private Filter[] filters = {new TimeDomainFeatures(), new CovarianceFeatures()};

  @Override
  public String globalInfo() {
    return "Puts the features of several feature filters side by side, with a row for each trial or"
        + " window.\n\n"
        + "Each filter keeps its own features and its own -log. They all share one set of windows:"
        + " give -window, -step and -aggregate to the union, or give every filter the same ones.";
  }

  /** Also makes its own the members' options that can only apply to the whole table. */
  @Override
  public void checkOptions() {
    super.checkOptions();
    List<FeatureFilter> members = members();
    requireDistinctColumns(members);
    adoptWindows(members);
    for (FeatureFilter member : members) {
      setKeepIds(getKeepIds() || member.getKeepIds());
      setKeepTime(getKeepTime() || member.getKeepTime());
      if (getThreads() == Parallel.ALL_CORES) {
        setThreads(member.getThreads());
      }
    }
  }

  @Override
  protected Extractor plainExtractor() {
    return new UnionExtractor(members().stream().map(FeatureFilter::extractor).toList());
  }

  private List<FeatureFilter> members() {
    if (filters.length == 0) {
      throw new EmgException("there is no filter to join. Add one with -F: " + VALID + ".");
    }
    List<FeatureFilter> members = new ArrayList<>();
    for (int m = 0; m < filters.length; m++) {
      if (!(filters[m] instanceof FeatureFilter member)) {
        throw new EmgException(
            "%s is not a feature filter. Use %s, and put other filters before or after the"
                + " union, with MultiFilter.",
            describe(m), VALID);
      }
      try {
        member.checkOptions();
      } catch (EmgException e) {
        throw e.in(describe(m));
      }
      members.add(member);
    }
    return members;
  }

  private void requireDistinctColumns(List<FeatureFilter> members) {
    Map<String, Integer> owners = new HashMap<>();
    for (int m = 0; m < members.size(); m++) {
      for (Column column : members.get(m).extractor().columns(List.of("<channel>", "<other>"))) {
        Integer owner = owners.put(column.name(), m);
        if (owner != null) {
          throw new EmgException(
              "%s and %s would both give columns named %s. Keep that feature in one of them.",
              describe(owner), describe(m), column.name());
        }
      }
    }
  }

  private void adoptWindows(List<FeatureFilter> members) {
    boolean hasOwn = !windows().isWhole();
    FeatureFilter leader = hasOwn ? this : members.get(0);
    for (int m = 0; m < members.size(); m++) {
      FeatureFilter member = members.get(m);
      if (!member.windows().equals(leader.windows()) && !(hasOwn && member.windows().isWhole())) {
        throw new EmgException(
            "%s has %s, but %s has %s. A row holds one window, so give -window, -step and"
                + " -aggregate to the union alone.",
            hasOwn ? "the union" : describe(0), windowOf(leader), describe(m), windowOf(member));
      }
    }
    setWindow(leader.getWindow());
    setStep(leader.getStep());
    setAggregate(leader.getAggregate());
  }

  private String describe(int member) {
    return Text.format("filter %d (%s)", member + 1, filters[member].getClass().getSimpleName());
  }

  private static String windowOf(FeatureFilter filter) {
    if (filter.windows().isWhole()) {
      return "no window";
    }
    return "-window "
        + filter.getWindow()
        + (filter.getStep().isBlank() ? "" : " -step " + filter.getStep())
        + (filter.getAggregate() == 1 ? "" : " -aggregate " + filter.getAggregate());
  }

  public Filter[] getFilters() {
    return filters;
  }

  @OptionMetadata(
      displayName = "filters",
      description = "A feature filter with its options, once for each: " + VALID + ".",
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter and options>",
      displayOrder = 10)
  public void setFilters(Filter[] filters) {
    this.filters = filters;
  }
}
