package emg.read;

import emg.Text;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;

/** How raw values without a header are stored: the value of -binary. */
public record RawType(NumberType number, ByteOrder order) {
  static RawType parse(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    return new RawType(
        Text.choose(
            "-binary",
            name.replaceFirst("-?[bl]e$", ""),
            List.of(NumberType.values()),
            NumberType::toString),
        name.endsWith("be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public String toString() {
    return number + (order == ByteOrder.BIG_ENDIAN ? "be" : "");
  }
}
