package emg.feature;

import emg.feature.sums.EntropyTerms;
import emg.linear.SingularEntropy;
import emg.linear.Sums;
import emg.transform.Spectrogram;
import java.util.Arrays;

/**
 * The features of a spectrogram, with the equation numbers of Too et al. 2019. They are written in
 * each cell's share of the whole, p = S / ΣS, which keeps the powers of tiny and huge signals in
 * range. Sums run down the frames, for all bins at once, which the JIT vectorises.
 *
 * <p>An instance keeps its buffers for the next series, so it serves one thread.
 */
final class SpectrogramFormulas {
  private static final double LOG_2 = Math.log(2);

  private final Spectrogram spectrogram;
  private final double[][] shares;
  private final double[] binShares;
  private final double[] sides;
  private final double[] moments;
  private final EntropyTerms entropyTerms;
  private final double cells;
  private double total;

  /** Σ −p ln p for each bin, or null until an entropy needs it. */
  private double[] binEntropies;

  /** Σ w p for each frame, or null until a frequency needs it. */
  private double[] framePowers;

  SpectrogramFormulas(Spectrogram spectrogram) {
    this.spectrogram = spectrogram;
    int bins = spectrogram.binCount();
    shares = new double[spectrogram.frameCount()][bins];
    binShares = new double[bins];
    sides = new double[bins];
    Arrays.setAll(sides, spectrogram::sides);
    moments = new double[bins];
    Arrays.setAll(moments, k -> sides[k] * spectrogram.frequency(k));
    entropyTerms = new EntropyTerms(bins);
    cells = (double) shares.length * bins;
  }

  /** Turns to a series, and returns ΣS. The formulas need that to be positive and finite. */
  double load(double[] x) {
    spectrogram.transform(x);
    binEntropies = null;
    framePowers = null;
    double[] sums = new double[sides.length];
    for (int frame = 0; frame < shares.length; frame++) {
      double[] s = spectrogram.squaredMagnitudes(frame);
      for (int k = 0; k < sums.length; k++) {
        sums[k] += s[k];
      }
    }
    total = Sums.of(sums);
    double scale = 1 / total;
    Arrays.setAll(binShares, k -> sums[k] * scale);
    for (int frame = 0; frame < shares.length; frame++) {
      double[] s = spectrogram.squaredMagnitudes(frame);
      double[] p = shares[frame];
      for (int k = 0; k < p.length; k++) {
        p[k] = s[k] * scale;
      }
    }
    return total;
  }

  /** Eq. 2: (Σ √S)². */
  double concentration() {
    double[] roots = new double[sides.length];
    for (double[] p : shares) {
      for (int k = 0; k < roots.length; k++) {
        roots[k] += Math.sqrt(p[k]);
      }
    }
    double sum = Sums.of(roots);
    return total * sum * sum;
  }

  /**
   * Eq. 3: the entropy in bits of the power density. Its shares are w p / Σ w p, with w the sides
   * of the bin, so the logarithms of eq. 4 serve here too.
   */
  double spectralEntropy() {
    double[] entropies = binEntropies();
    double power = 0;
    double entropy = 0;
    for (int k = 0; k < sides.length; k++) {
      power += sides[k] * binShares[k];
      entropy += sides[k] * (entropies[k] - binShares[k] * (sides[k] > 1 ? LOG_2 : 0));
    }
    return (entropy / power + Math.log(power)) / LOG_2;
  }

  /** Eq. 4: Σ −p log2 p. */
  double shannonEntropy() {
    return Sums.of(binEntropies()) / LOG_2;
  }

  /** Eq. 5: the entropy in nats of the singular values' shares. */
  double singularValueEntropy() {
    return SingularEntropy.of(shares);
  }

  /** Eq. 6. */
  double meanFrequency() {
    return meanOverFrames((p, power) -> Sums.ofProducts(moments, p) / power);
  }

  /** Eq. 7: the first bin at which half of the power is reached. */
  double medianFrequency() {
    return meanOverFrames(
        (p, power) -> {
          int k = 0;
          for (double reached = p[0]; reached < power / 2; reached += sides[k] * p[k]) {
            k++;
          }
          return spectrogram.frequency(k);
        });
  }

  /** Eq. 8, of order 3: −½ log2 Σ p³. */
  double renyiEntropy() {
    double[] cubes = new double[sides.length];
    for (double[] p : shares) {
      for (int k = 0; k < cubes.length; k++) {
        cubes[k] += p[k] * p[k] * p[k];
      }
    }
    return -Math.log(Sums.of(cubes)) / LOG_2 / 2;
  }

  /** Eq. 9. */
  double mean() {
    return total / cells;
  }

  /** Eq. 10. */
  double variance() {
    double deviation = coefficientOfVariation() * mean();
    return deviation * deviation;
  }

  /** Eq. 11: the standard deviation of S over its mean. */
  double coefficientOfVariation() {
    double meanShare = 1 / cells;
    double[] squares = new double[sides.length];
    for (double[] p : shares) {
      for (int k = 0; k < squares.length; k++) {
        squares[k] += (p[k] - meanShare) * (p[k] - meanShare);
      }
    }
    return Math.sqrt(Sums.of(squares) * cells);
  }

  private interface FrameFormula {
    double of(double[] p, double power);
  }

  /** The mean over the frames that have power. */
  private double meanOverFrames(FrameFormula formula) {
    if (framePowers == null) {
      framePowers = new double[shares.length];
      Arrays.setAll(framePowers, frame -> Sums.ofProducts(sides, shares[frame]));
    }
    double sum = 0;
    int count = 0;
    for (int frame = 0; frame < shares.length; frame++) {
      if (framePowers[frame] > 0) {
        sum += formula.of(shares[frame], framePowers[frame]);
        count++;
      }
    }
    return sum / count;
  }

  private double[] binEntropies() {
    if (binEntropies == null) {
      double[] sums = new double[sides.length];
      for (double[] p : shares) {
        entropyTerms.add(p, sums);
      }
      binEntropies = sums;
    }
    return binEntropies;
  }
}
