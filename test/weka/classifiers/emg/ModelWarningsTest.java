package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.emg.TrialTable;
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

  private static <T extends Classifier> T trained(T classifier, TrialSet set) throws Exception {
    classifier.buildClassifier(TrialTable.of(set));
    return classifier;
  }
}
