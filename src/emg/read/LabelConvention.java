package emg.read;

import emg.signal.DataSet;
import java.util.List;

/** What the labels of a known data set mean. */
public interface LabelConvention {
  /** It holds for recordings of no known data set. */
  LabelConvention USUAL = new LabelConvention() {};

  /** The usual one for a recording in which 0 is a movement. */
  LabelConvention ZERO_MOVES =
      new LabelConvention() {
        @Override
        public boolean isBetween(Span trial) {
          return trial.movement() == null || trial.isCalledRest();
        }
      };

  /** Where each trial has its own label, nothing lies between movements, and 0 is one of them. */
  LabelConvention WHOLE_TRIALS =
      new LabelConvention() {
        @Override
        public List<Span> trials(List<Span> runs, ReadOptions options) {
          return Span.numbered(runs);
        }

        @Override
        public boolean isBetween(Span trial) {
          return false;
        }
      };

  /** The trials among the runs of equal labels and ids, named and numbered. */
  default List<Span> trials(List<Span> runs, ReadOptions options) {
    return Span.trials(runs, this::isBetween, options);
  }

  /** Whether a trial that -keep-rest gave lies between movements. */
  default boolean isBetween(Span trial) {
    return trial.movement() == null || trial.movement().matches("(?i)0|" + Span.REST);
  }

  default DataSet dataSet() {
    return DataSet.OTHER;
  }

  /** All the movements of the data set. */
  default List<String> movements(ReadOptions options) {
    return List.of();
  }
}
