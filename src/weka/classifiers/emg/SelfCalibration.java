package weka.classifiers.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.inspect.TrainingLevels;
import emg.inspect.TrialFingerprint;
import emg.learn.calibration.Calibrator;
import emg.learn.calibration.Rings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.WindowGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedFeatures;
import weka.filters.Filter;
import weka.filters.emg.RobustFeatures;

/**
 * Fits the pipeline of {@link RobustFeatures} and {@link LdaKernelRidge} to a band that sits
 * differently, or to a new wearer, from a recording without labels. It takes bare signals, so no
 * label of that recording can reach the model. One object serves any number of recordings.
 */
public final class SelfCalibration {
  /** The usual length of a window, and the usual step. */
  public static final String WINDOW = "250ms";

  public static final String STEP = "100ms";

  private final CalibrationSource source;
  private final TrainedFeatures stage;
  private final Calibrator calibrator;
  private final CalibrationWords words;

  /**
   * Learns from labelled trials. Those of several subjects count as other people's.
   *
   * @param pipeline from {@link #pipeline}; it is not changed
   * @param rings the channels that lie in order around the limb: "auto" to go by the evidence,
   *     "all", "1-8,9-16", or "none"
   */
  public SelfCalibration(WindowedClassifier pipeline, Instances trials, String rings)
      throws Exception {
    this(CalibrationSource.of(pipeline.pipeline(), trials), rings);
  }

  /** Learns from what a trained model {@linkplain #isCarriedBy carries}. It is not changed. */
  public SelfCalibration(WindowedClassifier model, String rings) {
    this(CalibrationSource.carriedBy(model), rings);
  }

  private SelfCalibration(CalibrationSource source, String rings) {
    this.source = source;
    stage = source.basis().stage();
    Rings parsed = Rings.parse("-ring", rings, stage.channels().size());
    calibrator = new Calibrator(source.rows(), parsed);
    words =
        new CalibrationWords(
            stage.channels(), source.movements(), parsed, source.rows().peopleCount() > 1);
  }

  /** Whether a trained model can be calibrated without its trials. */
  public static boolean isCarriedBy(SignalModel model) {
    return LdaKernelRidge.in(model).map(LdaKernelRidge::basis).isPresent();
  }

  /**
   * Gives a model what calibration needs of the trials that it was just trained on. One of another
   * pipeline, or one that could not be calibrated, is left as it is.
   */
  public static void equip(SignalModel model, Instances trials) throws Exception {
    Optional<LdaKernelRidge> learner = LdaKernelRidge.in(model);
    if (learner.isPresent()
        && learner.get().basis() == null
        && learner.get().encoding().classNames().size() > 1
        && model.channels().size() <= CalibrationSource.MOST_CHANNELS
        && CalibrationSource.suits(model.pipeline())) {
      // Training has given the steps' warnings.
      learner
          .get()
          .carry(Warnings.quietly(() -> CalibrationSource.of(model.pipeline(), trials)).basis());
    }
  }

  /**
   * The untrained pipeline.
   *
   * @param window a length such as "250ms"; likewise the step
   * @param conditioning filters of signals, which come first
   */
  public static WindowedClassifier pipeline(String window, String step, Filter... conditioning) {
    RobustFeatures features = new RobustFeatures();
    features.setWindow(window);
    features.setStep(step);
    List<Filter> steps = Stream.concat(Stream.of(conditioning), Stream.of(features)).toList();
    WindowedClassifier pipeline =
        WindowedClassifier.holding(Pipeline.of(steps).classifying(new LdaKernelRidge()));
    pipeline.checkOptions();
    return pipeline;
  }

  /** The model that calibration starts from: the given one, or else one of the trials. */
  public WindowedClassifier start() throws Exception {
    return source.start().run();
  }

  /**
   * Calibrates.
   *
   * @param pieces the unbroken pieces of one wearing, in any order, with the channels of training
   * @param force whether to calibrate even on a recording that seems too short or too uniform
   */
  public Calibration on(List<Signal> pieces, boolean force) throws Exception {
    Calibrator.Heard heard = hear(pieces);
    String refusal = words.refusal(heard);
    if (!refusal.isEmpty() && !force) {
      return new Calibration(start(), refusal, List.of(), List.of(), stage.channels(), List.of());
    }
    Calibrator.Result result = calibrator.calibrate(heard);
    List<String> findings = words.findings(heard, result);
    List<String> doubts = new ArrayList<>(words.doubts(heard, result));
    TrainingLevels levels =
        TrainingLevels.of(
            pieces.stream().flatMap(piece -> TrialFingerprint.eachSecond(piece).stream()).toList());
    List<String> flat = levels.flatBeside(stage.levels(), stage.channels());
    if (!flat.isEmpty()) {
      doubts.add(
          "There is no signal in "
              + CalibrationWords.list(flat)
              + ", and the model does without. Calibrate again once that is mended.");
    }

    String text =
        Stream.concat(findings.stream(), doubts.stream().map("Doubt: "::concat))
            .collect(
                Collectors.joining(
                    "\n",
                    Text.format("Calibrated on %.1f s without labels.\n", heard.seconds()),
                    "\n"));
    return new Calibration(
        source.model(
            LdaKernelRidge.holding(result.model(), source.basis().windows(), text), levels),
        "",
        findings,
        doubts,
        words.places(result.wiring()),
        words.swapped(result.wiring()),
        result.wiring().rings().members());
  }

  private Calibrator.Heard hear(List<Signal> pieces) {
    List<Signal> ordered = new ArrayList<>(pieces);
    for (Signal piece : ordered) {
      if (piece.channelCount() != stage.channels().size()) {
        throw new EmgException(
            "the recording has %s, and training had %d. Choose them with -channels.",
            Text.count(piece.channelCount(), "channel"), stage.channels().size());
      }
      stage.require(stage.channels(), piece.rate(), "the recording");
    }
    // Files are listed by name, which may tell their labels.
    ordered.sort(Comparator.comparingInt(SelfCalibration::print));
    List<TrainedFeatures.Rows> rows =
        Parallel.map(
            ordered.size(),
            Parallel.ALL_CORES,
            p ->
                stage.rows(
                    new Trial(new TrialId(null, null, null, null), null, ordered.get(p)), false));
    if (rows.stream().allMatch(piece -> piece.features().length == 0)) {
      throw new EmgException(
          "the recording is shorter than one window. Calibrate on one of a minute or two.");
    }
    WindowGrid grid = rows.get(0).grid();
    return calibrator.hear(
        rows.stream().map(TrainedFeatures.Rows::features).toList(),
        grid.step() * grid.aggregate() / rows.get(0).trial().signal().rate(),
        CalibrationSource.apart(grid));
  }

  private static int print(Signal signal) {
    return IntStream.range(0, signal.channelCount())
        .map(c -> Arrays.hashCode(signal.channel(c)))
        .sum();
  }
}
