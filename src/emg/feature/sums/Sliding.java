package emg.feature.sums;

/** A feature of one value that can be worked out for all of a channel's windows at once. */
public interface Sliding extends Kernel {
  /** The values last until the thread's next call. */
  double[] inEachWindow(SlidingSeries x);
}
