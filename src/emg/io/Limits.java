package emg.io;

import emg.EmgException;

/** The sizes beyond which a file is refused, before anything is allocated for it. */
public final class Limits {
  public static final int CHANNELS = 4096;
  public static final int SAMPLES_IN_A_CHANNEL = 1_000_000_000;
  public static final int FILES = 200_000;
  public static final long UNPACKED_FILE_BYTES = 16L << 30;
  public static final int LINE_BYTES = 1 << 20;

  /** Deflate cannot expand data by more than this factor. */
  public static final int EXPANSION = 1032;

  private static final int ROW_OVERHEAD = 52;
  private static final double USABLE_HEAP = 0.85;
  private static final long GIGABYTE = 1L << 30;

  private Limits() {}

  /** Rejects a count that is over a limit. */
  public static void require(long count, long limit, String what) {
    if (count > limit) {
      throw new EmgException(
          "%,d %s are over the limit of %,d. If that is no sign of damage, split the data"
              + " into smaller parts.",
          count, what, limit);
    }
  }

  /** Rejects a matrix of samples that is too large to hold. */
  public static void requireRoom(long channels, long length) {
    require(channels, CHANNELS, "channels");
    require(length, SAMPLES_IN_A_CHANNEL, "samples in a channel");
    long bytes = channels * length * Double.BYTES;
    if (!fits(bytes)) {
      // Its trials are copied out of it, into a table.
      throw heapTooSmall(bytes + length * tableBytesPerSample(channels));
    }
  }

  /** What one sample of so many channels takes in a Weka table. */
  public static long tableBytesPerSample(long channels) {
    return ROW_OVERHEAD + Double.BYTES * channels;
  }

  /** Whether the heap could hold so many bytes. */
  public static boolean fits(long bytes) {
    return bytes < USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }

  /** Says how much heap to ask for, given an estimate of the bytes to hold. */
  public static EmgException heapTooSmall(long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    long gigabytes = (long) Math.ceil(Math.max(bytes / USABLE_HEAP, 1.5 * heap) / GIGABYTE);
    return new EmgException(
        "loading needs a heap of about %d GB, and Java has %,d MB. Start Weka with -Xmx%dg,"
            + " or load less with -subjects, -movements or -channels.",
        gigabytes, heap >> 20, gigabytes);
  }
}
