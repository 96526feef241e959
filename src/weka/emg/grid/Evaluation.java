package weka.emg.grid;

import emg.Warnings;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Split;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import weka.emg.Failures;
import weka.emg.Risk;
import weka.emg.evaluation.GroupedTable;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.Stages;

/** One task under way. Its folds may run on different threads, in any order. */
final class Evaluation {
  private final StagedTask staged;
  private final Extraction pass;
  private final Features features;
  private final Divisions divisions;
  private final BiConsumer<Task, Outcome> finished;
  private final Set<String> warnings;
  private final Map<Integer, FoldEvaluator.Fold> folds = new TreeMap<>();
  private List<Split> splits = List.of();
  private int drawCount;
  private GroupedTable table;
  private boolean ended;

  Evaluation(
      StagedTask staged,
      Extraction pass,
      Features features,
      Divisions divisions,
      BiConsumer<Task, Outcome> finished) {
    this.divisions = divisions;
    this.staged = staged;
    this.pass = pass;
    this.features = features;
    this.finished = finished;
    warnings = new CopyOnWriteArraySet<>(features.warnings());
  }

  /** Splits the rows, and gives the work of each fold. The last to finish reports the outcome. */
  List<Runnable> start() {
    if (features.failure() != null) {
      end(Outcome.failed(features.failure()));
    } else {
      attempt(() -> divisions.under(staged.stages()))
          .ifPresent(
              result -> {
                splits = result.list();
                drawCount = result.random() ? staged.stages().rule().repeats() : 0;
              });
    }
    return IntStream.range(0, splits.size()).<Runnable>mapToObj(fold -> () -> run(fold)).toList();
  }

  private void run(int fold) {
    if (!hasEnded()) {
      attempt(() -> evaluate(splits.get(fold))).ifPresent(result -> note(fold, result));
    }
  }

  private FoldEvaluator.Fold evaluate(Split split) throws Exception {
    Stages.Sides sides = staged.stages().sides(table(), split);

    return Risk.handled(
        () -> staged.evaluator().evaluate(sides.training(), sides.test()),
        Risk.CLASSES,
        Risk.SAVING);
  }

  /** The task's own columns, held only while its folds run. */
  private synchronized GroupedTable table() {
    if (table == null) {
      List<String> columns = pass.columns(staged.shared(), features.channels());
      table = columns == null ? features.table() : features.table().select(columns);
    }
    return table;
  }

  private <T> Optional<T> attempt(Warnings.Work<T, Exception> work) {
    try {
      return Optional.of(Warnings.redirect(warnings::add, work));
    } catch (Exception | OutOfMemoryError e) {
      end(Outcome.failed(Failures.reason(e)));
      return Optional.empty();
    }
  }

  private synchronized void note(int fold, FoldEvaluator.Fold result) {
    folds.put(fold, result);
    if (folds.size() == splits.size()) {
      List<Measures> rows = folds.values().stream().map(FoldEvaluator.Fold::measures).toList();
      end(
          new Outcome(
              null,
              staged.byFold() ? rows : List.of(Measures.pool(rows)),
              folds.values().stream()
                  .map(FoldEvaluator.Fold::confusion)
                  .reduce(ConfusionMatrix.EMPTY, ConfusionMatrix::plus),
              folds.values().stream()
                  .map(FoldEvaluator.Fold::training)
                  .filter(Objects::nonNull)
                  .reduce(Outcome.Training::plus)
                  .orElse(null),
              features.seconds(),
              List.copyOf(warnings),
              draws(rows),
              divisions.trialsIn(splits)));
    }
  }

  /** The accuracy of each random division, averaged over its folds as the cell's accuracy is. */
  private List<Double> draws(List<Measures> rows) {
    return IntStream.range(0, drawCount)
        .mapToObj(d -> rows.subList(d * rows.size() / drawCount, (d + 1) * rows.size() / drawCount))
        .filter(own -> !own.isEmpty())
        .map(own -> Score.accuracy(own, staged.task().subject() != null))
        .toList();
  }

  private synchronized boolean hasEnded() {
    return ended;
  }

  private synchronized void end(Outcome outcome) {
    table = null;
    if (!ended) {
      ended = true;
      finished.accept(staged.task(), outcome);
    }
  }
}
