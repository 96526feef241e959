package weka.gui.emg.widget;

import java.awt.Component;
import java.awt.Desktop;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;

/** Opens a report in the user's web browser, or says where it is if none can be started. */
public final class Browser {
  private Browser() {}

  public static void open(Component parent, Path report) {
    Thread launcher =
        new Thread(
            () -> {
              try {
                Desktop.getDesktop().browse(report.toUri());
              } catch (IOException | UnsupportedOperationException e) {
                SwingUtilities.invokeLater(() -> showPlace(parent, report));
              }
            },
            "emg-browser");
    launcher.setDaemon(true);
    launcher.start();
  }

  private static void showPlace(Component parent, Path report) {
    String message =
        "Java cannot start a web browser here. The report is this file:\n\n"
            + report
            + "\n\nOpen it in any browser. It needs no other file, so it can be copied to another"
            + " computer. Its accuracies are also in the table on this page.";
    Object[] choices = {"Copy the path", "Close"};
    int choice =
        JOptionPane.showOptionDialog(
            parent,
            Dialogs.text(message),
            "The report",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.INFORMATION_MESSAGE,
            null,
            choices,
            choices[0]);
    if (choice == 0) {
      Toolkit.getDefaultToolkit()
          .getSystemClipboard()
          .setContents(new StringSelection(report.toString()), null);
    }
  }
}
