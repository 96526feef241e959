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
    return channels.containsAll(model.channels());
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
    if (!hasChannelsOf(model)) {
      throw new EmgException(
          "the model takes the channels %s, but the recording has %s. %s",
          model.channels(),
          channels,
          channels.size() < model.channels().size()
              ? "Load more with -channels, or train again on these."
              : "If they are the same electrodes under other names, add -by-position"
                  + (channels.size() > model.channels().size()
                      ? ", and choose them with -channels."
                      : "."));
    }
    return map(
        model.channels(),
        signal ->
            new Signal(
                signal.rate(),
                model.channels().stream()
                    .map(name -> signal.channel(channels.indexOf(name)))
                    .toArray(double[][]::new)));
  }

  /** The channels under the model's names, first for first. */
  public Streams byPosition(SignalModel model) {
    if (channels.size() != model.channels().size()) {
      throw new EmgException(
          "-by-position needs the model's %s, but the recording has %d. Choose them with"
              + " -channels.",
          Text.count(model.channels().size(), "channel"), channels.size());
    }
    return new Streams(recordings, model.channels(), targets, areWhole, isSimulated);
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

  /**
   * Reads what a loader would, but cut in the middle of each rest, for a regression. Cuts at the
   * labels would start a new history just where a movement begins. The loader is not changed.
   */
  public static TrialSet withSharedRest(EmgLoader loader) throws IOException {
    return read(loader, own -> own.setShareRest(loader.cutsRecordings()));
  }

  private static TrialSet read(EmgLoader loader, Consumer<EmgLoader> change) throws IOException {
    EmgLoader own = new EmgLoader();
    own.setOptions(loader.getOptions());
    change.accept(own);
    own.setSource(loader.retrieveFile());
    return own.trials();
  }
}
