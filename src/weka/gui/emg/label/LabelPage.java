package weka.gui.emg.label;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.source.Manifest;
import emg.signal.Trial;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Window;
import java.awt.event.HierarchyEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;
import weka.emg.Failures;
import weka.emg.Installation;
import weka.gui.emg.label.edit.EarlierLabels;
import weka.gui.emg.label.edit.LabelDocument;
import weka.gui.emg.label.edit.LabelEditor;
import weka.gui.emg.label.edit.LabelState;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.CloseGuard;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.JobBar;
import weka.gui.emg.widget.Widgets;

/** The Label view: opens the recordings for labelling, saves the labels, and never loses them. */
public final class LabelPage {
  private static final String TITLE = "Save labels";

  private final Session session;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTextArea message =
      Widgets.padded(Widgets.named(Widgets.paragraph(""), "Label message", null));
  private final JobBar bar = new JobBar(new JLabel(), (title, outcome, warnings) -> {});
  private final CloseGuard closing = new CloseGuard(() -> mayLose("closing"), this::rescue);

  /** It is null until the open recordings have been read for labelling. */
  private volatile LabelDesk desk;

  /** The trials of the labels that were just saved, whose opening leaves the desk as it is. */
  private OpenTrials own;

  /** The labels that the user has chosen not to save yet. */
  private LabelState putOff;

  /** A saved manifest that waits to be opened until other work has ended. */
  private Path waiting;

  private int lastTrial;

