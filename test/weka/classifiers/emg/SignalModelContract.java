package weka.classifiers.emg;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.testing.Signals;
import java.util.List;
import java.util.Random;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.CheckClassifier;
import weka.core.CheckScheme.PostProcessor;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.testing.RegressionFiles;

/** Weka's own classifier tests, with trials in place of the predictors that they make up. */
public abstract class SignalModelContract extends AbstractClassifierTest {
  private static final class AddSignals extends PostProcessor {
    @Override
    public Instances process(Instances data) {
      Instances trials = TrialTable.header("trials", List.of("ch1"), List.of());
      Random random = new Random(1);
      for (Instance row : data) {
        double sd = 10 + 3 * (data.classAttribute().isNominal() ? row.classValue() : 0);
        Signal signal = new Signal(100, Signals.noise(random, 50, sd));
        TrialTable.add(trials, new Trial(new TrialId("s", null, null, "t"), null, signal));
      }
      trials.setClassIndex(-1);
      trials.deleteAttributeAt(trials.numAttributes() - 1);
      int place = Math.min(data.classIndex(), trials.numAttributes());
      trials.insertAttributeAt(data.classAttribute(), place);
      trials.setClassIndex(place);
      for (int i = 0; i < data.size(); i++) {
        trials.instance(i).setClassValue(data.instance(i).classValue());
      }
      return trials;
    }
  }

  /** A trial without its signal or rate is an error by design, so only the rest goes missing. */
  private static final class Tester extends CheckClassifier {
    @Override
    protected void addMissing(Instances data, int level, boolean predictors, boolean labels) {
      Instances whole = new Instances(data);
      super.addMissing(data, level, predictors, labels);
      for (String name : List.of(TrialTable.RATE, TrialTable.SIGNAL)) {
        int column = data.attribute(name).index();
        for (int i = 0; i < data.size(); i++) {
          data.instance(i).setValue(column, whole.instance(i).value(column));
        }
      }
    }
  }

  protected SignalModelContract(String name) {
    super(name);
  }

  @Override
  protected CheckClassifier getTester() {
    CheckClassifier tester = new Tester();
    tester.setSilent(true);
    tester.setClassifier(m_Classifier);
    tester.setNumInstances(20);
    tester.setPostProcessor(new AddSignals());
    return tester;
  }

  @Override
  public void testRegression() {
    RegressionFiles.require(
        getClass(),
        () -> {
          try {
            super.testRegression();
          } catch (Exception e) {
            throw new AssertionError(e);
          }
        });
  }
}
