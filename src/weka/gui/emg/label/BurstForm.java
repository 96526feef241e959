package weka.gui.emg.label;

import emg.EmgException;
import emg.signal.Length;
import emg.signal.condition.BurstFinder;
import emg.signal.condition.CuePlan;
import java.awt.Component;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import weka.gui.emg.label.edit.BurstSearch;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/**
 * Asks for the cues and lengths that bursts are found by, which are the options of the Bursts
 * filter.
 */
final class BurstForm {
  private BurstForm() {}

  /** Asks until the lengths can be read, or the user gives up. */
  static Optional<BurstSearch> ask(Component parent, BurstSearch now) {
    JTextField count =
        Widgets.named(
            new JTextField(now.count() == 0 ? "" : String.valueOf(now.count()), 8),
            "Number of cues",
            "Leave it empty to go by the rhythm");
    JTextField hold =
        Widgets.named(
            new JTextField(Objects.toString(now.hold(), ""), 8),
            "Length of a contraction",
            "Such as 3s. Leave it empty to go by most bursts");
    JTextField window = field("Burst window", now.finder().window());
    JTextField gap = field("Burst gap", now.finder().gap());
    JTextField shortest = field("Shortest burst", now.finder().shortest());
    JPanel form =
        Widgets.form(
            "Cues in each recording, if known",
            count,
            "Length of a contraction, if known",
            hold,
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
            new BurstSearch(
                new BurstFinder(
                    Length.parse("The average's length", window.getText()),
                    Length.parseOrZero("The gap", gap.getText()).orElse(null),
                    Length.parseOrZero("The shortest burst", shortest.getText()).orElse(null)),
                CuePlan.number("The number of cues", count.getText()),
                Length.parseOrZero("The length of a contraction", hold.getText()).orElse(null)));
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
