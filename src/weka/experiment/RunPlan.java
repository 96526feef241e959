package weka.experiment;

import emg.Warnings;
import emg.evaluation.Split;
import emg.evaluation.Splits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.emg.evaluation.PairChecks;

/**
 * The rows that one run reports, chosen so that Weka's t-testers count each piece of evidence once.
 *
 * @param dataset what the Analyse tab calls the data
 * @param rows the splits behind each row, by subject or fold number; none for a row without
 *     measures
 */
record RunPlan(String dataset, int run, boolean bySubject, Map<String, List<Split>> rows) {
  /**
   * Plans a run. A division that never changes belongs to run 1, since each run may have a producer
   * of its own that knows nothing of the others.
   *
   * @param first the lowest run that this producer has been asked for
   * @param averaged whether the rows go to AveragingResultProducer, which makes one of them, and
   *     fails on a run without any
   */
  static RunPlan of(String name, Splits splits, int run, int first, boolean averaged) {
    boolean bySubject = splits.list().stream().map(Split::subject).distinct().count() > 1;
    Map<String, List<Split>> rows = new LinkedHashMap<>();
    for (Split split : splits.list()) {
      rows.computeIfAbsent(
              bySubject ? split.subject() : String.valueOf(rows.size() + 1),
              any -> new ArrayList<>())
          .add(split);
    }
    boolean onePair =
        averaged ? bySubject || !splits.random() : rows.size() == 1 && !splits.random();
    String dataset = (onePair ? PairChecks.ONE_PAIR : "") + name;
    if (splits.random()) {
      // Another draw over the same subjects adds no subject to a test.
      return new RunPlan(
          bySubject && run != 1 ? dataset + ", run " + run : dataset, run, bySubject, rows);
    }
    if (run != 1) {
      Warnings.warn(
          "%s: the division is the same in every run, so it is run once, as run 1. Copies would"
              + " fake significance.%s",
          name, first == 1 ? "" : " Let the runs start at 1, unless run 1 is done elsewhere.");
    }
    if (standsForAll(run, first)) {
      return new RunPlan(dataset, 1, bySubject, rows);
    }
    rows.replaceAll((fold, any) -> List.of());
    return new RunPlan(dataset, run, bySubject, averaged ? rows : Map.of());
  }

  /**
   * Whether a run does the work that is the same in every run. That is run 1, or the second run of
   * a producer that never had it, and which is therefore not one of several copies.
   */
  static boolean standsForAll(int run, int first) {
    return run == (first == 1 ? 1 : first + 1);
  }
}
