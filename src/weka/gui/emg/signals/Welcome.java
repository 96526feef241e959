package weka.gui.emg.signals;

import java.awt.Dimension;
import java.awt.GridBagLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import weka.gui.emg.widget.Widgets;

/** What the Signals page shows until there are recordings. */
public final class Welcome {
  private static final int WIDTH = 470;
  private static final String TEXT =
      "Open a file, a folder or a zip: CSV and other text, Excel, MAT, EDF, C3D, NumPy and more, or"
          + " the export of your recording software. Recordings opened in Preprocess show here"
          + " too.\n\n"
          + "Then take the pages from left to right: look at the signals and label them, choose"
          + " features, evaluate a classifier on repetitions or subjects that it has not seen, and"
          + " apply it to another recording.\n";

  private Welcome() {}

  public static JComponent with(JButton open, JButton simulated) {
    JLabel title = Widgets.heading(1.5f);
    title.setText("Hand movements from surface EMG");
    JTextArea text = Widgets.paragraph(TEXT);
    text.setSize(WIDTH, 1);
    text.setPreferredSize(new Dimension(WIDTH, text.getPreferredSize().height));
    JPanel centred = new JPanel(new GridBagLayout());
    centred.add(Widgets.stack(title, text, Widgets.row(Widgets.prominent(open), simulated)));
    return centred;
  }
}
