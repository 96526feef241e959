package emg.io;

import emg.EmgException;
import emg.Parallel;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;

/**
 * The lines of a text with any line ends, each as soon as it is complete. They are held in UTF-8,
 * so that numbers can be parsed from bytes that are not copied.
 */
public final class TextLines implements Closeable {
  /** The bytes in a line that holds a whole trial or channel. */
  public static final int LONGEST_ROW = 64 << 20;

  private static final int MOST_BYTES_IN_A_CHAR = 3;
  private static final int CHARS_AT_ONCE = 4096;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final InputStream source;
  private final int longest;
  private final TextEncoding given;
  private TextEncoding.Opened opened;

  /** The decoder of the stored bytes, or null if they are UTF-8 already. */
  private Reader recoded;

  private byte[] buffer = new byte[1 << 15];
  private int filled;
  private int next;
  private int start;
  private int end;
  private int number;
  private boolean afterReturn;

  public TextLines(InputStream source, TextEncoding encoding) {
    this(source, encoding, Limits.LINE_BYTES);
  }

  /** Reads lines of under so many bytes. */
  public TextLines(InputStream source, TextEncoding encoding, int longest) {
    this.given = encoding;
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
    requireShort(length);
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

  /** The line, with letters and their accents joined. */
  public String text() {
    return Normalizer.normalize(
        opened.encoding().line(buffer, start, end, number), Normalizer.Form.NFC);
  }

  /** Rejects a line whose bytes do not fit the encoding, for a caller that takes the bytes. */
  public void requireText() {
    int i = start;
    while (i < end && buffer[i] > 0) {
      i++;
    }
    if (i < end) {
      opened.encoding().line(buffer, start, end, number);
    }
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
    if (opened == null) {
      opened = given.open(source);
      recoded = opened.encoding().isUtf8() ? null : opened.encoding().marking(opened.bytes());
    }
    filled -= next;
    System.arraycopy(buffer, next, buffer, 0, filled);
    next = 0;
    requireShort(filled);
    if (buffer.length - filled < MOST_BYTES_IN_A_CHAR * CHARS_AT_ONCE) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    int count =
        recoded == null ? opened.bytes().read(buffer, filled, buffer.length - filled) : recode();
    filled += Math.max(0, count);
    return count > 0;
  }

  private int recode() throws IOException {
    char[] chars = new char[CHARS_AT_ONCE];
    byte[] bytes =
        new String(chars, 0, Math.max(0, recoded.read(chars))).getBytes(StandardCharsets.UTF_8);
    System.arraycopy(bytes, 0, buffer, filled, bytes.length);
    return bytes.length;
  }

  private void requireShort(int length) {
    if (length >= longest) {
      throw new EmgException(
              "the line is over the limit of %,d bytes. Write one sample a line%s.",
              longest,
              longest < LONGEST_ROW
                  ? ", or use -axes channel,sample if each line is a channel"
                  : "")
          .atLine(number + 1);
    }
  }
}
