package emg.read;

/**
 * An annotation or a mark.
 *
 * @param onset seconds from the first sample, not counting pauses in the recording
 * @param duration seconds; 0 for a mark
 */
public record Event(double onset, double duration, String text) {}
