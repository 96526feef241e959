package weka.emg;

import emg.Console;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import weka.gui.LogPanel;
import weka.gui.experiment.RunPanel;

/**
 * Shows warnings in the log and status area of the Explorer, KnowledgeFlow and the Experimenter.
 * Weka hands a filter or loader no log, so they are looked for in the open windows.
 */
public final class WindowLogs {
  private static final int POLL_MILLISECONDS = 100;

  /** A warning that each fold repeats is shown once. Only the event thread uses this. */
  private static final Map<Thread, Set<String>> SHOWN = new WeakHashMap<>();

  private WindowLogs() {}

  /** Starts to show warnings. It may be called any number of times, and opens no display. */
  public static void connect() {
    Console.showIn(WindowLogs::show);
  }

  private static void show(Thread worker, String warning) {
    if (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().startsWith("AWT-EventQueue"))) {
      EventQueue.invokeLater(
          () -> {
            if (worker == Thread.currentThread()
                || SHOWN.computeIfAbsent(worker, any -> new HashSet<>()).add(warning)) {
              Arrays.stream(Window.getWindows())
                  .filter(Window::isShowing)
                  .forEach(window -> show(window, worker, warning));
            }
          });
    }
  }

  private static void show(Component part, Thread worker, String warning) {
    if (part instanceof weka.gui.beans.LogPanel flow) {
      if (flow.isShowing()) {
        flow.logMessage("[WARNING] " + warning);
        flow.statusMessage("@!@EMG|WARNING: " + warning.replace('|', '/'));
      }
    } else if (part instanceof LogPanel explorer) {
      explorer.logMessage("Warning: " + warning);
      keepInStatus(explorer, worker, "Warning (see Log): " + warning);
    } else if (part instanceof JTextArea log
        && SwingUtilities.getAncestorOfClass(RunPanel.class, log) != null) {
      log.setLineWrap(true);
      log.setWrapStyleWord(true);
      log.append("Warning: " + warning + "\n");
    } else if (part instanceof Container container) {
      Arrays.stream(container.getComponents()).forEach(child -> show(child, worker, warning));
    }
  }

  /** The Explorer ends each piece of work by writing OK, so the status is set again after that. */
  private static void keepInStatus(LogPanel panel, Thread worker, String status) {
    panel.statusMessage(status);
    if (worker != Thread.currentThread()) {
      Timer timer = new Timer(POLL_MILLISECONDS, null);
      timer.addActionListener(
          event -> {
            if (!worker.isAlive() || !panel.isDisplayable()) {
              timer.stop();
              panel.statusMessage(status);
            }
          });
      timer.start();
    }
  }
}
