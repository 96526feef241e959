package weka.core.neighboursearch;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static weka.emg.testing.FeatureTables.blobs;
import static weka.emg.testing.FeatureTables.plus;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.lazy.IBk;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.emg.testing.Tables;

/** Expected values: Weka's LinearNNSearch. */
public class DenseNNSearchTest {
  private static final String PLAIN = "-A weka.core.EuclideanDistance";
  private static final String UNSCALED = "-A \"weka.core.EuclideanDistance -D\"";

  private final Random random = new Random(1);

  @Test
  public void agreesOnFewAndManyFeatures() throws Exception {
    for (int features : new int[] {1, 5, 53}) {
      assertAgree(blobs(700, features, 4, 3, 1), blobs(60, features, 4, 3, 2));
    }
  }

  @Test
  public void agreesWhenManyRowsTie() throws Exception {
    Instances train = mapped(blobs(700, 4, 3, 1, 1), x -> Math.rint(x) / 10);
    assertAgree(train, mapped(blobs(60, 4, 3, 1, 2), x -> Math.rint(x) / 10));
    assertAgree(mapped(train, x -> 7), blobs(20, 4, 3, 1, 2));
  }

  @Test
  public void agreesWhenDistancesDifferOnlyBeyondSinglePrecision() throws Exception {
    DoubleUnaryOperator nearlyWhole = x -> Math.rint(x / 2) + 1e-9 * x;
    assertAgree(
        mapped(blobs(700, 3, 3, 1, 1), nearlyWhole), mapped(blobs(60, 3, 3, 1, 2), nearlyWhole));
  }

  @Test
  public void agreesWhileTestRowsKeepWideningTheRanges() throws Exception {
    Instances train = plus(blobs(700, 40, 3, 2, 1), new Attribute("flat"), row -> 1);
    Instances test = plus(blobs(80, 40, 3, 2, 2), new Attribute("flat"), row -> 1);
    for (int i = 20; i < test.size(); i++) {
      test.get(i).setValue(i % 41, Math.pow(-1.3, i - 20));
    }
    assertAgree(train, test);
  }

  @Test
  public void agreesAtExtremeScalesAndOffsets() throws Exception {
    for (DoubleUnaryOperator change :
        List.<DoubleUnaryOperator>of(
            x -> x * 1e-21, x -> x * 1e-150, x -> x * 1e30, x -> x + 1e12)) {
      assertAgree(mapped(blobs(300, 6, 3, 2, 1), change), mapped(blobs(30, 6, 3, 2, 2), change));
    }
  }

  @Test
  public void agreesWithMissingValuesAndNominalAttributes() throws Exception {
    Attribute side = new Attribute("side", List.of("left", "right"));
    Instances all = plus(blobs(660, 6, 3, 2, 1), side, row -> random.nextInt(2));
    for (int i = 0; i < all.size(); i += 7) {
      all.get(i).setMissing(i < 600 ? i % 2 * 6 : i / 7 % 7);
    }
    assertAgree(new Instances(all, 0, 600), new Instances(all, 600, 60));
  }

  @Test
  public void agreesOnSparseRowsAndFewerRowsThanNeighbours() throws Exception {
    Instances sparse = mapped(blobs(300, 6, 3, 1, 1), x -> Math.max(0, x));
    sparse.replaceAll(SparseInstance::new);
    assertAgree(sparse, blobs(30, 6, 3, 1, 2));
    assertAgree(
        blobs(3, 6, 3, 1, 1), blobs(DenseNNSearch.PLAIN_SEARCHES_OF_FEW_ROWS + 30, 6, 3, 1, 2));
  }

  @Test
  public void agreesWithEveryOption() throws Exception {
    Instances train = blobs(300, 6, 3, 1, 1);
    Instances test = blobs(30, 6, 3, 1, 2);
    test.addAll(train.subList(0, 10));
    assertAgree("-K 6 -X", PLAIN, train, test);
    assertAgree("-K 3 -I", "-S", train, test);
    assertAgree("-K 3 -I", "-A weka.core.ManhattanDistance", train, test);
    assertAgree("-K 3 -I", "-A \"weka.core.EuclideanDistance -R 2-3 -V\"", train, test);
  }

  @Test
  public void agreesAfterLearningMoreRowsAndAfterSaving() throws Exception {
    for (String options : List.of("-K 3 -I", "-K 3 -I -W 300")) {
      IBk linear = trained(options, new LinearNNSearch(), PLAIN, blobs(300, 6, 3, 1, 1));
      IBk dense = trained(options, new DenseNNSearch(), PLAIN, blobs(300, 6, 3, 1, 1));
      for (int round = 0; round < 3; round++) {
        Instances rows = blobs(3 * DenseNNSearch.PLAIN_SEARCHES, 6, 3, 1, round / 2 + 2);
        assertAgree(linear, dense, rows);
        for (Instance row : rows) {
          linear.updateClassifier(row);
          dense.updateClassifier(row);
        }
      }
      assertAgree(linear, (IBk) AbstractClassifier.makeCopy(dense), blobs(30, 6, 3, 1, 9));
    }
  }

  private static Instances mapped(Instances table, DoubleUnaryOperator change) {
    Instances copy = new Instances(table);
    for (Instance row : copy) {
      for (int j = 0; j < table.classIndex(); j++) {
        row.setValue(j, change.applyAsDouble(row.value(j)));
      }
    }
    return copy;
  }

  private static void assertAgree(Instances train, Instances test) throws Exception {
    for (String search : List.of(PLAIN, UNSCALED)) {
      assertAgree("-K 1", search, train, test);
      assertAgree("-K 5 -I", search, train, test);
    }
  }

  private static void assertAgree(String options, String search, Instances train, Instances test)
      throws Exception {
    assertAgree(
        trained(options, new LinearNNSearch(), search, train),
        trained(options, new DenseNNSearch(), search, train),
        test);
  }

  private static void assertAgree(IBk linear, IBk dense, Instances test) throws Exception {
    for (Instance row : test) {
      assertArrayEquals(
          linear.distributionForInstance(row), dense.distributionForInstance(row), 1e-14);
      assertArrayEquals(
          linear.getNearestNeighbourSearchAlgorithm().getDistances(),
          dense.getNearestNeighbourSearchAlgorithm().getDistances(),
          0);
    }
    assertEquals(linear.getKNN(), dense.getKNN());
  }

  private static IBk trained(
      String options, NearestNeighbourSearch search, String searchOptions, Instances train)
      throws Exception {
    IBk classifier = new IBk();
    classifier.setOptions(Utils.splitOptions(options));
    classifier.setNearestNeighbourSearchAlgorithm(Tables.with(search, searchOptions));
    classifier.buildClassifier(train);
    return classifier;
  }
}
