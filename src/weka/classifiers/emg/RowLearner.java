package weka.classifiers.emg;

import java.io.Serializable;
import java.util.List;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.filters.Filter;

/** A part of a saved {@link WindowedModel}. */
record RowLearner(
    Instances header,
    boolean hasIds,
    List<Filter> later,
    List<Filter> filters,
    Classifier classifier)
    implements Serializable {
  private static final long serialVersionUID = 1L;
}
