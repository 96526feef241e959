package weka.filters.emg;

import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.WindowGrid;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;
import weka.emg.SignalMemory;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/** Cuts each trial into windows, and stores each as a row of a trial table. */
public class Windowing extends WindowFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  public Windowing() {
    super("250ms");
  }

  @Override
  public String globalInfo() {
    return "Cuts each trial into windows. Each becomes a row, with the ids and class of its trial."
        + " An incomplete last window is dropped.\n\n"
        + "Stored windows take much memory. Every feature filter has the same three options,"
        + " and gives the same features without storing any. To classify by windows, leave"
        + " the trials uncut and use WindowedClassifier.\n\n"
        + "Windows and their aggregation are studied in:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.ANALYSIS_WINDOWS.information();
  }

  @Override
  protected Instances outputFormat(Instances input) {
    return input;
  }

  @Override
  protected void process(List<TrialRow> trials) {
    List<WindowGrid> grids = trials.stream().map(this::grid).toList();
    SignalMemory.require(
        grids.stream().mapToDouble(grid -> (double) grid.count() * grid.size()).sum(),
        TrialTable.channels(getInputFormat()).size(),
        Text.count(grids.stream().mapToLong(WindowGrid::count).sum(), "stored window"),
        "Put -window and -step on the feature filter instead, which stores none");
    trials.forEach(trial -> count(trial, grid(trial)));
    pushPieces(trials, this::cut);
  }

  private Stream<Trial> cut(TrialRow trial) {
    Signal signal = trial.signal();
    Signal targets = trial.targets();
    WindowGrid grid = grid(trial);
    return IntStream.range(0, grid.count())
        .mapToObj(
            window ->
                new Trial(
                    trial.id(),
                    null,
                    grid.cut(signal, window),
                    targets == null ? null : grid.cut(targets, window),
                    false));
  }

  @Override
  public boolean learns() {
    return false;
  }
}
