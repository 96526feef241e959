package emg.transform;

import emg.EmgException;
import emg.Text;
import emg.signal.Length;
import java.io.Serializable;
import java.math.BigDecimal;

/**
 * How a spectrogram cuts a series into frames, whatever its rate.
 *
 * @param overlap the share of a frame that the next one repeats: from 0 to under 1
 */
public record Frames(Length length, double overlap) implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SHORTEST = 2;
  private static final int LONGEST = 1 << 20;

  /** Fails with a message for users, if that is possible without knowing the rate. */
  public Frames {
    if (!(overlap >= 0 && overlap < 1)) {
      throw new EmgException(
          "-overlap %s is out of range. Use a share from 0 to under 1, such as 0.5 for half.",
          Text.number(overlap));
    }
    if (length.inSamples()) {
      requireSize(length.samples(1), length.toString());
    }
  }

  /** Reads a length such as 256ms or 256samples. */
  public static Frames parse(String length, double overlap) {
    return new Frames(Length.parse("-frame", length), overlap);
  }

  /** The samples in a frame. */
  public int size(double rate) {
    int size = length.samples(rate);
    requireSize(size, length + " at " + Text.number(rate) + " Hz");
    return size;
  }

  /** The samples between the starts of two frames. */
  public int hop(double rate) {
    int size = size(rate);
    // In decimal, since 100 × 0.29 is just under 29 in binary.
    return size - BigDecimal.valueOf(overlap).multiply(BigDecimal.valueOf(size)).intValue();
  }

  private static void requireSize(int size, String description) {
    if (size < SHORTEST || size > LONGEST) {
      throw new EmgException(
          "-frame %s is too %s. A frame has %d to %,d samples; 128ms to 512ms are usual.",
          description, size < SHORTEST ? "short" : "long", SHORTEST, LONGEST);
    }
  }
}
