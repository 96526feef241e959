package emg.feature;

import static emg.feature.Column.Range.COUNT;
import static emg.feature.Column.Range.NON_NEGATIVE;
import static emg.feature.Column.Range.SIGNED;
import static emg.feature.Formula.nonNegative;
import static emg.feature.Formula.several;
import static emg.feature.Formula.signed;
import static emg.feature.Formula.thresholded;

import emg.Text;
import java.util.ArrayList;
import java.util.List;

/** The features of one series, be it a channel's samples or a band's coefficients. */
public enum TimeFeature {
  MAV("mean absolute value", nonNegative(TimeFormulas.MEAN_ABSOLUTE_VALUE)),
  WL("waveform length", nonNegative(TimeFormulas.WAVEFORM_LENGTH)),
  ZC("zero crossings", thresholded(COUNT, SignChange.CROSSING)),
  SSC("slope sign changes", thresholded(COUNT, SignChange.TURN)),
  AAC("average amplitude change", nonNegative(TimeFormulas.AVERAGE_AMPLITUDE_CHANGE)),
  LD("log detector", nonNegative(TimeFormulas::logDetector)),
  RMS("root mean square", nonNegative(TimeFormulas.ROOT_MEAN_SQUARE)),
  DASDV("RMS of the steps", nonNegative(TimeFormulas.ROOT_MEAN_SQUARE_STEP)),
  MYOP("myopulse rate", thresholded(NON_NEGATIVE, TimeFormulas.MYOPULSE_RATE)),
  WA("Willison amplitude", thresholded(COUNT, TimeFormulas.WILLISON_AMPLITUDE)),
  SSI("simple square integral", nonNegative(TimeFormulas.SIMPLE_SQUARE_INTEGRAL)),
  VAR("variance about zero", nonNegative(TimeFormulas.VARIANCE)),
  MMAV("modified MAV", nonNegative(TimeFormulas::modifiedMeanAbsoluteValue)),
  MMAV2("second modified MAV", signed(TimeFormulas::modifiedMeanAbsoluteValue2)),
  EWL("enhanced WL", nonNegative(TimeFormulas::enhancedWaveformLength)),
  EMAV("enhanced MAV", nonNegative(TimeFormulas::enhancedMeanAbsoluteValue)),
  IEMG("integrated EMG", nonNegative(TimeFormulas.INTEGRATED_EMG)),
  MAVS("MAV slope", signed(TimeFormulas::meanAbsoluteValueSlope)),
  HIST("histogram", several(Histogram.BINS, COUNT, Series::binCounts)),
  AR("autoregression", several(Autoregression.ORDER, SIGNED, Autoregression::coefficients)),
  CC("cepstrum", several(Autoregression.ORDER, SIGNED, Autoregression::cepstrum)),
  ACT("Hjorth's activity", nonNegative(StatisticalFormulas::activity)),
  MOB("Hjorth's mobility", nonNegative(StatisticalFormulas::mobility)),
  COMP("Hjorth's complexity", nonNegative(StatisticalFormulas::complexity)),
  M0("TD-PSD zeroth moment", signed(PowerDescriptor.M0::of)),
  M2("TD-PSD second moment", signed(PowerDescriptor.M2::of)),
  M4("TD-PSD fourth moment", signed(PowerDescriptor.M4::of)),
  SPARSI("TD-PSD sparseness", signed(PowerDescriptor.SPARSENESS::of)),
  IRF("TD-PSD irregularity factor", signed(PowerDescriptor.IRREGULARITY::of)),
  WLF("TD-PSD waveform length ratio", signed(PowerDescriptor.LENGTH_RATIO::of)),
  SAMPEN("sample entropy", nonNegative(SampleEntropy::of)),
  SKEW("skewness", signed(StatisticalFormulas::skewness)),
  KURT("kurtosis", nonNegative(StatisticalFormulas::kurtosis)),
  MFL("maximum fractal length", signed(TimeFormulas::maximumFractalLength)),
  MSR("mean square root", nonNegative(TimeFormulas::meanSquareRoot)),
  LS("L-scale", nonNegative(StatisticalFormulas::linearScale)),
  MNF("mean frequency", nonNegative(FrequencyFormulas::meanFrequency)),
  MDF("median frequency", nonNegative(FrequencyFormulas::medianFrequency)),
  MDWT(
      "marginal DWT",
      several(FrequencyFormulas.MARGINALS, NON_NEGATIVE, FrequencyFormulas::waveletMarginals));

  private final String title;
  private final Formula formula;

  TimeFeature(String title, Formula formula) {
    this.title = title;
    this.formula = formula;
  }

  /** The name in words, for help. */
  String description() {
    return width() == 1 ? title : title + ", " + width() + " values";
  }

  int width() {
    return formula.width();
  }

  /** The value in each window, or null if they must be worked out one at a time. */
  double[] inEachWindow(SlidingSeries x) {
    return formula.writer() instanceof Formula.Sliding sliding ? sliding.inEachWindow(x) : null;
  }

  void write(Series x, double[] row, int offset) {
    formula.writer().write(x, row, offset);
  }

  /** Several values are numbered from 1, all with as many digits: AR1, HIST07. */
  List<Column> columns(String channel, String prefix) {
    int digits = Integer.toString(width()).length();
    List<Column> columns = new ArrayList<>();
    for (int k = 1; k <= width(); k++) {
      String number = width() == 1 ? "" : Text.format("%0" + digits + "d", k);
      columns.add(
          new Column(channel, prefix + name() + number, formula.range(), formula.thresholded()));
    }
    return columns;
  }
}
