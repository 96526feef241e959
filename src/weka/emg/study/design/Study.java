package weka.emg.study.design;

import emg.EmgException;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import weka.emg.grid.Cell;

/** A comparison of pipelines that can be run on any trial table. */
public interface Study {
  /** The name on the command line. */
  String name();

  /** What the study is, with its paper's authors and year. */
  String title();

  /** Declares what is run and reported on some recordings. */
  void declare(Design design, DataFacts data);

  /**
   * This study, for one that needs the recordings themselves.
   *
   * @param rings as in EmgTrain's -ring; blank if not given
   */
  default Study on(TrialSource source, String rings) {
    if (!rings.isBlank()) {
      throw new EmgException("-ring is for the study records, which calibrates. Leave it out.");
    }
    return this;
  }

  default Design design(DataFacts data, int seed, int runs) {
    Design design = new Design(seed, runs);
    declare(design, data);
    return design;
  }

  /** The headline pipeline for some trials. Its feature filter keeps the ids. */
  default Cell preset(TrialSet trials) {
    Design design = design(DataFacts.of(trials), 1, 1);
    return design.headline(design.grid()).get(0);
  }
}
