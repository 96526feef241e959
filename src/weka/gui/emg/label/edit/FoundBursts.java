package weka.gui.emg.label.edit;

import emg.read.label.Mark;
import emg.signal.condition.BurstFinder;
import emg.signal.condition.CuePlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of a search in each take, which is fitted again once the order of the cues is known.
 */
public record FoundBursts(BurstSearch search, List<ActivityLevel> levels, List<CuePlan.Fit> fits) {
  public static final FoundBursts NONE = new FoundBursts(BurstSearch.USUAL, List.of(), List.of());

  /** For each take, the bursts that answer cues. */
  public List<List<BurstFinder.Burst>> bursts() {
    return fits.stream().map(CuePlan.Fit::bursts).toList();
  }

  /** For each take, all that is not rest: twitches too. */
  public List<List<BurstFinder.Burst>> activity() {
    return fits.stream()
        .map(fit -> Stream.concat(fit.bursts().stream(), fit.dropped().stream()).toList())
        .toList();
  }

  /** Why the bursts of some take are not those of the stated cues, if they are not. */
  public Optional<String> doubt(LabelEditor editor) {
    return IntStream.range(0, fits.size())
        .boxed()
        .flatMap(t -> fits.get(t).doubt().map(text -> editor.prefix(t) + text).stream())
        .findFirst();
  }

  /**
   * Names spans as {@link LabelEditor#name(CueOrder)} does, after fitting unedited ones to the
   * cues.
   */
  public int name(LabelEditor editor, CueOrder cues) {
    Map<Integer, List<Mark>> fitted = new HashMap<>();
    for (int t = 0; t < fits.size() && !editor.isOneRun(); t++) {
      List<Mark> marks = editor.labels().marks().get(t);
      List<BurstFinder.Burst> spans =
          marks.stream()
              .filter(cues::names)
              .map(mark -> new BurstFinder.Burst(mark.from(), mark.to()))
              .toList();
      if (editor.takesCues(t) && spans.equals(fits.get(t).bursts())) {
        CuePlan.Fit fit = search.fit(levels.get(t), cues.order().size());
        if (fit.doubt().isPresent()) {
          throw editor.misfit(t, fit.doubt().get());
        } else if (!fit.bursts().equals(spans)) {
          fitted.put(t, MarkEdits.found(marks, fit.bursts(), ""));
        }
      }
    }
    if (!fitted.isEmpty()) {
      editor.replace(fitted);
    }
    return editor.name(cues);
  }
}
