package weka.gui.emg.opening;

import emg.EmgException;
import emg.Text;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.source.FileDescription;
import emg.read.source.Manifest;
import emg.read.source.SourceFile;
import emg.signal.TrialSet;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;
import weka.core.converters.LoadResult;
import weka.core.converters.SourceSurvey;
import weka.emg.Failures;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.JobBar;
import weka.gui.emg.widget.Widgets;

/**
 * Shows how recordings are understood, and lets the user correct it. Every control only sets the
 * loader's options, after which the recordings are surveyed and read again, off the event thread.
 */
final class ImportDialog {
  private static final Dimension SIZE = new Dimension(1000, 700);
  private static final int TYPING_PAUSE_MILLISECONDS = 500;
  private static final int LOWER_HEIGHT = 210;

  private final Path data;
  private final Timer pause = new Timer(TYPING_PAUSE_MILLISECONDS, event -> survey());
  private final JLabel status = Widgets.named(Widgets.literal(new JLabel()), "Import status", null);
  private final JobBar bar = new JobBar(status, (title, outcome, warnings) -> {});
  private final LoaderForm form;
  private final FilesView files;
  private final ColumnsView columns;
  private final ImportPlot plot = new ImportPlot();
  private final ImportOutcome outcome = new ImportOutcome();
  private final JTabbedPane tabs = Widgets.named(new JTabbedPane(), "Import pages", null);
  private final JButton open = Widgets.button("Open", "Opens these trials", this::accept);
  private final JButton save =
      Widgets.button(
          "Save manifest…",
          "Saves these options in a small file that opens anywhere in Weka",
          this::save);
  private final JDialog dialog;

  /** The options that the views are of, or on their way to. */
  private List<String> words;

  private Optional<Look> look = Optional.empty();
  private Optional<LoadResult> reading;
  private String place = "";
  private boolean mayPropose;
  private boolean isAccepted;

  /** A survey, with what is too slow to work out from it on the event thread. */
  private record Look(SourceSurvey survey, ReadOptions options, Optional<String> proposal) {}

  /** The recordings as the user accepted them. */
  record Result(EmgLoader loader, TrialSet set, List<String> warnings) {}

  /** Starts from a request, and from what came of reading it if that is known. */
  ImportDialog(Component parent, LoadRequest request, Optional<LoadResult> known) {
    data = request.data();
    reading = known;
    mayPropose = request.source().equals(data) && request.options().equals(ReadOptions.NONE);
    form = new LoaderForm(request.options(), this::changed);
    words = List.of(form.words());
    files = new FilesView(form, this::select);
    columns = new ColumnsView(form, this::assign, column -> plot.show(description(), column));
    dialog =
        new JDialog(
            SwingUtilities.getWindowAncestor(parent),
            "Import " + data.toFile().getName(),
            Dialog.ModalityType.DOCUMENT_MODAL);
    pause.setRepeats(false);
    bar.onStop(() -> status.setText("Stopped. Change an option to read again."));
    layOut(parent);
  }

  /** Waits until the dialog is closed. */
  Optional<Result> ask() {
    showReading();
    survey();
    SwingUtilities.invokeLater(() -> form.focus(ReadOption.RATE));
    dialog.setVisible(true);
    pause.stop();
    bar.jobs().stop();
    try {
      return isAccepted
          ? Optional.of(
              new Result(
                  request(words).loader(), reading.get().trials().get(), reading.get().warnings()))
          : Optional.empty();
    } catch (IOException e) {
      throw new IllegalStateException("A loader refused the source that it has read", e);
    }
  }

  private void layOut(Component parent) {
    status.setFont(Widgets.plainFont());
    tabs.addTab("Columns", columns.component());
    JPanel lower = new JPanel(new GridLayout(1, 2, Widgets.GAP, 0));
    lower.add(plot.component());
    lower.add(outcome.counts());
    lower.setPreferredSize(new Dimension(0, LOWER_HEIGHT));
    JButton cancel = Widgets.button("Cancel", null, dialog::dispose);
    JPanel buttons = Widgets.row(save, Widgets.prominent(open), cancel);
    dialog.setContentPane(
        Widgets.padded(
            Widgets.stack(
                outcome.messages(),
                Widgets.stack(null, Widgets.between(null, tabs, form.component()), lower),
                Widgets.between(null, bar.component(), buttons))));
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.getRootPane().setDefaultButton(open);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    dialog.setSize(Math.min(SIZE.width, screen.width), Math.min(SIZE.height, screen.height));
    dialog.setLocationRelativeTo(parent);
  }

  private void changed() {
    List<String> now = List.of(form.words());
    if (!now.equals(words)) {
      words = now;
      reading = Optional.empty();
      bar.jobs().stop();
      allowOpening(false);
      status.setText("");
      pause.restart();
    }
  }

  private void select(String chosen) {
    place = chosen;
    survey();
  }

