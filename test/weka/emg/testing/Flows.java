package weka.emg.testing;

import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.converters.ArffLoader;
import weka.core.converters.ConverterUtils.DataSink;
import weka.gui.Logger;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.ClassAssigner;
import weka.knowledgeflow.steps.ClassifierPerformanceEvaluator;
import weka.knowledgeflow.steps.Step;
import weka.knowledgeflow.steps.TextViewer;

/** Builds a KnowledgeFlow graph that ends in a classifier's evaluation, and runs it. */
public final class Flows {
  private final Flow flow = new Flow();
  private final List<String> log = new CopyOnWriteArrayList<>();

  public <T extends Step> T add(T step) {
    step.setName("step " + flow.size());
    flow.addStep(new StepManagerImpl(step));
    return step;
  }

  public <T extends Step> T connect(Step from, T to, String... connections) {
    for (String connection : connections) {
      flow.connectSteps(
          (StepManagerImpl) from.getStepManager(),
          (StepManagerImpl) to.getStepManager(),
          connection,
          true);
    }
    return to;
  }

  public Step loader(Instances table) throws Exception {
    Path file = Files.createTempFile("table", ".arff");
    DataSink.write(file.toString(), table);
    ArffLoader reader = new ArffLoader();
    reader.setFile(file.toFile());
    weka.knowledgeflow.steps.Loader loader = new weka.knowledgeflow.steps.Loader();
    loader.setLoader(reader);
    ClassAssigner label = add(new ClassAssigner());
    label.setClassColumn("last");
    return connect(add(loader), label, StepManager.CON_DATASET);
  }

  /** The percentage correct of a classifier on the training and test sets that a step sends. */
  public double accuracy(Step sets, Classifier classifier) throws Exception {
    weka.knowledgeflow.steps.Classifier learner = add(new weka.knowledgeflow.steps.Classifier());
    learner.setClassifier(classifier);
    connect(sets, learner, StepManager.CON_TRAININGSET, StepManager.CON_TESTSET);
    Step evaluator =
        connect(
            learner, add(new ClassifierPerformanceEvaluator()), StepManager.CON_BATCH_CLASSIFIER);
    TextViewer text = connect(evaluator, add(new TextViewer()), StepManager.CON_TEXT);
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.setLogger(
        new Logger() {
          @Override
          public void logMessage(String message) {
            log.add(message);
          }

          @Override
          public void statusMessage(String message) {
            log.add(message);
          }
        });
    runner.run();
    runner.waitUntilFinished();
    Matcher correct =
        Pattern.compile("Correctly Classified Instances\\s+\\S+\\s+(\\S+)")
            .matcher(text.getResults().toString());
    assertTrue(log.toString(), correct.find());
    return Double.parseDouble(correct.group(1));
  }

  public List<String> log() {
    return log;
  }
}
