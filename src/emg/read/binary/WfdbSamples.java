package emg.read.binary;

import emg.EmgException;
import emg.Parallel;
import emg.read.InputFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** The samples of a WFDB signal file in format 16 or 212, one after another. */
final class WfdbSamples implements Closeable {
  private final InputStream in;
  private final boolean isPacked;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int filled;

  /** In format 212, the high bits of the second sample of a pair; -1 between pairs. */
  private int carried = -1;

  WfdbSamples(InputFile file, int format) throws IOException {
    isPacked = format == 212;
    in = file.open();
  }

  /** How many samples so many bytes hold. */
  static long count(long bytes, int format) {
    if (format != 16 && format != 212) {
      throw new EmgException(
          "WFDB format "
              + format
              + " is not read, only 16 and 212. Convert the record with WFDB's xform.");
    }
    return Math.max(0, format == 16 ? bytes / 2 : bytes * 2 / 3);
  }

  void skip(long bytes) throws IOException {
    in.skipNBytes(bytes);
  }

  /** The lowest value marks a sample that is missing. */
  boolean isMissing(int sample) {
    return sample == (isPacked ? -2048 : Short.MIN_VALUE);
  }

  int next() throws IOException {
    int low = nextByte();
    if (!isPacked) {
      return (short) (nextByte() << 8 | low);
    }
    int high = carried;
    carried = -1;
    if (high < 0) {
      int shared = nextByte();
      high = shared & 0xf;
      carried = shared >> 4;
    }
    return (high << 8 | low) << 20 >> 20;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int nextByte() throws IOException {
    if (position == filled) {
      Parallel.stopIfInterrupted();
      position = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      if (filled == 0) {
        throw new EOFException();
      }
    }
    return buffer[position++] & 0xff;
  }
}
