package weka.emg.pipeline;

import emg.learn.RunningMeans;
import emg.signal.live.WindowStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Applies a model to samples as they arrive. However they are chunked, the outputs are those of
 * {@link TrainedModel#apply} on the whole recording. It serves one thread at a time.
 */
public final class ModelStream {
  private final TrainedModel model;
  private final WindowStream windows;
  private final RunningMeans means;
  private final LevelWatch levels;

  ModelStream(TrainedModel model, WindowStream windows, double rate) {
    this.model = model;
    this.windows = windows;
    means = new RunningMeans(model.history());
    levels = new LevelWatch(model.features(), windows.span(), rate);
  }

  /** How many samples must arrive before the first output. */
  public int samplesNeeded() {
    return windows.span();
  }

  /** The seconds from one output to the next. */
  public double step() {
    return windows.step();
  }

  /** Takes a row for each sample, and gives the outputs that they complete, in order. */
  public List<WindowOutput> push(double[]... samples) {
    List<WindowOutput> outputs = new ArrayList<>();
    windows.push(
        samples,
        (window, first) -> {
          double[][] row = {model.features().features(window)};
          double[] values = model.outputs(row, means, null)[0];
          outputs.add(WindowOutput.of(first, windows.span(), window.rate(), values));
        });
    levels.push(samples);
    return outputs;
  }
}
