package weka.gui.emg.opening;

import emg.Text;
import emg.read.Role;
import emg.read.source.FileDescription;
import emg.read.source.FileDescription.Item;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.border.TitledBorder;
import weka.emg.plot.AmplitudeUnit;
import weka.emg.plot.Charts;
import weka.emg.plot.SignalCharts;
import weka.gui.emg.widget.ChartView;
import weka.gui.emg.widget.Widgets;

/** A small plot of a file: its first trial, or the stored values of some of its columns. */
final class ImportPlot {
  private static final int MOST_CHANNELS = 4;

  private final ChartView view = new ChartView("Preview");
  private final TitledBorder title = BorderFactory.createTitledBorder("Plot");
  private final JPanel panel = Widgets.literal(Widgets.stack(null, view, null));

  ImportPlot() {
    panel.setBorder(title);
  }

  JComponent component() {
    return panel;
  }

  /** A selected column goes before the first trial, and that before the stored channels. */
  void show(Optional<FileDescription> description, Optional<Item> column) {
    Optional<TrialSet> set =
        description.flatMap(FileDescription::trials).filter(it -> !it.trials().isEmpty());
    if (column.isPresent()) {
      stored(List.of(column.get()), "The selected column, as stored");
    } else if (set.isPresent()) {
      trial(set.get());
    } else {
      List<Item> items = description.map(FileDescription::items).orElse(List.of());
      stored(
          items.stream().filter(item -> item.role() == Role.CHANNEL).limit(MOST_CHANNELS).toList(),
          "The first channels, as stored");
    }
    panel.repaint();
  }

  private void trial(TrialSet set) {
    Trial trial = set.trials().get(0);
    int count = Math.min(set.channels().size(), MOST_CHANNELS);
    Signal first =
        new Signal(
            trial.signal().rate(),
            IntStream.range(0, count).mapToObj(trial.signal()::channel).toArray(double[][]::new));
    title.setTitle(
        count < set.channels().size()
            ? Text.format("The file's first trial, %d of %d channels", count, set.channels().size())
            : "The file's first trial");
    AmplitudeUnit unit = trial.unitKnown() ? AmplitudeUnit.MICROVOLTS : AmplitudeUnit.UNKNOWN;
    var chart = SignalCharts.channels(first, set.channels(), unit, null);
    view.show(chart, 0);
  }

  private void stored(List<Item> items, String caption) {
    Map<String, double[]> series = new LinkedHashMap<>();
    for (Item item : items) {
      if (Arrays.stream(item.trace()).filter(Double::isFinite).count() > 1) {
        series.put(
            item.name(),
            Arrays.stream(item.trace()).map(x -> Double.isFinite(x) ? x : Double.NaN).toArray());
      }
    }
    title.setTitle(series.isEmpty() ? "Plot" : caption);
    if (series.isEmpty()) {
      view.say(items.isEmpty() ? "No channel has been found." : "There is no series of numbers.");
      return;
    }
    int length = series.values().stream().mapToInt(trace -> trace.length).max().orElseThrow();
    double[] samples = IntStream.rangeClosed(1, length).asDoubleStream().toArray();
    view.show(Charts.lines("Sample", "", samples, series), 0);
  }
}
