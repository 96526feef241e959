package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.RateRange;
import emg.signal.Signal;
import emg.signal.TrialSet;
import emg.signal.condition.PolyphaseResampler;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import weka.classifiers.emg.SignalModel;
import weka.core.converters.EmgLoader;

/**
 * The recordings that a model is applied to.
 *
 * @param areWhole false if they are trials, which may have been cut at their labels
 */
public record Streams(
    List<Recording> recordings,
    List<String> channels,
    List<String> targets,
    boolean areWhole,
    boolean isSimulated) {

  /** Each trial on its own. */
  public static Streams ofTrials(TrialSet set) {
    return new Streams(
        set.trials().stream().map(Recording::of).toList(),
        set.channels(),
        set.targets(),
        false,
        set.isSimulated());
  }

  /**
   * Each recording whole and in time order, with its rest.
   *
   * @return nothing if the source is a table, whose trials were cut when it was made
   */
  public static Optional<Streams> whole(EmgLoader loader) throws IOException {
    TrialSet set = everySample(loader);
    if (!set.trials().stream().allMatch(Recording::isPlaced)) {
      return Optional.empty();
    }
    List<Recording> recordings = Recording.joined(set.trials());
    if (recordings.stream().anyMatch(recording -> Recording.start(recording.trial()) > 0)) {
      Warnings.warn(
          "choosing movements leaves gaps in the stream, and the vote starts anew after each, which"
              + " flatters it. Leave out the loader's -movements to take the recording whole.");
    }
    return Optional.of(
        new Streams(recordings, set.channels(), set.targets(), true, set.isSimulated()));
  }

  /** Reads what a loader would, and says where each trial lay. The loader is not changed. */
  public static TrialSet everySample(EmgLoader loader) throws IOException {
    return read(loader, own -> own.setContinuous(true));
  }

  public boolean isLabelled() {
    return recordings.stream()
        .flatMap(each -> each.labels().values().stream())
        .anyMatch(Objects::nonNull);
  }

  public RateRange rates() {
    return RateRange.of(recordings.stream().mapToDouble(each -> each.trial().signal().rate()));
  }

  /** Whether each of a model's channels is here under its name, in any order and among others. */
  public boolean hasChannelsOf(SignalModel model) {
    return places(model.channels()).isPresent();
  }

  /** The subjects that the recordings name. */
  public List<String> subjects() {
    return Text.inNaturalOrder(
        recordings.stream()
            .map(each -> each.trial().id().subject())
            .filter(Objects::nonNull)
            .toList());
  }

  Streams ofSubject(String subject) {
    return new Streams(
        recordings.stream().filter(each -> subject.equals(each.trial().id().subject())).toList(),
        channels,
        targets,
        areWhole,
        isSimulated);
  }

  /** A model that resamples takes any rate. */
  public boolean hasRateOf(SignalModel model) {
    return recordings.stream()
        .allMatch(each -> model.model().features().allows(each.trial().signal().rate()));
  }

  /** The model's channels, taken by name, or the reason why it cannot take these recordings. */
  Streams fittedTo(SignalModel model) {
    Streams streams = withChannelsOf(model);
    if (!streams.hasRateOf(model)) {
      throw new EmgException(
          "the model was trained at %s, but the recording is at %s. Check -rate. If that is"
              + " right, add -resample.",
          model.rates(), rates());
    }
    return streams;
  }

  public Streams withChannelsOf(SignalModel model) {
    return withChannels(model.channels());
  }

  /** The channels that a model takes, found by name in any letter case. */
  Streams withChannels(List<String> names) {
    int[] places =
        places(names)
            .orElseThrow(
                () ->
                    new EmgException(
                        "the model takes the channels %s, but the recording has %s. %s",
                        names, channels, remedy(names.size())));
    return map(
        names,
        signal ->
            new Signal(
                signal.rate(),
                IntStream.of(places).mapToObj(signal::channel).toArray(double[][]::new)));
  }

  private String remedy(int needed) {
    return channels.size() < needed
        ? "Load more with -channels, or train again on these."
        : "If they are the same electrodes under other names, add -by-position"
            + (channels.size() > needed ? ", and choose them with -channels." : ".");
  }

  /** Where each name is; nothing unless each has a channel of its own. */
  private Optional<int[]> places(List<String> names) {
    int[] places = names.stream().mapToInt(this::place).filter(c -> c >= 0).distinct().toArray();
    return places.length == names.size() ? Optional.of(places) : Optional.empty();
  }

  /** The channel of that very name, or else the only one that differs in letter case, or −1. */
  private int place(String name) {
    List<String> alike = channels.stream().filter(name::equalsIgnoreCase).toList();
    return channels.indexOf(alike.size() == 1 ? alike.get(0) : name);
  }

  /** The channels under the model's names, first for first. */
  public Streams byPosition(SignalModel model) {
    return byPosition(model.channels());
  }

  Streams byPosition(List<String> names) {
    if (channels.size() != names.size()) {
      throw new EmgException(
          "-by-position needs the model's %s, but the recording has %d. Choose them with"
              + " -channels.",
          Text.count(names.size(), "channel"), channels.size());
    }
    return new Streams(recordings, names, targets, areWhole, isSimulated);
  }

  /** Brings the recordings at other rates to the model's. */
  public Streams resampled(SignalModel model) {
    if (hasRateOf(model)) {
      return this;
    }
    RateRange trained = model.rates();
    Streams result =
        map(
            channels,
            signal ->
                trained.allows(signal.rate())
                    ? signal
                    : new PolyphaseResampler(
                            signal.rate() > trained.highest()
                                ? trained.highest()
                                : trained.lowest())
                        .apply(signal));
    if (result.rates().lowest() > rates().lowest()) {
      Warnings.warn(
          "a recording at %s Hz lacks the higher frequencies of the model's %s, and resampling"
              + " cannot bring them back. A model that is trained at the lower rate will do"
              + " better.",
          Text.number(rates().lowest()), trained);
    }
    return result;
  }

  private Streams map(List<String> names, UnaryOperator<Signal> change) {
    return new Streams(
        recordings.stream().map(each -> each.with(change.apply(each.trial().signal()))).toList(),
        names,
        targets,
        areWhole,
        isSimulated);
  }

  private static TrialSet read(EmgLoader loader, Consumer<EmgLoader> change) throws IOException {
    EmgLoader own = new EmgLoader();
    own.setOptions(loader.getOptions());
    change.accept(own);
    own.setSource(loader.retrieveFile());
    return own.trials();
  }
}
