package weka.emg.predict;

import emg.EmgException;
import emg.signal.Windows;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import weka.classifiers.emg.SelfCalibration;
import weka.core.OptionMetadata;
import weka.core.converters.EmgLoader;
import weka.emg.Command;
import weka.emg.Options;
import weka.emg.Scheme;
import weka.emg.WarnOnce;
import weka.emg.pipeline.ModelFile;
import weka.filters.Filter;
import weka.filters.emg.ConditioningFilter;

/**
 * The command that trains a model on labelled recordings, and calibrates it on an unlabelled one.
 */
public class EmgTrain extends Scheme implements Command {
  private static final long serialVersionUID = 1L;
  private static final String USAGE =
      """
      Usage: EmgTrain -data <recordings> -out <model> [-calibrate <recording>] [options]

      Trains RobustFeatures with LdaKernelRidge, prints the held-out accuracy, and saves
      a model for EmgPredict. With -calibrate it fits the model to a band that sits
      differently, or to a new wearer, from a minute or two of unlabelled movement.
      With the loader's -targets it trains a regression.
      """;

  private String data = "";
  private String out = "";
  private String window = SelfCalibration.WINDOW;
  private String step = SelfCalibration.STEP;
  private Filter[] filters = {};
  private boolean noCv;
  private String calibrate = "";
  private String ring = "";
  private boolean force;

  @Override
  public void run(Object command, String[] words) {
    Command.end(execute(words, System.out, System.err) == 0);
  }

  @Override
  public void checkOptions() {
    if (Windows.parse(window, step, 1).isWhole()) {
      throw new EmgException("-window is empty. Give a length, such as 250ms.");
    } else if (calibrate.isBlank() && (force || !ring.isBlank())) {
      throw new EmgException(
          (force ? "-force" : "-ring")
              + " is for calibration. Name an unlabelled recording with -calibrate, or leave it"
              + " out.");
    }
    for (Filter filter : filters) {
      if (!(filter instanceof ConditioningFilter)) {
        throw new EmgException(
            "-filter takes a filter of signals, such as BandPass or Notch, and "
                + filter.getClass().getSimpleName()
                + " is none. Apply it to the recordings first, and give -data the saved table.");
      }
    }
  }

  /** Runs the command, and gives its exit status. */
  int execute(String[] words, PrintStream printed, PrintStream err) {
    if (words.length == 0 || Command.asksForHelp(words)) {
      printed.print(
          USAGE
              + "\n"
              + Options.help(this)
              + "\nThe loader's options:\n\n"
              + Options.help(new EmgLoader()));
      return 0;
    }
    try {
      EmgLoader loader = new EmgLoader();
      Options.setAll(words.clone(), this, loader);
      if (data.isBlank() || out.isBlank()) {
        throw new EmgException(
            data.isBlank()
                ? "-data is missing. Name the labelled recordings; -h lists the options."
                : "-out is missing. Name the model's file, as in -out hand.model.");
      }
      loader.setSource(new File(data));
      ModelFile.requireWritable("-out", Path.of(out));
      new WarnOnce().run(() -> new Training(this, loader, printed).run());
      printed.println("Saved " + out + ".");
      return 0;
    } catch (EmgException e) {
      err.println(e.in("EmgTrain").getMessage());
    } catch (Exception e) {
      err.println("EmgTrain: " + Objects.toString(e.getMessage(), e.toString()));
    }
    return 1;
  }

  public String getData() {
    return data;
  }

  @OptionMetadata(
      displayName = "data",
      description = "The labelled recordings: anything that EmgLoader opens.",
      commandLineParamSynopsis = "-data <path>",
      displayOrder = 1)
  public void setData(String data) {
    this.data = data;
  }

  public String getOut() {
    return out;
  }

  @OptionMetadata(
      displayName = "out",
      description = "Where to save the model.",
      commandLineParamSynopsis = "-out <file>",
      displayOrder = 2)
  public void setOut(String out) {
    this.out = out;
  }

  public String getWindow() {
    return window;
  }

  @OptionMetadata(
      displayName = "window",
      description = "The length of a window, such as 250ms or 50samples.",
      commandLineParamSynopsis = "-window <length>",
      displayOrder = 3)
  public void setWindow(String window) {
    this.window = window;
  }

  public String getStep() {
    return step;
  }

  @OptionMetadata(
      displayName = "step",
      description = "The time from one decision to the next.",
      commandLineParamSynopsis = "-step <length>",
      displayOrder = 4)
  public void setStep(String step) {
    this.step = step;
  }

  public Filter[] getFilters() {
    return filters;
  }

  @OptionMetadata(
      displayName = "filters",
      description =
          "A filter of signals that becomes part of the model, such as \"BandPass -causal\". Give"
              + " the option again for each further one.",
      commandLineParamName = "filter",
      commandLineParamSynopsis = "-filter <filter>",
      displayOrder = 5)
  public void setFilters(Filter[] filters) {
    this.filters = filters;
  }

  public boolean getNoCv() {
    return noCv;
  }

  @OptionMetadata(
      displayName = "noCv",
      description = "Skips the held-out accuracy, which takes most of the time.",
      displayOrder = 6)
  public void setNoCv(boolean noCv) {
    this.noCv = noCv;
  }

  public String getCalibrate() {
    return calibrate;
  }

  @OptionMetadata(
      displayName = "calibrate",
      description =
          "An unlabelled recording of the band as it sits now, or its manifest: every movement"
              + " twice, held equally long. Any labels in it are ignored.",
      commandLineParamSynopsis = "-calibrate <path>",
      displayOrder = 7)
  public void setCalibrate(String calibrate) {
    this.calibrate = calibrate;
  }

  public String getRing() {
    return ring;
  }

  @OptionMetadata(
      displayName = "ring",
      description =
          "The channels that lie in order around the limb, so that calibration can find a turned"
              + " band: all, or a range for each ring.",
      commandLineParamSynopsis = "-ring <all|1-8,9-16>",
      displayOrder = 8)
  public void setRing(String ring) {
    this.ring = ring;
  }

  public boolean getForce() {
    return force;
  }

  @OptionMetadata(
      displayName = "force",
      description =
          "Calibrates even on a recording that seems too short, or to hold too few movements.",
      displayOrder = 9)
  public void setForce(boolean force) {
    this.force = force;
  }
}
