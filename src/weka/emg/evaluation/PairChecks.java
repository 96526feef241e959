package weka.emg.evaluation;

import emg.Warnings;
import emg.evaluation.PairedTest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Watches an experiment's results for what Weka's t-testers call significant whatever its size: one
 * pair, or pairs that all differ by the same amount.
 */
public final class PairChecks {
  /** Starts a data set's name, of which the Analyse tab shows only the start. */
  public static final String ONE_PAIR = "1 pair, no test: ";

  /** The accuracies by data set, then by scheme. */
  private final Map<String, Map<String, List<Double>>> results = new LinkedHashMap<>();

  public void add(String dataset, String scheme, Measures row) {
    double score = row.score();
    if (!Double.isNaN(score)) {
      results
          .computeIfAbsent(dataset, any -> new LinkedHashMap<>())
          .computeIfAbsent(scheme, any -> new ArrayList<>())
          .add(score);
    }
  }

  /** Gives a warning for each data set that has such a comparison. */
  public void warn() {
    results.forEach(
        (dataset, schemes) ->
            untestable(schemes)
                .ifPresent(
                    cause ->
                        Warnings.warn(
                            "%s: %s, so no t-test is possible. Weka's Analyse tab marks that"
                                + " difference as significant all the same: ignore its v or *. Use"
                                + " more folds or subjects.",
                            dataset, cause)));
  }

  private static Optional<String> untestable(Map<String, List<Double>> schemes) {
    List<String> names = List.copyOf(schemes.keySet());
    List<double[]> values =
        schemes.values().stream().map(own -> own.stream().mapToDouble(x -> x).toArray()).toList();
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        if (values.get(a).length == values.get(b).length
            && Double.isNaN(PairedTest.of(values.get(a), values.get(b), 0).p())) {
          return Optional.of(
              values.get(a).length == 1
                  ? "there is only one result for each scheme"
                  : names.get(a)
                      + " and "
                      + names.get(b)
                      + " differ by the same amount in every pair");
        }
      }
    }
    return Optional.empty();
  }
}
