package weka.gui.emg.widget;

import emg.inspect.Flaw;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;

/** One line on what the checks found in a trial, with the whole list a click away. */
public final class FlawLine {
  private final JLabel text = Widgets.named(Widgets.literal(new JLabel()), "Flaws", null);
  private final JButton more =
      Widgets.button("Details…", "Every flaw, and what to do", this::explain);
  private final JPanel panel = Widgets.between(null, text, more);
  private String details = "";

  public FlawLine() {
    panel.setBackground(Widgets.WARNING_PAPER);
    panel.setBorder(BorderFactory.createEmptyBorder(2, Widgets.GAP, 2, 2));
    text.setForeground(Widgets.WARNING_INK);
  }

  public JComponent component() {
    return panel;
  }

  /** Shows the flaws of a trial's channels, or nothing if there are none. */
  public void show(List<Flaw> flaws, List<String> channels) {
    List<String> lines =
        flaws.stream().map(flaw -> channels.get(flaw.channel()) + " " + flaw.detail()).toList();
    text.setText(String.join("; ", lines));
    details =
        String.join(".\n", lines)
            + ".\n\n"
            + flaws.stream()
                .map(flaw -> flaw.kind().remedy())
                .distinct()
                .collect(Collectors.joining("\n"));
    panel.setVisible(!flaws.isEmpty());
  }

  private void explain() {
    JOptionPane.showMessageDialog(
        panel.getRootPane(),
        Dialogs.text(details),
        "Flaws in this trial",
        JOptionPane.WARNING_MESSAGE);
  }
}
