package weka.gui.emg.evaluate;

import emg.Text;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.Ids;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.DefaultEvaluation;
import weka.emg.evaluation.FoldResults;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.Jobs;

/**
 * What the Evaluate page was set to when Evaluate was pressed.
 *
 * @param recordings null if a table is evaluated
 * @param table the one in Preprocess; null if recordings are evaluated
 * @param name the pipeline in a line
 * @param groups what is held out, in words
 */
record EvaluationRequest(
    Pipeline pipeline,
    SplitRule rule,
    OpenTrials recordings,
    Instances table,
    String name,
    String groups) {
  /**
   * A finished evaluation.
   *
   * @param targets those of a regression
   */
  record Answer(EvaluationRequest request, FoldResults results, List<String> targets) {}

  /** The same on the recordings with their rest, which takes reading them again. */
  EvaluationRequest withRest() {
    return new EvaluationRequest(pipeline, rule, recordings.withRest(), table, name, groups);
  }

  Answer answer(Jobs.Progress progress) throws Exception {
    Instances data = recordings == null ? table : recordings.table(Optional.empty(), progress);
    boolean isWithinSubjects = List.of(Ids.REPETITION, Ids.TRIAL).contains(rule.unit());
    Pipeline tested =
        recordings != null && isWithinSubjects
            ? DefaultEvaluation.of(pipeline, data).pipeline()
            : pipeline;
    progress.report("Extracting features…", Double.NaN);
    CrossValidation validation = CrossValidation.of(tested, data, rule);
    FoldResults results =
        validation.run(
            (done, folds) ->
                progress.report(
                    Text.format("Training and testing: %d of %d folds done", done, folds),
                    (double) done / folds));
    // A model is trained on the contractions that were tested, but not on parts of a recording.
    EvaluationRequest asked =
        pipeline.estimatesTargets() || tested == pipeline
            ? this
            : new EvaluationRequest(tested, rule, recordings, table, "Bursts, " + name, groups);
    return new Answer(
        asked, results, pipeline.estimatesTargets() ? validation.table().targets() : List.of());
  }

  boolean isSimulated() {
    return recordings != null && recordings.set().isSimulated();
  }

  /** The recordings, the pipeline and the split, a line each. */
  String brief() {
    String source =
        recordings == null
            ? tableName()
            : (recordings.source() + " " + recordings.options()).strip()
                + ", "
                + Text.count(recordings.set().trials().size(), "trial");
    return String.join("\n", source, name, split());
  }

  /** All that there is to say of the settings. */
  String settings() {
    List<String> lines = new ArrayList<>();
    lines.add(recordings == null ? tableName() : recordings.summary());
    if (recordings != null && recordings.loader() != null) {
      lines.add(
          "Source: " + (recordings.loader().retrieveFile() + " " + recordings.options()).strip());
    }
    for (Filter step : pipeline.steps()) {
      lines.add(
          (step instanceof FeatureFilter ? "Features: " : "Conditioning: ")
              + Utils.toCommandLine(step));
    }
    lines.add(
        (pipeline.estimatesTargets() ? "Regressor: " : "Classifier: ")
            + Utils.toCommandLine(pipeline.learner()));
    lines.add("Split: " + split());
    return String.join("\n\n", lines);
  }

  private String tableName() {
    return Text.format(
        "Table in Preprocess: %s, %s", table.relationName(), Text.count(table.size(), "row"));
  }

  private String split() {
    return recordings != null && recordings.subjects().size() < 2
        ? rule.division()
        : rule.describe();
  }
}
