package weka.emg.pipeline;

import emg.linear.Zeros;
import emg.signal.Signal;

/**
 * Compares a stream's raw samples with a model's training levels, block by block. It warns once.
 */
final class LevelWatch {
  private static final int SHORTEST_BLOCK = 32;

  private final TrainedFeatures stage;
  private final Signal block;
  private int filled;
  private boolean hasWarned;

  LevelWatch(TrainedFeatures stage, int blockLength, double rate) {
    this.stage = stage;
    block =
        new Signal(rate, Zeros.of(stage.channels().size(), Math.max(SHORTEST_BLOCK, blockLength)));
  }

  /** Takes a row for each sample. */
  void push(double[]... samples) {
    for (int i = 0; i < samples.length && !hasWarned; i++) {
      for (int c = 0; c < block.channelCount(); c++) {
        block.channel(c)[filled] = samples[i][c];
      }
      filled = (filled + 1) % block.length();
      hasWarned = filled == 0 && stage.doubts(block, "the stream");
    }
  }
}
