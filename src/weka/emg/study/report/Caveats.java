package weka.emg.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import weka.emg.grid.Cell;
import weka.emg.grid.Score;
import weka.emg.pipeline.Leak;

/** Why a cell's score may not be quoted as it stands. */
public final class Caveats {
  private Caveats() {}

  /** Phrases that follow a pipeline's name; none if its score is leak-free. */
  public static List<String> of(Cell cell) {
    return cell.pipeline().leaks(cell.protocol().rule()).stream().map(Leak::mark).toList();
  }

  /** A sentence to follow a cell's score, with a space in front; or nothing. */
  public static String after(Cell cell) {
    return of(cell).stream()
        .map(caveat -> " " + new Leak(caveat, "").sentence())
        .collect(Collectors.joining());
  }

  /** A sentence for each caveat of some scores. It names the feature sets, unless it is of all. */
  public static List<String> of(List<Score> scores) {
    Map<String, List<Cell>> cells = new LinkedHashMap<>();
    for (Score score : scores) {
      of(score.cell())
          .forEach(
              caveat -> cells.computeIfAbsent(caveat, any -> new ArrayList<>()).add(score.cell()));
    }
    List<String> sentences = new ArrayList<>();
    cells.forEach(
        (caveat, own) ->
            sentences.add(
                own.size() == scores.size()
                    ? new Leak(caveat, "").sentence()
                    : own.stream()
                        .map(cell -> cell.features().getName())
                        .distinct()
                        .collect(Collectors.joining(", ", "", ": " + caveat + "."))));
    return sentences;
  }
}
