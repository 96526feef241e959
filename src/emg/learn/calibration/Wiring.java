package emg.learn.calibration;

/**
 * How a band was put on, compared with training.
 *
 * @param sources for each channel of training, the channel that has its place now
 * @param negated for each channel of training, whether the one in its place has swapped leads
 * @param clarity for each of them, up to 1: how consistently its covariances with the channels of
 *     the other sign are the opposite of those of training
 * @param margin by what share the next best turn fits worse; infinite without rings
 */
public record Wiring(int[] sources, boolean[] negated, double[] clarity, double margin) {}
