package weka.gui.emg.opening;

import emg.Text;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JOptionPane;
import weka.gui.emg.label.edit.EarlierLabels;
import weka.gui.emg.widget.Dialogs;

/** Keeps labels from seeming lost when they lie in another manifest than the file being opened. */
public final class SavedLabels {
  private SavedLabels() {}

  /** The file, or if the user wishes the manifest of labels that were saved beside it. */
  public static File offer(Component parent, File chosen) {
    if (!chosen.exists()) {
      return chosen;
    }
    Optional<Path> rescued = EarlierLabels.rescuedSince(chosen.toPath());
    if (rescued.isPresent()) {
      String question =
          Text.format(
              "Weka ended with unsaved labels, and kept them in %s. They are newer than those of"
                  + " %s. Which do you want to open?",
              rescued.get().getFileName(), chosen.getName());
      return accepts(parent, question, "The newer labels", "As last saved")
          ? rescued.get().toFile()
          : chosen;
    }
    Optional<Path> saved = EarlierLabels.beside(chosen.toPath());
    if (saved.isEmpty()) {
      return chosen;
    }
    String question =
        Text.format(
            "Labels for %s were saved in %s. Open it with them?",
            chosen.getName(), saved.get().getFileName());
    return accepts(parent, question, "With the labels", "Without them")
        ? saved.get().toFile()
        : chosen;
  }

  private static boolean accepts(Component parent, String question, String yes, String no) {
    return JOptionPane.showOptionDialog(
            parent,
            Dialogs.text(question),
            "Saved labels",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            new Object[] {yes, no},
            yes)
        != 1;
  }
}
