package emg.feature;

import static emg.feature.sums.SumFormula.sum;
import static emg.feature.sums.Term.EMPHASISED;
import static emg.feature.sums.Term.MAGNITUDE;
import static emg.feature.sums.Term.PULSE;
import static emg.feature.sums.Term.ROOT;
import static emg.feature.sums.Term.SQUARE;
import static emg.feature.sums.Term.STEP;
import static emg.feature.sums.Term.STEP_EMPHASISED;
import static emg.feature.sums.Term.STEP_PULSE;
import static emg.feature.sums.Term.STEP_ROOT;
import static emg.feature.sums.Term.STEP_SQUARE;

import emg.feature.sums.Series;
import emg.feature.sums.SumFormula;
import emg.feature.sums.Term;
import emg.linear.Sums;

/**
 * The features of amplitude and of steps between samples. Equation numbers are those of Too,
 * Abdullah and Mohd Saad 2019, which counts samples from 1.
 */
final class TimeFormulas {
  static final SumFormula INTEGRATED_EMG = sum(MAGNITUDE);

  /** Eq. 3. */
  static final SumFormula MEAN_ABSOLUTE_VALUE = sum(MAGNITUDE).over(length -> length);

  /** Eq. 4. */
  static final SumFormula WAVEFORM_LENGTH = sum(STEP);

  /** Eq. 7. */
  static final SumFormula AVERAGE_AMPLITUDE_CHANGE = sum(STEP).over(length -> length);

  /** Eq. 9. */
  static final SumFormula ROOT_MEAN_SQUARE = sum(SQUARE).over(length -> length).root();

  /** Eq. 10. */
  static final SumFormula ROOT_MEAN_SQUARE_STEP =
      sum(STEP_SQUARE).over(length -> Math.max(1, length - 1)).root();

  /** Eq. 11, on magnitudes, as the paper's text has it. */
  static final SumFormula MYOPULSE_RATE = sum(PULSE).over(length -> length);

  /** Eq. 12. */
  static final SumFormula WILLISON_AMPLITUDE = sum(STEP_PULSE);

  /** Eq. 13. */
  static final SumFormula SIMPLE_SQUARE_INTEGRAL = sum(SQUARE);

  /** Eq. 14: not centred. */
  static final SumFormula VARIANCE = sum(SQUARE).over(length -> Math.max(1, length - 1));

  static final SumFormula AVERAGE_ENERGY = sum(SQUARE).over(length -> length);

  /** Kim et al. 2011. */
  static final SumFormula MEAN_ABSOLUTE_STEP = sum(STEP).over(length -> length - 1);

  /** Phinyomark et al. 2014: not centred. */
  static final SumFormula VARIANCE_OF_STEPS = sum(STEP_SQUARE).over(length -> length - 2);

  /** Asogbon et al. 2018. */
  static final SumFormula MEAN_SQUARE_STEP = sum(STEP_SQUARE).over(length -> length);

  /** So many samples at the start set the level of {@link #levelCrossings}. */
  private static final int LEVEL_SAMPLES = 10;

  /** Magnitudes under this share of the largest count as zero in the log detector. */
  private static final double NEGLIGIBLE = 1e-12;

  private TimeFormulas() {}

  /** The second half's mean absolute value minus the first's; 0 for a single sample. */
  static double meanAbsoluteValueSlope(Series x) {
    int length = x.length();
    int half = length / 2;
    return half == 0
        ? 0
        : x.sum(MAGNITUDE, half, length) / (length - half) - x.sum(MAGNITUDE, 0, half) / half;
  }

  /** Eq. 8, over the magnitudes that are not negligible: one zero would otherwise make it 0. */
  static double logDetector(Series x) {
    double largest = 0;
    for (double sample : x.samples()) {
      largest = Math.max(largest, Math.abs(sample));
    }
    double sum = 0;
    int count = 0;
    for (double sample : x.samples()) {
      if (Math.abs(sample) > NEGLIGIBLE * largest) {
        sum += Math.log(Math.abs(sample));
        count++;
      }
    }
    return count == 0 ? 0 : Math.exp(sum / count);
  }

  /** Eq. 15: the outer quarters count half. */
  static double modifiedMeanAbsoluteValue(Series x) {
    return (middle(x, MAGNITUDE, 4) + ends(x, MAGNITUDE, 4) / 2) / x.length();
  }

