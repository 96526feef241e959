package weka.emg.grid;

import emg.Warnings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures how much a result owes to one random draw of the folds, by drawing them again. */
public final class Redraws {
  private static final int DRAWS = 10;

  /** With more test rows, one draw is smoother and ten are slow. */
  private static final int MOST_ROWS = 2000;

  private Redraws() {}

  /**
   * The headline cell and the best cell of each protocol that is random, over several draws. Those
   * that were drawn once and are too large to draw again come as they are.
   */
  public static List<Score> of(Results results, List<Cell> headline, GridRunner runner) {
    List<Score> drawn = new ArrayList<>();
    for (Protocol protocol : results.grid().protocols()) {
      List<Score> scores =
          results.scores().stream()
              .filter(score -> score.cell().protocol() == protocol && score.draws().length > 0)
              .toList();
      List<Score> chosen =
          Stream.concat(
                  scores.stream().filter(score -> headline.contains(score.cell())),
                  scores.stream().max(Comparator.comparingDouble(Score::accuracy)).stream())
              .distinct()
              .toList();
      boolean isRough =
          chosen.stream()
              .anyMatch(
                  score -> score.draws().length == 1 && score.confusion().total() <= MOST_ROWS);
      drawn.addAll(isRough ? again(chosen, protocol, runner) : chosen);
    }
    return drawn;
  }

  private static List<Score> again(List<Score> scores, Protocol once, GridRunner runner) {
    Protocol protocol = Protocol.of(once.getName(), once.rule());
    protocol.setRepeats(DRAWS);
    List<Cell> cells = scores.stream().map(Score::cell).toList();
    List<FeatureSet> sets = new ArrayList<>();
    for (FeatureSet set : cells.stream().map(Cell::features).distinct().toList()) {
      FeatureSet own = FeatureSet.of(set.getName(), set.steps());
      own.setClassifiers(
          cells.stream()
              .filter(cell -> cell.features() == set)
              .map(cell -> cell.learner().getName())
              .collect(Collectors.joining(",")));
      sets.add(own);
    }
    Grid grid =
        new Grid(List.of(protocol), sets, cells.stream().map(Cell::learner).distinct().toList());
    // The first draw has given the warnings already.
    return Warnings.quietly(() -> runner.run(grid)).scores();
  }
}
