package weka.gui.emg.compare;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.TrialSet;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.io.File;
import java.nio.file.Files;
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
import javax.swing.JTabbedPane;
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
import weka.emg.study.report.Findings;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Browser;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/** Compares pipelines by mouse. The ticks and the text are two views of one study file. */
public final class ComparePage {
  private static final int TYPING_PAUSE = 400;
  private static final String NO_DATA = "Open recordings first, or a study file that names some.";

  /** What is done with a run, off the event thread. It gives what is then done on it. */
  @FunctionalInterface
  private interface Use {
    Runnable of(StudyRun run, Path folder, Jobs.Progress progress) throws Exception;
  }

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
  private final RankingView results = new RankingView();
  private final JTabbedPane views = new JTabbedPane();
  private final JButton report =
      Widgets.button(
          "Open report",
          "Shows every test, the figures, the tables for LaTeX and a methods paragraph",
          this::openReport);
  private final Timer typing = new Timer(TYPING_PAUSE, event -> readEditor());
  private final StudyStore store;
  private final JPanel page;
  private StudyTicks draft = StudyTicks.first();
  private String suggested = "";
  private Path reportFile;
  private boolean isShowing;

  public ComparePage(Session session) {
    this.session = session;
    JPanel buttons =
        Widgets.row(
            report,
            session.starter(
                "Open in Experimenter",
                "Starts Weka's Experimenter on this comparison",
                () -> true,
                this::toExperimenter),
            session.starter(
                "Open in KnowledgeFlow",
                "Starts Weka's KnowledgeFlow on this comparison",
                () -> true,
                this::toFlow));
    JButton compare =
        session.starter(
            "Compare", "Runs every cell, and tests the differences", () -> true, this::compare);
    baseline.setPrototypeDisplayValue("log hudgins 250ms with LDA");
    baseline.addActionListener(event -> chooseBaseline());
    views.addTab("Ranking", results.table());
    views.addTab("Chart", results.chart());
    views.addTab("Study file", fileView());
    JPanel start =
        Widgets.between(
            null,
            count,
            Widgets.stack(
                Widgets.row("Baseline", baseline, Widgets.prominent(compare)), new JPanel(), null));
    page =
        Widgets.padded(
            Widgets.stack(
                Widgets.stack(null, ticks(), start),
                views,
                Widgets.between(null, buttons, results.chooser())));
    store = new StudyStore(page);
    report.setEnabled(false);
    show(draft);
    suggestFolder("study");
    session.onOpen(this::offer);
  }

  public JComponent component() {
    return page;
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

  private JComponent fileView() {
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
    clearResults();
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
              clearResults();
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
    List<String> pipelines = cells.stream().map(Cell::pipeline).distinct().toList();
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

  private void clearResults() {
    results.clear();
    report.setEnabled(false);
  }

  private void compare() {
    clearResults();
    start(
        "Comparing",
        (run, out, progress) -> {
          StudyRun.Ending ending =
              run.run(done -> progress.report("Comparing: " + done, done.percent() / 100.0));
          return () -> show(ending, run.findings());
        });
  }

  private void show(StudyRun.Ending ending, Findings findings) {
    reportFile = ending.report();
    report.setEnabled(true);
    results.show(findings);
    views.setSelectedIndex(views.getSelectedIndex() == 1 ? 1 : 0);
    if (ending.failure() != null) {
      session.error("Part of the comparison failed", new EmgException(ending.failure()));
    }
  }

  private void toExperimenter() {
    start(
        "Setting up the experiment",
        (run, out, progress) -> {
          run.setUp();
          Experiment experiment = Experiment.read(out.resolve(StudyRun.EXPERIMENT).toString());
          // A run of its own must not replace the comparison's results.arff.
          ((InstancesResultListener) experiment.getResultListener())
              .setOutputFile(out.resolve("experimenter-results.arff").toFile());
          return () -> WekaWindows.experimenter(page, experiment);
        });
  }

  private void toFlow() {
    start(
        "Setting up the flow",
        (run, out, progress) -> {
          run.setUp();
          Path whole = out.resolve(StudyRun.WHOLE_FLOW);
          if (!Files.exists(out.resolve(StudyRun.FLOW))) {
            throw new EmgException(
                "KnowledgeFlow cannot score a regression on targets. Use Open in Experimenter.");
          } else if (!Files.exists(whole)) {
            Warnings.warn(
                "The cells are too many for one canvas, so the flow has only the baseline. Tick"
                    + " fewer to see all.");
          }
          Path flow = Files.exists(whole) ? whole : out.resolve(StudyRun.FLOW);
          return () -> WekaWindows.knowledgeFlow(page, flow);
        });
  }

  private void start(String title, Use use) {
    readEditor();
    StudyText text = draft.text();
    Path file = store.file();
    String root = folder.getText().strip();
    TrialSet table = text.value("data").isEmpty() ? table() : null;
    if (text.value("data").isEmpty() && table == null || root.isEmpty()) {
      session.error(
          title + " failed",
          new EmgException(
              root.isEmpty() ? "Name a folder for the results, under Study file." : NO_DATA));
      return;
    }
    session.<Runnable>start(
        title,
        progress -> {
          StudyFile study =
              new StudyFile(
                  table == null
                      ? text
                      : text.with("data", RunFolders.keep(Path.of(root), table).toString()),
                  file);
          Path out = RunFolders.of(Path.of(root), study);
          StudyOptions options = new StudyOptions();
          options.setOut(out.toString());
          StudyRun run = new StudyRun(study.study(), options, new EmgLoader());
          run.reuse(RunFolders.all(Path.of(root)));
          return use.of(run, out, progress);
        },
        Runnable::run);
  }

  private void openReport() {
    Browser.open(page, reportFile);
  }
}
