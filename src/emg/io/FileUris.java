package emg.io;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Spells any path in ASCII. Weka reads a flow in the charset of the machine at hand, and its JSON
 * has no escape for other letters, so a path that has them is stored as a file: URI.
 */
public final class FileUris {
  private FileUris() {}

  /** The path as it is if it is all ASCII, and otherwise its URI. */
  public static String inAscii(String path) {
    if (StandardCharsets.US_ASCII.newEncoder().canEncode(path)) {
      return path;
    }
    // URI.toASCIIString would also compose accents, and so name another file.
    String whole = new File(path).toURI().getRawPath();
    // File collapses a doubled slash, with which a path on a Windows network starts.
    StringBuilder uri = new StringBuilder("file:");
    for (byte b : whole.replaceFirst("^//", "/%2F").getBytes(StandardCharsets.UTF_8)) {
      uri.append(b < 0 ? "%" + HexFormat.of().withUpperCase().toHexDigits(b) : (char) b);
    }
    return uri.toString();
  }

  /** The file that a file: URI names. Any other file is returned as it is. */
  public static File decoded(File file) {
    String text = file.getPath().replace(File.separatorChar, '/');
    if (!text.startsWith("file:/")) {
      return file;
    }
    try {
      return new File(URI.create(text).getPath());
    } catch (IllegalArgumentException notAUri) {
      return file;
    }
  }
}
