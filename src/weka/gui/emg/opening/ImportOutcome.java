package weka.gui.emg.opening;

import emg.signal.TrialSet;
import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableModel;
import weka.core.converters.LoadResult;
import weka.gui.emg.widget.Widgets;

/** What the import dialog's options give: an error or warnings, and the trials by class. */
final class ImportOutcome {
  private static final Color ERROR_PAPER = new Color(0xFDE3E1);
  private static final Color ERROR_INK = new Color(0x7A1610);
  private static final Color GOOD_PAPER = new Color(0xE4F4E4);
  private static final Color GOOD_INK = new Color(0x17491B);
  private static final int LINES = 5;

  /** The first letter of a message that has lost its file's name, unless a user's name follows. */
  private static final Pattern FIRST_WORD =
      Pattern.compile(
          "(?m)(?<=^|^• )(?=(this|the|these|its?|no|several|column|line|samples?|left|only)"
              + " )[a-z]");

  private final JTextArea text = Widgets.named(Widgets.paragraph(""), "Import message", null);
  private final JScrollPane messages = new JScrollPane(text);
  private final JTable table = Widgets.table("Trials by class");
  private final JPanel counts = Widgets.stack(null, new JScrollPane(table), null);

  /** The messages have a fixed height, so that nothing moves while the user types. */
  ImportOutcome() {
    Widgets.padded(text).setOpaque(true);
    text.setFocusable(false);
    text.setBackground(counts.getBackground());
    int line = text.getFontMetrics(text.getFont()).getHeight();
    messages.setPreferredSize(new Dimension(0, LINES * line + 3 * Widgets.GAP));
    counts.setBorder(BorderFactory.createTitledBorder("Trials by class"));
  }

  JComponent messages() {
    return messages;
  }

  JComponent counts() {
    return counts;
  }

  /** Either text may be empty. */
  void say(String problem, String warnings) {
    if (!problem.isEmpty()) {
      show((problem + "\n" + warnings).strip(), ERROR_PAPER, ERROR_INK);
    } else if (!warnings.isEmpty()) {
      show(
          "This can be opened, but check:\n" + warnings.replaceAll("(?m)^", "• "),
          Widgets.WARNING_PAPER,
          Widgets.WARNING_INK);
    } else {
      show("This can be opened. Check the roles and the trials by class.", GOOD_PAPER, GOOD_INK);
    }
  }

  void count(Optional<TrialSet> set) {
    DefaultTableModel model = new DefaultTableModel();
    if (set.isPresent()) {
      List<List<String>> rows = LoadResult.byClass(set.get());
      model.setColumnIdentifiers(rows.get(0).toArray());
      rows.stream().skip(1).forEach(row -> model.addRow(row.toArray()));
    }
    Widgets.showSortable(table, model);
  }

  private void show(String message, Color paper, Color ink) {
    text.setText(
        FIRST_WORD.matcher(message).replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT)));
    text.setBackground(paper);
    text.setForeground(ink);
    messages.getVerticalScrollBar().setValue(0);
  }
}
