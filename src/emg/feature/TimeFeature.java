package emg.feature;

import static emg.feature.Column.Range.COUNT;
import static emg.feature.Column.Range.NON_NEGATIVE;
import static emg.feature.Formula.count;
import static emg.feature.Formula.nonNegative;
import static emg.feature.Formula.several;
import static emg.feature.Formula.signed;
import static emg.feature.Formula.thresholded;

import emg.feature.sums.Bins;
import emg.feature.sums.Series;
import emg.feature.sums.SignChange;
import java.util.function.Function;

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
  HIST("histogram", several(Bins.COUNT, COUNT, Series::binCounts)),
  AR("autoregression", Autoregression::coefficients),
  CC("cepstrum", Autoregression::cepstrum),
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
  MDWT("marginal DWT", WaveletFormulas.MARGINALS),
  MEAN("mean", signed(StatisticalFormulas::mean)),
  SD("standard deviation", nonNegative(StatisticalFormulas::standardDeviation)),
  AE("average energy", nonNegative(TimeFormulas.AVERAGE_ENERGY)),
  MPK("peak", signed(StatisticalFormulas::peak)),
  MAD("mean absolute deviation", nonNegative(StatisticalFormulas::meanAbsoluteDeviation)),
  IQR("interquartile range", nonNegative(StatisticalFormulas::interquartileRange)),
  DAMV("mean absolute step", nonNegative(TimeFormulas.MEAN_ABSOLUTE_STEP)),
  DVARV("variance of the steps", nonNegative(TimeFormulas.VARIANCE_OF_STEPS)),
  LDAMV("log of AAC", signed(TimeFormulas::logAmplitudeChange)),
  LDASDV("log of DASDV", signed(TimeFormulas::logRootMeanSquareStep)),
  LTKEO("log Teager-Kaiser energy", signed(EnergyFormulas::logTeagerKaiser)),
  CARD("cardinality", thresholded(COUNT, StatisticalFormulas::cardinality)),
  TM3("third temporal moment", nonNegative(x -> StatisticalFormulas.temporalMoment(x, 3))),
  TM4("fourth temporal moment", nonNegative(x -> StatisticalFormulas.temporalMoment(x, 4))),
  TM5("fifth temporal moment", nonNegative(x -> StatisticalFormulas.temporalMoment(x, 5))),
  VO("v-order, of order 3", nonNegative(StatisticalFormulas::thirdOrderMean)),
  ASS("sum of square roots", nonNegative(TimeFormulas::sumOfSquareRoots)),
  ASM("mean of fractional powers", nonNegative(TimeFormulas::meanOfPowers)),
  FZC("crossings of an adaptive level", count(TimeFormulas::levelCrossings)),
  MDIFF("mean square step", nonNegative(TimeFormulas.MEAN_SQUARE_STEP)),
  COR("coefficient of regularisation", nonNegative(EnergyFormulas::regularisation)),
  MLK("mean logarithm kernel", signed(TimeFormulas::meanLogarithmKernel)),
  PAP("peak average power", nonNegative(EnergyFormulas::peakAveragePower)),
  MZP("root of MDIFF", nonNegative(TimeFormulas.MEAN_SQUARE_STEP.root())),
  ENT("entropy of the energy", nonNegative(EnergyFormulas::entropy)),
  EVAR("variance of the energy", nonNegative(EnergyFormulas::variance)),
  EWAVE("waveform length of the energy", nonNegative(EnergyFormulas::waveformLength)),
  FUZZYEN("fuzzy entropy", signed(FuzzyEntropy::of)),
  TTP("total power", nonNegative(x -> FrequencyFormulas.moment(x, 0))),
  MNP("mean power", nonNegative(FrequencyFormulas::meanPower)),
  PKF("peak frequency", nonNegative(FrequencyFormulas::peakFrequency)),
  SM1("first spectral moment", nonNegative(x -> FrequencyFormulas.moment(x, 1))),
  SM2("second spectral moment", nonNegative(x -> FrequencyFormulas.moment(x, 2))),
  SM3("third spectral moment", nonNegative(x -> FrequencyFormulas.moment(x, 3))),
  VCF("variance of the central frequency", nonNegative(FrequencyFormulas::frequencyVariance)),
  FR("frequency ratio", nonNegative(FrequencyFormulas::frequencyRatio)),
  PSR("power spectrum ratio", nonNegative(FrequencyFormulas::peakShare)),
  FI5("Dimitrov's fatigue index", nonNegative(FrequencyFormulas::fatigueIndex)),
  DFTR("magnitudes in frequency bands", FrequencyFormulas::bandMagnitudes),
  MSWT("SSI, EVAR, EWAVE and ENT of wavelet bands", WaveletFormulas::multisignal),
  RWE("a wavelet band's share of the energy", nonNegative(TimeFormulas.SIMPLE_SQUARE_INTEGRAL)),
  RMSPHASOR("RMS phasor", PhasorExtractor.radii(PhasorExtractor::rootMeanSquare)),
  WLPHASOR("WL phasor", PhasorExtractor.radii(PhasorExtractor::waveformLength));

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
