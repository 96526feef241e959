package weka.gui.emg;

import emg.Text;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JOptionPane;
import weka.gui.emg.internal.EarlierLabels;

/** Keeps labels from seeming lost when the recording is opened in the place of its manifest. */
final class SavedLabels {
  private SavedLabels() {}

  /** The file, or if the user wishes the manifest of labels that were saved beside it. */
  static File offer(Component parent, File chosen) {
    Optional<Path> saved =
        chosen.exists() ? EarlierLabels.beside(chosen.toPath()) : Optional.empty();
    if (saved.isEmpty()) {
      return chosen;
    }
    Object[] choices = {"With the labels", "Without them"};
    int choice =
        JOptionPane.showOptionDialog(
            parent,
            Dialogs.text(
                Text.format(
                    "Labels for %s were saved in %s. Open it with them?",
                    chosen.getName(), saved.get().getFileName())),
            "Saved labels",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            choices,
            choices[0]);
    return choice == 1 ? chosen : saved.get().toFile();
  }
}
