package weka.gui.emg.signals;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.plot.AmplitudeUnit;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.BandPass;
import weka.filters.emg.Decimate;
import weka.filters.emg.Hampel;
import weka.filters.emg.Notch;
import weka.filters.emg.SignalNoise;

public class FilterPreviewTest {
  @Test
  public void previewIsWhatTheFilterMakesOfTheWholeTrial() throws Exception {
    TrialSet set = Signals.noiseTrials(1, 2000, 1);
    Trial trial = set.trials().get(0);
    for (Filter filter :
        List.of(
            new BandPass(),
            Tables.with(new BandPass(), "-high auto"),
            new Notch(),
            new Hampel(),
            Tables.with(new Hampel(), "-spectral"),
            Tables.with(new Decimate(), "-factor 2"),
            Tables.with(new SignalNoise(), "-snr 10 -channels 2"))) {
      Map<String, Signal> preview =
          FilterPreview.of(
              new View.Selection(set, AmplitudeUnit.UNKNOWN, trial, 1),
              Filter.makeCopy(filter),
              (step, share) -> {});
      Signal whole =
          TrialTable.trial(Pipeline.of(filter).apply(TrialTable.of(set)).get(0)).signal();
      assertArrayEquals(trial.signal().channel(1), preview.get("Before").channel(0), 0);
      assertArrayEquals(whole.channel(1), preview.get("After").channel(0), 1e-9);
      assertEquals(whole.rate(), preview.get("After").rate(), 0);
    }
  }
}
