package weka.emg.predict;

import emg.EmgException;
import emg.Warnings;
import emg.evaluation.Tracks;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Estimate;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.classifiers.emg.WindowedRegressor;

/**
 * What a regression makes of some recordings.
 *
 * @param targets the model's
 * @param tracks those of each recording that is as long as a window
 */
public record Estimations(
    List<String> targets,
    List<Recording> recordings,
    List<List<Estimate>> lists,
    List<Tracks> tracks) {
  /** Estimates every window. */
  public static Estimations of(WindowedRegressor model, Streams given) {
    Streams streams = given.fittedTo(model);
    List<List<Estimate>> lists = new ArrayList<>();
    List<Tracks> tracks = new ArrayList<>();
    for (Recording recording : streams.recordings()) {
      List<Estimate> own = model.estimates(recording.trial(), streams.channels());
      if (own.isEmpty()) {
        Warnings.warn(
            recording.name() + " is shorter than the model's window, and has no estimate.");
      } else {
        tracks.add(
            Tracks.of(
                withTruth(recording.trial(), streams.targets(), model.targets()),
                model.targets().size(),
                own));
      }
      lists.add(own);
    }
    if (tracks.isEmpty()) {
      throw new EmgException(
          "no recording is as long as the model's window. Train with a shorter one.");
    }
    return new Estimations(model.targets(), streams.recordings(), lists, tracks);
  }

  /** Matches targets by name. One that the trial lacks is NaN. */
  private static Trial withTruth(Trial trial, List<String> known, List<String> wanted) {
    if (trial.targets() == null) {
      return trial;
    }
    double[] unknown = new double[trial.signal().length()];
    Arrays.fill(unknown, Double.NaN);
    double[][] truth =
        wanted.stream()
            .map(
                name ->
                    known.contains(name) ? trial.targets().channel(known.indexOf(name)) : unknown)
            .toArray(double[][]::new);
    return new Trial(
        trial.id(), null, trial.signal(), new Signal(trial.signal().rate(), truth), false);
  }

  /** Whether any estimate has a true value to be compared with. */
  public boolean hasTruth() {
    return Tracks.fits(tracks).stream().anyMatch(fit -> fit.count() > 0);
  }

  /** Writes CSV, with a line for each window. Several recordings are named in a last column. */
  public void write(PrintStream out) {
    boolean names = recordings.size() > 1;
    EstimateTable table =
        names ? new EstimateTable(out, targets, "trial") : new EstimateTable(out, targets);
    for (int r = 0; r < lists.size(); r++) {
      for (Estimate estimate : lists.get(r)) {
        table.add(estimate, names ? new String[] {recordings.get(r).name()} : new String[0]);
      }
    }
  }
}
