package weka.gui.emg.label.edit;

import emg.EmgException;
import emg.Text;
import emg.read.label.Mark;
import emg.read.label.Take;
import emg.signal.condition.BurstFinder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The labels of some takes while they are edited: the shown take, the selection, undo. */
public final class LabelEditor {
  /** A mark, by the numbers of its take and of itself in that. */
  public record Place(int take, int index) {}

  /** What undo brings back. The thresholds are those that were dragged, by take. */
  private record State(
      LabelState labels, int take, List<Place> selected, Map<Integer, Double> thresholds) {}

  private final List<Take> takes;
  private final UndoHistory<State> history;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();

  /** For each take, what new marks are called: the name of a take that was one named trial. */
  private final List<String> usualNames;

  private LabelState saved;

  public LabelEditor(List<Take> takes, LabelState labels) {
    this.takes = takes;
    saved = labels;
    history =
        new UndoHistory<>(
            new State(labels, 0, List.of(), Map.of()), (a, b) -> !a.labels.equals(b.labels));
    usualNames =
        labels.marks().stream().map(own -> own.size() == 1 ? own.get(0).label() : "").toList();
    changed();
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public List<Take> takes() {
    return takes;
  }

  /** The number of the take that is shown. */
  public int shown() {
    return history.now().take;
  }

  public Take take() {
    return takes.get(shown());
  }

  public LabelState labels() {
    return history.now().labels;
  }

  /** The marks of the shown take. */
  public List<Mark> marks() {
    return labels().marks().get(shown());
  }

  public Mark mark(Place place) {
    return labels().marks().get(place.take).get(place.index);
  }

  /** The selected marks, in order. */
  public List<Place> selected() {
    return history.now().selected;
  }

  /** Every mark that passes a test, in order. */
  public List<Place> places(Predicate<Place> test) {
    return IntStream.range(0, takes.size())
        .boxed()
        .flatMap(
            t -> IntStream.range(0, labels().marks().get(t).size()).mapToObj(m -> new Place(t, m)))
        .filter(test)
        .toList();
  }

  /** The names so far. Their order gives them their keys and colours, and only cues change it. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** The shown take's threshold: as it was dragged, or else the automatic one. */
  public double threshold(ActivityLevel level) {
    return history.now().thresholds.getOrDefault(shown(), level.automatic());
  }

  public boolean isChanged() {
    return !labels().equals(saved);
  }

  public void markSaved(LabelState labels) {
    saved = labels;

    changed();
  }

  public void select(int take, Collection<Place> places) {
    set(new State(labels(), take, places(Set.copyOf(places)::contains), history.now().thresholds));
  }

  /** Selects the next mark or the one before, going on into other takes. */
  public void step(int by) {
    List<Place> all = places(place -> true);
    int at =
        selected().isEmpty()
            ? places(place -> place.take < shown()).size()
            : all.indexOf(selected().get(by > 0 ? selected().size() - 1 : 0)) + by;
    if (at >= 0 && at < all.size()) {
      select(all.get(at).take, List.of(all.get(at)));
    }
  }

  /** Until the drag ends, each edit replaces the one before. */
  public void startDrag() {
    history.startDrag();
  }

  public void endDrag() {
    history.endDrag();
    changed();
  }

  public void add(int anchor, int other) {
    List<Mark> marks =
        MarkEdits.added(base(), anchor, other, take().length(), usualNames.get(shown()));
    edit(
        marks,
        IntStream.range(0, marks.size())
            .filter(m -> m == base().size() || !marks.get(m).equals(base().get(m)))
            .findFirst()
            .orElse(-1));
  }

  public void move(int index, int shift) {
    edit(MarkEdits.moved(base(), index, shift, take().length()), index);
  }

  public void resize(int index, boolean isStart, int sample) {
    edit(MarkEdits.resized(base(), index, isStart, sample, take().length()), index);
  }

  public void split(int index, int sample) {
    edit(MarkEdits.split(base(), index, sample), index);
  }

  public void joinWithNext(int index) {
    edit(MarkEdits.joinedWithNext(base(), index), index);
  }

  /** Leaves the selected trials out. */
  public void delete() {
    Set<Place> gone = Set.copyOf(selected());
    edit(each(place -> gone.contains(place) ? null : mark(place)), List.of());
  }

  /** Names the selected marks. */
  public void name(String name) {
    Set<Place> chosen = Set.copyOf(selected());
    edit(
        each(
            place -> chosen.contains(place) ? mark(place).named(CueOrder.tidy(name)) : mark(place)),
        selected());
  }

  /**
   * Names marks in the order of cues, and tells how many. They are the selected ones if there are
   * several, or all if no take has more than one. Otherwise the cues start afresh in the shown take
   * and in each that has no movement named yet, and must make whole rounds there.
   */
  public int name(CueOrder cues) {
    boolean isOneRun = isOneRun();
    List<Place> chosen =
        selected().size() > 1 ? selected() : places(it -> isOneRun || takesCues(it.take));
    Map<Integer, Integer> counts = new HashMap<>();
    Map<Place, String> given = new HashMap<>();
    for (Place place : chosen) {
      if (cues.names(mark(place))) {
        int before = counts.merge(place.take, 1, Integer::sum) - 1;
        given.put(place, cues.at(isOneRun ? given.size() : before));
      }
    }
    counts.forEach(
        (take, count) -> {
          if (!isOneRun && !cues.fit(count)) {
            throw misfit(
                take,
                Text.format(
                    "%s, which is no whole number of rounds of %d cues.",
                    Text.count(count, "span"), cues.order().size()));
          }
        });
    names.clear();
    names.addAll(cues.order());
    edit(
        each(place -> mark(place).named(given.getOrDefault(place, mark(place).label()))),
        selected());
    return given.size();
  }

  /** Whether cues run on through the selected marks, or through the takes. */
  boolean isOneRun() {
    return selected().size() > 1
        || takes.size() > 1 && labels().marks().stream().allMatch(own -> own.size() <= 1);
  }

  boolean takesCues(int take) {
    return take == shown()
        || labels().marks().get(take).stream().allMatch(mark -> !mark.isNamed() || mark.isRest());
  }

  /** What starts a message about one of several takes. */
  String prefix(int take) {
    return takes.size() > 1 ? takes.get(take).name() + ": " : "";
  }

  EmgException misfit(int take, String why) {
    return new EmgException(
        "Not named: " + prefix(take) + why + " Mend the spans, or select those to name.");
  }

  /** Gives every mark the name of its file, for a folder with a file for each movement. */
  public void nameAfterFiles() {
    edit(
        each(
            place -> {
              String file = Take.fileOf(takes.get(place.take).name()).replaceFirst(".*/", "");
              String name = file.replaceFirst("(?<=\\p{L})[-_ ]*\\d+$", "");
              return mark(place).isRest() ? mark(place) : mark(place).named(CueOrder.tidy(name));
            }),
        selected());
  }

  /** Gives some takes other marks. */
  void replace(Map<Integer, List<Mark>> marks) {
    edit(labels().with(t -> marks.getOrDefault(t, labels().marks().get(t))), List.of());
  }

  /** Adds rest to each take that has marks, clear of them and of its bursts. */
  public void addRest(List<List<BurstFinder.Burst>> bursts) {
    edit(
        labels()
            .with(t -> MarkEdits.withRest(labels().marks().get(t), bursts.get(t), takes.get(t))),
        List.of());
  }

  /** Replaces the shown take's marks by the bursts above a threshold. */
  public void findAt(ActivityLevel level, double threshold) {
    Map<Integer, Double> thresholds = new HashMap<>(history.now().thresholds);
    thresholds.put(shown(), threshold);
    List<Mark> found = MarkEdits.found(base(), level.bursts(threshold), usualNames.get(shown()));
    set(new State(labels().with(shown(), found), shown(), List.of(), thresholds));
  }

  /** Replaces every take's marks by its bursts. One without bursts, or of rest alone, stays. */
  public void found(List<List<BurstFinder.Burst>> bursts) {
    LabelState found =
        labels()
            .with(
                t -> {
                  List<Mark> own = labels().marks().get(t);
                  boolean isRest = !own.isEmpty() && own.stream().allMatch(Mark::isRest);
                  return isRest || bursts.get(t).isEmpty()
                      ? own
                      : MarkEdits.found(own, bursts.get(t), usualNames.get(t));
                });
    set(new State(found, shown(), List.of(), Map.of()));
  }

  /** Leaves a channel out, or takes it back. The last one stays. */
  public void toggle(int channel) {
    Set<Integer> out = new HashSet<>(labels().leftOut());
    if (out.remove(channel) || out.add(channel) && out.size() < take().signal().channelCount()) {
      set(
          new State(
              new LabelState(labels().marks(), out),
              shown(),
              selected(),
              history.now().thresholds));
    }
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  public void undo() {
    history.undo();
    changed();
  }

  public void redo() {
    history.redo();
    changed();
  }

  private List<Mark> base() {
    return history.base().labels.marks().get(shown());
  }

  /** The labels with each mark replaced, or dropped for null. */
  private LabelState each(Function<Place, Mark> other) {
    return labels()
        .with(
            t ->
                IntStream.range(0, labels().marks().get(t).size())
                    .mapToObj(m -> other.apply(new Place(t, m)))
                    .filter(Objects::nonNull)
                    .toList());
  }

  private void edit(List<Mark> marks, int selected) {
    edit(
        labels().with(shown(), marks),
        selected < 0 ? List.of() : List.of(new Place(shown(), selected)));
  }

  private void edit(LabelState labels, List<Place> selected) {
    set(new State(labels, shown(), selected, history.now().thresholds));
  }

  private void set(State next) {
    history.set(next);
    changed();
  }

  private void changed() {
    labels().all().filter(Mark::isNamed).forEach(mark -> names.add(mark.label()));
    listeners.forEach(Runnable::run);
  }
}
