package weka.gui.emg.signals;

import emg.Text;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import emg.transform.ContinuousWavelet;
import emg.transform.Frames;
import emg.transform.Wavelet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.jfree.chart.JFreeChart;
import weka.emg.plot.Charts;
import weka.emg.plot.SignalCharts;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.widget.SchemeField;
import weka.gui.emg.widget.Widgets;

/** The views of the Signals page, each with its controls. */
final class Views {
  private static final String LENGTH_TIP = "A length such as 250ms, 0.25s or 256samples";
  private static final int MOST_LEVELS = 10;
  private static final List<String> TRENDS =
      List.of(
          "MDF: median frequency",
          "MNF: mean frequency",
          "RMS: root mean square",
          "MAV: mean absolute value",
          "WL: waveform length",
          "ZC: zero crossings",
          "SSC: slope sign changes");

  private final Runnable redraw;

  private Views(Runnable redraw) {
    this.redraw = redraw;
  }

  /** Every view. A change to any of their controls calls {@code redraw}. */
  static List<View> all(PipelineFields pipeline, Runnable redraw) {
    Views views = new Views(redraw);
    return List.of(
        views.channels(pipeline.features()),
        views.envelope(),
        views.repetitions(),
        views.trend(),
        spectrum(),
        views.spectrogram(),
        views.bands(),
        views.scalogram(),
        views.preview(pipeline.conditioning()));
  }

  private View channels(SchemeField<Filter> features) {
    JCheckBox shown = new JCheckBox("Windows of");
    Widgets.named(shown, "Window grid", "Marks where each window starts, and shades one");
    shown.addActionListener(event -> redraw.run());
    JComboBox<String> window = length("Window", "250ms", "100ms", "200ms", "250ms", "500ms");
    JComboBox<String> step = length("Step", "125ms", "50ms", "100ms", "125ms", "250ms");
    shown.addItemListener(
        event -> List.of(window, step).forEach(box -> box.setEnabled(shown.isSelected())));
    List.of(window, step).forEach(box -> box.setEnabled(false));
    features.onChange(
        () -> {
          if (features.get() instanceof FeatureFilter filter && !filter.getWindow().isBlank()) {
            window.setSelectedItem(filter.getWindow());
            step.setSelectedItem(
                filter.getStep().isBlank() ? filter.getWindow() : filter.getStep());
          }
        });
    return new View(
        "Channels",
        "Every channel over time",
        false,
        Widgets.row(shown, window, "every", step),
        it -> {
          WindowGrid grid =
              shown.isSelected()
                  ? Windows.parse(typed(window), typed(step), 1).on(it.signal())
                  : null;
          return progress -> {
            JFreeChart chart =
                SignalCharts.channels(it.signal(), it.set().channels(), it.unit(), grid);
            return grid == null ? chart : Charts.captioned(chart, describe(grid));
          };
        });
  }

  private static String describe(WindowGrid grid) {
    return grid.count() == 0
        ? "The trial is shorter than one window"
        : Text.format(
            "%s of %,d samples: each starts at a line, one is shaded",
            Text.count(grid.count(), "window"), grid.size());
  }

  private View envelope() {
    JComboBox<String> window =
        length("Envelope window", "100ms", "50ms", "100ms", "250ms", "500ms");
    JCheckBox centred = offsetTick();
    return new View(
        "Envelope",
        "The strength of every channel over time",
        false,
        Widgets.row("RMS over", window, centred),
        it -> {
          Length length = Length.parse("The window", typed(window));
          boolean aboutMean = centred.isSelected();
          return progress ->
              Charts.captioned(
                  SignalCharts.envelopes(
                      TimeCurves.envelopes(it.signal(), length, aboutMean),
                      it.set().channels(),
                      it.unit()),
                  "RMS over " + length);
        });
  }

  private View repetitions() {
    JComboBox<String> window =
        length("Repetitions window", "250ms", "50ms", "100ms", "250ms", "500ms");
    JCheckBox centred = offsetTick();
    JCheckBox stretch = tick("Same length", "Stretches each repetition from 0 to 100%", false);
    return new View(
        "Repetitions",
        "The envelopes of this movement's repetitions by this subject, overlaid",
        true,
        Widgets.stack(Widgets.row("RMS over", window), Widgets.row(centred, stretch), null),
        it -> {
          Length length = Length.parse("The window", typed(window));
          boolean stretched = stretch.isSelected();
          boolean aboutMean = centred.isSelected();
          return progress -> TimeViews.repetitions(it, length, aboutMean, stretched);
        });
  }

