package weka.gui.emg.compare;

import emg.EmgException;
import emg.Warnings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import weka.emg.study.Studies;
import weka.emg.study.StudyRun;
import weka.emg.study.report.Findings;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Browser;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;

/** Runs a comparison of the user's own or one of the package's studies, and shows its ranking. */
public final class ComparePage {
  private static final String OWN = "Your own comparison";
  private static final String FILE_TAB = "Study file";

  /** What is done with a run, off the event thread. It gives what is then done on it. */
  @FunctionalInterface
  private interface Use {
    Runnable of(StudyRun run, Jobs.Progress progress) throws Exception;
  }

  private final Session session;
  private final JComboBox<String> study =
      Widgets.choice(
          "Study", "Your own comparison, or a study that comes with the package", List.of(OWN));
  private final RankingView results = new RankingView();
  private final JTabbedPane views = new JTabbedPane();
  private final JButton report =
      Widgets.button(
          "Open report",
          "Shows every test, the figures, the tables for LaTeX and a methods paragraph",
          this::openReport);
  private final OwnComparison own;
  private final ReadyStudy ready;
  private final JPanel page;
  private Path reportFile;

  public ComparePage(Session session) {
    this.session = session;
    Studies.ALL.forEach(each -> study.addItem(each.title()));
    study.addActionListener(event -> showStudy());
    ready = new ReadyStudy(session, starter("Run study"));
    own = new OwnComparison(session, starter("Compare"), this::clearResults);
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
    views.addTab("Ranking", results.table());
    views.addTab("Chart", results.chart());
    JPanel top = Widgets.stack(Widgets.row("Study", study), own.controls(), ready.controls());
    page =
        Widgets.padded(
            Widgets.stack(top, views, Widgets.between(null, buttons, results.chooser())));
    session.watch(() -> study.setEnabled(!session.jobs().isBusy()));
    showStudy();
  }

  public JComponent component() {
    return page;
  }

  private JButton starter(String text) {
    return Widgets.prominent(
        session.starter(
            text, "Runs every cell, and tests the differences", () -> true, this::compare));
  }

  private boolean isOwn() {
    return study.getSelectedIndex() == 0;
  }

  private void showStudy() {
    own.controls().setVisible(isOwn());
    ready.controls().setVisible(!isOwn());
    views.remove(own.fileView());
    if (isOwn()) {
      views.addTab(FILE_TAB, own.fileView());
    } else {
      ready.choose(Studies.ALL.get(study.getSelectedIndex() - 1));
    }
    clearResults();
  }

  private void clearResults() {
    results.clear(isOwn());
    ready.say(List.of());
    report.setEnabled(false);
  }

  private void compare() {
    clearResults();
    String title = ready.title();
    start(
        isOwn() ? "Comparing" : "Running the study",
        (run, progress) -> {
          StudyRun.Ending ending =
              run.run(done -> progress.report("Comparing: " + done, done.percent() / 100.0));
          return () -> show(title, ending, run.findings());
        });
  }

  private void show(String title, StudyRun.Ending ending, Findings findings) {
    reportFile = ending.report();
    report.setEnabled(true);
    results.show(findings);
    ready.say(Stream.concat(Stream.of(title), ending.lead().stream()).toList());
    views.setSelectedIndex(views.getSelectedIndex() == 1 ? 1 : 0);
    if (ending.failure() != null) {
      session.error("Part of the comparison failed", new EmgException(ending.failure()));
    }
  }

  private void toExperimenter() {
    start(
        "Setting up the experiment",
        (run, progress) -> {
          run.setUp();
          Experiment experiment =
              Experiment.read(run.folder().resolve(StudyRun.EXPERIMENT).toString());
          // A run of its own must not replace the comparison's results.arff.
          ((InstancesResultListener) experiment.getResultListener())
              .setOutputFile(run.folder().resolve("experimenter-results.arff").toFile());
          return () -> WekaWindows.experimenter(page, experiment);
        });
  }

  private void toFlow() {
    boolean wantsAll = isOwn();
    start(
        "Setting up the flow",
        (run, progress) -> {
          run.setUp();
          Path headline = run.folder().resolve(StudyRun.FLOW);
          Path whole = run.folder().resolve(StudyRun.WHOLE_FLOW);
          if (!Files.exists(headline)) {
            throw new EmgException(
                "KnowledgeFlow cannot score a regression on targets. Use Open in Experimenter.");
          } else if (wantsAll && !Files.exists(whole)) {
            Warnings.warn(
                "The cells are too many for one canvas, so the flow has only the baseline. Tick"
                    + " fewer to see all.");
          }
          Path flow = Files.exists(whole) ? whole : headline;
          return () -> WekaWindows.knowledgeFlow(page, flow);
        });
  }

  private void start(String title, Use use) {
    StudyRun chosen = isOwn() ? null : ready.run();
    Jobs.Work<StudyRun> setUp = isOwn() ? own.run() : progress -> chosen;
    session.<Runnable>start(
        title, progress -> use.of(setUp.run(progress), progress), Runnable::run);
  }

  private void openReport() {
    Browser.open(page, reportFile);
  }
}
