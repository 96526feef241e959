package weka.classifiers.emg;

import emg.Warnings;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.emg.CheckedTable;

/** Notices the classes that Weka's own cross-validation cannot score truly. */
final class ThinClasses {
  private ThinClasses() {}

  /**
   * Warns of a table with one class, or with classes of one row.
   *
   * @param noun what a row is
   */
  static void warn(String classifier, Instances table, String noun) {
    if (table instanceof CheckedTable || table.classAttribute().isNumeric()) {
      return;
    }
    int[] counts = new int[table.numClasses()];
    table.stream()
        .filter(row -> !row.classIsMissing())
        .forEach(row -> counts[(int) row.classValue()]++);
    List<String> present = named(table, k -> counts[k] > 0);
    List<String> single = named(table, k -> counts[k] == 1);
    if (present.size() == 1) {
      Warnings.warn(
          "%s: every training %s is of the class '%s', so the model always answers that, and"
              + " its accuracy means nothing. Add recordings of another movement.",
          classifier, noun, present.get(0));
    } else if (!single.isEmpty()) {
      Warnings.warn(
          "%s: there is only one %s of %s, which cross-validation cannot both train and test"
              + " on. Record more repetitions, or cut long recordings into several with Bursts"
              + " or SplitTrials.",
          classifier, noun, (single.size() > 1 ? "each of " : "") + String.join(", ", single));
    }
  }

  private static List<String> named(Instances table, IntPredicate wanted) {
    return IntStream.range(0, table.numClasses())
        .filter(wanted)
        .mapToObj(table.classAttribute()::value)
        .toList();
  }
}
