package emg.feature;

import static emg.feature.Column.Range.COUNT;
import static emg.feature.Column.Range.NON_NEGATIVE;
import static emg.feature.Formula.count;
import static emg.feature.Formula.nonNegative;
import static emg.feature.Formula.several;
import static emg.feature.Formula.signed;
import static emg.feature.Formula.thresholded;
import static emg.feature.Growth.IRREGULAR;
import static emg.feature.Growth.logarithm;
import static emg.feature.Growth.power;
import static emg.feature.Growth.sum;

import emg.feature.sums.Bins;
import emg.feature.sums.Series;
import emg.feature.sums.SignChange;
import java.util.function.Function;

/** The features of one series, be it a channel's samples or a band's coefficients. */
public enum TimeFeature {
  MAV("mean absolute value", nonNegative(TimeFormulas.MEAN_ABSOLUTE_VALUE)),
  WL("waveform length", nonNegative(TimeFormulas.WAVEFORM_LENGTH).growing(sum(1))),
  ZC("zero crossings", thresholded(COUNT, SignChange.CROSSING).growing(sum(1))),
  SSC("slope sign changes", thresholded(COUNT, SignChange.TURN).growing(sum(2))),
  AAC("average amplitude change", nonNegative(TimeFormulas.AVERAGE_AMPLITUDE_CHANGE)),
  LD("log detector", nonNegative(TimeFormulas::logDetector)),
  RMS("root mean square", nonNegative(TimeFormulas.ROOT_MEAN_SQUARE)),
  DASDV("RMS of the steps", nonNegative(TimeFormulas.ROOT_MEAN_SQUARE_STEP)),
  MYOP("myopulse rate", thresholded(NON_NEGATIVE, TimeFormulas.MYOPULSE_RATE)),
  WA("Willison amplitude", thresholded(COUNT, TimeFormulas.WILLISON_AMPLITUDE).growing(sum(1))),
  SSI("simple square integral", nonNegative(TimeFormulas.SIMPLE_SQUARE_INTEGRAL).growing(sum(0))),
  VAR("variance about zero", nonNegative(TimeFormulas.VARIANCE)),
  MMAV("modified MAV", nonNegative(TimeFormulas::modifiedMeanAbsoluteValue)),
  MMAV2("second modified MAV", signed(TimeFormulas::modifiedMeanAbsoluteValue2)),
  EWL("enhanced WL", nonNegative(TimeFormulas::enhancedWaveformLength).growing(sum(1))),
  EMAV("enhanced MAV", nonNegative(TimeFormulas::enhancedMeanAbsoluteValue)),
  IEMG("integrated EMG", nonNegative(TimeFormulas.INTEGRATED_EMG).growing(sum(0))),
  MAVS("MAV slope", signed(TimeFormulas::meanAbsoluteValueSlope)),
  HIST("histogram", several(Bins.COUNT, COUNT, Series::binCounts).growing(sum(0))),
  AR("autoregression", Autoregression::coefficients),
  CC("cepstrum", Autoregression::cepstrum),
  ACT("Hjorth's activity", nonNegative(StatisticalFormulas::activity)),
  MOB("Hjorth's mobility", nonNegative(StatisticalFormulas::mobility)),
  COMP("Hjorth's complexity", nonNegative(StatisticalFormulas::complexity)),
  M0("TD-PSD zeroth moment", signed(PowerDescriptor.M0::of).growing(IRREGULAR)),
  M2("TD-PSD second moment", signed(PowerDescriptor.M2::of).growing(IRREGULAR)),
  M4("TD-PSD fourth moment", signed(PowerDescriptor.M4::of).growing(IRREGULAR)),
  SPARSI("TD-PSD sparseness", signed(PowerDescriptor.SPARSENESS::of).growing(IRREGULAR)),
  IRF("TD-PSD irregularity factor", signed(PowerDescriptor.IRREGULARITY::of).growing(IRREGULAR)),
  WLF("TD-PSD waveform length ratio", signed(PowerDescriptor.LENGTH_RATIO::of)),
  SAMPEN("sample entropy", nonNegative(SampleEntropy::of).growing(IRREGULAR)),
  SKEW("skewness", signed(StatisticalFormulas::skewness)),
  KURT("kurtosis", nonNegative(StatisticalFormulas::kurtosis)),
  MFL(
      "maximum fractal length",
      signed(TimeFormulas::maximumFractalLength).growing(logarithm(0.5 / Math.log(10), 1))),
  MSR("mean square root", nonNegative(TimeFormulas::meanSquareRoot)),
  LS("L-scale", nonNegative(StatisticalFormulas::linearScale)),
  MNF("mean frequency", nonNegative(FrequencyFormulas::meanFrequency)),
  MDF("median frequency", nonNegative(FrequencyFormulas::medianFrequency)),
  MDWT("marginal DWT", WaveletFormulas.MARGINALS),
  MEAN("mean", signed(StatisticalFormulas::mean)),
  SD("standard deviation", nonNegative(StatisticalFormulas::standardDeviation)),
  AE("average energy", nonNegative(TimeFormulas.AVERAGE_ENERGY)),
  MPK("peak", signed(StatisticalFormulas::peak).growing(IRREGULAR)),
  MAD("mean absolute deviation", nonNegative(StatisticalFormulas::meanAbsoluteDeviation)),
  IQR("interquartile range", nonNegative(StatisticalFormulas::interquartileRange)),
  DAMV("mean absolute step", nonNegative(TimeFormulas.MEAN_ABSOLUTE_STEP)),
  DVARV("variance of the steps", nonNegative(TimeFormulas.VARIANCE_OF_STEPS)),
  LDAMV("log of AAC", signed(TimeFormulas::logAmplitudeChange)),
  LDASDV("log of DASDV", signed(TimeFormulas::logRootMeanSquareStep)),
  LTKEO(
      "log Teager-Kaiser energy", signed(EnergyFormulas::logTeagerKaiser).growing(logarithm(1, 2))),
  CARD("cardinality", thresholded(COUNT, StatisticalFormulas::cardinality).growing(IRREGULAR)),
  TM3(
      "third temporal moment",
      nonNegative(x -> StatisticalFormulas.temporalMoment(x, 3)).growing(IRREGULAR)),
  TM4("fourth temporal moment", nonNegative(x -> StatisticalFormulas.temporalMoment(x, 4))),
  TM5(
      "fifth temporal moment",
      nonNegative(x -> StatisticalFormulas.temporalMoment(x, 5)).growing(IRREGULAR)),
  VO("v-order, of order 3", nonNegative(StatisticalFormulas::thirdOrderMean)),
  ASS("sum of square roots", nonNegative(TimeFormulas::sumOfSquareRoots).growing(sum(0))),
  ASM("mean of fractional powers", nonNegative(TimeFormulas::meanOfPowers)),
  FZC("crossings of an adaptive level", count(TimeFormulas::levelCrossings).growing(sum(1))),
  MDIFF("mean square step", nonNegative(TimeFormulas.MEAN_SQUARE_STEP)),
  COR(
      "coefficient of regularisation",
      nonNegative(EnergyFormulas::regularisation).growing(power(-1))),
  MLK("mean logarithm kernel", signed(TimeFormulas::meanLogarithmKernel).growing(IRREGULAR)),
  PAP("peak average power", nonNegative(EnergyFormulas::peakAveragePower).growing(power(0.5))),
  MZP("root of MDIFF", nonNegative(TimeFormulas.MEAN_SQUARE_STEP.root())),
  ENT("entropy of the energy", nonNegative(EnergyFormulas::entropy).growing(logarithm(1, 0))),
  EVAR("variance of the energy", nonNegative(EnergyFormulas::variance)),
  EWAVE(
      "waveform length of the energy", nonNegative(EnergyFormulas::waveformLength).growing(sum(1))),
  FUZZYEN("fuzzy entropy", signed(FuzzyEntropy::of)),
  TTP("total power", nonNegative(x -> FrequencyFormulas.moment(x, 0))),
  MNP("mean power", nonNegative(FrequencyFormulas::meanPower).growing(IRREGULAR)),
  PKF("peak frequency", nonNegative(FrequencyFormulas::peakFrequency)),
  SM1("first spectral moment", nonNegative(x -> FrequencyFormulas.moment(x, 1))),
  SM2("second spectral moment", nonNegative(x -> FrequencyFormulas.moment(x, 2))),
  SM3("third spectral moment", nonNegative(x -> FrequencyFormulas.moment(x, 3))),
  VCF("variance of the central frequency", nonNegative(FrequencyFormulas::frequencyVariance)),
  FR("frequency ratio", nonNegative(FrequencyFormulas::frequencyRatio)),
  PSR("power spectrum ratio", nonNegative(FrequencyFormulas::peakShare).growing(IRREGULAR)),
  FI5("Dimitrov's fatigue index", nonNegative(FrequencyFormulas::fatigueIndex)),
  DFTR("magnitudes in frequency bands", FrequencyFormulas::bandMagnitudes),
  MSWT("SSI, EVAR, EWAVE and ENT of wavelet bands", WaveletFormulas::multisignal),
  RWE("a wavelet band's share of the energy", nonNegative(TimeFormulas.SIMPLE_SQUARE_INTEGRAL)),
  RMSPHASOR("RMS phasor", PhasorExtractor.radii(PhasorExtractor::rootMeanSquare)),
  WLPHASOR("WL phasor", PhasorExtractor.radii(PhasorExtractor::waveformLength).growing(sum(1)));

  private final String title;
  private final Function<Settings, Formula> definition;

  TimeFeature(String title, Formula formula) {
    this(title, settings -> formula);
  }

  TimeFeature(String title, Function<Settings, Formula> definition) {
    this.title = title;
    this.definition = definition;
  }

  /** The name in words, for help. */
  String description() {
    int width = formula(Settings.USUAL).width();
    return title
        + switch (this) {
          case HIST -> ", " + width + " values (TimeDomainFeatures only)";
          case AR -> ", -ar-order values; AR6 is of order 6";
          case CC -> ", -ar-order values";
          case DFTR -> ", up to " + width + " values";
          case RWE -> " (WaveletFeatures only)";
          case RMSPHASOR, WLPHASOR -> ", " + width + " values for each pair of channels";
          default -> width == 1 || needsRate() ? "" : ", " + width + " values";
        };
  }

  /** Whether the number of values depends on the sampling rate. */
  boolean needsRate() {
    return this == DFTR || this == MSWT;
  }

  Formula formula(Settings settings) {
    return definition.apply(settings);
  }
}
