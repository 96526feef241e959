package weka.emg.predict;

import emg.EmgException;
import emg.Warnings;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.source.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;
import weka.core.converters.SavedTable;

/** Reads a recording to calibrate on: whole, and in time order. */
final class Unlabelled {

  private Unlabelled() {}

  /**
   * A manifest or a saved table says itself how it is read; anything else is read as the labelled
   * recordings were.
   *
   * @param fit gives the recording the channels of training, or says why it cannot
   */
  static Streams read(Path source, EmgLoader labelled, UnaryOperator<Streams> fit)
      throws IOException {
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
          return streams(source, plain.overriddenBy(columns), fit);
        } catch (EmgException withoutThoseColumns) {
          return streams(source, plain, fit);
        }
      }
      return streams(source, plain, fit);
    } catch (EmgException e) {
      EmgException located = e.without(source.toString()).in("-calibrate " + source);
      throw isOwn
          ? located
          : located.withAdvice(
              "To read it with other options than -data, name a manifest (.emg) of it.");
    }
  }

  private static Streams streams(Path source, ReadOptions options, UnaryOperator<Streams> fit)
      throws IOException {
    EmgLoader loader = new LoadRequest(source, source, options).loader();
    List<String> warnings = new CopyOnWriteArrayList<>();
    Streams streams =
        Warnings.redirect(
            warnings::add,
            () -> Streams.whole(loader).orElseGet(() -> Streams.ofTrials(loader.trials())));
    Streams fitted = fit.apply(streams);
    warnings.forEach(Warnings::warn);
    return fitted;
  }
}