  /** Eq. 16 as printed, with negative weights in the last quarter: that gives the paper's table. */
  static double modifiedMeanAbsoluteValue2(Series x) {
    double[] samples = x.samples();
    double length = samples.length;
    double sum = 0;
    for (int i = 1; i <= samples.length; i++) {
      double weight = 4.0 * i > 3 * length ? 4 * (i - length) : Math.min(length, 4.0 * i);
      sum += weight * Math.abs(samples[i - 1]);
    }
    return sum / (length * length);
  }

  /** Eq. 17: magnitudes to the power of 0.75 in the middle 60%, and of 0.5 elsewhere. */
  static double enhancedMeanAbsoluteValue(Series x) {
    return (middle(x, EMPHASISED, 5) + ends(x, ROOT, 5)) / x.length();
  }

  /** Eq. 18: a step takes the exponent of its later sample. */
  static double enhancedWaveformLength(Series x) {
    return middle(x, STEP_EMPHASISED, 5) + ends(x, STEP_ROOT, 5);
  }

  /** Phinyomark et al. 2012, on fractal features; 0 for a flat series. */
  static double maximumFractalLength(Series x) {
    double squares = x.sum(STEP_SQUARE);
    return squares == 0 ? 0 : Math.log10(Math.sqrt(squares));
  }

  /** Samuel et al. 2018. */
  static double meanSquareRoot(Series x) {
    return sumOfSquareRoots(x) / x.length();
  }

  /** Samuel et al. 2018. Negative samples have imaginary roots, so this is the sum's modulus. */
  static double sumOfSquareRoots(Series x) {
    double real = 0;
    double imaginary = 0;
    for (double sample : x.samples()) {
      double root = Math.sqrt(Math.abs(sample));
      real += sample < 0 ? 0 : root;
      imaginary += sample < 0 ? root : 0;
    }
    return Math.hypot(real, imaginary);
  }

  /** Samuel et al. 2018: the modulus of the mean of x^0.5 in the middle half and x^0.75 outside. */
  static double meanOfPowers(Series x) {
    double[] samples = x.samples();
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < samples.length; i++) {
      boolean isMiddle = i >= middleStart(x, 4) && i < middleEnd(x, 4);
      double root = Math.sqrt(Math.abs(samples[i]));
      double power = isMiddle ? root : root * Math.sqrt(root);
      if (samples[i] >= 0) {
        real += power;
      } else if (isMiddle) {
        imaginary += power;
      } else {
        real -= power * Math.sqrt(0.5);
        imaginary += power * Math.sqrt(0.5);
      }
    }
    return Math.hypot(real, imaginary) / x.length();
  }

  /** Phinyomark et al. 2014, with the divisor of Too's toolbox. */
  static double logAmplitudeChange(Series x) {
    return SampleSeries.log(x.sum(STEP) / x.length());
  }

  /** Phinyomark et al. 2014. */
  static double logRootMeanSquareStep(Series x) {
    return SampleSeries.log(SampleSeries.ratio(x.sum(STEP_SQUARE), x.length() - 1)) / 2;
  }

  /** Asogbon et al. 2018. */
  static double meanLogarithmKernel(Series x) {
    return SampleSeries.log(x.sum(MAGNITUDE)) / x.length();
  }

  /** Toledo-Pérez et al. 2020: crossings of four times the mean of the first ten samples. */
  static double levelCrossings(Series x) {
    double[] samples = x.samples();
    int first = Math.min(LEVEL_SAMPLES, samples.length);
    double level = 4 * Sums.of(samples, 0, first) / first;
    int count = 0;
    for (int i = 1; i < samples.length; i++) {
      count += Math.signum(samples[i - 1] - level) * Math.signum(samples[i] - level) < 0 ? 1 : 0;
    }
    return count;
  }

  /** The sum over all but the first and last of so many parts: L ≤ parts × i ≤ (parts − 1) L. */
  private static double middle(Series x, Term term, int parts) {
    return x.sum(term, middleStart(x, parts), middleEnd(x, parts));
  }

  /** The sum over the samples that {@link #middle} leaves out. */
  private static double ends(Series x, Term term, int parts) {
    return x.sum(term, 0, middleStart(x, parts)) + x.sum(term, middleEnd(x, parts), x.length());
  }

  private static int middleStart(Series x, int parts) {
    return (x.length() - 1) / parts;
  }

  private static int middleEnd(Series x, int parts) {
    return (int) ((parts - 1L) * x.length() / parts);
  }
}
