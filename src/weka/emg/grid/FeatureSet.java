package weka.emg.grid;

import emg.Text;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.Scheme;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;

/** A named chain of filters from a trial table to a feature table. */
public class FeatureSet extends Scheme {
  private static final long serialVersionUID = 1L;

  private String name = "HTD";
  private Filter[] filters = {defaultFilter()};
  private String protocols = "";
  private String classifiers = "";

  public static FeatureSet of(String name, List<Filter> filters) {
    FeatureSet set = new FeatureSet();
    set.name = name;
    set.filters = filters.toArray(Filter[]::new);
    return set;
  }

  public String globalInfo() {
    return "Filters that turn trials into features, applied in turn to each subject's trials. From"
        + " the first that learns, they are fitted on each training set. Set keepIds on the"
        + " feature filter.";
  }

  /** The filters, with any MultiFilter opened. */
  public List<Filter> steps() {
    return Pipeline.of(filters).steps();
  }

  boolean runsWith(Protocol protocol, Learner learner) {
    return allows(protocols, protocol.getName()) && allows(classifiers, learner.getName());
  }

  private static boolean allows(String list, String name) {
    return list.isBlank() || Text.items(list).stream().anyMatch(name::equalsIgnoreCase);
  }

  private static Filter defaultFilter() {
    TimeDomainFeatures filter = new TimeDomainFeatures();
    filter.setKeepIds(true);
    return filter;
  }

  public String getName() {
    return name;
  }

  @OptionMetadata(
      displayName = "name",
      description = "What the results call this feature set.",
      commandLineParamSynopsis = "-name <text>",
      displayOrder = 1)
  public void setName(String name) {
    this.name = name;
  }

  public Filter[] getFilters() {
    return filters;
  }

  @OptionMetadata(
      displayName = "filters",
      description =
          "The filters, in the order that they are applied. On the command line, repeat the"
              + " option.",
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter>",
      displayOrder = 2)
  public void setFilters(Filter[] filters) {
    this.filters = filters;
  }

  public String getProtocols() {
    return protocols;
  }

  @OptionMetadata(
      displayName = "protocols",
      description =
          "The names of the protocols to run this set under, separated by commas. Blank means all.",
      commandLineParamSynopsis = "-protocols <names>",
      displayOrder = 3)
  public void setProtocols(String protocols) {
    this.protocols = protocols;
  }

  public String getClassifiers() {
    return classifiers;
  }

  @OptionMetadata(
      displayName = "classifiers",
      description =
          "The names of the classifiers to run on this set, separated by commas. Blank means all.",
      commandLineParamSynopsis = "-classifiers <names>",
      displayOrder = 4)
  public void setClassifiers(String classifiers) {
    this.classifiers = classifiers;
  }
}
