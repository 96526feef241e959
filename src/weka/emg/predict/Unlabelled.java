package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.source.Manifest;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import weka.core.Environment;
import weka.core.converters.EmgLoader;
import weka.core.converters.EmgRequest;
import weka.core.converters.SavedTable;

/** Reads a recording to calibrate on: whole, in time order, and without its labels. */
final class Unlabelled {
  /** The loader's options that say how a file stores its samples. */
  private static final List<String> OF_SAMPLES =
      List.of(
          "-rate",
          "-unit",
          "-channels",
          "-variable",
          "-time",
          "-axes",
          "-binary",
          "-sheet",
          "-encoding",
          "-fill-gaps");

  /** Those that keep a column from being a channel, if the recording has that column. */
  private static final List<String> OF_LABELS = List.of("-label", "-ids");

  private Unlabelled() {}

  /**
   * The recording's unbroken pieces, with the channels of the labelled trials. A manifest or a
   * saved table says itself how it is read; anything else is read as the labelled recordings were.
   */
  static List<Signal> read(Path source, EmgLoader labelled, TrialSet training) throws IOException {
    List<String> given =
        List.of(
            EmgRequest.of(labelled.retrieveFile(), labelled, Environment.getSystemWide())
                .settings()
                .getOptions());
    boolean isOwn = Manifest.isManifest(source) || SavedTable.isOne(source);
    List<String> plain = isOwn ? List.of() : only(OF_SAMPLES, given);
    List<String> columns = isOwn ? List.of() : only(OF_LABELS, given);
    try {
      if (!columns.isEmpty()) {
        try {
          return pieces(source, Stream.concat(plain.stream(), columns.stream()).toList(), training);
        } catch (EmgException withoutThoseColumns) {
          return pieces(source, plain, training);
        }
      }
      return pieces(source, plain, training);
    } catch (EmgException e) {
      throw new EmgException(
          "-calibrate "
              + source
              + ": "
              + e.getMessage().replace(source + ": ", "")
              + (isOwn
                  ? ""
                  : " To read it with other options than -data, name a manifest (.emg) of it."));
    }
  }

  private static List<Signal> pieces(Path source, List<String> options, TrialSet training)
      throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(options.toArray(String[]::new));
    loader.setSource(source.toFile());
    List<String> warnings = new CopyOnWriteArrayList<>();
    Streams streams =
        Warnings.redirect(
            warnings::add,
            () -> Streams.whole(loader).orElseGet(() -> Streams.ofTrials(loader.trials())));
    List<String> channels = training.channels();
    boolean isNamed = streams.channels().containsAll(channels);
    if (!isNamed && streams.channels().size() != channels.size()) {
      throw new EmgException(
          Text.format(
              "it has the channels %s, and training had %s. Choose them with -channels.",
              streams.channels(), channels));
    }
    warnings.forEach(Warnings::warn);
    if (!isNamed) {
      Warnings.warn(
          Text.format(
              "%s has the channels %s, which were taken in their order for %s. EmgPredict does the"
                  + " same with -by-position.",
              source, streams.channels(), channels));
    }
    List<Trial> trials = streams.recordings().stream().map(Recording::trial).toList();
    if (trials.stream().map(trial -> trial.id().subject()).distinct().count() > 1) {
      Warnings.warn(
          source
              + " holds several subjects, and calibration is for one wearing of the band. Give it"
              + " one subject's recording.");
    }
    return trials.stream()
        .map(Trial::signal)
        .map(
            signal ->
                isNamed
                    ? new Signal(
                        signal.rate(),
                        channels.stream()
                            .map(name -> signal.channel(streams.channels().indexOf(name)))
                            .toArray(double[][]::new))
                    : signal)
        .toList();
  }

  /** Some flags of a command line, each with its value. */
  private static List<String> only(List<String> flags, List<String> words) {
    return flags.stream()
        .filter(words::contains)
        .flatMap(flag -> Stream.of(flag, words.get(words.indexOf(flag) + 1)))
        .toList();
  }
}
