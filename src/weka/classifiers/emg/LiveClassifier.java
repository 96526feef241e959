package weka.classifiers.emg;

import emg.EmgException;
import emg.signal.live.Decision;
import emg.signal.live.Smoothing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import weka.emg.pipeline.ModelStream;

/**
 * Classifies samples as they arrive, with a decision at each step of a model's windows. However the
 * samples are chunked, the raw decisions are those of {@link WindowedClassifier#decisions} on the
 * whole recording. Use one for each stream, from one thread at a time; several may share a model.
 */
public final class LiveClassifier {
  private final ModelStream stream;
  private final List<String> movements;
  private final UnaryOperator<Decision> smoother;

  /** Gives raw decisions. */
  public LiveClassifier(WindowedClassifier classifier, double rate) {
    this(classifier, rate, Smoothing.NONE);
  }

  /**
   * Starts a stream.
   *
   * @param rate samples a second, which must be the rate of the training recordings
   * @throws EmgException with the reason, if a step of the model needs samples from the future
   */
  public LiveClassifier(WindowedClassifier classifier, double rate, Smoothing smoothing) {
    stream = classifier.model().stream(rate);
    movements = classifier.movements();
    smoother = smoothing.start(movements, stream.step());
  }

  /** How many samples must arrive before the first decision. */
  public int samplesNeeded() {
    return stream.samplesNeeded();
  }

  /**
   * Takes a chunk of any size, and gives the decisions that it completes, in order.
   *
   * @param samples a row for each sample, with a value for each channel, in the unit of the
   *     training table. They are not kept, so the arrays may be reused.
   * @throws EmgException if a row has the wrong length or a NaN; none of the chunk is then taken
   */
  public List<Decision> push(double[]... samples) {
    List<Decision> decisions = new ArrayList<>();
    stream
        .push(samples)
        .forEach(output -> decisions.add(smoother.apply(output.decision(movements))));
    return decisions;
  }
}
