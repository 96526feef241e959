package weka.datagenerators.classifiers.classification;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** Weka prints a row with the locale's digits and minus sign, which it cannot read back. */
final class PlainDigits extends PrintWriter {
  private static final char MINUS = '\u2212';

  PlainDigits(OutputStream out) {
    super(out, false, Charset.defaultCharset());
  }

  /** Rows come this way, and the header as a string. */
  @Override
  public void println(Object row) {
    StringBuilder plain = new StringBuilder();
    for (char sign : row.toString().toCharArray()) {
      if (Character.isDigit(sign)) {
        plain.append(Character.digit(sign, 10));
      } else if (Character.getType(sign) != Character.FORMAT) {
        plain.append(sign == MINUS ? '-' : sign);
      }
    }
    println(plain.toString());
  }
}
