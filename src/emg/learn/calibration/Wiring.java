package emg.learn.calibration;

/**
 * How a band was put on, compared with training.
 *
 * @param sources for each channel of training, the channel that has its place now
 * @param negated for each channel of training, whether the one in its place fits better with the
 *     other sign. That is chance for a channel that varies with no other
 * @param swapped for each of them, whether its leads are evidently swapped
 * @param rings those that were given or are evident
 * @param margin by what share the next best turn fits worse; infinite without rings
 * @param isTurnUnclear whether a guessed ring would fit better turned, but not by enough to tell
 */
public record Wiring(
    int[] sources,
    boolean[] negated,
    boolean[] swapped,
    Rings rings,
    double margin,
    boolean isTurnUnclear) {}
