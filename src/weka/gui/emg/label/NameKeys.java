package weka.gui.emg.label;

import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Insets;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import weka.gui.emg.widget.Widgets;

/** A button for each name that has a key, in its colour, which is also the plot's legend. */
final class NameKeys {
  private static final int SWATCH = 10;

  private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEFT, 1, 0));
  private final LabelCommands commands;
  private List<String> shown = List.of();

  NameKeys(LabelCommands commands) {
    this.commands = commands;
    commands.editor().onChange(this::follow);
    follow();
  }

  JComponent component() {
    return panel;
  }

  private void follow() {
    List<String> names = commands.editor().names();
    if (!names.equals(shown)) {
      shown = names;
      panel.removeAll();
      IntStream.range(0, Math.min(names.size(), LabelCommands.KEYS)).forEach(this::add);
      panel.revalidate();
      panel.repaint();
    }
  }

  private void add(int number) {
    String name = shown.get(number);
    JButton button =
        Widgets.button(
            number + 1 + " " + name,
            "Gives the selected spans this name, as the key " + (number + 1) + " does",
            () -> commands.name(number));
    button.setIcon(new Swatch(LabelPainter.colour(name, shown)));
    button.setFont(Widgets.plainFont());
    button.setMargin(new Insets(2, 3, 2, 3));
    button.setFocusable(false);
    panel.add(button);
  }

  private record Swatch(Color colour) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics g, int x, int y) {
      g.setColor(colour);
      g.fillRect(x, y, SWATCH, SWATCH);
    }

    @Override
    public int getIconWidth() {
      return SWATCH;
    }

    @Override
    public int getIconHeight() {
      return SWATCH;
    }
  }
}
