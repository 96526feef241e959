package weka.gui.emg.compare;

import emg.EmgException;
import emg.io.WholeFile;
import java.awt.Component;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.emg.study.file.StudyText;
import weka.gui.emg.widget.Dialogs;

/** Opens and saves the Compare page's study file, and knows where its paths start from. */
final class StudyStore {
  private static final String OPEN = "Open a study file";
  private static final String SAVE = "Save the study file";

  private final Component parent;
  private Path file = Path.of(System.getProperty("user.home"), "comparison" + StudyText.EXTENSION);
  private boolean isOnDisk;
  private boolean isTyped;

  StudyStore(Component parent) {
    this.parent = parent;
  }

  /** It need not exist. */
  Path file() {
    return file;
  }

  void noteTyping() {
    isTyped = true;
  }

  Optional<StudyText> open() {
    if (isTyped && !Dialogs.confirm(parent, OPEN, "What you typed is not saved. Replace it?")) {
      return Optional.empty();
    }
    JFileChooser chooser = chooser(OPEN);
    if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    return attempt(OPEN, chooser.getSelectedFile(), StudyText::read);
  }

  /** The text as it was saved, with the recordings' path as seen from there. */
  Optional<StudyText> save(StudyText text) {
    JFileChooser chooser = chooser(SAVE);
    chooser.setSelectedFile(new File(file.toFile().getName()));
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    String path = chooser.getSelectedFile().getPath();
    File chosen =
        new File(
            path.toLowerCase(Locale.ROOT).endsWith(StudyText.EXTENSION)
                ? path
                : path + StudyText.EXTENSION);
    if (chosen.exists() && !Dialogs.confirm(parent, SAVE, "Replace " + chosen + "?")) {
      return Optional.empty();
    }
    return attempt(
        SAVE,
        chosen,
        target -> {
          StudyText moved = text.moved(file, target);
          WholeFile.write(target, moved.toString());
          return moved;
        });
  }

  private Optional<StudyText> attempt(String title, File chosen, Function<Path, StudyText> work) {
    try {
      Path target = chosen.toPath().toAbsolutePath();
      StudyText text = work.apply(target);
      file = target;
      isOnDisk = true;
      isTyped = false;
      return Optional.of(text);
    } catch (EmgException | InvalidPathException e) {
      Dialogs.error(parent, title, new EmgException(e.getMessage()));
      return Optional.empty();
    }
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser = Dialogs.chooser(title, isOnDisk ? file.toFile().getParentFile() : null);
    chooser.setFileFilter(new FileNameExtensionFilter("Study files", "study"));
    return chooser;
  }
}
