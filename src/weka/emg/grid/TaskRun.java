package weka.emg.grid;

import emg.EmgException;
import emg.Warnings;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Fit;
import emg.evaluation.Splits;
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
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.Fold;
import weka.emg.evaluation.FoldResults;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.NetworkTraining;
import weka.emg.evaluation.TargetScorer;

/** One task under way. Its folds may run on different threads, in any order. */
final class TaskRun {
  private final StagedTask staged;
  private final Extraction pass;
  private final ExtractedTable extracted;
  private final BiConsumer<Task, Outcome> finished;
  private final Set<String> warnings;
  private final Map<Integer, Fold> folds = new TreeMap<>();
  private Splits splits = new Splits(List.of(), false);
  private CrossValidation validation;
  private boolean ended;

  TaskRun(
      StagedTask staged,
      Extraction pass,
      ExtractedTable extracted,
      BiConsumer<Task, Outcome> finished) {
    this.staged = staged;
    this.pass = pass;
    this.extracted = extracted;
    this.finished = finished;
    warnings = new CopyOnWriteArraySet<>(extracted.warnings());
  }

  /** Splits the rows, and gives the work of each fold. The last to finish reports the outcome. */
  List<Runnable> start() {
    if (extracted.failure() != null) {
      end(Outcome.failed(extracted.failure()));
    } else {
      attempt(() -> staged.on(extracted.table()).splits(1)).ifPresent(drawn -> splits = drawn);
    }
    return IntStream.range(0, splits.list().size())
        .<Runnable>mapToObj(fold -> () -> run(fold))
        .toList();
  }

  private void run(int fold) {
    if (!hasEnded()) {
      attempt(() -> validation().test(splits.list().get(fold)))
          .ifPresent(result -> note(fold, result));
    }
  }

  /** On the task's own columns, which are held only while its folds run. */
  private synchronized CrossValidation validation() {
    if (validation == null) {
      List<String> columns = pass.columns(staged.shared(), extracted.channels());
      validation =
          staged.on(columns == null ? extracted.table() : extracted.table().select(columns));
    }
    return validation;
  }

  private <T> Optional<T> attempt(Warnings.Work<T, Exception> work) {
    try {
      return Optional.of(Warnings.redirect(warnings::add, work));
    } catch (Exception | OutOfMemoryError e) {
      end(Outcome.failed(Failures.reason(e)));
      return Optional.empty();
    }
  }

  private synchronized void note(int fold, Fold result) {
    folds.put(fold, result);
    if (folds.size() == splits.list().size()) {
      attempt(() -> outcome(List.copyOf(folds.values()))).ifPresent(this::end);
    }
  }

  private Outcome outcome(List<Fold> all) {
    return new Outcome(
        null,
        staged.byFold()
            ? all.stream().map(fold -> withTargets(FoldResults.row(fold), List.of(fold))).toList()
            : List.of(withTargets(FoldResults.row(all), all)),
        all.stream().map(Fold::confusion).reduce(ConfusionMatrix.EMPTY, ConfusionMatrix::plus),
        all.stream()
            .map(Fold::network)
            .filter(Objects::nonNull)
            .reduce(NetworkTraining::plus)
            .orElse(null),
        extracted.seconds(),
        List.copyOf(warnings),
        draws(all),
        extracted.table().trialsIn(splits.list()));
  }

  /** A regression's row also gets the R² of each target. */
  private Measures withTargets(Measures row, List<Fold> own) {
    if (!staged.pipeline().estimatesTargets()) {
      return row;
    } else if (Double.isNaN(row.score())) {
      throw new EmgException(
          "no target changes within a test set, so there is no R². Hold out more at a time, or"
              + " choose other -targets.");
    }
    Map<String, Object> values = new TreeMap<>(row.values());
    List<Fit> fits = TargetScorer.fits(own);
    for (int k = 0; k < fits.size(); k++) {
      values.put(Score.OF_TARGET + extracted.table().targets().get(k), fits.get(k).rSquared());
    }
    return Measures.known(values);
  }

  /** The accuracy of each random division, averaged over its folds as the cell's accuracy is. */
  private List<Double> draws(List<Fold> all) {
    int count =
        splits.random() && !staged.pipeline().estimatesTargets() ? staged.rule().repeats() : 0;
    return IntStream.range(0, count)
        .mapToObj(d -> all.subList(d * all.size() / count, (d + 1) * all.size() / count))
        .filter(own -> !own.isEmpty())
        .map(
            own ->
                Measures.score(
                    own.stream().map(Fold::measures).toList(), staged.task().subject() != null))
        .toList();
  }

  private synchronized boolean hasEnded() {
    return ended;
  }

  private synchronized void end(Outcome outcome) {
    validation = null;
    folds.clear();
    if (!ended) {
      ended = true;
      finished.accept(staged.task(), outcome);
    }
  }
}
