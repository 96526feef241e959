package weka.gui.emg.label;

import emg.EmgException;
import emg.Text;
import emg.inspect.ChannelChecks;
import emg.inspect.Flaw;
import emg.read.label.Mark;
import emg.signal.Signal;
import emg.signal.condition.BurstFinder;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.UIManager;
import weka.emg.Failures;
import weka.emg.plot.AmplitudeUnit;
import weka.gui.emg.label.edit.ActivityLevel;
import weka.gui.emg.label.edit.BurstSearch;
import weka.gui.emg.label.edit.CueOrder;
import weka.gui.emg.label.edit.FoundBursts;
import weka.gui.emg.label.edit.LabelDocument;
import weka.gui.emg.label.edit.LabelEditor;
import weka.gui.emg.label.edit.LabelState;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.FlawLine;
import weka.gui.emg.widget.JobBar;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/** The controls for labelling one document, around its plot. */
final class LabelDesk {
  private static final int WIDEST_TABLE = 320;
  private static final int SCROLL_BAR = 10;
  private static final String USUAL_HINT =
      "The wheel zooms. Keys 1 to 9 name the selected span. More… lists all that mouse and keys"
          + " do.";

  /** What the traces are worked out from. */
  private record Wanted(int take, Set<Integer> leftOut, BurstFinder finder) {}

  private final LabelDocument document;
  private final LabelEditor editor;
  private final LabelPlot plot;
  private final LabelCommands commands;
  private final JTextField cues =
      Widgets.named(
          new JTextField(),
          "Cues",
          "The movements in their order, repeated as needed: fist, open, pinch. fist*5 is five in a"
              + " row");
  private final JLabel status = Widgets.named(Widgets.literal(new JLabel()), "Label status", null);
  private final JLabel hint = Widgets.hint(USUAL_HINT);
  private final FlawLine flaws = new FlawLine();
  private final Map<Signal, List<Flaw>> knownFlaws =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final JobBar bar;

  /** Apart from the bar's, so that turning to another recording stops no search for bursts. */
  private final Jobs plotting = new JobBar(new JLabel(), (title, outcome, warnings) -> {}).jobs();

  private final JPanel panel;
  private BurstSearch search = BurstSearch.USUAL;
  private FoundBursts lastFound = FoundBursts.NONE;
  private Wanted wanted;
  private String usedCues = "";

  /** What was last said, and of which labels: it stands until they change. */
  private String remark = "";

  private LabelState remarked;
  private volatile boolean isWarning;

