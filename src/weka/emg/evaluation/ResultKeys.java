package weka.emg.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.core.Utils;
import weka.emg.pipeline.Leak;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.SplitEvaluator;

/** The key columns that Weka's t-testers expect: Dataset, Run, Fold, then the evaluator's. */
public final class ResultKeys {
  private ResultKeys() {}

  /**
   * What the Analyse tab calls some results. It shows only the start, so a mark comes first. With
   * one pair Weka would call any difference significant, so each scheme then has a data set of its
   * own, and nothing is paired.
   *
   * @param onlyScheme the scheme, if there can be only one result for each; else null
   */
  public static String dataset(String name, List<Leak> leaks, String onlyScheme) {
    String marks =
        leaks.stream()
            .filter(Leak::isOfSplit)
            .map(leak -> leak.mark().split(",")[0] + ": ")
            .distinct()
            .collect(Collectors.joining());
    return onlyScheme == null
        ? marks + name
        : marks + "1 pair, no test: " + name + ", " + onlyScheme;
  }

  /** What follows a scheme's options: the marks that are its own. */
  public static String marks(List<Leak> leaks) {
    String own = Leak.marks(leaks.stream().filter(leak -> !leak.isOfSplit()).toList());
    return own.isEmpty() ? "" : " (" + own + ")";
  }

  public static String[] names(SplitEvaluator evaluator) {
    return Stream.concat(
            Stream.of(
                CrossValidationResultProducer.DATASET_FIELD_NAME,
                CrossValidationResultProducer.RUN_FIELD_NAME,
                CrossValidationResultProducer.FOLD_FIELD_NAME),
            Arrays.stream(evaluator.getKeyNames()))
        .toArray(String[]::new);
  }

  public static Object[] types(SplitEvaluator evaluator) {
    return of("", 0, "", evaluator.getKeyTypes());
  }

  /**
   * One key.
   *
   * @param fold a fold's number, or a subject's name
   */
  public static Object[] of(String dataset, int run, String fold, Object[] scheme) {
    return Stream.concat(
            Stream.of(Utils.backQuoteChars(dataset), String.valueOf(run), fold),
            Arrays.stream(scheme))
        .toArray();
  }
}
