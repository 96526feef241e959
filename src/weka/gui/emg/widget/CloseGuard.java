package weka.gui.emg.widget;

import java.awt.Component;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/**
 * Asks before a window closes. Weka's own listeners dispose of it or end Java at once, so while
 * there is something to lose they are taken off, and hear of a closing only if it is allowed.
 */
public final class CloseGuard extends WindowAdapter {
  private final BooleanSupplier mayClose;
  private final Runnable rescue;
  private final Thread atExit;
  private JFrame frame;
  private List<WindowListener> others;
  private int operation;

  /** The rescue runs if Java or the window ends without asking, as on Program > Exit. */
  public CloseGuard(BooleanSupplier mayClose, Runnable rescue) {
    this.mayClose = mayClose;
    this.rescue = rescue;
    atExit = new Thread(rescue, "emg-rescue");
  }

  /** Starts to guard a component's window. */
  public void hold(Component inside) {
    if (frame == null && SwingUtilities.getWindowAncestor(inside) instanceof JFrame found) {
      frame = found;
      others = List.of(frame.getWindowListeners());
      operation = frame.getDefaultCloseOperation();
      others.forEach(frame::removeWindowListener);
      frame.addWindowListener(this);
      frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
      Runtime.getRuntime().addShutdownHook(atExit);
    }
  }

  public void release() {
    if (frame != null) {
      frame.removeWindowListener(this);
      others.forEach(frame::addWindowListener);
      frame.setDefaultCloseOperation(operation);
      frame = null;
      Runtime.getRuntime().removeShutdownHook(atExit);
    }
  }

  @Override
  public void windowClosing(WindowEvent event) {
    if (mayClose.getAsBoolean()) {
      release();
      SwingUtilities.invokeLater(
          () ->
              event
                  .getWindow()
                  .dispatchEvent(new WindowEvent(event.getWindow(), WindowEvent.WINDOW_CLOSING)));
    }
  }

  @Override
  public void windowClosed(WindowEvent event) {
    rescue.run();
    release();
    others.forEach(listener -> listener.windowClosed(event));
  }
}
