package weka.gui.emg.widget;

import emg.EmgException;
import emg.io.WholeFile;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jfree.chart.JFreeChart;
import weka.emg.plot.Charts;

/** Shows a chart that can be saved, or a message in its place. */
public final class ChartView extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final String CHART = "chart";
  private static final String MESSAGE = "message";

  /** Saved pictures have twice the pixels of the screen each way, for print. */
  private static final int SAVED_DENSITY = 2;

  private final CardLayout cards = new CardLayout();
  private final ZoomPanel panel = new ZoomPanel();
  private final JTextArea message;
  private final JButton save =
      Widgets.button("Save PNG…", "Saves the plot as it is shown", this::save);
  private File folder;

  public ChartView(String name) {
    setLayout(cards);
    Widgets.named(panel, name, null);
    message = Widgets.named(Widgets.paragraph(""), name + " message", null);
    message.setBorder(BorderFactory.createEmptyBorder(24, 24, 24, 24));
    JScrollPane pane = new JScrollPane(panel);
    add(pane, CHART);
    JPanel paper = new JPanel(new BorderLayout());
    paper.setBorder(pane.getBorder());
    paper.setBackground(Color.WHITE);
    message.setForeground(Color.DARK_GRAY);
    paper.add(message);
    add(paper, MESSAGE);
    setMinimumSize(new Dimension(200, 100));
    say("");
  }

  /** Shows a chart, with a scroll bar if there is less room than its least height in pixels. */
  public void show(JFreeChart chart, int leastHeight) {
    panel.show(chart, leastHeight);
    save.setEnabled(true);
    cards.show(this, CHART);
  }

  public void say(String text) {
    panel.show(null, 0);
    message.setText(text);
    save.setEnabled(false);
    cards.show(this, MESSAGE);
  }

  public ZoomPanel panel() {
    return panel;
  }

  /** The button that saves this view, for its page to place. */
  public JButton saveButton() {
    return save;
  }

  private void save() {
    JFreeChart chart = panel.getChart();
    JFileChooser chooser = Dialogs.chooser("Save the plot", folder);
    chooser.setFileFilter(new FileNameExtensionFilter("PNG pictures", "png"));
    chooser.setSelectedFile(new File("plot.png"));
    if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    folder = chooser.getCurrentDirectory();
    String path = chooser.getSelectedFile().getPath();
    File file = new File(path.toLowerCase(Locale.ROOT).endsWith(".png") ? path : path + ".png");
    if (file.exists() && !Dialogs.confirm(this, "Save the plot", "Replace " + file + "?")) {
      return;
    }
    try {
      WholeFile.write(
          file.toPath(), Charts.png(chart, panel.getWidth(), panel.getHeight(), SAVED_DENSITY));
    } catch (EmgException e) {
      Dialogs.error(this, "Cannot save the plot", e);
    } catch (InvalidPathException e) {
      Dialogs.error(
          this,
          "Cannot save the plot",
          new EmgException(file + " is not a valid name. Type another."));
    }
  }
}
