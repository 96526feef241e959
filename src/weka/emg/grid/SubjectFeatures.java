package weka.emg.grid;

import emg.Warnings;
import emg.inspect.DuplicateTrials;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.Ids;
import weka.emg.TrialFingerprints;
import weka.emg.TrialTable;
import weka.emg.evaluation.GroupedTable;
import weka.emg.pipeline.Pipeline;

/** Extracts one subject's features, pass by pass, keeping the steps that the next pass shares. */
final class SubjectFeatures {
  private record Stage(Instances table, List<String> warnings) {}

  private final SubjectTables data;
  private final String subject;
  private final DuplicateTrials duplicates;

  /** The subject's trials, then the result of each step. */
  private final List<Stage> stages = new ArrayList<>();

  private String unreadable;

  /** The duplicates have seen the trials of the subjects before this one. */
  SubjectFeatures(SubjectTables data, String subject, DuplicateTrials duplicates) {
    this.duplicates = duplicates;
    this.data = data;
    this.subject = subject;
  }

  /**
   * Runs a pass.
   *
   * @param next the pass that follows, or null
   */
  ExtractedTable extract(Extraction pass, Extraction next) {
    if (unreadable != null) {
      return ExtractedTable.failed(unreadable);
    }
    try {
      if (stages.isEmpty()) {
        add(this::read);
      }
      long start = System.nanoTime();
      for (int step = stages.size() - 1; step < pass.steps().size(); step++) {
        int index = step;
        start = System.nanoTime();
        add(() -> Pipeline.of(pass.steps().get(index)).apply(stages.get(index).table));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      Instances trials = stages.get(0).table;
      return new ExtractedTable(
          GroupedTable.of(stages.get(stages.size() - 1).table),
          TrialTable.matches(trials) ? TrialTable.channels(trials) : List.of(),
          seconds,
          stages.stream().flatMap(stage -> stage.warnings.stream()).toList(),
          null);
    } catch (Exception | OutOfMemoryError e) {
      unreadable = stages.isEmpty() ? Failures.reason(e) : null;
      return ExtractedTable.failed(Failures.reason(e));
    } finally {
      int kept = next == null ? 0 : Math.min(stages.size(), 1 + pass.stepsSharedWith(next));
      stages.subList(kept, stages.size()).clear();
    }
  }

  private Instances read() {
    Instances table = data.reader().apply(subject);
    if (TrialTable.matches(table)) {
      table.forEach(row -> duplicates.add(Ids.read(row), TrialFingerprints.print(row)));
      duplicates.report().ifPresent(Warnings::warn);
    }
    return table;
  }

  private void add(Warnings.Work<Instances, Exception> work) throws Exception {
    List<String> warnings = new CopyOnWriteArrayList<>();
    stages.add(new Stage(Warnings.redirect(warnings::add, work), warnings));
  }
}
