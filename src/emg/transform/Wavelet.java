package emg.transform;

import emg.EmgException;
import emg.Text;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A discrete wavelet.
 *
 * @param name as in MATLAB and PyWavelets, such as db4 or bior3.3, in any letter case
 */
public record Wavelet(String name) implements Serializable {
  static final String ORTHOGONAL_CHOICES = "haar, db1 to db20, sym2 to sym20, coif1 to coif5";

  private static final String BIORTHOGONAL_CHOICES =
      "bior1.1, bior1.3, bior1.5, bior2.2, bior2.4, bior2.6, bior2.8, bior3.1, bior3.3, bior3.5,"
          + " bior3.7, bior3.9, bior4.4, bior5.5, bior6.8";

  /** Every wavelet, for help and messages. */
  public static final String CHOICES =
      ORTHOGONAL_CHOICES + ", " + BIORTHOGONAL_CHOICES + ", and their reverses rbio1.1 to rbio6.8";

  private static final long serialVersionUID = 1L;

  private static final List<String> NAMES =
      Stream.of(
              Stream.of("haar"),
              family("db", 1, 20),
              family("sym", 2, 20),
              family("coif", 1, 5),
              Text.items(BIORTHOGONAL_CHOICES).stream(),
              Text.items(BIORTHOGONAL_CHOICES.replace("bior", "rbio")).stream())
          .flatMap(family -> family)
          .toList();

  /** Fails with a message that lists the valid names. */
  public Wavelet {
    name = choose(name, NAMES, CHOICES);
  }

  /** The name of every wavelet, family by family. */
  public static List<String> names() {
    return List.copyOf(NAMES);
  }

  /** A name as it is listed, or an error that sums the long list up. */
  static String choose(String given, List<String> names, String summary) {
    String name = given.strip().toLowerCase(Locale.ROOT);
    if (!names.contains(name)) {
      throw new EmgException("-wavelet '%s' is not known. Use one of: %s.", given, summary);
    }
    return name;
  }

  boolean isOrthogonal() {
    return !name.startsWith("bior") && !name.startsWith("rbio");
  }

  @Override
  public String toString() {
    return name;
  }

  private static Stream<String> family(String prefix, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(order -> prefix + order);
  }
}
