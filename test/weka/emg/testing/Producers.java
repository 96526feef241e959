package weka.emg.testing;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Grid;
import weka.emg.grid.Learner;
import weka.emg.grid.Protocol;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.GridResultProducer;
import weka.experiment.GroupedResultProducer;
import weka.experiment.InstancesResultListener;
import weka.experiment.ResultProducer;
import weka.filters.Filter;

/** Drives result producers as an experiment does, and reads back what they wrote. */
public final class Producers {
  private Producers() {}

  /** What an experiment does between its start and its end. */
  @FunctionalInterface
  public interface Runs {
    void run() throws Exception;
  }

  public static Instances results(ResultProducer producer, Runs runs) throws Exception {
    InstancesResultListener listener = new InstancesResultListener();
    producer.setResultListener(listener);
    producer.preProcess();
    runs.run();
    producer.postProcess();
    return ExperimentResults.read(listener.getOutputFile().toPath());
  }

  /** The results of some runs on one table. */
  public static Instances results(ResultProducer producer, Instances data, int... runs)
      throws Exception {
    return results(
        producer,
        () -> {
          producer.setInstances(data);
          for (int run : runs) {
            producer.doRun(run);
          }
        });
  }

  public static GroupedResultProducer grouped(String options, Filter filter, Classifier classifier)
      throws Exception {
    GroupedResultProducer producer = Tables.with(new GroupedResultProducer(), options);
    producer.setFilter(filter);
    ((ClassifierSplitEvaluator) producer.getSplitEvaluator()).setClassifier(classifier);
    return producer;
  }

  public static GridResultProducer grid(
      String options, List<Filter> steps, Classifier... classifiers) throws Exception {
    return GridResultProducer.of(
        new Grid(
            List.of(Tables.with(new Protocol(), options)),
            List.of(FeatureSet.of("features", steps)),
            Arrays.stream(classifiers)
                .map(one -> Learner.of(one.getClass().getSimpleName(), one))
                .toList()));
  }

  public static double accuracy(Instances results) {
    return StatUtils.mean(Tables.column(results, "Percent_correct"));
  }
}
