package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.evaluation.Fit;
import emg.evaluation.Tracks;
import emg.signal.live.Smoothing;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import weka.classifiers.emg.SignalModel;
import weka.core.OptionMetadata;
import weka.core.converters.EmgLoader;
import weka.emg.Command;
import weka.emg.Options;
import weka.emg.Scheme;
import weka.emg.pipeline.TrainedModel;

/** The command that labels a recording, or samples on standard input, with a saved model. */
public class EmgPredict extends Scheme implements Command {
  private static final long serialVersionUID = 1L;
  private static final String USAGE =
      """
      Usage: EmgPredict -model <file> [-data <recording>] [options]

      Labels a recording with a saved WindowedClassifier. Without -data it labels
      samples as they arrive on standard input: a line for each, with a number for
      each channel. It prints CSV, with times in seconds. A WindowedRegressor gives
      its targets in place of labels.
      """;

  private String model = "";
  private String data = "";
  private int vote = Smoothing.NONE.vote();
  private double reject = Smoothing.NONE.reject();
  private boolean smooth;
  private boolean perTrial;
  private boolean stream;
  private boolean score;
  private boolean resample;
  private boolean byPosition;

  @Override
  public void run(Object command, String[] words) {
    Command.end(execute(words, System.in, System.out, System.err) == 0);
  }

  @Override
  public void checkOptions() {
    smoothing();
    if (perTrial && (data.isBlank() || vote > 1 || smooth)) {
      throw new EmgException(
          "-per-trial lets all of a trial's windows vote. Use it with -data, and without -vote or"
              + " -smooth.");
    } else if (perTrial && stream) {
      throw new EmgException(
          "-stream does not cut the recording into trials. Leave out -per-trial.");
    } else if (score && data.isBlank()) {
      throw new EmgException("-score needs true labels. Name a labelled recording with -data.");
    } else if ((resample || byPosition) && data.isBlank()) {
      throw new EmgException(
          (resample ? "-resample" : "-by-position")
              + " does not apply to standard input. Name a recording with -data, or leave it out.");
    }
  }

  /** Runs the command, and gives its exit status. */
  int execute(String[] words, InputStream in, PrintStream out, PrintStream err) {
    if (Command.asksForHelp(words)) {
      out.print(help());
      return 0;
    }
    try {
      EmgLoader loader = new EmgLoader();
      Options.setAll(words.clone(), this, loader);
      if (model.isBlank()) {
        throw new EmgException(
            "-model is missing. Name a saved WindowedClassifier; -h lists the options.");
      }
      SignalModel saved = SignalModel.load(Path.of(model));
      if (saved.model().estimatesTargets() && (perTrial || !smoothing().equals(Smoothing.NONE))) {
        throw new EmgException(
            model
                + " is a regression, and has no labels to vote on, smooth or reject. Leave out"
                + " those options.");
      } else if (data.isBlank()) {
        LiveLabeller.of(saved, loader, in, out).label(saved, smoothing());
      } else {
        loader.setSource(new File(data));
        applyToRecordings(saved, loader, out);
      }
      return 0;
    } catch (EmgException e) {
      err.println(e.in("EmgPredict").getMessage());
    } catch (Exception e) {
      err.println("EmgPredict: " + Objects.toString(e.getMessage(), e.toString()));
    }
    return 1;
  }

  private Smoothing smoothing() {
    return new Smoothing(vote, reject, smooth);
  }

  private void applyToRecordings(SignalModel saved, EmgLoader loader, PrintStream out)
      throws IOException {
    boolean estimates = saved.model().estimatesTargets();
    // A regression has no use for labels, so it always takes a recording whole.
    Streams streams =
        estimates
            ? Streams.whole(loader).orElseGet(() -> Streams.ofTrials(loader.trials()))
            : stream ? whole(loader) : Streams.ofTrials(loader.trials());
    boolean flatters = !estimates && checkLabels(saved.model(), streams, loader);
    streams = byPosition ? streams.byPosition(saved) : streams;
    Predictions windows = Predictions.of(saved, resample ? streams.resampled(saved) : streams);
    Predictions made = perTrial ? windows.perTrial() : windows;
    if (score) {
      PredictionTable.print(
          out,
          (streams.isSimulated() ? "Simulated: " : "")
              + String.join("\n", estimates ? fits(made) : scores(made, flatters))
              + "\n");
    } else {
      made.write(out, smoothing());
    }
  }

  /**
   * Warns of what makes a classifier's decisions unlike live ones, and tells if it flatters them.
   */
  private boolean checkLabels(TrainedModel trained, Streams streams, EmgLoader loader)
      throws IOException {
    if (score && !streams.isLabelled()) {
      throw new EmgException(
          "-score needs true labels, and the recording has none. Say where they are with -label,"
              + " -label-file or -pattern, or leave out -score.");
    }
    boolean flatters =
        !stream
            && !perTrial
            && (vote > 1 || smooth || score)
            && trained.hasWindows()
            && streams.isLabelled()
            && isCutAtLabels(loader);
    if (flatters) {
      Warnings.warn(
          "-data cuts the recording where its true label changes, which a live stream cannot do. No"
              + " window or vote spans a change of movement, so the accuracy is flattered. Add"
              + " -stream to take the recording whole.");
    } else if (stream && !trained.hasWindows()) {
      Warnings.warn(
          "the model has no window, so with -stream it decides once for each whole recording. Train"
              + " it with a -window, or leave out -stream.");
    }
    return flatters;
  }

