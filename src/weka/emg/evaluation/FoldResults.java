package weka.emg.evaluation;

import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Fit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.emg.pipeline.Leak;

/**
 * The folds of a cross-validation, and the one figure that they give.
 *
 * @param counted what the figure counts: "window", "trial" or "row"
 * @param leaks what speaks against it
 */
public record FoldResults(List<Fold> folds, String counted, List<Leak> leaks) {
  /** The row of results for one fold. */
  public static Measures row(Fold fold) {
    return fold.isRegression() ? row(List.of(fold)) : fold.measures();
  }

  /** The row of results for all the folds of one subject. */
  public static Measures row(List<Fold> folds) {
    return folds.get(0).isRegression()
        ? TargetScorer.measures(folds, TargetScorer.fits(folds))
        : Measures.pool(folds.stream().map(Fold::measures).toList());
  }

  /** How many subjects had models of their own; 0 if they were pooled. */
  public int subjects() {
    return folds.get(0).split().subject() == null ? 0 : bySubject().size();
  }

  /**
   * The percentage correct, or R² as the mean over the targets. It is a mean over subjects where
   * several have models of their own, and else over folds, as {@link Measures#score} has it.
   */
  public double score() {
    return Measures.score(units().stream().map(FoldResults::row).toList(), subjects() == 1);
  }

  /** Each target's fit, averaged as the score is. */
  public List<Fit> fits() {
    List<List<Fold>> units = units();
    List<List<Fit>> fits = units.stream().map(TargetScorer::fits).toList();
    double[] weights =
        units.stream()
            .mapToDouble(own -> subjects() == 1 ? own.get(0).split().test().length : 1)
            .toArray();
    return IntStream.range(0, fits.get(0).size())
        .mapToObj(k -> Fit.mean(fits.stream().map(own -> own.get(k)).toList(), weights))
        .toList();
  }

  /** The predictions of every fold together. */
  public ConfusionMatrix confusion() {
    return folds.stream()
        .map(Fold::confusion)
        .reduce(ConfusionMatrix.EMPTY, ConfusionMatrix::plus)
        .trimmed();
  }

  /** The marks against the figure, as sentences that each start with a space. */
  public String marks() {
    return leaks.stream().map(leak -> " " + leak.sentence()).collect(Collectors.joining());
  }

  /** The folds behind each of the values that the score is a mean of. */
  private List<List<Fold>> units() {
    return subjects() > 1 ? bySubject() : folds.stream().map(List::of).toList();
  }

  private List<List<Fold>> bySubject() {
    Map<String, List<Fold>> subjects = new LinkedHashMap<>();
    folds.forEach(
        fold ->
            subjects.computeIfAbsent(fold.split().subject(), any -> new ArrayList<>()).add(fold));
    return List.copyOf(subjects.values());
  }
}
