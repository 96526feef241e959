package weka.emg.testing;

import emg.signal.Signal;
import emg.testing.Signals;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.emg.TrialTable;
import weka.filters.Filter;

/** Shorthands for making and filtering tables. */
public final class Tables {
  private Tables() {}

  public static Instances of(Signal... signals) {
    return TrialTable.of(Signals.trials(signals));
  }

  public static Instances noise(int trials, int length, long seed) {
    return TrialTable.of(Signals.noiseTrials(trials, length, seed));
  }

  public static <T extends OptionHandler> T with(T scheme, String options) throws Exception {
    scheme.setOptions(Utils.splitOptions(options));
    return scheme;
  }

  public static Instances apply(Filter filter, String options, Instances table) throws Exception {
    with(filter, options).setInputFormat(table);
    return Filter.useFilter(table, filter);
  }

  public static double[] column(Instances table, String name) {
    return table.attributeToDoubleArray(table.attribute(name).index());
  }

  /** Makes each signal of a trial table take its form of a row for each sample. */
  public static Instances inRows(Instances trials) {
    trials.forEach(
        trial -> trial.relationalValue(trials.attribute(TrialTable.SIGNAL)).firstInstance());
    return trials;
  }
}
