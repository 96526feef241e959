package emg.learn.internal;

/**
 * How a band was put on, compared with training.
 *
 * @param sources for each channel of training, the channel that has its place now
 * @param negated for each channel of training, whether the one in its place has swapped leads
 * @param clarity for each of them, from −1 to 1: how well its covariances with the other channels
 *     agree with those of training once the signs are put right
 * @param margin by what share the next best turn fits worse; infinite without rings
 */
public record Wiring(int[] sources, boolean[] negated, double[] clarity, double margin) {}
