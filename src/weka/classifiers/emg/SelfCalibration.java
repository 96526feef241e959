package weka.classifiers.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.inspect.TrainingLevels;
import emg.inspect.TrialFingerprint;
import emg.learn.Examples;
import emg.learn.calibration.Calibrator;
import emg.learn.calibration.LabelledRows;
import emg.learn.calibration.Rings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.WindowGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.AttributeRoles;
import weka.emg.FeatureEncoding;
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedFeatures;
import weka.emg.pipeline.TrainingWindows;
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

  /** The work grows with the sixth power of the channels. */
  private static final int MOST_CHANNELS = 32;

  private final Pipeline pipeline;
  private final TrainingWindows windows;
  private final int usableWindows;

  /** A row of features for each class, from which a calibrated model learns only the layout. */
  private final Instances specimens;

  private final TrainedFeatures stage;
  private final Calibrator calibrator;
  private final CalibrationWords words;

  /**
   * Learns from labelled trials. Those of several subjects count as other people's.
   *
   * @param pipeline from {@link #pipeline}; it is not changed
   * @param rings the channels that lie in order around the limb: "all", "1-8,9-16", or "none"
   */
  public SelfCalibration(WindowedClassifier pipeline, Instances trials, String rings)
      throws Exception {
    TrialTable.require(trials);
    List<String> channels = TrialTable.channels(trials);
    Rings parsed = Rings.parse("-ring", rings, channels.size());
    if (channels.size() > MOST_CHANNELS) {
      throw new EmgException(
          "calibration takes at most %d channels, and there are %d. Choose some with"
              + " -channels.",
          MOST_CHANNELS, channels.size());
    }
    this.pipeline = pipeline.pipeline().classifying(new LdaKernelRidge());
    List<Filter> steps = this.pipeline.placedCopies();
    if (this.pipeline.windows().isEmpty()
        || !(steps.get(steps.size() - 1) instanceof RobustFeatures robust)) {
      throw new EmgException(
          "calibration needs a pipeline that ends in RobustFeatures with a window.");
    }
    robust.setSigned(true);
    robust.setKeepIds(true);
    windows = Pipeline.of(steps).extract(trials);
    Instances features = windows.table();
    stage = windows.features();
    FeatureEncoding.Fitted fitted =
        FeatureEncoding.fit(features, AttributeRoles.features(features));
    Examples examples = fitted.examples();
    if (examples.classes() < 2) {
      throw new EmgException(
          "calibration needs training trials of two movements or more. Add recordings of another.");
    }

    usableWindows = examples.size();
    specimens = specimens(features);
    int[] people = people(features);
    calibrator =
        new Calibrator(
            new LabelledRows(examples.rows(), examples.labels(), people, examples.classes()),
            parsed);
    words =
        new CalibrationWords(
            channels,
            fitted.encoding().classNames(),
            parsed,
            IntStream.of(people).anyMatch(p -> p > 0));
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
      WindowedClassifier plain = untrained();
      plain.take(pipeline.train(windows.trials()));
      return new Calibration(plain, refusal, List.of(), List.of(), stage.channels(), List.of());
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
    WindowedClassifier model = untrained();
    Classifier holder = LdaKernelRidge.holding(result.model(), usableWindows, text);
    model.take(windows.adopting(holder, specimens, levels));
    return new Calibration(
        model,
        "",
        findings,
        doubts,
        words.places(result.wiring()),
        words.swapped(result.wiring(), any -> true));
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
        grid.size() / grid.step() + 1);
  }

  private WindowedClassifier untrained() {
    return WindowedClassifier.holding(
        Pipeline.of(pipeline.placedCopies()).classifying(new LdaKernelRidge()));
  }

  private static int print(Signal signal) {
    return IntStream.range(0, signal.channelCount())
        .map(c -> Arrays.hashCode(signal.channel(c)))
        .sum();
  }

  private static Instances specimens(Instances features) {
    Instances specimens = new Instances(features, 0);
    Set<Double> seen = new HashSet<>();
    for (Instance row : FeatureEncoding.usableRows(features)) {
      if (seen.add(row.classValue())) {
        specimens.add(row);
      }
    }
    return specimens;
  }

  /** Each usable row's subject, numbered in the order of their first rows. */
  private static int[] people(Instances features) {
    Map<String, Integer> numbers = new HashMap<>();
    return FeatureEncoding.usableRows(features).stream()
        .map(row -> Ids.text(row, features.attribute(Ids.SUBJECT)))
        .mapToInt(subject -> numbers.computeIfAbsent(subject, unseen -> numbers.size()))
        .toArray();
  }
}
