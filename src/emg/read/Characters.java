package emg.read;

import emg.EmgException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Decodes text that does not say how it is encoded. */
public final class Characters {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int MARK_BYTES = 4;

  /** Two letters of UTF-16 without a mark, in hexadecimal. */
  private static final Pattern LITTLE_ENDIAN = Pattern.compile("((?!00)..00){2}");

  private static final Pattern BIG_ENDIAN = Pattern.compile("(00(?!00)..){2}");

  private Characters() {}

  /** As UTF-8 if the bytes are valid in it, else as Windows-1252. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return Names.composed(
        text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, WINDOWS));
  }

  /** The value of -encoding. */
  public static Charset charset(String encoding) {
    try {
      return Charset.forName(encoding.strip());
    } catch (IllegalArgumentException e) {
      throw new EmgException(
          "-encoding '"
              + encoding
              + "' is not known. Use a name such as UTF-8, windows-1250, windows-1251, GBK or"
              + " Shift_JIS.");
    }
  }

  /** The stream in UTF-8, if an encoding is named and no byte-order mark says otherwise. */
  public static InputStream recoded(InputStream stream, String encoding) throws IOException {
    if (encoding.isEmpty()) {
      return stream;
    }
    InputStream in = new BufferedInputStream(stream);
    boolean isMarked = start(in).matches("(efbbbf|fffe|feff|0000feff).*");
    return isMarked ? in : new Utf8Stream(in, charset(encoding).name());
  }

  private static String start(InputStream in) throws IOException {
    in.mark(MARK_BYTES);
    String start = HexFormat.of().formatHex(in.readNBytes(MARK_BYTES));
    in.reset();
    return start;
  }

  /** The stream without its byte-order mark, and with UTF-16 or UTF-32 turned into UTF-8. */
  public static InputStream narrowed(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream, MARK_BYTES);
    String start = start(in);
    if (start.startsWith("efbbbf")) {
      in.skipNBytes(3);
    } else if (start.equals("fffe0000") || start.equals("0000feff")) {
      return new Utf8Stream(in, "UTF-32");
    } else if (start.startsWith("fffe") || start.startsWith("feff")) {
      return new Utf8Stream(in, "UTF-16");
    } else if (LITTLE_ENDIAN.matcher(start).matches()) {
      return new Utf8Stream(in, "UTF-16LE");
    } else if (BIG_ENDIAN.matcher(start).matches()) {
      return new Utf8Stream(in, "UTF-16BE");
    }
    return in;
  }

  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[8192];
    private InputStream pending = InputStream.nullInputStream();

    Utf8Stream(InputStream in, String charset) {
      reader = new InputStreamReader(in, Charset.forName(charset));
    }

    @Override
    public int read() throws IOException {
      return pending().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return pending().read(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }

    private InputStream pending() throws IOException {
      if (pending.available() == 0) {
        String text = new String(chars, 0, Math.max(0, reader.read(chars)));
        pending = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      }
      return pending;
    }
  }
}
