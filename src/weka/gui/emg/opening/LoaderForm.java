package weka.gui.emg.opening;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import weka.core.Option;
import weka.core.converters.EmgLoader;
import weka.gui.emg.widget.Widgets;

/**
 * A field for each of the loader's options. Unlike Weka's own form, it hands on whatever is typed,
 * so that a bad number is an error and is not ignored. At first it shows only the usual options,
 * those that are set, and those that a message has named.
 */
final class LoaderForm {
  private static final int COLUMNS = 13;
  private static final int TIP_PIXELS = 300;
  private static final int SCROLL_STEP = 16;
  private static final Pattern FLAG = Pattern.compile("(?<![^\\s(])-([a-z]+(?:-[a-z]+)?)\\b");
  private static final Map<String, List<String>> OFFERS =
      Map.of(
          "-unit", List.of("", "V", "mV", "uV"),
          "-binary",
              List.of("", "int8", "uint8", "int16", "int16be", "int32", "float32", "float64"),
          "-encoding", List.of("", "UTF-8", "windows-1250", "windows-1251", "GBK", "Shift_JIS"),
          "-classes", List.of("", "present"));

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Set<String> shown = new HashSet<>(Set.of("-rate", "-unit", "-rename"));
  private final Set<String> hidden = new HashSet<>();
  private final JCheckBox all = new JCheckBox("Show all options");
  private final JPanel panel;

  /** The text is null for a switch. */
  private record Row(JLabel label, JComponent field, JTextField text) {
    String value() {
      return text != null ? text.getText().strip() : ((JCheckBox) field).isSelected() ? "true" : "";
    }
  }

  /** Shows the options that a loader has now, and calls back at every change. */
  LoaderForm(EmgLoader loader, Runnable changed) {
    List<String> words = List.of(loader.getOptions());
    JPanel grid = new JPanel(new GridBagLayout());
    for (Option option : Collections.list(loader.listOptions())) {
      String flag = "-" + option.name();
      Row row = row(option);
      place(grid, row.label(), 0);
      place(grid, row.field(), 1);
      rows.put(flag, row);
      int given = words.indexOf(flag);
      if (given >= 0) {
        set(flag, row.text() == null ? "true" : words.get(given + 1));
      }
      listen(row, changed);
    }
    all.addActionListener(event -> layOut());
    JScrollPane pane = new JScrollPane(Widgets.padded(Widgets.stack(grid, new JPanel(), null)));
    pane.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
    pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    pane.getVerticalScrollBar().setUnitIncrement(SCROLL_STEP);
    pane.setPreferredSize(pane.getPreferredSize());
    pane.setBorder(null);
    panel = Widgets.stack(null, pane, all);
    panel.setBorder(BorderFactory.createTitledBorder("Options (point at one for help)"));
    layOut();
  }

  JComponent component() {
    return panel;
  }

  /** Blank if the option is not given. */
  String get(String flag) {
    return rows.get(flag).value();
  }

  /** A switch takes "true" or a blank. */
  void set(String flag, String value) {
    Row row = rows.get(flag);
    if (row.text() == null) {
      ((JCheckBox) row.field()).setSelected(!value.isEmpty());
    } else if (row.field() instanceof JComboBox<?> box) {
      box.setSelectedItem(value);
    } else {
      row.text().setText(value);
      row.text().setCaretPosition(0);
    }
    shown.add(flag);
    layOut();
  }

  /** Another field for an option, which always holds the same text. */
  JTextField twin(String flag) {
    JTextField own = rows.get(flag).text();
    return Widgets.named(new JTextField(own.getDocument(), null, 0), null, own.getToolTipText());
  }

  /** Leaves an option to its twin. */
  void hide(String flag) {
    hidden.add(flag);
    layOut();
  }

  void focus(String flag) {
    rows.get(flag).field().requestFocusInWindow();
  }

  /** A message with the options called as they are here. */
  String reworded(String message) {
    return FLAG.matcher(message).replaceAll(flag -> rows.containsKey(flag.group()) ? "“$1”" : "$0");
  }

  /** Shows the options that a message names, in bold. */
  void pointOut(String message) {
    List<String> named = FLAG.matcher(message).results().map(MatchResult::group).toList();
    shown.addAll(named);
    Font plain = Widgets.plainFont();
    rows.forEach(
        (flag, row) ->
            row.label().setFont(named.contains(flag) ? plain.deriveFont(Font.BOLD) : plain));
    layOut();
  }

  /** The options as on the command line, without those that are blank. */
  String[] words() {
    List<String> words = new ArrayList<>();
    rows.forEach(
        (flag, row) -> {
          if (!row.value().isEmpty()) {
            words.addAll(row.text() == null ? List.of(flag) : List.of(flag, row.value()));
          }
        });
    return words.toArray(String[]::new);
  }

  private void layOut() {
    rows.forEach(
        (flag, row) -> {
          boolean isShown = all.isSelected() || shown.contains(flag) || !row.value().isEmpty();
          row.label().setVisible(isShown && !hidden.contains(flag));
          row.field().setVisible(row.label().isVisible());
        });
  }

  private void place(JPanel grid, JComponent part, int column) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = column;
    place.gridy = rows.size();
    place.weightx = column;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(0, column * Widgets.GAP, Widgets.GAP, 0);
    grid.add(part, place);
  }

  private static Row row(Option option) {
    String flag = "-" + option.name();
    String tip = "<html><div width=" + TIP_PIXELS + ">" + option.description().replace("<", "&lt;");
    JLabel label = new JLabel(flag.equals("-rate") ? "rate (Hz)" : option.name());
    label.setToolTipText(tip);
    label.setFont(Widgets.plainFont().deriveFont(Font.BOLD));
    JComponent field;
    JTextField text = null;
    if (option.numArguments() == 0) {
      field = new JCheckBox();
    } else if (OFFERS.containsKey(flag)) {
      JComboBox<String> box = Widgets.choice(null, tip, OFFERS.get(flag));
      box.setEditable(true);
      text = (JTextField) box.getEditor().getEditorComponent();
      field = box;
    } else {
      text = new JTextField(COLUMNS);
      field = text;
    }
    label.setLabelFor(field);
    return new Row(label, Widgets.named(field, flag, tip), text);
  }

  private static void listen(Row row, Runnable changed) {
    if (row.field() instanceof JCheckBox box) {
      box.addItemListener(event -> changed.run());
      return;
    }
    row.text()
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                changed.run();
              }
            });
  }
}
