package weka.emg.predict;

import emg.EmgException;
import emg.Warnings;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.source.Manifest;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;
import weka.core.converters.SavedTable;

/** Reads a recording to calibrate on: whole, in time order, and without its labels. */
final class Unlabelled {

  private Unlabelled() {}

  /**
   * The recording's unbroken pieces, with the channels of the labelled trials. A manifest or a
   * saved table says itself how it is read; anything else is read as the labelled recordings were.
   */
  static List<Signal> read(Path source, EmgLoader labelled, TrialSet training) throws IOException {

    boolean isOwn = Manifest.isManifest(source) || SavedTable.isOne(source);
    ReadOptions given = isOwn ? ReadOptions.NONE : LoadRequest.of(labelled).options();
    // These say how a file stores its samples.
    ReadOptions plain =
        given.only(
            ReadOption.RATE,
            ReadOption.UNIT,
            ReadOption.CHANNELS,
            ReadOption.VARIABLE,
            ReadOption.TIME,
            ReadOption.AXES,
            ReadOption.BINARY,
            ReadOption.SHEET,
            ReadOption.ENCODING,
            ReadOption.FILL_GAPS);
    // These keep a column from being a channel, if the recording has that column.
    ReadOptions columns = given.only(ReadOption.LABEL, ReadOption.IDS);
    try {
      if (!columns.equals(ReadOptions.NONE)) {
        try {
          return pieces(source, plain.overriddenBy(columns), training);
        } catch (EmgException withoutThoseColumns) {
          return pieces(source, plain, training);
        }
      }
      return pieces(source, plain, training);
    } catch (EmgException e) {
      EmgException located = e.without(source.toString()).in("-calibrate " + source);
      throw isOwn
          ? located
          : located.withAdvice(
              "To read it with other options than -data, name a manifest (.emg) of it.");
    }
  }

  private static List<Signal> pieces(Path source, ReadOptions options, TrialSet training)
      throws IOException {
    EmgLoader loader = new LoadRequest(source, source, options).loader();
    List<String> warnings = new CopyOnWriteArrayList<>();
    Streams streams =
        Warnings.redirect(
            warnings::add,
            () -> Streams.whole(loader).orElseGet(() -> Streams.ofTrials(loader.trials())));
    List<String> channels = training.channels();
    boolean isNamed = streams.channels().containsAll(channels);
    if (!isNamed && streams.channels().size() != channels.size()) {
      throw new EmgException(
          "it has the channels %s, and training had %s. Choose them with -channels.",
          streams.channels(), channels);
    }
    warnings.forEach(Warnings::warn);
    if (!isNamed) {
      Warnings.warn(
          "%s has the channels %s, which were taken in their order for %s. EmgPredict does the"
              + " same with -by-position.",
          source, streams.channels(), channels);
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
}
