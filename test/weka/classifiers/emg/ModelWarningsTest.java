package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.Bagging;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.emg.TrialTable;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Tables;
import weka.filters.emg.TimeDomainFeatures;

public class ModelWarningsTest {
  private final TrialSet training = Signals.noiseTrials(12, 500, 1);
  private final TrialSet test = Signals.noiseTrials(6, 500, 2);

  @Test
  public void anotherUnitIsWarnedOfOnceForTrialsAndRefusedLive() throws Exception {
    for (double factor : new double[] {1e-3, 1e3, 0.5, 2}) {
      WindowedClassifier model =
          (WindowedClassifier)
              AbstractClassifier.makeCopy(trained(new WindowedClassifier(), training));
      TrialSet scaled = Signals.scaled(test, factor);
      List<String> offline =
          warningsOf(
              () ->
                  scaled.trials().stream()
                      .map(trial -> model.decisions(trial, test.channels()))
                      .toList());
      Signal signal = scaled.trials().get(0).signal();
      double[][] samples =
          IntStream.range(0, 500)
              .mapToObj(i -> new double[] {signal.channel(0)[i], signal.channel(1)[i]})
              .toArray(double[][]::new);
      boolean isOtherUnit = Math.abs(Math.log10(factor)) > 1;
      if (isOtherUnit) {
        assertError(() -> new LiveClassifier(model, 1000).push(samples), "the stream", "-unit");
      } else {
        assertEquals(List.of(), warningsOf(() -> new LiveClassifier(model, 1000).push(samples)));
      }
      assertEquals(isOtherUnit ? 1 : 0, offline.size());
      offline.forEach(warning -> assertContains(warning, "trial 't1'", "ch1", "same unit"));
    }
  }

  @Test
  public void aChannelThatDiesAfterTrainingIsNamed() throws Exception {
    WindowedClassifier model = trained(new WindowedClassifier(), training);
    Trial trial = test.trials().get(0);
    Trial dead = trial.with(new Signal(1000, trial.signal().channel(0), new double[500]));
    assertContains(warningsOf(() -> model.decisions(dead, test.channels())), "electrodes of ch2");
  }

  @Test
  public void classesThatCrossValidationCannotScoreAreNamed() throws Exception {
    assertContains(
        warningsOf(
            () ->
                trained(new WindowedClassifier(), training.with(training.trials().subList(0, 4)))),
        "only one trial of each of close, pinch",
        "SplitTrials");
    Instances features = Tables.apply(new TimeDomainFeatures(), "", TrialTable.of(training));
    features.removeIf(row -> row.classValue() > 0);
    assertContains(
        warningsOf(
            () -> {
              new PseudoLinearLDA().buildClassifier(features);
              return null;
            }),
        "every training row is of the class 'open'");
  }

  @Test
  public void aMetaClassifierThatKeepsTheSignalsIsWarnedOfAndTheRemedyKeepsNone() throws Exception {
    String features = "weka.filters.emg.TimeDomainFeatures";
    for (Classifier leaky :
        List.<Classifier>of(
            Tables.with(new Bagging(), "-I 2 -W weka.classifiers.emg.WindowedClassifier"),
            Tables.with(
                new Bagging(),
                "-I 2 -W weka.classifiers.meta.FilteredClassifier -- -F " + features),
            filtered("weka.filters.unsupervised.attribute.Remove -R 2 | TimeDomainFeatures"))) {
      assertContains(
          warningsOf(() -> trained(leaky, training)),
          "may hold the training signals",
          "inside WindowedClassifier");
      assertTrue(saved(leaky).contains("t12"));
    }
    for (Classifier clean :
        List.<Classifier>of(
            Tables.with(new WindowedClassifier(), "-W weka.classifiers.meta.Bagging"),
            filtered("Notch | TimeDomainFeatures"))) {
      assertEquals(List.of(), warningsOf(() -> trained(clean, training)));
      assertFalse(saved(clean).contains("t12"));
    }
  }

  private static Classifier filtered(String chain) throws Exception {
    FilteredClassifier classifier = new FilteredClassifier();
    classifier.setFilter(RandomLabels.filter(chain));
    return classifier;
  }

  private static String saved(Classifier model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, model);
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }

  private static <T extends Classifier> T trained(T classifier, TrialSet set) throws Exception {
    classifier.buildClassifier(TrialTable.of(set));
    return classifier;
  }
}
