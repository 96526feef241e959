package weka.emg.testing;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.core.Range;
import weka.experiment.PairedTTester;
import weka.experiment.ResultMatrixPlainText;

/** Reads an experiment's results as the Analyse tab does. */
public final class ExperimentResults {
  private ExperimentResults() {}

  public static Instances read(Path arff) throws IOException {
    try (Reader reader = Files.newBufferedReader(arff)) {
      return new Instances(reader);
    }
  }

  /** Each row's keys and percentage correct. */
  public static List<String> accuracies(Instances results) {
    return results.stream()
        .map(
            row ->
                IntStream.range(0, 5).mapToObj(row::stringValue).toList()
                    + " "
                    + row.value(results.attribute("Percent_correct")))
        .toList();
  }

  public static void setUp(PairedTTester tester, Instances results) {
    tester.setInstances(results);
    tester.setDatasetKeyColumns(new Range("1"));
    tester.setRunColumn(1);
    tester.setFoldColumn(2);
    tester.setResultsetKeyColumns(new Range("4-6"));
    tester.setResultMatrix(new ResultMatrixPlainText());
  }

  /** The p-value for the first two schemes on the first data set. */
  public static double pValue(PairedTTester tester, Instances results) throws Exception {
    setUp(tester, results);
    return tester.calculateStatistics(
            results.firstInstance(), 0, 1, results.attribute("Percent_correct").index())
        .differencesProbability;
  }
}