  private View trend() {
    JComboBox<String> feature =
        choice(
            "Trend feature", "The median frequency falls as a muscle tires", TRENDS.get(0), TRENDS);
    JComboBox<String> window = length("Trend window", "500ms", "250ms", "500ms", "1s", "2s");
    JCheckBox all = tick("All repetitions", "Lays this movement's repetitions end to end", false);
    return new View(
        "Trend",
        "A feature against time, such as the median frequency for fatigue",
        true,
        Widgets.stack(Widgets.row(feature), Widgets.row("Window", window, all), null),
        it -> {
          String[] name = Widgets.chosen(feature).split(": ");
          Length length = Length.parse("The window", typed(window));
          boolean ofAll = all.isSelected();
          return progress -> TimeViews.trend(it, name[0], name[1], length, ofAll);
        });
  }

  private static View spectrum() {
    return new View(
        "Spectrum",
        "The power at each frequency",
        true,
        new JPanel(),
        it -> progress -> SignalCharts.spectrum(it.samples(), it.rate(), it.unit()));
  }

  private View spectrogram() {
    JComboBox<String> frame = length("Frame", "128ms", "64ms", "128ms", "256ms", "512ms");
    return new View(
        "Spectrogram",
        "How the spectrum changes over time",
        true,
        Widgets.row("Frame", frame),
        it -> {
          int samples = Frames.parse(typed(frame), 0).size(it.rate());
          return progress -> SignalCharts.spectrogram(it.samples(), it.rate(), samples, it.unit());
        });
  }

  private View bands() {
    JComboBox<String> wavelet =
        choice("DWT wavelet", "The mother wavelet", "bior3.3", Wavelet.names());
    JComboBox<Integer> levels =
        choice(
            "Levels",
            "How often the signal is split",
            4,
            IntStream.rangeClosed(1, MOST_LEVELS).boxed().toList());
    return new View(
        "DWT bands",
        "The bands of the discrete wavelet transform, which sum to the signal",
        true,
        Widgets.row("Wavelet", wavelet, "Levels", levels),
        it -> {
          String name = Widgets.chosen(wavelet);
          int count = Widgets.chosen(levels);
          return progress -> SignalCharts.dwtBands(it.samples(), it.rate(), name, count, it.unit());
        });
  }

  private View scalogram() {
    JComboBox<String> wavelet =
        choice("CWT wavelet", "The mother wavelet", "mexh", ContinuousWavelet.names());
    JComboBox<Integer> scales =
        choice("Scales", "The largest scale", 32, List.of(8, 16, 32, 64, 128));
    return new View(
        "Scalogram",
        "The continuous wavelet transform",
        true,
        Widgets.row("Wavelet", wavelet, "Scales", scales),
        it -> {
          String name = Widgets.chosen(wavelet);
          int largest = Widgets.chosen(scales);
          return progress -> SignalCharts.scalogram(it.samples(), it.rate(), name, largest);
        });
  }

  private View preview(SchemeField<Filter> conditioning) {
    JComboBox<String> shown =
        choice("Compare", "What to compare", "signals", List.of("signals", "spectra"));
    conditioning.onChange(redraw);
    return new View(
        "Filter",
        "A channel before and after a conditioning filter",
        true,
        Widgets.between(Widgets.row(shown), conditioning.view("Conditioning filter"), null),
        it -> {
          Filter filter = conditioning.get();
          boolean overTime = shown.getSelectedIndex() == 0;
          return progress -> {
            Map<String, Signal> signals = FilterPreview.of(it, filter, progress);
            return overTime
                ? SignalCharts.compare(signals, it.unit())
                : SignalCharts.spectra(signals, it.unit());
          };
        });
  }

  private <T> JComboBox<T> choice(String name, String tip, T initial, List<T> items) {
    JComboBox<T> box = Widgets.choice(name, tip, items);
    box.setSelectedItem(initial);
    box.addActionListener(event -> redraw.run());
    return box;
  }

  private JCheckBox offsetTick() {
    return tick(
        "Remove offset",
        "Takes each channel's mean off first. Not for a signal that is an envelope already",
        true);
  }

  private JCheckBox tick(String text, String tip, boolean initial) {
    JCheckBox box = Widgets.named(new JCheckBox(text, initial), text, tip);
    box.addActionListener(event -> redraw.run());
    return box;
  }

  private JComboBox<String> length(String name, String initial, String... usual) {
    JComboBox<String> box = choice(name, LENGTH_TIP, initial, List.of(usual));
    box.setEditable(true);
    ((JTextField) box.getEditor().getEditorComponent()).setColumns(5);
    return box;
  }

  private static String typed(JComboBox<String> box) {
    return String.valueOf(box.getSelectedItem());
  }
}
