package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.condition.BurstFinder;
import emg.signal.condition.BurstFinder.Burst;
import emg.signal.condition.CuePlan;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/** Cuts each recording into one trial for each contraction. */
public class Bursts extends TrialFilter {
  private static final long serialVersionUID = 1L;
  private static final String REST = "rest";

  private String window = "100ms";
  private String gap = "500ms";
  private String shortest = "500ms";
  private boolean keepRest;
  private String labels = "";

  /** These three are null in a filter that release 1.1.0 saved. */
  private String cues = "";

  private String repetitions = "";
  private String hold = "";
  private boolean uncued;

  private transient BurstTally tally;

  @Override
  public String globalInfo() {
    return "Cuts a long recording into one trial for each contraction, wherever the mean magnitude"
        + " of the channels is above a threshold that it finds for that recording. At least"
        + " a tenth of the recording must be rest.\n\n"
        + "A burst keeps its recording's class, unless labels gives the order of the cues."
        + " Bursts are joined, dropped and looked for by the cues' length and rhythm. Give"
        + " the number of cues or repetitions if you know it. A recording whose bursts do"
        + " not fit the cues is refused; the Signals page of the EMG tab shows them, and"
        + " lets you correct them.";
  }

  @Override
  public void checkOptions() {
    finder();
    if (uncued && !(labels + getCues() + getRepetitions() + getHold()).isBlank()) {
      throw new EmgException(
          "-uncued keeps every burst, so -labels, -cues, -repetitions and -hold cannot apply. Use"
              + " it or them.");
    }
    plan();
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  public boolean makesTrials() {
    return true;
  }

  @Override
  protected Instances outputFormat(Instances input) {
    if (labels.isBlank() && !keepRest) {
      return input;
    }
    Attribute old = TrialTable.classOf(input);
    if (old == null || !old.isNominal()) {
      throw new EmgException(
          "-labels and -keep-rest need a nominal class to write to. Apply this filter to the table"
              + " as EmgLoader gives it.");
    }
    Set<String> movements =
        new LinkedHashSet<>(labels.isBlank() ? TrialTable.movements(input) : order());
    if (keepRest) {
      movements.add(REST);
    }
    return withAttribute(input, old.index(), new Attribute(old.name(), List.copyOf(movements)));
  }

  @Override
  protected void fit(List<TrialRow> trials) {}

  @Override
  protected void process(List<TrialRow> trials) {
    tally = tally == null ? new BurstTally() : tally;
    BurstFinder finder = finder();
    CuePlan plan = plan();
    List<CuePlan.Fit> fits =
        Parallel.map(trials.size(), Parallel.ALL_CORES, t -> find(trials.get(t), finder, plan));
    Map<TrialRow, List<Piece>> pieces = new IdentityHashMap<>();
    for (int t = 0; t < trials.size(); t++) {
      Optional<String> doubt = fits.get(t).doubt();
      if (doubt.isPresent()) {
        tally = null;
        throw misfit(trials.get(t), doubt.get());
      }
      tally.add(trials.get(t).toString(), fits.get(t).bursts().size());
      pieces.put(trials.get(t), pieces(trials.get(t), fits.get(t)));
    }
    pushPieces(
        trials,
        trial -> {
          Trial whole = trial.unlabelled();
          return pieces.get(trial).stream()
              .map(piece -> whole.slice(piece.from, piece.to).with(piece.id, piece.movement));
        });
  }

  @Override
  protected void endBatch() {
    if (tally != null) {
      tally.reports().forEach(this::warn);
      tally = null;
    }
  }

  private CuePlan.Fit find(TrialRow trial, BurstFinder finder, CuePlan plan) {
    Signal signal = trial.sharedSignal(0, trial.length());
    return uncued ? new CuePlan.Fit(finder.find(signal)) : plan.fit(finder, signal);
  }

  private static EmgException misfit(TrialRow trial, String doubt) {
    return new EmgException(
        "%s has %s State the cues with -repetitions and -hold, list in -labels just those that"
            + " were answered, or correct the bursts on the Signals page of the EMG tab.",
        trial, doubt);
  }

  private record Piece(int from, int to, TrialId id, String movement) {}

  private List<Piece> pieces(TrialRow trial, CuePlan.Fit fit) {
    List<Burst> bursts = fit.bursts();
    List<Piece> pieces = new ArrayList<>();
    List<String> order = order();
    int end = 0;
    for (int b = 0; b < bursts.size(); b++) {
      Burst burst = bursts.get(b);
      addRest(pieces, trial, end, burst.from(), fit.dropped());
      String movement = order.isEmpty() ? movementOf(trial) : order.get(b % order.size());
      add(pieces, trial, burst.from(), burst.to(), movement);
      end = burst.to();
    }
    if (bursts.isEmpty()) {
      add(pieces, trial, 0, trial.length(), movementOf(trial));
    } else {
      addRest(pieces, trial, end, trial.length(), fit.dropped());
    }
    return pieces;
  }

  private void addRest(List<Piece> pieces, TrialRow trial, int from, int to, List<Burst> dropped) {
    int start = from;
    for (Burst twitch : dropped) {
      if (twitch.from() >= start && twitch.to() <= to) {
        addRest(pieces, trial, start, twitch.from(), List.of());
        start = twitch.to();
      }
    }
    if (keepRest && to > start) {
      add(pieces, trial, start, to, REST);
    }
  }

  private void add(List<Piece> pieces, TrialRow trial, int from, int to, String movement) {
    TrialId id = trial.id();
    String name = id.trial() == null ? null : id.trial() + "#" + (pieces.size() + 1);
    String repetition = String.valueOf(tally.nextRepetition(id, movement));
    pieces.add(
        new Piece(from, to, id.with(id.subject(), id.session(), repetition, name), movement));
  }

  private BurstFinder finder() {
    return new BurstFinder(
        Length.parse("-window", window),
        Length.parseOrZero("-gap", gap).orElse(null),
        Length.parseOrZero("-shortest", shortest).orElse(null));
  }

  private List<String> order() {
    List<String> items = labels.isBlank() ? List.of() : List.of(labels.split(",", -1));
    if (items.stream().anyMatch(String::isBlank)) {
      throw new EmgException(
          "-labels '" + labels + "' has an empty name. Write it as fist,open,pinch.");
    }
    return items.stream().flatMap(item -> CuePlan.cuesOf(item).stream()).toList();
  }

  private CuePlan plan() {
    int names = Math.max(1, order().size());
    int stated = CuePlan.number("-cues", getCues());
    int repeated = names * CuePlan.number("-repetitions", getRepetitions());
    if (stated > 0 && repeated > 0 && stated != repeated) {
      throw new EmgException(
          "-repetitions makes %d cues, and -cues is %d. Give one of them.", repeated, stated);
    }
    return new CuePlan(
        names, Math.max(stated, repeated), Length.parseOrZero("-hold", getHold()).orElse(null));
  }

  public String getCues() {
    return Objects.requireNonNullElse(cues, "");
  }

  @OptionMetadata(
      displayName = "cues",
      description = "How many contractions each recording has. If blank, their rhythm decides.",
      commandLineParamSynopsis = "-cues <number>",
      displayOrder = 6)
  public void setCues(String cues) {
    this.cues = cues;
  }

  public String getRepetitions() {
    return Objects.requireNonNullElse(repetitions, "");
  }

  @OptionMetadata(
      displayName = "repetitions",
      description =
          "How often each recording goes through the labels, in place of the number of cues.",
      commandLineParamSynopsis = "-repetitions <number>",
      displayOrder = 7)
  public void setRepetitions(String repetitions) {
    this.repetitions = repetitions;
  }

  public String getHold() {
    return Objects.requireNonNullElse(hold, "");
  }

  @OptionMetadata(
      displayName = "hold",
      description =
          "How long a contraction lasts, such as 3s. If blank, as long as most bursts do.",
      commandLineParamSynopsis = "-hold <length>",
      displayOrder = 8)
  public void setHold(String hold) {
    this.hold = hold;
  }

  public boolean getUncued() {
    return uncued;
  }

  @OptionMetadata(
      displayName = "uncued",
      description = "Keeps every burst as the threshold gives it, whatever its length and rhythm.",
      displayOrder = 9)
  public void setUncued(boolean uncued) {
    this.uncued = uncued;
  }

  public String getLabels() {
    return labels;
  }

  @OptionMetadata(
      displayName = "labels",
      description =
          "The movements in the order of their cues, such as fist,open,pinch or fist*5,open*5. The"
              + " list starts again as often as needed, and with each recording. If blank, a burst"
              + " keeps its recording's class.",
      commandLineParamSynopsis = "-labels <a,b,c>",
      displayOrder = 1)
  public void setLabels(String labels) {
    this.labels = labels;
  }

  public boolean getKeepRest() {
    return keepRest;
  }

  @OptionMetadata(
      displayName = "keepRest",
      description = "Keeps the stretches around the bursts as trials of the class rest.",
      displayOrder = 2)
  public void setKeepRest(boolean keepRest) {
    this.keepRest = keepRest;
  }

  public String getWindow() {
    return window;
  }

  @OptionMetadata(
      displayName = "window",
      description = "The window over which the magnitude is averaged.",
      commandLineParamSynopsis = "-window <length>",
      displayOrder = 3)
  public void setWindow(String window) {
    this.window = window;
  }

  public String getGap() {
    return gap;
  }

  @OptionMetadata(
      displayName = "gap",
      description = "Bursts that are less far apart are joined. For gait, try 50ms.",
      commandLineParamSynopsis = "-gap <length>",
      displayOrder = 4)
  public void setGap(String gap) {
    this.gap = gap;
  }

  public String getShortest() {
    return shortest;
  }

  @OptionMetadata(
      displayName = "shortest",
      description = "Shorter bursts are dropped. For gait, try 50ms.",
      commandLineParamSynopsis = "-shortest <length>",
      displayOrder = 5)
  public void setShortest(String shortest) {
    this.shortest = shortest;
  }
}