  private static List<String> fits(Predictions made) {
    List<Tracks> tracks = made.tracks();
    List<Fit> fits = Tracks.fits(tracks);
    if (fits.stream().allMatch(fit -> fit.count() == 0)) {
      throw new EmgException(
          "-score needs the true "
              + String.join(", ", made.names())
              + ". Name them with -targets, or leave out -score.");
    }
    String heading =
        Text.count(tracks.size(), "recording")
            + ". The figures are leak-free only if the model was trained on others.";
    return Stream.concat(Stream.of(heading), Tracks.lines(made.names(), fits).stream()).toList();
  }

  private List<String> scores(Predictions made, boolean flatters) {
    List<String> unknown = made.unknownLabels();
    if (!unknown.isEmpty()) {
      Warnings.warn(
          "the model was not trained on "
              + String.join(", ", unknown)
              + ", so every decision there counts as wrong. Train on these too (rest with the"
              + " loader's -keep-rest), or give them the model's names with -rename.");
    }
    String heading =
        Text.count(made.outputs().size(), stream ? "whole recording" : "trial")
            + (flatters ? ", cut at the true label changes, which flatters the figures" : "")
            + ". They are leak-free only if the model was trained on other recordings.";
    return Stream.concat(Stream.of(heading), made.score(smoothing()).lines().stream()).toList();
  }

  private Streams whole(EmgLoader loader) throws IOException {
    return Streams.whole(loader)
        .orElseThrow(
            () ->
                new EmgException(
                    data
                        + " is a table of trials, which were cut when it was made. For -stream,"
                        + " name the recordings themselves with -data."));
  }

  /** Trials do not say where they lay, so the recording is read again by a loader that does. */
  private static boolean isCutAtLabels(EmgLoader loader) throws IOException {
    return Warnings.quietly(() -> Streams.everySample(loader)).trials().stream()
        .anyMatch(trial -> Recording.isPlaced(trial) && Recording.start(trial) > 0);
  }

  private String help() {
    return USAGE
        + "\n"
        + Options.help(this)
        + "\nThe loader's options. Standard input takes -rate (default: the model's) and -unit.\n\n"
        + Options.help(new EmgLoader());
  }

  public String getModel() {
    return model;
  }

  @OptionMetadata(
      displayName = "model",
      description = "The saved WindowedClassifier or WindowedRegressor.",
      commandLineParamSynopsis = "-model <file>",
      displayOrder = 1)
  public void setModel(String model) {
    this.model = model;
  }

  public String getData() {
    return data;
  }

  @OptionMetadata(
      displayName = "data",
      description =
          "The recording: anything that EmgLoader opens. Without it,"
              + " samples are read from standard input.",
      commandLineParamSynopsis = "-data <path>",
      displayOrder = 2)
  public void setData(String data) {
    this.data = data;
  }

  public int getVote() {
    return vote;
  }

  @OptionMetadata(
      displayName = "vote",
      description = "How many of the latest windows decide by majority: 1 or more.",
      displayOrder = 3)
  public void setVote(int vote) {
    this.vote = vote;
  }

  public boolean getSmooth() {
    return smooth;
  }

  @OptionMetadata(
      displayName = "smooth",
      description =
          "Weighs each window against the earlier ones, as if a movement were held for about 2.5 s."
              + " In place of -vote.",
      displayOrder = 3)
  public void setSmooth(boolean smooth) {
    this.smooth = smooth;
  }

  public double getReject() {
    return reject;
  }

  @OptionMetadata(
      displayName = "reject",
      description = "Leaves the label empty when the confidence is under this, from 0 to 1.",
      commandLineParamSynopsis = "-reject <confidence>",
      displayOrder = 4)
  public void setReject(double reject) {
    this.reject = reject;
  }

  public boolean getPerTrial() {
    return perTrial;
  }

  @OptionMetadata(
      displayName = "perTrial",
      description = "Prints one line for each trial of a recording, from all its windows.",
      displayOrder = 5)
  public void setPerTrial(boolean perTrial) {
    this.perTrial = perTrial;
  }

  public boolean getStream() {
    return stream;
  }

  @OptionMetadata(
      displayName = "stream",
      description =
          "Takes each recording whole and in time order, rest included, as a live stream would"
              + " come. Otherwise it is cut into trials at its labels.",
      displayOrder = 6)
  public void setStream(boolean stream) {
    this.stream = stream;
  }

  public boolean getScore() {
    return score;
  }

  @OptionMetadata(
      displayName = "score",
      description =
          "Prints the accuracy, rejection rate, active error and instability against the"
              + " recording's labels, in place of the decisions.",
      displayOrder = 7)
  public void setScore(boolean score) {
    this.score = score;
  }

  public boolean getResample() {
    return resample;
  }

  @OptionMetadata(
      displayName = "resample",
      description = "Brings a recording at another rate to the model's.",
      displayOrder = 8)
  public void setResample(boolean resample) {
    this.resample = resample;
  }

  public boolean getByPosition() {
    return byPosition;
  }

  @OptionMetadata(
      displayName = "byPosition",
      description = "Takes a recording's channels in their order, whatever their names.",
      displayOrder = 9)
  public void setByPosition(boolean byPosition) {
    this.byPosition = byPosition;
  }
}
