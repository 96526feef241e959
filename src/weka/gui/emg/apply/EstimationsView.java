package weka.gui.emg.apply;

import emg.Text;
import emg.evaluation.Fit;
import emg.evaluation.Tracks;
import emg.io.WholeFile;
import emg.signal.live.Smoothing;
import java.awt.Dimension;
import java.io.File;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import weka.emg.predict.Predictions;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.TracksView;
import weka.gui.emg.widget.Widgets;

/** Draws, scores and exports what a regression makes of some recordings. */
final class EstimationsView {
  private static final int TABLE_WIDTH = 300;

  private final JComponent component;
  private final Session session;
  private final TracksView view;
  private final JLabel outcome = Widgets.named(Widgets.literal(new JLabel()), "Exported", null);

  private Predictions shown;
  private OpenTrials source;

  EstimationsView(Session session) {
    this.session = session;
    outcome.setFont(Widgets.plainFont());
    JButton export =
        session.starter(
            "Export CSV…",
            "Saves every estimate, as EmgPredict prints them",
            () -> true,
            this::export);
    view = new TracksView("Estimates", Widgets.between(export, outcome, null));
    view.table().setPreferredSize(new Dimension(TABLE_WIDTH, 0));
    component = Widgets.between(view.table(), view.chart(), null);
  }

  JComponent component() {
    return component;
  }

  void show(Predictions made, OpenTrials from) {
    shown = made;
    source = from;
    outcome.setText("");
    Map<String, List<Tracks>> named = new LinkedHashMap<>();
    List<Tracks> tracks = made.tracks();
    tracks.forEach(
        each ->
            named.put(Text.format("%d: %s", named.size() + 1, each.id().trial()), List.of(each)));
    view.show(
        made.names(),
        Tracks.fits(tracks),
        Fit.mean(Tracks.fits(tracks)).rSquared(),
        named,
        "("
            + (from.set().isSimulated() ? "simulated; " : "")
            + "leak-free only if trained on other recordings)");
  }

  private void export() {
    Predictions made = shown;
    Dialogs.saveAs(
            component(),
            Dialogs.chooser("Export the estimates", source.folder()),
            source.set().name() + "_estimates",
            "csv",
            "Tables")
        .ifPresent(
            file ->
                session.start(
                    "Exporting " + file.getName(),
                    progress -> write(made, file),
                    outcome::setText));
  }

  private String write(Predictions made, File file) {
    WholeFile.write(
        file.toPath(),
        out -> made.write(new PrintStream(out, true, StandardCharsets.UTF_8), Smoothing.NONE));
    return "Saved " + file.getName();
  }
}
