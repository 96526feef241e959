package weka.gui.emg.compare;

import emg.EmgException;
import emg.Text;
import emg.signal.TrialSet;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Timer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import weka.core.converters.EmgLoader;
import weka.emg.grid.Cell;
import weka.emg.study.StudyOptions;
import weka.emg.study.StudyRun;
import weka.emg.study.file.FileStudy;
import weka.emg.study.file.StudyFile;
import weka.emg.study.file.StudyText;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/** A comparison of the user's own. The ticks and the text are two views of one study file. */
final class OwnComparison {
  private static final int TYPING_PAUSE = 400;
  private static final String NO_DATA = "Open recordings first, or a study file that names some.";

  private final Session session;
  private final Map<String, TickList> lists = new LinkedHashMap<>();
  private final JTextArea editor = Widgets.named(new JTextArea(), "Study file", null);
  private final JTextArea count = Widgets.named(Widgets.paragraph(""), "Cells", null);
  private final JComboBox<String> baseline =
      Widgets.choice("Baseline", "The pipeline that the others are tested against", List.of());
  private final JTextField folder =
      Widgets.named(
          new JTextField(),
          "Comparisons folder",
          "Each comparison gets a folder of its own in this one");
  private final Timer typing = new Timer(TYPING_PAUSE, event -> readEditor());
  private final StudyStore store;
  private final Runnable outdated;
  private final JComponent controls;
  private final JComponent fileView;
  private StudyTicks draft = StudyTicks.first();
  private String suggested = "";
  private boolean isShowing;

  /** The listener hears when the results on show are no longer of this comparison's recordings. */
  OwnComparison(Session session, JButton start, Runnable outdated) {
    this.session = session;
    this.outdated = outdated;
    baseline.setPrototypeDisplayValue("log hudgins 250ms with LDA");
    baseline.addActionListener(event -> chooseBaseline());
    fileView = editorView();
    JPanel buttons = Widgets.stack(Widgets.row("Baseline", baseline, start), new JPanel(), null);
    controls = Widgets.stack(null, ticks(), Widgets.between(null, count, buttons));
    store = new StudyStore(controls);
    show(draft);
    suggestFolder("study");
    session.onOpen(this::offer);
  }

  JComponent controls() {
    return controls;
  }

  /** The study file's text, with the buttons that open and save it. */
  JComponent fileView() {
    return fileView;
  }

  private JComponent ticks() {
    JPanel row = new JPanel(new GridBagLayout());
    List<String> keys =
        List.of(
            StudyTicks.FEATURES, StudyTicks.WINDOWS, StudyTicks.CLASSIFIER, StudyTicks.PROTOCOL);
    List<String> titles = List.of("Features", "Windows", "Classifiers", "Hold out");
    for (int k = 0; k < keys.size(); k++) {
      String key = keys.get(k);
      lists.put(key, new TickList(titles.get(k), (name, on) -> tick(key, name, on)));
      GridBagConstraints place = new GridBagConstraints();
      place.fill = GridBagConstraints.BOTH;
      place.weightx = k % 2 == 0 ? 4 : 3;
      place.weighty = 1;
      row.add(lists.get(key).component(), place);
    }
    return row;
  }

