package emg.signal.condition;

import java.util.Locale;

/** The ways to follow the strength of a signal. */
public enum EnvelopeKind {
  /** The magnitude of each sample. */
  RECTIFIED,
  /** The mean magnitude over a window. */
  MAV,
  /** The root mean square over a window. */
  RMS,
  /** The magnitude through a Butterworth low-pass. */
  LINEAR,
  /** The Teager–Kaiser energy (Kaiser 1990), in the unit squared. */
  TKEO;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
