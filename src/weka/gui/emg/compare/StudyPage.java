package weka.gui.emg.compare;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import emg.EmgException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.table.DefaultTableModel;
import weka.core.converters.EmgLoader;
import weka.emg.grid.Cell;
import weka.emg.study.Studies;
import weka.emg.study.StudyOptions;
import weka.emg.study.StudyRun;
import weka.emg.study.design.Study;
import weka.emg.study.report.Caveats;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Browser;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/** Runs a study, shows its accuracies and opens its report. */
public final class StudyPage {
  private static final String HELP =
      "A study compares all of a paper's features and classifiers, and writes a report with tables"
          + " and figures. It can take minutes. A run that was stopped carries on where it left"
          + " off.";

  private static final List<String> HEADINGS =
      List.of("Protocol", "Features", "Classifier", "Accuracy (%)", "SD", "Published (%)");

  /** A run that ended, with the lines of its summary.csv and the cells that they are of. */
  private record Finished(StudyRun.Ending ending, List<List<String>> summary, List<Cell> cells) {}

  private final Session session;
  private final JComboBox<String> study =
      Widgets.choice("Study", "The study to run", Studies.ALL.stream().map(Study::title).toList());
  private final JRadioButton simulated = new JRadioButton("the simulated examples", true);
  private final JRadioButton opened = Widgets.literal(new JRadioButton());
  private final JTextField folder =
      Widgets.named(
          new JTextField(), "Results folder", "Where the report and the other results are written");
  private final JTextArea lead = Widgets.named(Widgets.paragraph(HELP), "Study outcome", null);
  private final JTable summary = Widgets.table("Study results");
  private final JButton report =
      Widgets.button("Open report", "Shows the report in a web browser", this::openReport);
  private final JPanel page;
  private OpenTrials offered;
  private String suggested = "";
  private Path reportFile;

  public StudyPage(Session session) {
    this.session = session;
    ButtonGroup sources = new ButtonGroup();
    List.of(opened, simulated).forEach(sources::add);
    List.of(opened, simulated).forEach(each -> each.addActionListener(event -> suggestFolder()));
    study.addActionListener(event -> suggestFolder());
    report.setEnabled(false);
    JButton run =
        session.starter("Run study", "Runs every part of the study", () -> true, this::run);
    JPanel form =
        Widgets.form(
            "Study", Widgets.row(study),
            "Run on", Widgets.row(simulated, opened),
            "Save in",
                Widgets.between(
                    null,
                    folder,
                    Widgets.row(
                        Widgets.button("Browse…", "Chooses another folder", this::browse),
                        Widgets.prominent(run))));
    JPanel outcome = Widgets.between(null, lead, Widgets.stack(report, new JPanel(), null));
    page =
        Widgets.padded(
            Widgets.stack(form, Widgets.stack(outcome, new JScrollPane(summary), null), null));
    offer(null);
    session.onOpen(this::offer);
  }

  public JComponent component() {
    return page;
  }

  /** A study reads files, so that its experiment and its flow can be run again. */
  private void offer(OpenTrials recordings) {
    offered = recordings;
    boolean isFile = offered != null && offered.loader() != null;
    opened.setText(
        isFile ? "what is open (" + offered.source() + ")" : "your own (use Open… first)");
    opened.setEnabled(isFile);
    (isFile ? opened : simulated).setSelected(true);
    suggestFolder();
  }

  private Study study() {
    return Studies.ALL.get(study.getSelectedIndex());
  }

  /** Keeps each study and source in a folder of its own, unless the user has named one. */
  private void suggestFolder() {
    if (folder.getText().equals(suggested)) {
      String source =
          opened.isSelected() ? offered.source().replaceFirst("\\.\\w+$", "") : "simulated";
      suggested =
          Path.of(System.getProperty("user.home"), "emg-results", study().name() + "-" + source)
              .toString();
      folder.setText(suggested);
    }
  }

  private void browse() {
    JFileChooser chooser = Dialogs.chooser("Folder for the results", null);
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    if (chooser.showDialog(page, "Choose") == JFileChooser.APPROVE_OPTION) {
      folder.setText(chooser.getSelectedFile().getPath());
    }
  }

  private void run() {
    StudyOptions options = new StudyOptions();
    options.setOut(folder.getText());

    EmgLoader loader = new EmgLoader();
    if (opened.isSelected()) {
      options.setData(offered.loader().retrieveFile().getPath());
      loader.setOptions(offered.loader().getOptions());
    }
    StudyRun run = new StudyRun(study(), options, loader);
    String title =
        study().title()
            + ", on "
            + (opened.isSelected() && !offered.set().isSimulated()
                ? offered.source()
                : "simulated recordings");
    report.setEnabled(false);
    lead.setText(HELP);
    summary.setModel(new DefaultTableModel());
    session.start(
        "Running the study",
        progress -> {
          StudyRun.Ending ending =
              run.run(
                  done ->
                      progress.report("Study: " + done, (double) done.finished() / done.total()));
          return new Finished(
              ending,
              read(ending.report().resolveSibling("summary.csv")),
              run.findings().results().grid().cells());
        },
        finished -> show(title, finished));
  }

  private static List<List<String>> read(Path file) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
      return csv.stream().map(CsvRecord::getFields).toList();
    }
  }

  private void show(String title, Finished finished) {
    reportFile = finished.ending().report();
    report.setEnabled(true);
    lead.setText(title + "\n" + String.join("\n", finished.ending().lead()));
    List<List<String>> lines = finished.summary();
    DefaultTableModel model = new DefaultTableModel(lines.size() - 1, 0);
    for (int c = 0; c < HEADINGS.size(); c++) {
      int column = c;
      Widgets.addColumn(
          model,
          HEADINGS.get(c),
          row ->
              Optional.of(lines.get(row + 1).get(column))
                  .filter(text -> !text.isEmpty())
                  .orElse(null));
    }
    Widgets.addColumn(
        model,
        "Note",
        row ->
            Caveats.of(finished.cells().get(row)).stream()
                .reduce((a, b) -> a + "; " + b)
                .orElse(null));
    Widgets.showSortable(summary, model);
    if (finished.ending().failure() != null) {
      Dialogs.error(
          page, "Part of the study failed", new EmgException(finished.ending().failure()));
    }
  }

  private void openReport() {
    Browser.open(page, reportFile);
  }
}
