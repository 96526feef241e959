package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.signal.Length;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.condition.BurstFinder;
import emg.signal.condition.BurstFinder.Burst;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

  private transient BurstTally tally;

  @Override
  public String globalInfo() {
    return "Cuts a long recording into one trial for each contraction, wherever the mean magnitude"
        + " of the channels is above a threshold that it finds for that recording. At least a"
        + " tenth of the recording must be rest.\n\n"
        + "A burst keeps its recording's class, unless labels gives the order of the cues. Check"
        + " the count that it reports: one burst too many or too few shifts every later label."
        + " The Signals page of the EMG tab shows the bursts, and lets you correct them.";
  }

  @Override
  public void checkOptions() {
    finder();
    if (cues().contains("")) {
      throw new EmgException(
          "-labels '" + labels + "' has an empty name. Write it as fist,open,pinch.");
    }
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
        new LinkedHashSet<>(labels.isBlank() ? TrialTable.movements(input) : cues());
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
    List<List<Burst>> found =
        Parallel.map(
            trials.size(),
            Parallel.ALL_CORES,
            t -> finder.find(trials.get(t).sharedSignal(0, trials.get(t).length())));
    Map<TrialRow, List<Piece>> pieces = new IdentityHashMap<>();
    for (int t = 0; t < trials.size(); t++) {
      tally.add(trials.get(t).toString(), found.get(t).size());
      pieces.put(trials.get(t), pieces(trials.get(t), found.get(t)));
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
      tally.reports(cues().size()).forEach(this::warn);
      tally = null;
    }
  }

  private record Piece(int from, int to, TrialId id, String movement) {}

  private List<Piece> pieces(TrialRow trial, List<Burst> bursts) {
    List<Piece> pieces = new ArrayList<>();
    List<String> cues = cues();
    int end = 0;
    for (int b = 0; b < bursts.size(); b++) {
      Burst burst = bursts.get(b);
      addRest(pieces, trial, end, burst.from());
      String movement = cues.isEmpty() ? movementOf(trial) : cues.get(b % cues.size());
      add(pieces, trial, burst.from(), burst.to(), movement);
      end = burst.to();
    }
    if (bursts.isEmpty()) {
      add(pieces, trial, 0, trial.length(), movementOf(trial));
    } else {
      addRest(pieces, trial, end, trial.length());
    }
    return pieces;
  }

  private void addRest(List<Piece> pieces, TrialRow trial, int from, int to) {
    if (keepRest && to > from) {
      add(pieces, trial, from, to, REST);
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

  private List<String> cues() {
    return labels.isBlank()
        ? List.of()
        : Arrays.stream(labels.split(",", -1)).map(String::strip).toList();
  }

  public String getLabels() {
    return labels;
  }

  @OptionMetadata(
      displayName = "labels",
      description =
          "The movements in the order of their cues, such as fist,open,pinch. The list starts again"
              + " as often as needed, and with each recording. If blank, a burst keeps its"
              + " recording's class.",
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
