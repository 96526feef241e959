package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.TrialRow;

/** A filter that can cut trials into windows: the three options, and their warnings. */
public abstract class WindowFilter extends TrialFilter {
  private static final long serialVersionUID = 1L;
  private String window;
  private String step = "";
  private int aggregate = 1;

  private transient int trialsInBatch;
  private transient int shortInBatch;
  private transient String shortExample;

  /** Sets the default window, which is blank for whole trials. */
  protected WindowFilter(String window) {
    this.window = window;
  }

  public final Windows windows() {
    return Windows.parse(window, step, aggregate);
  }

  @Override
  public void checkOptions() {
    windows();
  }

  @Override
  public boolean mayRemoveInstanceAfterFirstBatchDone() {
    return !windows().isWhole();
  }

  @Override
  protected void fit(List<TrialRow> trials) {
    Windows windows = windows();
    if (!windows.isWhole() && isInFilteredClassifier()) {
      throw new EmgException(
          "with -window, one trial becomes many rows, and FilteredClassifier can predict from only"
              + " one. Use weka.classifiers.emg.WindowedClassifier in its place: it takes the same"
              + " filter and classifier, and lets a trial's windows vote.");
    }
    List<WindowGrid> several =
        trials.stream().map(this::grid).filter(grid -> grid.count() > 1).toList();
    if (!several.isEmpty() && !isPlaced()) {
      Warnings.warn(
          "%s: %s, so shuffling the rows, as the Classify tab does, flatters the accuracy."
              + " Splits by ids are safe: GroupedResultProducer, GroupedFoldMaker and the EMG"
              + " tab. In the Classify tab, undo this filter and give the uncut trials to"
              + " WindowedClassifier.",
          name(),
          several.get(0).overlaps()
              ? "the windows overlap"
              : "a trial's windows are alike even where they do not overlap");
    }
  }

  protected final WindowGrid grid(TrialRow trial) {
    return windows().on(trial.length(), trial.rate());
  }

  /** Notes the trials that are too short for a window. Call it once for each trial processed. */
  protected final void count(TrialRow trial, WindowGrid grid) {
    trialsInBatch++;
    if (grid.count() == 0) {
      shortInBatch++;
      shortExample =
          Text.format(
              "%s has %s at %s Hz and a window needs %,d",
              trial, Text.count(trial.length(), "sample"), Text.number(trial.rate()), grid.span());
    }
  }

  @Override
  protected void endBatch() {
    int trials = trialsInBatch;
    int tooShort = shortInBatch;
    trialsInBatch = 0;
    shortInBatch = 0;
    if (tooShort > 0 && tooShort == trials) {
      throw new EmgException(
          "every trial is shorter than the window: " + shortExample + ". Use a shorter -window.");
    } else if (tooShort > 0) {
      Warnings.warn(
          "%s: %d of %d trials are shorter than the window and give no rows; %s.",
          name(), tooShort, trials, shortExample);
    }
  }

  public String getWindow() {
    return window;
  }

  @OptionMetadata(
      displayName = "window",
      description =
          "The length of a window, such as 250ms, 0.25s or 256samples. Without one, each trial is"
              + " taken whole.",
      commandLineParamSynopsis = "-window <length>",
      displayOrder = 50)
  public void setWindow(String window) {
    this.window = window;
  }

  public String getStep() {
    return step;
  }

  @OptionMetadata(
      displayName = "step",
      description =
          "The distance between the starts of two windows, such as 50ms. Without one, windows"
              + " follow each other with no overlap.",
      commandLineParamSynopsis = "-step <length>",
      displayOrder = 51)
  public void setStep(String step) {
    this.step = step;
  }

  public int getAggregate() {
    return aggregate;
  }

  @OptionMetadata(
      displayName = "aggregate",
      description =
          "How many consecutive windows are averaged, sample by sample, into one: 1 or more.",
      displayOrder = Options.ADVANCED)
  public void setAggregate(int aggregate) {
    this.aggregate = aggregate;
  }
}
