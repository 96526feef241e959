package weka.gui.emg.widget;

import emg.EmgException;
import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.emg.Failures;
import weka.gui.explorer.ExplorerDefaults;

/** Plain dialogs: wrapped text that can be copied, and never a stack trace. */
public final class Dialogs {
  private static final int WIDTH = 460;
  private static final int MOST_HEIGHT = 300;

  private Dialogs() {}

  public static void error(Component parent, String title, Throwable problem) {
    JOptionPane.showMessageDialog(
        parent, text(Failures.reason(problem)), title, JOptionPane.ERROR_MESSAGE);
  }

  /** A message of any length, for an option pane. */
  public static JComponent text(String message) {
    JTextArea area = Widgets.paragraph(message);
    area.setSize(WIDTH, 1);
    int height = area.getPreferredSize().height;
    JScrollPane pane = new JScrollPane(area);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setOpaque(false);
    pane.getViewport().setOpaque(false);
    pane.setPreferredSize(new Dimension(WIDTH, Math.min(height + Widgets.GAP, MOST_HEIGHT)));
    return pane;
  }

  public static boolean confirm(Component parent, String title, String question) {
    return JOptionPane.showConfirmDialog(
            parent, text(question), title, JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION;
  }

  /** A file chooser that starts in a folder, or if that is null where Preprocess does. */
  public static JFileChooser chooser(String title, File folder) {
    JFileChooser chooser =
        new JFileChooser(
            folder == null ? new File(ExplorerDefaults.getInitialDirectory()) : folder);
    chooser.setDialogTitle(title);
    return chooser;
  }

  /** Asks for a file to write, adds the extension if it is left off, and asks before replacing. */
  public static Optional<File> saveAs(
      Component parent, JFileChooser chooser, String name, String extension, String kind) {
    String suffix = "." + extension;
    chooser.setFileFilter(new FileNameExtensionFilter(kind + " (*" + suffix + ")", extension));
    chooser.setSelectedFile(new File(name.replaceAll("[\\\\/:*?\"<>|]", "_") + suffix));
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      String path = chooser.getSelectedFile().getPath();
      File file = new File(path.toLowerCase(Locale.ROOT).endsWith(suffix) ? path : path + suffix);
      try {
        if (!Files.exists(file.toPath())
            || confirm(parent, chooser.getDialogTitle(), "Replace " + file + "?")) {
          return Optional.of(file);
        }
      } catch (InvalidPathException e) {
        error(
            parent,
            chooser.getDialogTitle(),
            new EmgException(file + " is not a valid name. Type another."));
      }
    }
    return Optional.empty();
  }
}