  private void assign(FileDescription.Item item, Role role) {
    ReadOptions before = look.orElseThrow().options();
    ReadOptions after = description().orElseThrow().assign(item, role, before);
    ReadOption.all().stream()
        .filter(option -> !after.get(option).equals(before.get(option)))
        .forEach(option -> form.set(option, after.text(option)));
    survey();
  }

  private void survey() {
    pause.stop();
    List<String> asked = words;
    String wanted = place;
    bar.jobs()
        .start(
            "Looking at " + data.toFile().getName(),
            progress -> {
              LoadRequest request = request(asked);
              SourceSurvey survey = SourceSurvey.of(request, wanted);
              return new Look(survey, request.options(), survey.proposal());
            },
            this::surveyed,
            this::failed);
  }

  private void surveyed(Look found) {
    look = Optional.of(found);
    SourceSurvey survey = found.survey();
    if (mayPropose
        && form.get(ReadOption.PATTERN).isEmpty()
        && !survey.isLabelled()
        && found.proposal().isPresent()) {
      mayPropose = false;
      form.set(ReadOption.PATTERN, found.proposal().get());
      survey();
      return;
    }
    if (tabs.getTabCount() == 1 && (survey.files().size() > 1 || Files.isDirectory(data))) {
      tabs.insertTab("Files", null, files.component(), "The files, and what their names say", 0);
      tabs.setSelectedIndex(0);
      form.hide(ReadOption.PATTERN);
    }
    files.show(survey.files(), found.proposal());
    plot.show(description(), Optional.empty());
    columns.show(
        survey.shown().map(SourceFile::place).orElse("No columns to show."), description());
    if (reading.isPresent()) {
      showReading();
      return;
    }
    List<String> asked = words;
    bar.jobs()
        .start(
            "Reading " + data.toFile().getName(),
            progress -> LoadResult.of(request(asked)),
            read -> {
              reading = Optional.of(read);
              showReading();
            },
            this::failed);
  }

  private void showReading() {
    allowOpening(reading.flatMap(LoadResult::trials).isPresent());
    if (reading.isEmpty()) {
      return;
    }
    Optional<EmgException> problem = reading.get().problem();
    boolean lacksRate =
        problem.map(EmgException::neededOption).equals(Optional.of(ReadOption.RATE.flag()));
    say(
        lacksRate
            ? "The sampling rate is not in the file. Type it into -rate: how many samples a second"
                + " were recorded."
            : problem.map(EmgException::getMessage).orElse(""),
        reading.get().warnings());
    outcome.count(reading.get().trials());
    status.setText(reading.get().trials().map(OpenTrials::summary).orElse(""));
    String culprit = look.flatMap(it -> problem.map(it.survey()::placeOf)).orElse("");
    if (place.isEmpty() && !culprit.isEmpty() && !lacksRate) {
      select(culprit);
    }
  }

  private void failed(Throwable problem) {
    say(Failures.reason(problem), List.of());
    outcome.count(Optional.empty());
  }

  private void say(String problem, List<String> warnings) {
    String doubts = shortened(String.join("\n", warnings));
    form.pointOut(problem + " " + doubts);
    outcome.say(form.reworded(shortened(problem)), form.reworded(doubts));
  }

  /** The dialog's title names the source, so the messages need not. */
  private String shortened(String message) {
    String path = data.toString();
    return message
        .replaceAll("(?m)^" + Pattern.quote(path) + "[:,] ", "")
        .replace(path + File.separator, "")
        .replace(path, data.toFile().getName());
  }

  private void allowOpening(boolean isPossible) {
    open.setEnabled(isPossible);
    save.setEnabled(isPossible);
  }

  private void accept() {
    isAccepted = true;
    dialog.dispose();
  }

  private void save() {
    File source = data.toAbsolutePath().normalize().toFile();
    JFileChooser chooser = Dialogs.chooser("Save a manifest", source.getParentFile());
    chooser.setFileFilter(new FileNameExtensionFilter("Manifests (*.emg)", "emg"));
    chooser.setSelectedFile(
        new File(InputFile.withoutExtension(source.getName()) + Manifest.EXTENSION));
    if (chooser.showSaveDialog(dialog) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    String path = chooser.getSelectedFile().getPath();
    boolean isNamed = path.toLowerCase(Locale.ROOT).endsWith(Manifest.EXTENSION);
    File file = new File(isNamed ? path : path + Manifest.EXTENSION);
    if (file.exists() && !Dialogs.confirm(dialog, "Save a manifest", "Replace " + file + "?")) {
      return;
    }
    List<String> asked = words;
    bar.jobs()
        .start(
            "Saving " + file.getName(),
            progress -> {
              request(asked).writeManifest(file.toPath());
              return Text.format(
                  "Saved %s. Open it from now on, anywhere in Weka.", file.getName());
            },
            status::setText,
            problem -> Dialogs.error(dialog, "Cannot save the manifest", problem));
  }

  private Optional<FileDescription> description() {
    return look.flatMap(it -> it.survey().description());
  }

  private LoadRequest request(List<String> options) {
    return new LoadRequest(data, data, ReadOptions.parse(options.toArray(String[]::new)));
  }
}
