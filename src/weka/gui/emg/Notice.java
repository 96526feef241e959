package weka.gui.emg;

import java.awt.BorderLayout;
import java.util.Collection;
import javax.swing.JButton;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/** A strip that shows the warnings of the last job, and is hidden while there are none. */
final class Notice extends JPanel {
  private static final long serialVersionUID = 1L;

  private final JTextArea first = Widgets.named(Widgets.paragraph(""), "Warning", null);
  private final JButton more = Widgets.button("", "Shows every warning", this::showAll);
  private String all = "";

  Notice() {
    super(new BorderLayout(Widgets.GAP, 0));
    Widgets.padded(this).setBackground(Widgets.WARNING_PAPER);
    first.setForeground(Widgets.WARNING_INK);
    JPanel buttons =
        Widgets.row(more, Widgets.button("Hide", "The log keeps it", () -> setVisible(false)));
    buttons.setOpaque(false);
    add(first);
    add(buttons, BorderLayout.EAST);
    setVisible(false);
  }

  void show(Collection<String> warnings) {
    all = String.join("\n\n", warnings);
    first.setText(warnings.stream().findFirst().orElse(""));
    more.setText("All " + warnings.size() + "…");
    more.setVisible(warnings.size() > 1);
    setVisible(!warnings.isEmpty());
  }

  private void showAll() {
    JOptionPane.showMessageDialog(this, Dialogs.text(all), "Warnings", JOptionPane.WARNING_MESSAGE);
  }
}
