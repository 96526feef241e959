package weka.gui.emg;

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
import weka.core.Environment;
import weka.core.converters.EmgLoader;
import weka.core.converters.internal.EmgRequest;
import weka.core.converters.internal.Reading;
import weka.emg.Installation;

/** Opens recordings. An opening that fails or is in doubt leads to the import dialog. */
final class Opener {
  /** What opens here, but is not among the extensions that the loader claims from Weka. */
  private static final String UNCLAIMED = "xlsx xlsm json dat bin raw log arff bsi";

  private final Component parent;
  private final Session session;
  private final Consumer<Recordings> receiver;
  private File folder;

  /** The receiver takes whatever is opened. */
  Opener(Component parent, Session session, Consumer<Recordings> receiver) {
    this.receiver = receiver;
    this.parent = parent;
    this.session = session;
  }

  /**
   * Asks for a file. Options start afresh, so that one file's rate is never taken for another's.
   */
  void choose() {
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
  void choose(File start) {
    folder = folder == null ? start : folder;
    choose();
  }

  void openSimulated() {
    open(Installation.simulatedRecordings().toFile(), false);
  }

  /** Shows open recordings in the import dialog. */
  void reopen(Recordings recordings) {
    EmgLoader loader = recordings.loader();
    session.start(
        "Opening " + recordings.source(),
        progress -> request(loader),
        request -> review(request, Optional.empty()));
  }

  private void open(File file, boolean reviewFirst) {
    session.<Runnable>start(
        "Opening " + file.getName(),
        progress -> {
          EmgLoader loader = new EmgLoader();
          loader.setSource(file);
          EmgRequest request = request(loader);
          if (reviewFirst && Files.exists(request.data())) {
            return () -> review(request, Optional.empty());
          }
          Reading reading = Reading.of(request);
          // Whoever saved a manifest has seen its warnings.
          boolean isSettled =
              reading.warnings().isEmpty() || !request.source().equals(request.data());
          if (reading.trials().isPresent() && isSettled) {
            reading.warnings().forEach(Warnings::warn);
            Recordings opened =
                Recordings.checked(file.getName(), loader, reading.trials().get(), progress);
            return () -> receiver.accept(opened);
          } else if (!Files.exists(request.data())) {
            throw reading.problem().orElseThrow();
          }
          return () -> review(request, Optional.of(reading));
        },
        Runnable::run);
  }

  /** Later, since no job is heard of while a modal dialog holds up the end of another. */
  private void review(EmgRequest request, Optional<Reading> reading) {
    SwingUtilities.invokeLater(
        () -> new ImportDialog(parent, request, reading).ask().ifPresent(this::accept));
  }

  private void accept(ImportDialog.Result result) {
    String name = result.loader().retrieveFile().getName();
    session.start(
        "Opening " + name,
        progress -> {
          result.warnings().forEach(Warnings::warn);
          return Recordings.checked(name, result.loader(), result.set(), progress);
        },
        receiver);
  }

  private static EmgRequest request(EmgLoader loader) {
    return EmgRequest.of(loader.retrieveFile(), loader, Environment.getSystemWide());
  }

  private static String[] extensions() {
    return Stream.concat(
            Stream.of(new EmgLoader().getFileExtensions()).map(it -> it.replace(".", "")),
            Stream.of(UNCLAIMED.split(" ")))
        .filter(extension -> !extension.isEmpty())
        .toArray(String[]::new);
  }
}
