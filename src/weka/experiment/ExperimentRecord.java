package weka.experiment;

import java.util.HashMap;
import java.util.Map;
import weka.emg.WarnOnce;
import weka.emg.evaluation.ColumnHeadings;
import weka.emg.evaluation.PairChecks;

/** What a producer remembers from one run and scheme of an experiment to the next. */
record ExperimentRecord(
    WarnOnce warnings, ColumnHeadings headings, PairChecks pairs, Map<String, Integer> firstRuns) {
  ExperimentRecord() {
    this(new WarnOnce(), new ColumnHeadings(), new PairChecks(), new HashMap<>());
  }

  /** The lowest run that has been asked for of some work, this one included. */
  int firstRun(String work, int run) {
    return firstRuns.merge(work, run, Math::min);
  }
}
