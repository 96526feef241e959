package emg.read;

import emg.EmgException;

/** The file does not give its sampling rate, so the user has to be asked for it. */
public final class MissingRateException extends EmgException {
  private static final long serialVersionUID = 1L;

  public MissingRateException() {
    this(
        "the file does not give its sampling rate, or times in a known unit. Give the rate in Hz"
            + " with -rate, or as 'rate = ...' in a manifest.");
  }

  private MissingRateException(String message) {
    super(message);
  }

  @Override
  public MissingRateException in(String where) {
    return new MissingRateException(super.in(where).getMessage());
  }
}
