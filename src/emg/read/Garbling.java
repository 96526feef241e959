package emg.read;

import emg.Warnings;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Notices text that was read in the wrong encoding. */
public final class Garbling {
  private static final Pattern GARBLED =
      Pattern.compile(
          "[\\x{80}-\\x{ff}ŒœŠšŸŽžƒ]{3}|\\p{L}[³¹¿¾¥£]\\p{L}|Ã[\\x{a0}-\\x{bf}]|\\x{fffd}"
              // Shift JIS: two kana, or two kanji.
              + "|[‚ƒ].[‚ƒ]|([ˆ‰Š‹ŒŽ‘’“”•–—˜][\\x{80}-\\x{ff}ŒœŠšŸŽžƒ]){2}");

  private Garbling() {}

  /** Warns of the first text that looks as another alphabet does when read as Windows-1252. */
  public static void check(Stream<String> texts) {
    texts
        .filter(GARBLED.asPredicate())
        .findFirst()
        .ifPresent(
            text ->
                Warnings.warn(
                    "'"
                        + text
                        + "' looks garbled. Name the file's encoding with -encoding, such as"
                        + " windows-1250, windows-1251 or GBK."));
  }
}
