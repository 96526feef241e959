package emg.io;

import emg.EmgException;
import emg.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * How bytes become text: in the charset of a byte-order mark, or else in the one given here.
 * Nothing is guessed, and bytes that do not fit are an error.
 */
public final class TextEncoding {
  /** The encoding of a file that has no option for it, such as a manifest. */
  public static final TextEncoding UNICODE =
      new TextEncoding(StandardCharsets.UTF_8, Remedy.SAVE_AGAIN);

  private static final String OPTION = "-encoding";

  /**
   * Stands for bytes that do not fit, until their line is known. It is no character of any text.
   */
  private static final char MISFIT = '\uFFFF';

  private static final Pattern WIDE_LETTERS = Pattern.compile("\\x00?([^\\x00]\\x00){2}");

  private enum Remedy {
    GIVE_OPTION,
    SAVE_AGAIN,
    NONE_NEEDED
  }

  private final Charset charset;
  private final Remedy remedy;

  /** A text's bytes after any byte-order mark, and what they are in. */
  record Opened(InputStream bytes, TextEncoding encoding) {}

  private TextEncoding(Charset charset, Remedy remedy) {
    this.charset = charset;
    this.remedy = remedy;
  }

  /** The charset that -encoding gives, or else UTF-8. */
  public static TextEncoding of(Optional<Charset> given) {
    return new TextEncoding(given.orElse(StandardCharsets.UTF_8), Remedy.GIVE_OPTION);
  }

  /** The charset that a value of -encoding names. */
  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new EmgException(
          "-encoding '"
              + name
              + "' is not known. Use a name such as UTF-8, windows-1252, windows-1251, GBK or"
              + " Shift_JIS.");
    }
  }

  /** Lets any bytes pass. It is for telling what kind of file this is, never for its content. */
  public TextEncoding unchecked() {
    return new TextEncoding(charset, Remedy.NONE_NEEDED);
  }

  /** A text inside a binary file. */
  public String decode(byte[] bytes, int from, int to) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      throw misfit();
    }
  }

  /** Reads a whole text, for a parser that does not go by lines. */
  public Reader reader(InputStream stream) throws IOException {
    Opened opened = open(stream);
    return new LineNumberReader(opened.encoding.marking(opened.bytes)) {
      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        int line = getLineNumber() + 1;
        int count = super.read(chars, offset, length);
        for (int i = offset; i < offset + count; i++) {
          line += chars[i] == '\n' ? 1 : 0;
          if (chars[i] == MISFIT) {
            throw opened.encoding.misfit().atLine(line);
          }
        }
        return count;
      }
    };
  }

  Opened open(InputStream stream) throws IOException {
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(new BufferedInputStream(stream, Integer.BYTES))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    // A mark overrules the option, which can then be no remedy.
    return new Opened(
        bytes,
        bytes.hasBOM()
            ? new TextEncoding(
                Charset.forName(bytes.getBOMCharsetName()),
                remedy == Remedy.GIVE_OPTION ? Remedy.SAVE_AGAIN : remedy)
            : this);
  }

  boolean isUtf8() {
    return charset.equals(StandardCharsets.UTF_8);
  }

  /** Decodes a stream, and leaves a mark wherever bytes do not fit. */
  Reader marking(InputStream bytes) {
    return new InputStreamReader(
        bytes,
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(MISFIT)));
  }

  /** A line that is in UTF-8 by now: as it was stored, or from what {@link #marking} gave. */
  String line(byte[] bytes, int from, int to, int number) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (remedy == Remedy.NONE_NEEDED) {
      return text;
    }
    // Zero bytes are valid UTF-8, but after each of the first letters they are halves of UTF-16's.
    if (number <= 2 && WIDE_LETTERS.matcher(text).lookingAt()) {
      throw misfit("UTF-16LE", "UTF-16BE").atLine(number);
    }
    boolean isMalformed =
        text.indexOf('\uFFFD') >= 0
            && !ByteBuffer.wrap(bytes, from, to - from).equals(StandardCharsets.UTF_8.encode(text));
    if (isMalformed || text.indexOf(MISFIT) >= 0) {
      throw misfit().atLine(number);
    }
    return text;
  }

  private EmgException misfit() {
    return isUtf8()
        ? misfit("windows-1252", "windows-1250, windows-1251, GBK or Shift_JIS")
        : misfit("UTF-8", "ISO-8859-1, GBK or Shift_JIS");
  }

  private EmgException misfit(String likeliest, String others) {
    EmgException cause = new EmgException("the text is not in " + charset.name() + ".");
    return remedy == Remedy.SAVE_AGAIN
        ? cause.withAdvice(
            "Save the file again as UTF-8: in Notepad under Save As > Encoding, and in Excel as CSV"
                + " UTF-8.")
        : cause
            .withAdvice(
                Text.format(
                    "Give its encoding: most likely %s %s, or else one such as %s.",
                    OPTION, likeliest, others))
            .needing(OPTION);
  }
}
