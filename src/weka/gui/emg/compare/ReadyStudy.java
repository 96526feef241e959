package weka.gui.emg.compare;

import java.nio.file.Path;
import java.util.List;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import weka.core.converters.EmgLoader;
import weka.emg.study.Studies;
import weka.emg.study.StudyOptions;
import weka.emg.study.StudyRun;
import weka.emg.study.design.Study;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;

/**
 * One of the package's studies: what it is run on, where its files go, and its headline figures.
 */
final class ReadyStudy {
  private static final String HELP =
      "A study compares all of a paper's features and classifiers, and writes a report with tables"
          + " and figures. It can take minutes. A run that was stopped carries on where it left"
          + " off.";

  private final JRadioButton simulated = new JRadioButton("the simulated examples", true);
  private final JRadioButton opened = Widgets.literal(new JRadioButton());
  private final JTextField folder =
      Widgets.named(
          new JTextField(), "Results folder", "Where the report and the other results are written");
  private final JTextArea lead = Widgets.named(Widgets.paragraph(HELP), "Study outcome", null);
  private final JPanel controls;
  private Study study = Studies.ALL.get(0);
  private OpenTrials offered;
  private String suggested = "";

  ReadyStudy(Session session, JButton start) {
    ButtonGroup sources = new ButtonGroup();
    List.of(opened, simulated).forEach(sources::add);
    List.of(opened, simulated).forEach(each -> each.addActionListener(event -> suggestFolder()));
    JPanel buttons =
        Widgets.row(Widgets.button("Browse…", "Chooses another folder", this::browse), start);
    controls =
        Widgets.stack(
            Widgets.form(
                "Run on",
                Widgets.row(simulated, opened),
                "Save in",
                Widgets.between(null, folder, buttons)),
            lead,
            null);
    offer(null);
    session.onOpen(this::offer);
  }

  JComponent controls() {
    return controls;
  }

  void choose(Study chosen) {
    study = chosen;
    suggestFolder();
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

  /** Keeps each study and source in a folder of its own, unless the user has named one. */
  private void suggestFolder() {
    if (folder.getText().equals(suggested)) {
      String source =
          opened.isSelected() ? offered.source().replaceFirst("\\.\\w+$", "") : "simulated";
      suggested =
          Path.of(System.getProperty("user.home"), "emg-results", study.name() + "-" + source)
              .toString();
      folder.setText(suggested);
    }
  }

  private void browse() {
    JFileChooser chooser = Dialogs.chooser("Folder for the results", null);
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    if (chooser.showDialog(controls, "Choose") == JFileChooser.APPROVE_OPTION) {
      folder.setText(chooser.getSelectedFile().getPath());
    }
  }

  StudyRun run() {
    StudyOptions options = new StudyOptions();
    options.setOut(folder.getText());
    EmgLoader loader = new EmgLoader();
    if (opened.isSelected()) {
      options.setData(offered.loader().retrieveFile().getPath());
      loader.setOptions(offered.loader().getOptions());
    }
    return new StudyRun(study, options, loader);
  }

  /** The study and its recordings, in a line. */
  String title() {
    return study.title()
        + ", on "
        + (opened.isSelected() && !offered.set().isSimulated()
            ? offered.source()
            : "simulated recordings");
  }

  /** Shows the headline figures, or the help while there are none. */
  void say(List<String> lines) {
    lead.setText(lines.isEmpty() ? HELP : String.join("\n", lines));
  }
}
