package weka.gui.emg.compare;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import weka.gui.emg.widget.Widgets;

/** A titled group of tick boxes that scrolls. */
public final class TickList {
  private static final int ROWS = 4;

  private final String title;
  private final BiConsumer<String, Boolean> ticked;
  private final JPanel boxes = new JPanel(new GridLayout(ROWS, 0));
  private final JScrollPane pane = new JScrollPane(Widgets.between(boxes, new JPanel(), null));
  private final Map<String, JCheckBox> byName = new LinkedHashMap<>();

  public TickList(String title, BiConsumer<String, Boolean> ticked) {
    this.title = title;
    this.ticked = ticked;
    pane.setBorder(BorderFactory.createTitledBorder(title));
    pane.getHorizontalScrollBar().setUnitIncrement(4 * Widgets.GAP);
  }

  public JComponent component() {
    return pane;
  }

  /** Boxes that stay keep the keyboard's focus. */
  public void show(List<StudyTicks.Tick> ticks) {
    List<String> names = ticks.stream().map(StudyTicks.Tick::name).toList();
    if (!names.equals(List.copyOf(byName.keySet()))) {
      byName.clear();
      boxes.removeAll();
      names.forEach(name -> byName.put(name, box(name)));
      // A grid fills row by row, and a list is read column by column.
      int columns = (names.size() + ROWS - 1) / ROWS;
      for (int place = 0; place < ROWS * columns; place++) {
        int index = place % columns * ROWS + place / columns;
        boxes.add(index < names.size() ? byName.get(names.get(index)) : new JPanel());
      }
      // Where the page is too narrow, each list scrolls.
      pane.setMinimumSize(
          new Dimension(
              0,
              pane.getPreferredSize().height
                  + pane.getHorizontalScrollBar().getPreferredSize().height));
      pane.revalidate();
      pane.repaint();
    }
    for (StudyTicks.Tick tick : ticks) {
      byName.get(tick.name()).setSelected(tick.isOn());
      byName.get(tick.name()).setToolTipText(title + ": " + tick.meaning());
    }
  }

  private JCheckBox box(String name) {
    JCheckBox box = Widgets.literal(new JCheckBox());
    box.setText(name);
    box.setMargin(new Insets(0, 0, 0, 0));
    box.addActionListener(event -> ticked.accept(name, box.isSelected()));
    return box;
  }
}
