package emg.signal;

import java.util.Arrays;

/**
 * The windows of one trial, in samples. They stay inside it, and an incomplete tail is dropped.
 *
 * @param aggregate how many consecutive windows are averaged sample by sample, in runs that do not
 *     overlap (Ullah et al. 2020, eq. 1)
 * @param count the number of windows after averaging
 */
public record WindowGrid(int size, int step, int aggregate, int count) {
  /** The first sample of a window. */
  public int start(int window) {
    return window * aggregate * step;
  }

  /** How many samples a window draws on. */
  public long span() {
    return size + (aggregate - 1L) * step;
  }

  public Signal cut(Signal signal, int window) {
    return signal.map(channel -> cut(channel, window));
  }

  /** One window of a channel. It may be the channel itself, so do not change it. */
  public double[] cut(double[] channel, int window) {
    if (size == channel.length) {
      return channel;
    }
    int start = start(window);
    double[] samples = Arrays.copyOfRange(channel, start, start + size);
    if (aggregate > 1) {
      for (int k = 1; k < aggregate; k++) {
        for (int i = 0; i < size; i++) {
          samples[i] += channel[start + k * step + i];
        }
      }
      for (int i = 0; i < size; i++) {
        samples[i] /= aggregate;
      }
    }
    return samples;
  }
}