  public LabelPage(Session session) {
    this.session = session;
    session.guard(this::mayOpen);
    session.jobs().onChange(() -> SwingUtilities.invokeLater(this::openWaiting));
    bar.onStop(() -> say("Reading was stopped. Click Label to read again."));
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
              && !panel.isShowing()) {
            Window window = SwingUtilities.getWindowAncestor(panel);
            SwingUtilities.invokeLater(() -> remind(window));
          }
        });
  }

  /** Whether recordings are of little use until they are labelled. */
  public static boolean isNeeded(OpenTrials opened) {
    return opened.loader() != null
        && opened.set().targets().isEmpty()
        && (opened.set().movements().isEmpty() || hasOneTrialEach(opened));
  }

  /**
   * A folder with a file for each movement has one trial of each, and so no repetition to hold out.
   */
  static boolean hasOneTrialEach(OpenTrials opened) {
    List<Trial> trials = opened.set().trials();
    return trials.size() > 1
        && trials.stream().noneMatch(trial -> trial.id().trial().contains("#"))
        && trials.stream().map(Trial::movement).distinct().count() == trials.size();
  }

  public JComponent component() {
    return panel;
  }

  /** Takes note of newly opened recordings, and tells whether they are the labels' own trials. */
  public boolean keeps(OpenTrials opened) {
    if (opened != own) {
      bar.jobs().stop();
      if (desk != null) {
        desk.stop();
      }
      desk = null;
      own = null;
      waiting = null;
      closing.release();
      say("");
    }
    return opened == own;
  }

  /** Shows the open recordings, at one of their trials. */
  public void show(int trial) {
    OpenTrials opened = session.recordings();
    boolean isOther = trial != lastTrial;
    lastTrial = trial;
    if (desk != null) {
      desk.select(isOther ? trial : -1, opened.set().trials().size());
      return;
    } else if (opened.loader() == null) {
      say(
          "Labels are saved beside the recording, and these trials came from Preprocess. Open the"
              + " recording with Open… above.");
      return;
    }
    say("");
    EmgLoader loader = opened.loader();
    bar.jobs()
        .start(
            "Reading the recordings whole",
            progress -> new LabelDocument(LoadRequest.of(loader), opened.set()),
            document -> {
              desk =
                  new LabelDesk(
                      document, opened, this::save, () -> askPlace().ifPresent(this::saveAndOpen));
              document.editor().onChange(this::guardWindow);
              desk.select(trial, opened.set().trials().size());
              fill(desk.component());
            },
            problem ->
                say(
                    "Labelling needs every sample, also between the trials. "
                        + Failures.reason(problem)));
  }

  private void say(String text) {
    message.setText(text);
    fill(Widgets.stack(null, message, bar.component()));
  }

  private void fill(JComponent content) {
    panel.removeAll();
    panel.add(content);
    panel.revalidate();
    panel.repaint();
  }

  private LabelEditor editor() {
    return desk.document().editor();
  }

  /** Labels without a span are nothing to lose, and could not be saved. */
  private boolean isUnsaved() {
    return desk != null && editor().isChanged() && editor().labels().all().findAny().isPresent();
  }

  private void guardWindow() {
    if (isUnsaved()) {
      closing.hold(panel);
    } else {
      closing.release();
    }
  }

  private void save() {
    if (desk.isReadyToSave()) {
      place().ifPresent(this::saveAndOpen);
    }
  }

  /** Beside the recording, unless that is among the package's own files or cannot be written. */
  private Optional<Path> place() {
    Path usual = desk.document().manifest();
    return isFit(usual) ? Optional.of(usual) : askPlace();
  }

  private static boolean isFit(Path manifest) {
    Path folder = manifest.toAbsolutePath().normalize().resolveSibling("");
    return Files.isWritable(folder)
        && !folder.equals(
            Installation.simulatedRecordings().toAbsolutePath().normalize().getParent());
  }

  private Optional<Path> askPlace() {
    Path usual = desk.document().manifest();
    JFileChooser chooser =
        Dialogs.chooser(
            "Save the labels and their manifest",
            isFit(usual) ? usual.toFile().getParentFile() : null);
    chooser.setFileFilter(new FileNameExtensionFilter("Manifests (*.emg)", "emg"));
    chooser.setSelectedFile(new File(usual.toFile().getName()));
    if (chooser.showSaveDialog(parent()) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    String path = chooser.getSelectedFile().getPath();
    try {
      return Optional.of(
          Path.of(
              path.toLowerCase(Locale.ROOT).endsWith(Manifest.EXTENSION)
                  ? path
                  : path + Manifest.EXTENSION));
    } catch (InvalidPathException e) {
      Dialogs.error(
          parent(), TITLE, new EmgException(path + " is not a valid name. Type another."));
      return Optional.empty();
    }
  }

  private boolean write(Path manifest) {
    LabelDocument document = desk.document();
    try {
      List<Path> atRisk = document.atRisk(manifest);
      String files = atRisk.stream().map(Path::toString).collect(Collectors.joining(" and "));
      String why =
          manifest.equals(document.manifest()) ? " It has changed since it was opened here." : "";
      if (!atRisk.isEmpty() && !Dialogs.confirm(parent(), TITLE, "Replace " + files + "?" + why)) {
        return false;
      }
      document.save(manifest, editor().labels());
    } catch (EmgException e) {
      Dialogs.error(parent(), "Cannot save the labels", e);
      return false;
    }
    editor().markSaved(editor().labels());
    return true;
  }

  private void saveAndOpen(Path manifest) {
    if (write(manifest)) {
      open(manifest);
    }
  }

  private void open(Path manifest) {
    waiting = manifest;
    desk.say(
        Text.format(
            "Saved %s and %s. %s %s",
            desk.document().listFor(manifest).getFileName(),
            manifest.getFileName(),
            session.jobs().isBusy()
                ? "They open when the running work ends."
                : "Open " + manifest.getFileName() + " from now on.",
            editor().labels().summary()),
        false);
    openWaiting();
  }

  /** Reads what was saved as any command would, so that the other pages see those very trials. */
  private void openWaiting() {
    if (waiting == null || session.jobs().isBusy()) {
      return;
    }
    Path manifest = waiting;
    waiting = null;
    LabelDesk saving = desk;
    String name = manifest.toFile().getName();
    session.start(
        "Opening " + name,
        progress -> {
          EmgLoader loader = new EmgLoader();
          loader.setSource(manifest.toFile());
          return OpenTrials.checked(name, loader, loader.trials(), progress);
        },
        opened -> {
          own = saving == desk ? opened : null;
          session.open(opened);
        });
  }

  private boolean mayOpen(OpenTrials opened) {
    if (opened == own || !isUnsaved()) {
      return true;
    } else if (!mayLose("opening " + opened.source())) {
      return false;
    }
    Path manifest = desk.document().manifest();
    boolean isStale =
        !isUnsaved()
            && opened.loader() != null
            && manifest
                .toFile()
                .getAbsoluteFile()
                .equals(opened.loader().retrieveFile().getAbsoluteFile());
    if (isStale) {
      open(manifest);
    }
    return !isStale;
  }

  private boolean mayLose(String action) {
    int choice =
        ask(
            "The labels have changed. Save them before " + action + "?",
            "Save",
            "Discard",
            "Cancel");
    return choice == 1 || choice == 0 && place().filter(this::write).isPresent();
  }

  /** The other views and pages have the trials as they were saved, which is easy to forget. */
  private void remind(Window window) {
    if (isUnsaved()
        && !panel.isShowing()
        && window != null
        && window.isShowing()
        && !editor().labels().equals(putOff)) {
      putOff = editor().labels();
      if (ask(
              "The other views and pages use these labels only once they are saved. Save them now?",
              "Save",
              "Not yet")
          == 0) {
        place().ifPresent(this::saveAndOpen);
      }
    }
  }

  private int ask(String question, String... choices) {
    return JOptionPane.showOptionDialog(
        parent(),
        Dialogs.text(question),
        "Unsaved labels",
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.WARNING_MESSAGE,
        null,
        choices,
        choices[0]);
  }

  private Component parent() {
    return SwingUtilities.getWindowAncestor(panel);
  }

  /** With no one to ask, the labels go to new files, which are offered at the next opening. */
  private void rescue() {
    if (isUnsaved()) {
      try {
        desk.document().save(desk.document().freeName(EarlierLabels.UNSAVED), editor().labels());
      } catch (EmgException e) {
        Warnings.warn("The unsaved labels could not be kept: " + e.getMessage());
      }
    }
  }
}
