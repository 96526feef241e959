package weka.classifiers.emg;

import emg.EmgException;
import emg.signal.live.Estimate;
import java.util.List;
import weka.emg.pipeline.ModelStream;
import weka.emg.pipeline.WindowOutput;

/**
 * Estimates targets as samples arrive, at each step of a model's windows. However the samples are
 * chunked, the estimates are those of {@link WindowedRegressor#estimates} on the whole recording.
 * Use one for each stream, from one thread at a time; several may share a model.
 */
public final class LiveRegressor {
  private final ModelStream stream;

  /**
   * Starts a stream.
   *
   * @param rate samples a second, which must be the rate of the training recordings
   * @throws EmgException with the reason, if a step of the model needs samples from the future
   */
  public LiveRegressor(WindowedRegressor regressor, double rate) {
    stream = regressor.model().stream(rate);
  }

  /** How many samples must arrive before the first estimate. */
  public int samplesNeeded() {
    return stream.samplesNeeded();
  }

  /**
   * Takes a chunk as {@link LiveClassifier#push} does, and gives the estimates that it completes.
   */
  public List<Estimate> push(double[]... samples) {
    return stream.push(samples).stream().map(WindowOutput::estimate).toList();
  }
}
