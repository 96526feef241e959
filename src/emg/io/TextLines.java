package emg.io;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.read.Characters;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The lines of a text in any encoding and with any line ends, as bytes that are not copied. */
public final class TextLines implements Closeable {
  /** The bytes in a line that holds a whole trial or channel. */
  public static final int LONGEST_ROW = 64 << 20;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final InputStream source;
  private final int longest;
  private InputStream in;
  private byte[] buffer = new byte[1 << 15];
  private int filled;
  private int next;
  private int start;
  private int end;
  private int number;
  private boolean afterReturn;

  public TextLines(InputStream source) {
    this(source, Limits.LINE_BYTES);
  }

  /** For lines of under so many bytes. */
  public TextLines(InputStream source, int longest) {
    this.source = source;
    this.longest = longest;
  }

  /** Moves to the next line, if there is one. */
  public boolean next() throws IOException {
    if (afterReturn && (next < filled || refill()) && buffer[next] == '\n') {
      next++;
    }
    int length = 0;
    do {
      length = lineEnd(next + length) - next;
    } while (next + length == filled && refill());
    if (next == filled) {
      return false;
    }
    start = next;
    end = start + length;
    afterReturn = isEnded() && buffer[end] == '\r';
    next = Math.min(end + 1, filled);
    number++;
    return true;
  }

  /** Holds the line from {@link #start} to {@link #end}, until the next is read. */
  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Counted from 1. */
  public int number() {
    return number;
  }

  /** Whether the line has a line end, which one that was cut short has not. */
  public boolean isEnded() {
    return end < filled;
  }

  public String text() {
    return Characters.decode(buffer, start, end);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private int lineEnd(int from) {
    byte[] bytes = buffer;
    int i = from;

    for (; i <= filled - Long.BYTES; i += Long.BYTES) {
      long word = (long) WORDS.get(bytes, i);
      long marks = firstZero(word ^ '\n' * EACH_BYTE) | firstZero(word ^ '\r' * EACH_BYTE);
      if (marks != 0) {
        return i + (Long.numberOfTrailingZeros(marks) >>> 3);
      }
    }
    for (; i < filled; i++) {
      if (bytes[i] <= '\r' && (bytes[i] == '\n' || bytes[i] == '\r')) {
        return i;
      }
    }
    return filled;
  }

  /** A number whose lowest bit lies in the lowest byte of a word that is 0; 0 if none is. */
  private static long firstZero(long word) {
    return word - EACH_BYTE & ~word & 0x80 * EACH_BYTE;
  }

  /** Moves the unread bytes to the front and reads more, if there are any. */
  private boolean refill() throws IOException {
    Parallel.stopIfInterrupted();
    if (in == null) {
      in = Characters.narrowed(source);
    }
    filled -= next;
    System.arraycopy(buffer, next, buffer, 0, filled);
    next = 0;
    if (filled >= longest) {
      throw new EmgException(
          Text.format(
              "line %d: the line is over the limit of %,d bytes. Write one sample a line%s.",
              number + 1,
              longest,
              longest < LONGEST_ROW
                  ? ", or use -axes channel,sample if each line is a channel"
                  : ""));
    }
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int count = in.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }
}
