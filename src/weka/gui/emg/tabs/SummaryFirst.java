package weka.gui.emg.tabs;

import java.awt.Component;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Pattern;
import javax.swing.JTextArea;
import javax.swing.JViewport;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import weka.gui.emg.widget.Widgets;
import weka.gui.explorer.ClassifierPanel;

/**
 * Shows the summary of a result in the Classify tab. Weka shows a result's end, which for a data
 * set that lists more movements than were opened is a screen of zeros.
 */
public final class SummaryFirst {
  private static final String SUMMARY = "=== Summary ===";
  private static final Pattern ABSENT_CLASS = Pattern.compile("(?m)^[ 0]++\\| ");
  private static final int MANY_ABSENT = 5;

  /** Weka scrolls to the end once the text is laid out, and this has to come after that. */
  private static final int PAUSE_MILLISECONDS = 150;

  private SummaryFirst() {}

  /** Watches the Classify tab, if it is among some panels. */
  public static void install(List<?> panels) {
    panels.stream()
        .filter(ClassifierPanel.class::isInstance)
        .flatMap(panel -> Widgets.within((Component) panel, JTextArea.class))
        .forEach(SummaryFirst::watch);
  }

  /** Where a result should be shown from; −1 if it has few zeros, or is none of this package's. */
  public static int start(String result) {
    int summary = result.lastIndexOf(SUMMARY);
    return result.contains(".emg.")
            && summary >= 0
            && ABSENT_CLASS.matcher(result.substring(summary)).results().count() >= MANY_ABSENT
        ? summary
        : -1;
  }

  private static void watch(JTextArea output) {
    Timer pause = new Timer(PAUSE_MILLISECONDS, event -> scroll(output));
    pause.setRepeats(false);
    output.getDocument().addUndoableEditListener(event -> pause.restart());
  }

  private static void scroll(JTextArea output) {
    int start = start(output.getText());
    if (start >= 0 && output.getParent() instanceof JViewport port) {
      try {
        port.validate();
        output.setCaretPosition(start);
        Rectangle2D line = output.modelToView2D(start);
        port.setViewPosition(new Point(0, line == null ? 0 : (int) line.getY()));
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
