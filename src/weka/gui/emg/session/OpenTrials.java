package weka.gui.emg.session;

import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.inspect.ChannelChecks;
import emg.inspect.Flaw;
import emg.read.Span;
import emg.signal.RateRange;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.SignalMemory;
import weka.emg.TrialTable;
import weka.emg.plot.AmplitudeUnit;
import weka.gui.emg.widget.Jobs;

/**
 * The trials that the tab shows.
 *
 * @param source where they come from, for the user
 * @param loader what read them, or null if they came as a table
 * @param flaws those of each trial
 */
public record OpenTrials(String source, EmgLoader loader, TrialSet set, List<List<Flaw>> flaws) {
  /** Checks every channel of every trial. */
  public static OpenTrials checked(
      String source, EmgLoader loader, TrialSet set, Jobs.Progress progress) {
    List<Trial> trials = set.trials();
    AtomicInteger done = new AtomicInteger();
    List<List<Flaw>> flaws =
        Parallel.map(
            trials.size(),
            Parallel.ALL_CORES,
            t -> {
              progress.report(
                  "Checking channels…", (double) done.getAndIncrement() / trials.size());
              return ChannelChecks.of(trials.get(t).signal());
            });
    return new OpenTrials(source, loader, set, flaws);
  }

  /** Where the user's file lies; null for a table, and for the package's own examples. */
  public File folder() {
    return loader == null
            || loader.retrieveFile().equals(Installation.simulatedRecordings().toFile())
        ? null
        : loader.retrieveFile().getAbsoluteFile().getParentFile();
  }

  /** The options that they were read with, as on the command line. */
  public String options() {
    return loader == null ? "" : Utils.joinOptions(loader.getOptions());
  }

  public List<String> subjects() {
    return Text.inNaturalOrder(
        set.trials().stream().map(trial -> trial.id().subject()).filter(Objects::nonNull).toList());
  }

  public AmplitudeUnit unit() {
    return set.isSimulated() || set.isUnitKnown()
        ? AmplitudeUnit.MICROVOLTS
        : AmplitudeUnit.UNKNOWN;
  }

  private static RateRange rates(TrialSet set) {
    return RateRange.of(set.trials().stream().mapToDouble(trial -> trial.signal().rate()));
  }

  public String summary() {
    return source + ": " + summary(set);
  }

  /** One line: how many trials, subjects, movements and channels, and at what rate. */
  public static String summary(TrialSet set) {
    List<Trial> trials = set.trials();
    List<String> parts = new ArrayList<>();
    parts.add(Text.count(trials.size(), set.isSimulated() ? "simulated trial" : "trial"));
    addCount(parts, trials.stream().map(trial -> trial.id().subject()), "subject");
    addCount(parts, trials.stream().map(Trial::movement), "movement");
    parts.add(Text.count(set.channels().size(), "channel"));
    parts.add(rates(set).toString());
    return String.join(", ", parts);
  }

  private static void addCount(List<String> parts, Stream<String> names, String noun) {
    long count = names.filter(Objects::nonNull).distinct().count();
    if (count > 0) {
      parts.add(Text.count(count, noun));
    }
  }

  /**
   * The trials as a table.
   *
   * @param subject whose trials to take; nothing for all
   */
  public Instances table(Optional<String> subject, Jobs.Progress progress) {
    return table(
        set.with(
            set.trials().stream()
                .filter(trial -> subject.map(it -> it.equals(trial.id().subject())).orElse(true))
                .toList()),
        progress);
  }

  /** Some trials as a table, if the heap has room for it. */
  public static Instances table(TrialSet set, Jobs.Progress progress) {
    SignalMemory.require(
        set.trials().stream().mapToDouble(trial -> trial.signal().length()).sum(),
        set.channels().size(),
        "A table of these trials",
        "Open fewer recordings or channels");
    Instances table = TrialTable.header(set.name(), set);
    for (Trial trial : set.trials()) {
      Parallel.stopIfInterrupted();
      progress.report("Preparing trials…", (double) table.size() / set.trials().size());
      TrialTable.add(table, trial);
    }
    return table;
  }

  /** Whether the recordings may have rest that was left out when they were opened. */
  public boolean mayHaveRest() {
    return loader != null && !set.movements().contains(Span.REST) && !loader.choosesMovements();
  }

  /**
   * With that rest as a class, which a model needs to follow a recording. The flaws are not kept.
   */
  public OpenTrials withRest() {
    // Opening has given the warnings.
    return new OpenTrials(source, loader, Warnings.quietly(loader::trialsWithRest), List.of());
  }
}
