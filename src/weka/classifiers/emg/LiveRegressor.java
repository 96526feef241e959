package weka.classifiers.emg;

import emg.EmgException;
import emg.learn.RunningMeans;
import emg.signal.Signal;
import emg.signal.live.Estimate;
import emg.signal.live.WindowStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates targets as samples arrive, at each step of a model's windows. However the samples are
 * chunked, the estimates are those of {@link WindowedRegressor#estimates} on the whole recording.
 * Use one for each stream, from one thread at a time; several may share a model.
 */
public final class LiveRegressor {
  private final RegressionModel model;
  private final WindowStream stream;
  private final RunningMeans means;
  private final LevelWatch levels;

  /**
   * Starts a stream.
   *
   * @param rate samples a second, which must be the rate of the training recordings
   * @throws EmgException with the reason, if a step of the model needs samples from the future
   */
  public LiveRegressor(WindowedRegressor regressor, double rate) {
    model = regressor.model();
    try {
      stream = model.stage().stream(rate);
    } catch (EmgException e) {
      throw e.in("this model cannot run live");
    }
    means = new RunningMeans(model.history());
    levels = new LevelWatch(model.stage(), stream.span(), rate);
  }

  /** How many samples must arrive before the first estimate. */
  public int samplesNeeded() {
    return stream.span();
  }

  /**
   * Takes a chunk as {@link LiveClassifier#push} does, and gives the estimates that it completes.
   */
  public List<Estimate> push(double[]... samples) {
    List<Estimate> estimates = new ArrayList<>();
    stream.push(samples, (window, first) -> estimates.add(estimate(window, first)));
    levels.push(samples);
    return estimates;
  }

  private Estimate estimate(Signal window, long first) {
    double[] values = model.learner().predict(means.next(model.stage().features(window)))[0];
    return RegressionModel.estimate(values, first, stream.span(), window.rate());
  }
}
