package weka.gui.emg.label;

import emg.EmgException;
import emg.signal.Length;
import emg.signal.condition.BurstFinder;
import java.awt.Component;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/** Asks for the lengths that bursts are found by, which are the options of the Bursts filter. */
final class BurstForm {
  private BurstForm() {}

  /** Asks until the lengths can be read, or the user gives up. */
  static Optional<BurstFinder> ask(Component parent, BurstFinder now) {
    JTextField window = field("Burst window", now.window());
    JTextField gap = field("Burst gap", now.gap());
    JTextField shortest = field("Shortest burst", now.shortest());
    JPanel form =
        Widgets.form(
            "Average the level over",
            window,
            "Join bursts closer than",
            gap,
            "Drop bursts shorter than",
            shortest);
    while (JOptionPane.showConfirmDialog(
            parent, form, "Find bursts", JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      try {
        return Optional.of(
            new BurstFinder(
                Length.parse("The average's length", window.getText()),
                Length.parseOrZero("The gap", gap.getText()).orElse(null),
                Length.parseOrZero("The shortest burst", shortest.getText()).orElse(null)));
      } catch (EmgException e) {
        Dialogs.error(parent, "Find bursts", e);
      }
    }
    return Optional.empty();
  }

  private static JTextField field(String name, Length value) {
    return Widgets.named(
        new JTextField(Objects.toString(value, "0"), 8), name, "A length such as 250ms or 0.25s");
  }
}
