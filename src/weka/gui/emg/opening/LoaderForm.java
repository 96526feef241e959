package weka.gui.emg.opening;

import emg.read.ReadOption;
import emg.read.ReadOptions;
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
  private static final Map<ReadOption<?>, List<String>> OFFERS =
      Map.of(
          ReadOption.UNIT, List.of("", "V", "mV", "uV"),
          ReadOption.BINARY,
              List.of("", "int8", "uint8", "int16", "int16be", "int32", "float32", "float64"),
          ReadOption.ENCODING,
              List.of(
                  "",
                  "windows-1252",
                  "windows-1250",
                  "windows-1251",
                  "windows-1254",
                  "ISO-8859-1",
                  "x-MacRoman",
                  "GBK",
                  "Big5",
                  "Shift_JIS",
                  "EUC-KR",
                  "UTF-8",
                  "UTF-16LE",
                  "UTF-16BE"),
          ReadOption.CLASSES, List.of("", "present"));

  private final Map<ReadOption<?>, Row> rows = new LinkedHashMap<>();
  private final Set<ReadOption<?>> shown =
      new HashSet<>(Set.of(ReadOption.RATE, ReadOption.UNIT, ReadOption.RENAME));
  private final Set<ReadOption<?>> hidden = new HashSet<>();
  private final JCheckBox all = new JCheckBox("Show all options");
  private final JPanel panel;

  /** The text is null for a switch. */
  private record Row(JLabel label, JComponent field, JTextField text) {
    String value() {
      return text != null ? text.getText().strip() : ((JCheckBox) field).isSelected() ? "true" : "";
    }
  }

  /** Shows some options, and calls back at every change. */
  LoaderForm(ReadOptions given, Runnable changed) {

    JPanel grid = new JPanel(new GridBagLayout());
    for (Option help : Collections.list(new EmgLoader().listOptions())) {
      ReadOption<?> option = ReadOption.withFlag("-" + help.name());
      Row row = row(option, help.description());
      place(grid, row.label(), 0);
      place(grid, row.field(), 1);
      rows.put(option, row);
      if (given.has(option)) {
        set(option, given.text(option));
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
  String get(ReadOption<?> option) {
    return rows.get(option).value();
  }

  /** A switch takes "true" or a blank. */
  void set(ReadOption<?> option, String value) {
    Row row = rows.get(option);
    if (row.text() == null) {
      ((JCheckBox) row.field()).setSelected(!value.isEmpty());
    } else if (row.field() instanceof JComboBox<?> box) {
      box.setSelectedItem(value);
    } else {
      row.text().setText(value);
      row.text().setCaretPosition(0);
    }
    shown.add(option);
    layOut();
  }

  /** Another field for an option, which always holds the same text. */
  JTextField twin(ReadOption<?> option) {
    JTextField own = rows.get(option).text();
    return Widgets.named(new JTextField(own.getDocument(), null, 0), null, own.getToolTipText());
  }

  /** Leaves an option to its twin. */
  void hide(ReadOption<?> option) {
    hidden.add(option);
    layOut();
  }

  void focus(ReadOption<?> option) {
    rows.get(option).field().requestFocusInWindow();
  }

  /** A message with the options called as they are here. */
  String reworded(String message) {
    return FLAG.matcher(message).replaceAll(flag -> isOption(flag.group()) ? "“$1”" : "$0");
  }

  /** Shows the options that a message names, in bold. */
  void pointOut(String message) {
    List<String> flags = FLAG.matcher(message).results().map(MatchResult::group).toList();
    List<ReadOption<?>> named =
        rows.keySet().stream().filter(option -> flags.contains(option.flag())).toList();
    shown.addAll(named);
    Font plain = Widgets.plainFont();
    rows.forEach(
        (option, row) ->
            row.label().setFont(named.contains(option) ? plain.deriveFont(Font.BOLD) : plain));
    layOut();
  }

  /** The options as on the command line, without those that are blank. */
  String[] words() {
    List<String> words = new ArrayList<>();
    rows.forEach(
        (option, row) -> {
          if (!row.value().isEmpty()) {
            words.addAll(
                row.text() == null ? List.of(option.flag()) : List.of(option.flag(), row.value()));
          }
        });
    return words.toArray(String[]::new);
  }

  private boolean isOption(String word) {
    return rows.keySet().stream().map(ReadOption::flag).anyMatch(word::equals);
  }

  private void layOut() {
    rows.forEach(
        (option, row) -> {
          boolean isShown = all.isSelected() || shown.contains(option) || !row.value().isEmpty();
          row.label().setVisible(isShown && !hidden.contains(option));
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

  private static Row row(ReadOption<?> option, String help) {
    String tip = "<html><div width=" + TIP_PIXELS + ">" + help.replace("<", "&lt;");
    JLabel label = new JLabel(option == ReadOption.RATE ? "rate (Hz)" : option.name());
    label.setToolTipText(tip);
    label.setFont(Widgets.plainFont().deriveFont(Font.BOLD));
    JComponent field;
    JTextField text = null;
    if (option.isSwitch()) {
      field = new JCheckBox();
    } else if (OFFERS.containsKey(option)) {
      JComboBox<String> box = Widgets.choice(null, tip, OFFERS.get(option));
      box.setEditable(true);
      text = (JTextField) box.getEditor().getEditorComponent();
      field = box;
    } else {
      text = new JTextField(COLUMNS);
      field = text;
    }
    label.setLabelFor(field);
    return new Row(label, Widgets.named(field, option.flag(), tip), text);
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
