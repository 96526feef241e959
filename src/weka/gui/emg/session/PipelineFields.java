package weka.gui.emg.session;

import java.util.List;
import javax.swing.JCheckBox;
import weka.classifiers.Classifier;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.emg.grid.Cell;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.BandPass;
import weka.filters.emg.ConditioningFilter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.TrialFilter;
import weka.gui.emg.widget.SchemeField;

/**
 * The conditioning filter, feature filter and classifier that the pages share.
 *
 * @param conditioned whether the conditioning filter is in use, and not only previewed
 */
public record PipelineFields(
    JCheckBox conditioned,
    SchemeField<Filter> conditioning,
    SchemeField<Filter> features,
    SchemeField<Classifier> classifier) {

  public PipelineFields() {
    this(
        new JCheckBox("Filter first"),
        new SchemeField<>(
            Filter.class,
            new BandPass(),
            SchemeField.filtersOfKind(ConditioningFilter.class)
                .or(MultiFilter.class.getName()::equals)),
        new SchemeField<>(
            Filter.class, new TimeDomainFeatures(), SchemeField.filtersOfKind(FeatureFilter.class)),
        new SchemeField<>(Classifier.class, new PseudoLinearLDA(), name -> true));
  }

  /** A copy of the filter that comes first, if it is in use. */
  public Pipeline onSignals() {
    return conditioned.isSelected() ? Pipeline.of(conditioning.get()) : Pipeline.of();
  }

  /** A copy of all the filters, for one job. */
  public Pipeline pipeline() {
    return Pipeline.of(onSignals().filter(), features.get());
  }

  /** The filters that a learner needs: without the features, if it makes its own. */
  public Pipeline before(Classifier learner) {
    boolean takesTrials =
        Pipeline.of().classifying(learner).opened().steps().stream()
            .anyMatch(TrialFilter.class::isInstance);
    return takesTrials ? onSignals() : pipeline();
  }

  /** Takes over a study's pipeline, whose last filter gives the features. */
  void follow(Cell preset) {
    List<Filter> steps = preset.features().steps();
    List<Filter> before = steps.subList(0, steps.size() - 1);
    conditioned.setSelected(!before.isEmpty());
    if (!before.isEmpty()) {
      conditioning.set(Pipeline.of(before).filter());
    }
    FeatureFilter last = (FeatureFilter) steps.get(before.size());
    last.setKeepIds(false);
    features.set(last);
    classifier.set(preset.learner().getClassifier());
  }

  public void onChange(Runnable listener) {
    conditioned.addItemListener(event -> listener.run());
    List.of(conditioning, features, classifier).forEach(field -> field.onChange(listener));
  }
}
