package weka.classifiers.emg;

import emg.Text;
import emg.feature.Extractor;
import emg.inspect.TrainingLevels;
import emg.signal.Conditioner;
import emg.signal.RateRange;
import emg.signal.Windows;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;
import weka.emg.SchemeText;
import weka.emg.TrialTable;
import weka.emg.pipeline.ClassHead;
import weka.emg.pipeline.TrainedFeatures;
import weka.emg.pipeline.TrainedModel;

/**
 * How releases 1.0.0 and 1.1.0 saved a classifier of signals. It opens as a {@link TrainedModel}.
 */
record WindowedModel(
    Instances header,
    RateRange rates,
    List<Conditioner> onTrials,
    Windows windows,
    List<Conditioner> onWindows,
    Extractor extractor,
    RowLearner learner,
    String featureStep,
    String training,
    TrainingLevels levels)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    List<String> channels = TrialTable.channels(header);
    int width = extractor.columns(channels).size();
    List<String> steps = new ArrayList<>();
    steps.add(Text.count(width, "feature") + " from " + featureStep);
    learner.later().forEach(filter -> steps.add(SchemeText.whole(filter)));
    steps.add(SchemeText.whole(learner.classifier()));
    return new TrainedModel(
        new TrainedFeatures(
            channels, rates, onTrials, windows, onWindows, extractor, width, levels),
        new int[0],
        new ClassHead(learner.header(), learner.hasIds(), learner.filters(), learner.classifier()),
        header,
        training,
        steps);
  }
}