  private JComponent editorView() {
    editor.setFont(new Font(Font.MONOSPACED, Font.PLAIN, Widgets.plainFont().getSize()));
    typing.setRepeats(false);
    editor
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                if (!isShowing) {
                  store.noteTyping();
                  typing.restart();
                }
              }
            });
    JPanel files =
        Widgets.row(
            Widgets.button("Open study…", "Opens a study file", this::open),
            Widgets.button(
                "Save study…",
                "Saves this text, for later or for the command EmgStudy",
                this::save));
    return Widgets.padded(
        Widgets.stack(
            null,
            new JScrollPane(editor),
            Widgets.between(new JLabel("Results in"), folder, files)));
  }

  private void offer(OpenTrials opened) {
    readEditor();
    String data = opened.loader() == null ? "" : opened.loader().retrieveFile().getAbsolutePath();
    show(withValidBaseline(draft.on(data, opened.options(), opened.set())));
    suggestFolder(opened.source());
    outdated.run();
  }

  private void suggestFolder(String source) {
    if (folder.getText().equals(suggested)) {
      String name = source.replaceFirst("\\.\\w+$", "").replaceAll("[^\\p{L}\\d.-]+", "-");
      suggested =
          new File(
                  System.getProperty("user.home"),
                  "emg-results" + File.separator + "compare-" + name)
              .getPath();
      folder.setText(suggested);
    }
  }

  private void open() {
    store
        .open()
        .ifPresent(
            text -> {
              typing.stop();
              show(draft.with(text));
              outdated.run();
            });
  }

  private void save() {
    readEditor();
    store.save(draft.text()).ifPresent(text -> show(draft.with(text)));
  }

  private void tick(String key, String name, boolean on) {
    readEditor();
    show(withValidBaseline(draft.tick(key, name, on)));
  }

  /** Without a baseline that is no longer among the pipelines. */
  private StudyTicks withValidBaseline(StudyTicks next) {
    StudyTicks without = next.with(next.text().with("against", ""));
    return problem(next).isPresent() && problem(without).isEmpty() ? without : next;
  }

  private Optional<String> problem(StudyTicks own) {
    try {
      own.cells(store.file());
      return Optional.empty();
    } catch (EmgException e) {
      return e.getMessage().lines().findFirst();
    }
  }

  private void chooseBaseline() {
    if (!isShowing && baseline.getSelectedIndex() >= 0) {
      String chosen = Widgets.chosen(baseline);
      readEditor();
      show(draft.with(draft.text().with("against", chosen)));
    }
  }

  private void readEditor() {
    typing.stop();
    StudyText typed = StudyText.of(editor.getText());
    if (!typed.equals(draft.text())) {
      show(draft.with(typed));
    }
  }

  private void show(StudyTicks next) {
    draft = next;
    isShowing = true;
    if (!StudyText.of(editor.getText()).equals(draft.text())) {
      editor.setText(draft.text().toString());
      editor.setCaretPosition(0);
    }
    lists.forEach((key, list) -> list.show(draft.ticks(key)));
    baseline.removeAllItems();
    Optional<String> problem = problem(draft);
    count.setForeground(problem.isPresent() ? Widgets.WARNING_INK : editor.getForeground());
    count.setText(problem.orElseGet(() -> counted(draft.cells(store.file()))));
    isShowing = false;
  }

  /** Lists the pipelines as baselines, and says how many cells there are. */
  private String counted(List<Cell> cells) {
    List<String> pipelines = cells.stream().map(Cell::name).distinct().toList();
    pipelines.forEach(baseline::addItem);
    String against = draft.text().value("against");
    if (!against.isEmpty() && !cells.isEmpty()) {
      baseline.setSelectedItem(FileStudy.baseline(against, cells).toString());
    }
    String data = draft.text().value("data");
    if (data.isEmpty() && table() == null) {
      return NO_DATA;
    }
    return cells.isEmpty()
        ? "Nothing is ticked under Hold out, which takes open recordings with two labelled trials"
            + " or more."
        : Text.format(
            "%s: %s, %s, on %s",
            Text.count(cells.size(), "cell"),
            Text.count(pipelines.size(), "pipeline"),
            Text.count(cells.stream().map(Cell::protocol).distinct().count(), "split"),
            data.isEmpty() ? "the trials from Preprocess" : new File(data).getName());
  }

  /** The open trials if they have no file, else null. */
  private TrialSet table() {
    OpenTrials opened = session.recordings();
    return opened == null || opened.loader() != null ? null : opened.set();
  }

  /** What sets the run up, off the event thread. */
  Jobs.Work<StudyRun> run() {
    readEditor();
    StudyText text = draft.text();
    Path file = store.file();
    String root = folder.getText().strip();
    TrialSet table = text.value("data").isEmpty() ? table() : null;
    return progress -> {
      if (root.isEmpty()) {
        throw new EmgException("Name a folder for the results, under Study file.");
      } else if (text.value("data").isEmpty() && table == null) {
        throw new EmgException(NO_DATA);
      }
      StudyFile study =
          new StudyFile(
              table == null
                  ? text
                  : text.with("data", RunFolders.keep(Path.of(root), table).toString()),
              file);
      StudyOptions options = new StudyOptions();
      options.setOut(RunFolders.of(Path.of(root), study).toString());
      StudyRun run = new StudyRun(study.study(), options, new EmgLoader());
      run.reuse(RunFolders.all(Path.of(root)));
      return run;
    };
  }
}
