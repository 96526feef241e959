package weka.gui.emg.signals;

import emg.EmgException;
import emg.signal.Signal;
import emg.signal.TrialSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;
import weka.filters.emg.BandPass;
import weka.filters.emg.Decimate;
import weka.filters.emg.Hampel;
import weka.filters.emg.Notch;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.Jobs;

/** What a conditioning filter does to one channel of one trial. */
final class FilterPreview {
  private FilterPreview() {}

  /**
   * The channel "Before" and "After". Where that gives the same, it is filtered alone, to be quick.
   */
  static Map<String, Signal> of(View.Selection it, Filter filter, Jobs.Progress progress)
      throws Exception {
    Signal before = new Signal(it.rate(), it.samples());
    boolean alone =
        Pipeline.of(filter).steps().stream().allMatch(FilterPreview::ignoresOtherChannels);
    TrialSet all = it.set();
    TrialSet one =
        alone
            ? new TrialSet(
                all.name(),
                all.dataSet(),
                List.of(all.channels().get(it.channel())),
                all.movements(),
                List.of(it.trial().with(before)))
            : all.with(List.of(it.trial()));
    Instances table = Pipeline.of(filter).apply(OpenTrials.table(one, progress));
    if (!TrialTable.matches(table) || table.size() != 1) {
      throw new EmgException(
          "This filter does not give one signal for a trial, so it has no preview.");
    }
    Signal after = TrialTable.trial(table.get(0)).signal();
    Map<String, Signal> signals = new LinkedHashMap<>();
    signals.put("Before", before);
    signals.put("After", new Signal(after.rate(), after.channel(alone ? 0 : it.channel())));
    return signals;
  }

  private static boolean ignoresOtherChannels(Filter step) {
    return step instanceof BandPass band
        ? !(band.getLow() + band.getHigh()).toLowerCase(Locale.ROOT).contains("auto")
        : step instanceof Notch || step instanceof Hampel || step instanceof Decimate;
  }
}
