package weka.gui.emg.signals;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.function.Function;
import javax.swing.JComponent;
import org.jfree.chart.JFreeChart;
import weka.emg.plot.AmplitudeUnit;
import weka.gui.emg.widget.Jobs;

/**
 * One way to look at a trial.
 *
 * @param ofOneChannel whether it needs a channel chosen
 * @param controls its settings
 * @param drawing reads the settings, on the event thread, and gives the work that makes the chart
 */
record View(
    String name,
    String tip,
    boolean ofOneChannel,
    JComponent controls,
    Function<Selection, Jobs.Work<JFreeChart>> drawing) {

  /** What there is to draw. */
  record Selection(TrialSet set, AmplitudeUnit unit, Trial trial, int channel) {
    Signal signal() {
      return trial.signal();
    }

    double rate() {
      return signal().rate();
    }

    double[] samples() {
      return signal().channel(channel);
    }
  }
}
