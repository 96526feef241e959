package weka.classifiers.emg;

import emg.feature.Extractor;
import emg.inspect.TrainingLevels;
import emg.signal.Conditioner;
import emg.signal.RateRange;
import emg.signal.Windows;
import java.io.Serializable;
import java.util.List;
import weka.emg.pipeline.TrainedFeatures;

/** A part of a saved {@link RegressionModel}. It opens as {@link TrainedFeatures}. */
record FeatureStage(
    List<String> channels,
    RateRange rates,
    List<Conditioner> onTrials,
    Windows windows,
    List<Conditioner> onWindows,
    Extractor extractor,
    int width,
    TrainingLevels levels)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new TrainedFeatures(
        channels, rates, onTrials, windows, onWindows, extractor, width, levels);
  }
}
