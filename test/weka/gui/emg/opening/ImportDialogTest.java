package weka.gui.emg.opening;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import emg.read.MadeUpCase;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Robot;
import java.awt.Window;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.Test;
import weka.core.converters.LoadRequest;

public class ImportDialogTest extends MadeUpCase {
  private static final int PATIENCE_SECONDS = 60;

  @Test
  public void textInAnotherEncodingIsMendedFromTheList() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    String text =
        table("time,bíceps (µV),label", i -> i / 1000.0 + ",~," + (i < 300 ? "flexión" : "puño"));
    LoadRequest request =
        LoadRequest.of(write("brazo.csv", text.getBytes(Charset.forName("windows-1252"))));
    SwingUtilities.invokeLater(
        () -> new ImportDialog(new JPanel(), request, Optional.empty()).ask());
    try {
      assertContains(message("line 1"), "not in UTF-8", "windows-1252");
      JComboBox<?> encodings = (JComboBox<?>) shown("-encoding", any -> true);
      photograph("import-encoding", SwingUtilities.getWindowAncestor(encodings));
      SwingUtilities.invokeAndWait(() -> encodings.setSelectedIndex(1));
      assertEquals("windows-1252", encodings.getSelectedItem());
      assertContains(message("can be opened"), "Check the roles");
    } finally {
      SwingUtilities.invokeAndWait(() -> Stream.of(Window.getWindows()).forEach(Window::dispose));
    }
  }

  private static String message(String part) throws Exception {
    return ((JTextArea)
            shown(
                "Import message",
                area -> ((JTextArea) area).getText().toLowerCase(Locale.ROOT).contains(part)))
        .getText();
  }

  /** Waits until a named component is on the screen and passes a test. */
  private static Component shown(String name, Predicate<Component> test) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    List<Component> found = new ArrayList<>();
    while (found.isEmpty()) {
      assertTrue("never saw " + name, System.nanoTime() < end);
      Thread.sleep(20);
      SwingUtilities.invokeAndWait(
          () ->
              Stream.of(Window.getWindows())
                  .flatMap(ImportDialogTest::all)
                  .filter(each -> each.isShowing() && name.equals(each.getName()))
                  .filter(test)
                  .forEach(found::add));
    }
    return found.get(0);
  }

  private static Stream<Component> all(Component root) {
    Stream<Component> children =
        root instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
    return Stream.concat(Stream.of(root), children.flatMap(ImportDialogTest::all));
  }

  private static void photograph(String name, Window window) throws Exception {
    String folder = System.getProperty("emg.pictures", "");
    if (!folder.isEmpty()) {
      Thread.sleep(1200);
      ImageIO.write(
          new Robot().createScreenCapture(window.getBounds()),
          "png",
          new File(folder, name + ".png"));
    }
  }
}
