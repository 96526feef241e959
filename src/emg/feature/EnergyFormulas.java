package emg.feature;

import static emg.feature.SampleSeries.differences;
import static emg.feature.SampleSeries.ratio;
import static emg.feature.SampleSeries.squares;
import static emg.feature.sums.Term.SQUARE;
import static emg.feature.sums.Term.STEP_SQUARE;

import emg.feature.sums.Series;
import emg.linear.Sums;

/** The features of the energy x², and of the energy of the steps d and of their steps e. */
final class EnergyFormulas {
  private EnergyFormulas() {}

  /** ln Σ (x(i)² − x(i − 1) x(i + 1)) (Khushaba et al. 2017). */
  static double logTeagerKaiser(Series x) {
    double[] samples = x.samples();
    double sum = 0;
    for (int i = 1; i < samples.length - 1; i++) {
      sum += samples[i] * samples[i] - samples[i - 1] * samples[i + 1];
    }
    return SampleSeries.log(sum);
  }

  /** Σ d² / (Σ e² Σ x²) (Asogbon et al. 2018); 0 for a series too faint to divide by. */
  static double regularisation(Series x) {
    double value = ratio(smoothness(x), x.sum(SQUARE));
    return Double.isInfinite(value) ? 0 : value;
  }

  /** √(Σ x² Σ d² / Σ e²) (Pancholi et al. 2019). */
  static double peakAveragePower(Series x) {
    return Math.sqrt(x.sum(SQUARE) * smoothness(x));
  }

  /** In nats, of each sample's share of the energy. */
  static double entropy(Series x) {
    double[] energies = squares(x.samples());
    double total = Sums.of(energies);
    double sum = 0;
    for (double energy : energies) {
      double share = ratio(energy, total);
      sum -= share * SampleSeries.log(share);
    }
    return sum;
  }

  static double variance(Series x) {
    return SampleSeries.variance(squares(x.samples()));
  }

  static double waveformLength(Series x) {
    return Sums.ofMagnitudes(differences(squares(x.samples())));
  }

  /** Σ d² / Σ e². */
  private static double smoothness(Series x) {
    double[] second = differences(differences(x.samples()));
    return ratio(x.sum(STEP_SQUARE), Sums.ofProducts(second, second));
  }
}
