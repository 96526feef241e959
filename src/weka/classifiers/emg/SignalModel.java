package weka.classifiers.emg;

import emg.signal.RateRange;
import java.nio.file.Path;
import java.util.List;
import weka.filters.Filter;

/** A model that takes raw signals. All but its filter is known only once it is trained. */
public interface SignalModel {
  boolean isTrained();

  /** The channels that it takes, in order. */
  List<String> channels();

  /** The sampling rates of the training recordings. */
  RateRange rates();

  /** Its steps from signals to features. */
  Filter getFilter();

  /**
   * Reads a {@link WindowedClassifier} or {@link WindowedRegressor} that Weka saved. Like any Java
   * serialisation it can run code: trust its source.
   */
  static SignalModel load(Path file) {
    return ModelFile.read(file, SignalModel.class);
  }
}
