package emg.signal;

/**
 * One repetition of one movement.
 *
 * @param movement null if unlabelled
 * @param targets what a regression is to predict, with a value for each sample; or null
 * @param unitKnown whether the samples are known to be microvolts, and not the file's own numbers
 */
public record Trial(TrialId id, String movement, Signal signal, Signal targets, boolean unitKnown) {
  public Trial {
    if (targets != null && targets.length() != signal.length()) {
      throw new IllegalArgumentException("Targets need a value for each sample of the signal.");
    }
  }

  /** A trial without targets, in an unknown unit. */
  public Trial(TrialId id, String movement, Signal signal) {
    this(id, movement, signal, null, false);
  }

  /** The trial with another signal of the same span of time. The targets follow its rate. */
  public Trial with(Signal other) {
    return new Trial(
        id, movement, other, targets == null ? null : targets.alignedWith(other), unitKnown);
  }

  public Trial with(TrialId otherId, String otherMovement) {
    return new Trial(otherId, otherMovement, signal, targets, unitKnown);
  }

  /** The trial from one sample up to another. */
  public Trial slice(int from, int to) {
    return new Trial(
        id,
        movement,
        signal.slice(from, to),
        targets == null ? null : targets.slice(from, to),
        unitKnown);
  }
}