  LabelDesk(LabelDocument document, OpenTrials opened, Runnable save, Runnable saveAs) {
    this.document = document;
    editor = document.editor();
    plot =
        new LabelPlot(
            editor, document.channels(), opened.unit() == AmplitudeUnit.MICROVOLTS ? " µV" : "");
    commands = new LabelCommands(editor, plot);
    for (int t = 0; t < opened.flaws().size(); t++) {
      knownFlaws.put(opened.set().trials().get(t).signal(), opened.flaws().get(t));
    }
    LabelMouse mouse =
        new LabelMouse(
            plot, editor, commands, text -> hint.setText(text.isEmpty() ? USUAL_HINT : text));
    mouse.install();
    JTable table = new SpanTable(editor, plot::showSelection).table();
    commands.bind(plot, mouse::release);
    commands.bind(table, mouse::release);
    status.setFont(Widgets.plainFont());
    hint.setEnabled(true);
    hint.setForeground(Color.GRAY.darker());
    bar =
        new JobBar(
            Widgets.between(null, new NameKeys(commands).component(), editButtons(saveAs)),
            (title, outcome, warnings) -> {});

    plot.setBorder(BorderFactory.createLineBorder(Color.LIGHT_GRAY));
    JScrollPane list = new JScrollPane(table);
    list.setMinimumSize(new Dimension(0, 0));
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, list, plot);
    split.setBorder(null);
    split.setDividerLocation(Math.min(WIDEST_TABLE, table.getPreferredSize().width + SCROLL_BAR));
    panel =
        Widgets.stack(
            Widgets.stack(steps(save), status, null),
            split,
            Widgets.stack(flaws.component(), bar.component(), hint));
    commands.bindPage(panel, mouse::release, save);
    if (document.unplaced() > 0) {
      say(
          Text.count(document.unplaced(), "opened trial")
              + " could not be placed, as when trials overlap, and will not be saved.",
          true);
    }
    if (LabelPage.hasOneTrialEach(opened)) {
      say(
          "Each movement has one trial. If it holds several contractions, press Find bursts.",
          false);
    }
    if (editor.isChanged()) {
      say(
          "The labels that were saved for single files have been taken over. Save them for the"
              + " folder.",
          false);
    }
    editor.onChange(this::follow);
    follow();
  }

  JComponent component() {
    return panel;
  }

  LabelDocument document() {
    return document;
  }

  /** Selects the span of one of the opened trials, while there is still one for each. */
  void select(int trial, int trials) {
    List<LabelEditor.Place> all = editor.places(place -> true);
    if (all.size() == trials && !editor.isChanged() && trial >= 0) {
      editor.select(all.get(trial).take(), List.of(all.get(trial)));
      plot.showSelection();
    }
  }

  void stop() {
    bar.jobs().stop();
    plotting.stop();
  }

  /** Uses cues that were typed but not yet used, and tells whether the labels are to be saved. */
  boolean isReadyToSave() {
    boolean isUsed = cues.getText().isBlank() || cues.getText().equals(usedCues);
    if (bar.jobs().isBusy()
        || !isUsed && !editor.labels().all().allMatch(Mark::isNamed) && !nameByCues()) {
      return false;
    }
    long unnamed = editor.labels().all().filter(mark -> !mark.isNamed()).count();
    return unnamed == 0
        || Dialogs.confirm(
            panel,
            "Save labels",
            "Without a name: "
                + Text.count(unnamed, "span")
                + ". No model can learn from those. Save all the same?");
  }

  /** Says something in the place of the count of spans, until the labels change. */
  void say(String text, boolean warns) {
    remark = text;
    remarked = editor.labels();
    isWarning = warns;
    showStatus();
  }

  private JComponent steps(Runnable save) {
    cues.addActionListener(event -> nameByCues());
    JButton saver =
        Widgets.button(
            "Save labels",
            "Writes a label file and a manifest beside the recording, and opens their" + " trials",
            save);
    bar.jobs().onChange(() -> saver.setEnabled(!bar.jobs().isBusy()));
    JButton find =
        Widgets.button(
            "Find bursts",
            "Makes a span of each contraction, in every recording. It replaces the spans that are"
                + " there",
            this::findBursts);
    return Widgets.between(
        Widgets.row(find, "Cues"),
        cues,
        Widgets.row(
            Widgets.button(
                "Name spans",
                "Names this recording's spans in the order of the cues, or the selected spans if"
                    + " there are several",
                this::nameByCues),
            button(
                "Add rest",
                "Makes trials of rest from the gaps, so that a model can tell rest from movement",
                () -> editor.labels().all().findAny().isPresent(),
                () -> withBursts(found -> editor.addRest(found.activity()))),
            Widgets.prominent(saver)));
  }

  private JComponent editButtons(Runnable saveAs) {
    BooleanSupplier any = () -> !editor.selected().isEmpty();
    JButton more =
        Widgets.button(
            "More…", "Burst settings, names from files, Save as, and the keys", () -> {});
    more.addActionListener(event -> moreMenu(saveAs).show(more, 0, 0));
    JPanel row = new JPanel(new FlowLayout(FlowLayout.RIGHT, 1, 0));
    for (JButton each :
        List.of(
            button("Name…", "Names the selected spans (Enter)", any, commands::askName),
            button(
                "Split",
                "Splits the selected span where it is quietest. S splits at the pointer",
                () -> commands.single().isPresent(),
                () -> commands.split(-1)),
            button(
                "Leave out",
                "Deletes the selected spans. The recording stays as it is (Delete)",
                any,
                editor::delete),
            button("Undo", "Ctrl+Z", editor::canUndo, commands::undo),
            button("Redo", "Ctrl+Y", editor::canRedo, commands::redo),
            more)) {
      each.setMargin(new Insets(2, 4, 2, 4));
      row.add(each);
    }
    return row;
  }

  private JPopupMenu moreMenu(Runnable saveAs) {
    JPopupMenu menu = new JPopupMenu();
    LabelCommands.item(
        menu,
        "Burst settings…",
        true,
        () -> BurstForm.ask(panel, search).ifPresent(this::findWith));
    LabelCommands.item(menu, "Name spans after their files", true, editor::nameAfterFiles);
    LabelCommands.item(menu, "Save as…", true, saveAs);
    LabelCommands.item(menu, "Zoom out", true, plot::showAll);
    LabelCommands.item(menu, "Mouse and keys", true, commands::explain);
    return menu;
  }

  /** A button that hands the keys back to the plot. */
  private JButton button(String text, String tip, BooleanSupplier possible, Runnable action) {
    JButton button = Widgets.button(text, tip, action);
    button.addActionListener(event -> plot.requestFocusInWindow());
    button.setEnabled(possible.getAsBoolean());
    editor.onChange(() -> button.setEnabled(possible.getAsBoolean()));
    return button;
  }

  private void findWith(BurstSearch chosen) {
    search = chosen;
    findBursts();
  }

  private void findBursts() {
    withBursts(this::found);
  }

  private void withBursts(Consumer<FoundBursts> use) {
    BurstSearch asked = search;
    Set<Integer> leftOut = editor.labels().leftOut();
    bar.jobs()
        .start("Finding bursts", progress -> asked.in(editor.takes(), leftOut), use, this::failed);
  }

  private void found(FoundBursts found) {
    lastFound = found;
    List<List<BurstFinder.Burst>> bursts = found.bursts();
    editor.found(bursts);
    usedCues = editor.labels().all().allMatch(Mark::isNamed) ? usedCues : "";
    long without = bursts.stream().filter(List::isEmpty).count();
    if (without == bursts.size()) {
      say(
          "No burst was found. Drag the red threshold down, or drag across the plot to add a span.",
          true);
    } else if (without > 0) {
      say(
          Text.count(without, "recording")
              + " had no burst and stayed as before. "
              + editor.labels().summary(),
          false);
    }
    found.doubt(editor).ifPresent(doubt -> say(doubt, true));
    (editor.labels().all().allMatch(Mark::isNamed) ? plot : cues).requestFocusInWindow();
  }

  private boolean nameByCues() {
    try {
      CueOrder order = CueOrder.parse(cues.getText());
      int count = lastFound.name(editor, order);
      usedCues = count == 0 ? "" : cues.getText();
      say(count == 0 ? "There is no span to name yet. Press Find bursts." : "", true);
      plot.requestFocusInWindow();
      return count > 0;
    } catch (EmgException e) {
      failed(e);
      cues.requestFocusInWindow();
      return false;
    }
  }

  private void failed(Throwable problem) {
    say(Failures.reason(problem), true);
  }

  private void follow() {
    showStatus();
    Wanted now = new Wanted(editor.shown(), editor.labels().leftOut(), search.finder());
    if (now.equals(wanted)) {
      return;
    }
    wanted = now;
    Signal signal = editor.take().signal();
    plotting.start(
        "Plotting",
        progress -> {
          if (!knownFlaws.containsKey(signal)) {
            knownFlaws.put(signal, ChannelChecks.of(signal));
          }
          return new LabelTraces(signal, ActivityLevel.of(now.finder, signal, now.leftOut));
        },
        traces -> {
          plot.show(traces);
          flaws.show(
              knownFlaws.get(signal).stream()
                  .filter(flaw -> !now.leftOut.contains(flaw.channel()))
                  .toList(),
              document.channels());
        },
        this::failed);
  }

  private void showStatus() {
    LabelState labels = editor.labels();
    boolean stands = !remark.isEmpty() && labels.equals(remarked);
    String text = stands ? remark : (editor.isChanged() ? "Not saved. " : "") + labels.summary();
    if (!stands && labels.all().findAny().isEmpty()) {
      text = "Press Find bursts, or drag across the plot to add a span. Each span will be a trial.";
    } else if (!stands && labels.all().noneMatch(Mark::isNamed)) {
      text =
          Text.count(labels.all().count(), "span")
              + ". Type the movements in their order under Cues, such as fist, open, pinch, and"
              + " press Enter.";
    }
    status.setText(text);
    status.setToolTipText("Labels: " + text);
    status.setForeground(
        stands && isWarning ? new Color(0xA8200D) : UIManager.getColor("Label.foreground"));
  }
}
