package weka.gui.emg.widget;

import java.awt.CardLayout;
import java.awt.Dimension;
import java.util.Collection;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;

/**
 * Shows what a job is doing, how far it is, and a Stop button, in the place of another component. A
 * quick job passes unseen.
 */
public final class JobBar implements Jobs.Watcher {
  private static final int DELAY_MILLISECONDS = 250;
  private static final int STEPS = 1000;
  private static final String IDLE = "idle";
  private static final String BUSY = "busy";

  private final Jobs jobs = new Jobs(this);
  private final Messages messages;
  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final JLabel step = Widgets.literal(new JLabel());
  private final JProgressBar bar = new JProgressBar(0, STEPS);
  private final JButton stop = Widgets.button("Stop", "Stops this work", jobs::stop);
  private final Timer delay = new Timer(DELAY_MILLISECONDS, event -> cards.show(panel, BUSY));

  /** Where the end of a job is told. */
  @FunctionalInterface
  public interface Messages {
    void ended(String title, String outcome, Collection<String> warnings);
  }

  public JobBar(JComponent idle, Messages messages) {
    this.messages = messages;
    delay.setRepeats(false);
    bar.setPreferredSize(new Dimension(120, bar.getPreferredSize().height));
    JPanel right = Widgets.row(bar, stop);
    panel.add(idle, IDLE);
    panel.add(Widgets.between(null, step, right), BUSY);
  }

  public JComponent component() {
    return panel;
  }

  public Jobs jobs() {
    return jobs;
  }

  /** Calls a listener when a job has run long enough to be shown. */
  public void onSlow(Runnable listener) {
    delay.addActionListener(event -> listener.run());
  }

  /** Calls a listener when the user presses Stop. */
  public void onStop(Runnable listener) {
    stop.addActionListener(event -> listener.run());
  }

  @Override
  public void started(String title) {
    report(title + "…", Double.NaN);
    delay.restart();
  }

  @Override
  public void report(String text, double share) {
    step.setText(text);
    bar.setIndeterminate(Double.isNaN(share));
    bar.setValue((int) (share * STEPS));
  }

  @Override
  public void ended(String title, String outcome, Collection<String> warnings) {
    delay.stop();
    bar.setIndeterminate(false);
    cards.show(panel, IDLE);
    messages.ended(title, outcome, warnings);
  }
}
