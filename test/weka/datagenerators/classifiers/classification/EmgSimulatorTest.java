package weka.datagenerators.classifiers.classification;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.File;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.lazy.IBk;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.core.converters.EmgLoader;
import weka.datagenerators.DataGenerator;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.Tables;
import weka.filters.emg.TimeDomainFeatures;

public class EmgSimulatorTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void commandLineOutputLoadsAgain() throws Exception {
    String options =
        "-subjects 2 -movements 9 -repetitions 1 -channels 3 -rate 200 -length 0.1s -S 4";
    File file = folder.newFile("out.arff");
    DataGenerator.makeData(
        new EmgSimulator(), Utils.splitOptions(options + " -o " + Utils.quote(file.getPath())));
    TrialSet loaded = TrialTable.read(DataSource.read(file.getPath()));
    assertEquals(18, loaded.trials().size());
    assertEquals(20, loaded.trials().get(0).signal().length());
    assertSameTrials(Tables.with(new EmgSimulator(), options).simulation().trials(), loaded);
  }

  @Test
  public void shippedManifestOpensAsTheDefaultSimulation() throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setSource(new File("data/simulated.emg"));
    assertSameTrials(new EmgSimulator().simulation().trials(), loader.trials());
  }

  @Test
  public void badOptionIsNamedAndLeavesTheOutputFileAlone() throws Exception {
    File file = folder.newFile();
    Files.writeString(file.toPath(), "kept");
    assertError(
        () -> new EmgSimulator().setOptions(new String[] {"-o", file.getPath(), "-channels", "0"}),
        "1 to 256");
    assertEquals("kept", Files.readString(file.toPath()));
    assertError(
        () -> Tables.with(new EmgSimulator(), "-length 100000s").defineDataFormat(),
        "MB",
        "shorter");
  }

  @Test
  public void movementsOverlapAndShuffledWindowsFlatter() throws Exception {
    Instances trials = Tables.with(new EmgSimulator(), "-subjects 1").generateExamples();
    Instances windows =
        Pipeline.of(Tables.with(new TimeDomainFeatures(), "-window 250ms -step 50ms"))
            .apply(trials);
    double lda = byRepetition(new PseudoLinearLDA(), windows);
    assertTrue("LDA scored " + lda, lda > 70 && lda < 99);
    Evaluation shuffled = new Evaluation(windows);
    shuffled.crossValidateModel(new IBk(), windows, 6, new Random(1));
    assertTrue(shuffled.pctCorrect() > byRepetition(new IBk(), windows) + 5);
  }

  /** The rows come in runs of 16 windows, one for each of the six repetitions in turn. */
  private static double byRepetition(Classifier classifier, Instances windows) throws Exception {
    Evaluation evaluation = new Evaluation(windows);
    for (int repetition = 0; repetition < 6; repetition++) {
      Instances train = new Instances(windows, 0);
      Instances test = new Instances(windows, 0);
      for (int w = 0; w < windows.size(); w++) {
        (w / 16 % 6 == repetition ? test : train).add(windows.get(w));
      }
      classifier.buildClassifier(train);
      evaluation.evaluateModel(classifier, test);
    }
    return evaluation.pctCorrect();
  }

  private static void assertSameTrials(TrialSet expected, TrialSet actual) {
    assertEquals(expected.channels(), actual.channels());
    assertEquals(expected.movements(), actual.movements());
    assertEquals(expected.trials().size(), actual.trials().size());
    for (int t = 0; t < expected.trials().size(); t++) {
      Trial wanted = expected.trials().get(t);
      Trial found = actual.trials().get(t);
      assertEquals(wanted.id().subject(), found.id().subject());
      assertEquals(wanted.id().repetition(), found.id().repetition());
      assertEquals(wanted.movement(), found.movement());
      assertEquals(wanted.signal().rate(), found.signal().rate(), 0);
      assertArrayEquals(wanted.signal().channel(2), found.signal().channel(2), 0);
    }
  }

  @Test
  public void swappedLeadsNegateAChannelOfLaterRepetitions() throws Exception {
    String size = "-subjects 1 -movements 1 -length 50ms ";
    Signal usual = Tables.with(new EmgSimulator(), size).simulation().trial(4).signal();
    Signal swapped =
        Tables.with(new EmgSimulator(), size + "-first-repetition 5 -swap ch3")
            .simulation()
            .trial(0)
            .signal();
    for (int c = 0; c < 4; c++) {
      int sign = c == 2 ? -1 : 1;
      assertArrayEquals(
          Arrays.stream(usual.channel(c)).map(x -> 0 + sign * x).toArray(), swapped.channel(c), 0);
    }
    assertError(() -> Tables.with(new EmgSimulator(), "-swap 5"), "-swap 5", "1 to 4");
    assertError(
        () -> Tables.with(new EmgSimulator(), "-first-repetition 0"), "-first-repetition 0");
  }

  @Test
  public void turnPutsEachElectrodeWhereTheNextWas() throws Exception {
    Signal usual = Tables.with(new EmgSimulator(), "").simulation().trial(0).signal();
    Signal turned = Tables.with(new EmgSimulator(), "-turn 1").simulation().trial(0).signal();
    for (int c = 0; c < 4; c++) {
      assertEquals(1, Utils.correlation(usual.channel((c + 1) % 4), turned.channel(c), 1000), 0.05);
    }
  }
}
