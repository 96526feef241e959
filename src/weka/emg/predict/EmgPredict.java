package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.format.Unit;
import emg.signal.RateRange;
import emg.signal.TrialSet;
import emg.signal.live.Smoothing;
import java.io.File;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.CommandlineRunnable;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.converters.EmgLoader;
import weka.emg.Command;
import weka.emg.Options;
import weka.emg.Scheme;

/** The command that labels a recording, or samples on standard input, with a saved model. */
public class EmgPredict extends Scheme implements CommandlineRunnable {
  private static final long serialVersionUID = 1L;
  private static final String USAGE =
      """
      Usage: EmgPredict -model <file> [-data <recording>] [options]

      Labels a recording with a saved WindowedClassifier. Without -data it labels
      samples as they arrive on standard input: a line for each, with a number for
      each channel. It prints CSV, with times in seconds.
      """;

  private String model = "";
  private String data = "";
  private int vote = Smoothing.NONE.vote();
  private double reject = Smoothing.NONE.reject();
  private boolean perTrial;
  private boolean stream;
  private boolean score;

  @Override
  public void preExecution() {}

  @Override
  public void run(Object command, String[] words) {
    Command.end(execute(words, System.in, System.out, System.err) == 0);
  }

  @Override
  public void postExecution() {}

  @Override
  public void checkOptions() {
    new Smoothing(vote, reject);
    if (perTrial && (data.isBlank() || vote > 1)) {
      throw new EmgException(
          "-per-trial lets all of a trial's windows vote. Use it with -data, and without -vote.");
    } else if (perTrial && stream) {
      throw new EmgException(
          "-stream does not cut the recording into trials. Leave out -per-trial.");
    } else if (score && data.isBlank()) {
      throw new EmgException("-score needs true labels. Name a labelled recording with -data.");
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
      WindowedClassifier classifier = WindowedClassifier.load(Path.of(model));
      Labeller labeller = new Labeller(classifier, new Smoothing(vote, reject), out);
      if (data.isBlank()) {
        refuseFileOptions(loader);
        labeller.label(in, rate(loader, classifier.rates()), scale(loader));
      } else {
        loader.setSource(new File(data));
        labelRecordings(loader, labeller);
      }
      return 0;
    } catch (EmgException e) {
      err.println(e.in("EmgPredict").getMessage());
    } catch (Exception e) {
      err.println("EmgPredict: " + Objects.toString(e.getMessage(), e.toString()));
    }
    return 1;
  }

  private void labelRecordings(EmgLoader loader, Labeller labeller) {
    if (stream) {
      loader.setContinuous(true);
    }
    TrialSet set = loader.trials();
    List<Recording> recordings =
        stream ? whole(set) : set.trials().stream().map(Recording::of).toList();
    boolean flatters = !stream && !perTrial && (vote > 1 || score) && isCutAtLabels(set, loader);
    if (flatters) {
      Warnings.warn(
          "-data cuts the recording where its true label changes, which a live stream cannot do. No"
              + " window or vote spans a change of movement, so the accuracy is flattered. Add"
              + " -stream to take the recording whole.");
    }
    if (score) {
      String what = Text.count(recordings.size(), stream ? "whole recording" : "trial");
      String heading =
          (set.isSimulated() ? "Simulated: " : "")
              + what
              + (flatters ? ", cut at the true label changes, which flatters the figures" : "")
              + ". They are leak-free only if the model was trained on other recordings.";
      labeller.score(recordings, set.channels(), perTrial, heading);
    } else {
      labeller.label(recordings, set.channels(), perTrial);
    }
  }

  private List<Recording> whole(TrialSet set) {
    if (!set.trials().stream().allMatch(Recording::isPlaced)) {
      throw new EmgException(
          data
              + " is a table of trials, which were cut when it was made. For -stream, name the"
              + " recordings themselves with -data.");
    }
    List<Recording> recordings = Recording.joined(set.trials());
    if (recordings.stream().anyMatch(recording -> Recording.start(recording.trial()) > 0)) {
      Warnings.warn(
          "-movements leaves gaps in the stream, and the vote starts anew after each, which"
              + " flatters it. Leave out -movements to take the recording whole.");
    }
    return recordings;
  }

  /** Trials do not say where they lay, so the recording is read again by a loader that does. */
  private static boolean isCutAtLabels(TrialSet set, EmgLoader loader) {
    if (set.trials().stream().allMatch(trial -> trial.movement() == null)) {
      return false;
    }
    loader.setContinuous(true);
    return Warnings.redirect(given -> {}, loader::trials).trials().stream()
        .anyMatch(trial -> Recording.isPlaced(trial) && Recording.start(trial) > 0);
  }

  private String help() {
    return USAGE
        + "\n"
        + Options.help(this)
        + "\nThe loader's options. Standard input takes -rate (default: the model's) and -unit.\n\n"
        + Options.help(new EmgLoader());
  }

  /** Rejects the loader's options that standard input has no use for. */
  private static void refuseFileOptions(EmgLoader loader) {
    List<String> given = new ArrayList<>(List.of(loader.getOptions()));
    given.removeAll(List.of("-rate", "-unit"));
    for (Option option : Collections.list(loader.listOptions())) {
      if (given.contains("-" + option.name())) {
        throw new EmgException(
            "-" + option.name() + " does not apply to standard input. Leave it out.");
      }
    }
  }

  private static double rate(EmgLoader loader, RateRange trained) {
    if (loader.getRate() > 0) {
      return loader.getRate();
    } else if (trained.isMixed()) {
      throw new EmgException("the model was trained at " + trained + ". Give the stream's -rate.");
    }
    return (trained.lowest() + trained.highest()) / 2;
  }

  private static double scale(EmgLoader loader) {
    return loader.getUnit().isBlank() ? 1 : Unit.parse(loader.getUnit()).microvolts();
  }

  public String getModel() {
    return model;
  }

  @OptionMetadata(
      displayName = "model",
      description = "The saved WindowedClassifier.",
      commandLineParamName = "model",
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
      commandLineParamName = "data",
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
      commandLineParamName = "vote",
      commandLineParamSynopsis = "-vote <number>",
      displayOrder = 3)
  public void setVote(int vote) {
    this.vote = vote;
  }

  public double getReject() {
    return reject;
  }

  @OptionMetadata(
      displayName = "reject",
      description = "Leaves the label empty when the confidence is under this, from 0 to 1.",
      commandLineParamName = "reject",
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
      commandLineParamName = "per-trial",
      commandLineParamIsFlag = true,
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
      commandLineParamName = "stream",
      commandLineParamIsFlag = true,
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
      commandLineParamName = "score",
      commandLineParamIsFlag = true,
      displayOrder = 7)
  public void setScore(boolean score) {
    this.score = score;
  }
}
