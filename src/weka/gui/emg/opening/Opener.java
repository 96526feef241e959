package weka.gui.emg.opening;

import emg.Warnings;
import java.awt.BorderLayout;
import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;
import weka.core.converters.LoadResult;
import weka.emg.Installation;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/** Opens recordings. An opening that fails or is in doubt leads to the import dialog. */
public final class Opener {
  /** What opens here, but is not among the extensions that the loader claims from Weka. */
  private static final String UNCLAIMED = "xlsx xlsm json dat bin raw log arff bsi";

  private final Component parent;
  private final Session session;
  private final Consumer<OpenTrials> receiver;
  private File folder;

  /** The receiver takes whatever is opened. */
  public Opener(Component parent, Session session, Consumer<OpenTrials> receiver) {
    this.receiver = receiver;
    this.parent = parent;
    this.session = session;
  }

  /**
   * Asks for a file. Options start afresh, so that one file's rate is never taken for another's.
   */
  public void choose() {
    JFileChooser chooser =
        Dialogs.chooser("Open EMG recordings: a file, a folder or a zip", folder);
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    chooser.setFileFilter(new FileNameExtensionFilter("EMG recordings", extensions()));
    JCheckBox review = new JCheckBox("Preview first");
    review.setToolTipText("Shows the import dialog even if nothing is in doubt");
    JPanel accessory = new JPanel(new BorderLayout());
    accessory.add(review, BorderLayout.NORTH);
    chooser.setAccessory(Widgets.padded(accessory));
    if (chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      open(SavedLabels.offer(parent, chooser.getSelectedFile()), review.isSelected());
    }
  }

  /** The same, starting in a folder unless one was visited before. */
  public void choose(File start) {
    folder = folder == null ? start : folder;
    choose();
  }

  public void openSimulated() {
    open(Installation.simulatedRecordings().toFile(), false);
  }

  /** Shows open recordings in the import dialog. */
  public void reopen(OpenTrials recordings) {
    EmgLoader loader = recordings.loader();
    session.start(
        "Opening " + recordings.source(),
        progress -> LoadRequest.of(loader),
        request -> review(request, Optional.empty()));
  }

  private void open(File file, boolean reviewFirst) {
    session.<Runnable>start(
        "Opening " + file.getName(),
        progress -> {
          EmgLoader loader = new EmgLoader();
          loader.setSource(file);
          LoadRequest request = LoadRequest.of(loader);
          if (reviewFirst && Files.exists(request.data())) {
            return () -> review(request, Optional.empty());
          }
          LoadResult reading = LoadResult.of(request);
          // Whoever saved a manifest has seen its warnings.
          boolean isSettled =
              reading.warnings().isEmpty() || !request.source().equals(request.data());
          if (reading.trials().isPresent() && isSettled) {
            reading.warnings().forEach(Warnings::warn);
            OpenTrials opened =
                OpenTrials.checked(file.getName(), loader, reading.trials().get(), progress);
            return () -> receiver.accept(opened);
          } else if (!Files.exists(request.data())) {
            throw reading.problem().orElseThrow();
          }
          return () -> review(request, Optional.of(reading));
        },
        Runnable::run);
  }

  /**
   * Shows the dialog later, since no job is heard of while a modal dialog holds up the end of
   * another.
   */
  private void review(LoadRequest request, Optional<LoadResult> reading) {
    SwingUtilities.invokeLater(
        () -> new ImportDialog(parent, request, reading).ask().ifPresent(this::accept));
  }

  private void accept(ImportDialog.Result result) {
    String name = result.loader().retrieveFile().getName();
    session.start(
        "Opening " + name,
        progress -> {
          result.warnings().forEach(Warnings::warn);
          return OpenTrials.checked(name, result.loader(), result.set(), progress);
        },
        receiver);
  }

  private static String[] extensions() {
    return Stream.concat(
            Stream.of(new EmgLoader().getFileExtensions()).map(it -> it.replace(".", "")),
            Stream.of(UNCLAIMED.split(" ")))
        .filter(extension -> !extension.isEmpty())
        .toArray(String[]::new);
  }
}
