package weka.gui.emg.evaluate;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.signal.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.emg.evaluation.SharedFilter;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.TrialFilter;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.TabPipeline;
import weka.gui.emg.widget.Jobs;

/**
 * A pipeline as it was evaluated, and the recordings that it was evaluated on. Nothing here is ever
 * trained or changed, so it makes the same model at any later time.
 */
public record Recipe(OpenTrials recordings, List<Filter> steps, Classifier classifier) {

  /** The table to train on: every labelled trial of one subject, or of all. */
  public Instances trials(Optional<String> subject, Jobs.Progress progress) throws Exception {
    List<Trial> chosen =
        recordings.set().trials().stream()
            .filter(trial -> subject.map(it -> it.equals(trial.id().subject())).orElse(true))
            .toList();
    Instances table =
        SharedFilter.apply(
            steps.subList(0, cutters()),
            TabPipeline.condition(recordings.set().with(chosen), null, progress));
    table.deleteWithMissingClass();
    return table;
  }

  /** The pipeline as one untrained classifier of raw trials, or the reason why it cannot be one. */
  WindowedClassifier assemble() {
    List<Filter> chain = new ArrayList<>(steps.subList(cutters(), steps.size()));
    Classifier learner = classifier;
    while (learner.getClass() == FilteredClassifier.class && !makesFeatures(chain)) {
      chain.addAll(SharedFilter.steps(((FilteredClassifier) learner).getFilter()));
      learner = ((FilteredClassifier) learner).getClassifier();
    }
    if (learner instanceof WindowedClassifier own) {
      chain.addAll(SharedFilter.steps(own.getFilter()));
      learner = own.getClassifier();
    }
    for (Filter step : chain) {
      if (cutsTrials(step)) {
        throw new EmgException(
            step.getClass().getSimpleName()
                + " chooses the samples to train on, and a model cannot hold it between its other"
                + " steps. Make it the first step of Filter first on the Features page, and"
                + " evaluate again.");
      }
    }
    if (!makesFeatures(chain)) {
      throw new EmgException(
          "A saved "
              + learner.getClass().getSimpleName()
              + " would hold the training signals. Choose a plain classifier and set the filters on"
              + " the Features page, or choose WindowedClassifier, and evaluate again.");
    }
    MultiFilter filter = new MultiFilter();
    filter.setFilters(chain.toArray(Filter[]::new));
    WindowedClassifier model = new WindowedClassifier();
    model.setFilter(chain.size() == 1 ? chain.get(0) : filter);
    model.setClassifier(learner);
    model.checkOptions();
    return model;
  }

  /** Trains the pipeline and writes it as Weka does: the model, then a header without signals. */
  WindowedClassifier save(Optional<String> subject, Path file, Jobs.Progress progress)
      throws Exception {
    WindowedClassifier model = assemble();
    Instances trials = trials(subject, progress);
    progress.report("Training on " + Text.count(trials.size(), "trial") + "…", Double.NaN);
    model.buildClassifier(trials);
    Parallel.stopIfInterrupted();
    model.save(file);
    return model;
  }

  /**
   * How many of the first steps only choose the samples to train on, and so stay out of a model.
   */
  private int cutters() {
    return (int) steps.stream().takeWhile(Recipe::cutsTrials).count();
  }

  private static boolean cutsTrials(Filter step) {
    return step instanceof TrialFilter own && own.makesTrials();
  }

  private static boolean makesFeatures(List<Filter> chain) {
    return chain.stream().anyMatch(FeatureFilter.class::isInstance);
  }
}
