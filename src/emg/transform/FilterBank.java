package emg.transform;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The four filters of a wavelet, in PyWavelets' order and signs. Only the low-pass taps come from
 * JWave, whose high-pass filters follow no one convention. The arrays are shared: never change
 * them.
 */
record FilterBank(double[] analysisLow, double[] synthesisLow) {
  private static final Map<Wavelet, FilterBank> MADE = new ConcurrentHashMap<>();

  private static final Map<String, String> JWAVE_CLASSES =
      Map.of(
          "db", "daubechies.Daubechies",
          "sym", "symlets.Symlet",
          "coif", "coiflet.Coiflet",
          "bior", "biorthogonal.BiOrthogonal");

  static FilterBank of(Wavelet wavelet) {
    return MADE.computeIfAbsent(wavelet, FilterBank::make);
  }

  /** The taps in each filter: an even number. */
  int length() {
    return analysisLow.length;
  }

  double[] analysisHigh() {
    return alternated(synthesisLow, -1);
  }

  double[] synthesisHigh() {
    return alternated(analysisLow, 1);
  }

  static double[] reversed(double[] taps) {
    double[] result = new double[taps.length];
    for (int k = 0; k < taps.length; k++) {
      result[k] = taps[taps.length - 1 - k];
    }
    return result;
  }

  private static FilterBank make(Wavelet wavelet) {
    String name = wavelet.name();
    if (name.startsWith("rbio")) {
      FilterBank forward = make(new Wavelet(name.replace("rbio", "bior")));
      return new FilterBank(reversed(forward.synthesisLow), reversed(forward.analysisLow));
    } else if (!wavelet.isOrthogonal()) {
      jwave.transforms.wavelets.Wavelet source = fromJwave(name);
      return new FilterBank(source.getScalingDeComposition(), source.getScalingReConstruction());
    }
    double[] low =
        switch (name) {
          case "haar", "db1" -> new double[] {Math.sqrt(0.5), Math.sqrt(0.5)};
          // JWave 1.0.3 stores these two backwards, and has wrong taps for coif1.
          case "db2", "db3" -> reversed(fromJwave(name).getScalingDeComposition());
          case "coif1" -> firstCoiflet();
          default -> fromJwave(name).getScalingDeComposition();
        };
    return new FilterBank(low, reversed(low));
  }

  private static double[] firstCoiflet() {
    double root = Math.sqrt(7);
    double[] taps = {root - 3, 1 - root, 14 - 2 * root, 14 + 2 * root, 5 + root, 1 - root};
    for (int k = 0; k < taps.length; k++) {
      taps[k] *= Math.sqrt(2) / 32;
    }
    return taps;
  }

  private static jwave.transforms.wavelets.Wavelet fromJwave(String name) {
    String type = JWAVE_CLASSES.get(name.replaceAll("[\\d.]", "")) + name.replaceAll("\\D", "");
    try {
      return Class.forName("jwave.transforms.wavelets." + type)
          .asSubclass(jwave.transforms.wavelets.Wavelet.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("JWave has no taps for " + name, e);
    }
  }

  private static double[] alternated(double[] taps, int firstSign) {
    double[] result = new double[taps.length];
    for (int k = 0; k < taps.length; k++) {
      result[k] = (k % 2 == 0 ? firstSign : -firstSign) * taps[k];
    }
    return result;
  }
}
