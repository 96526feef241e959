package weka.experiment;

import java.util.HashMap;
import java.util.Map;
import weka.emg.evaluation.internal.Headings;
import weka.emg.evaluation.internal.Pairs;
import weka.emg.internal.Once;

/** What a producer remembers from one run and scheme of an experiment to the next. */
record ExperimentRecord(
    Once warnings, Headings headings, Pairs pairs, Map<String, Integer> firstRuns) {
  ExperimentRecord() {
    this(new Once(), new Headings(), new Pairs(), new HashMap<>());
  }

  /** The lowest run that has been asked for of some work, this one included. */
  int firstRun(String work, int run) {
    return firstRuns.merge(work, run, Math::min);
  }
}
