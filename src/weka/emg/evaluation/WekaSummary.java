package weka.emg.evaluation;

import emg.Text;
import emg.evaluation.SplitRule;
import java.util.Locale;
import weka.classifiers.evaluation.AggregateableEvaluation;
import weka.classifiers.evaluation.Evaluation;

/** A grouped cross-validation in the words and tables of Weka's Classify tab. */
public final class WekaSummary {
  private final FoldResults results;
  private final String split;
  private final AggregateableEvaluation all;

  public WekaSummary(FoldResults results, SplitRule rule) throws Exception {
    this.results = results;
    split = results.subjects() > 1 ? rule.describe() : rule.division();
    all = new AggregateableEvaluation(results.folds().get(0).evaluation());
    results.folds().forEach(fold -> all.aggregate(fold.evaluation()));
  }

  /** Every fold's predictions together. */
  public Evaluation evaluation() {
    return all;
  }

  /** The summary, with the tables by class that are wanted. */
  public String text(boolean withClasses, boolean withMatrix) throws Exception {
    return Text.format(
            "=== %s%s ===\n", split.substring(0, 1).toUpperCase(Locale.ROOT), split.substring(1))
        + all.toSummaryString("=== Summary ===\n", false)
        + Text.format(
            "\nThe instances are %ss.%s\n%s\n",
            results.counted(), results.marks(), results.beside().replace(". ", ".\n"))
        + (withClasses ? "\n" + all.toClassDetailsString() : "")
        + (withMatrix ? "\n" + all.toMatrixString() : "");
  }
}
