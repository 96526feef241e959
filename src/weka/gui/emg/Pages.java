package weka.gui.emg;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.util.Collection;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.gui.emg.apply.ApplyPage;
import weka.gui.emg.compare.ComparePage;
import weka.gui.emg.evaluate.EvaluatePage;
import weka.gui.emg.features.FeaturesPage;
import weka.gui.emg.opening.Opener;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.session.Presets;
import weka.gui.emg.session.Session;
import weka.gui.emg.signals.SignalsPage;
import weka.gui.emg.signals.Welcome;
import weka.gui.emg.widget.JobBar;
import weka.gui.emg.widget.Widgets;

/** The content of the tab: a bar to open recordings, the warnings, and the pages. */
public final class Pages {
  private static final String OPEN_TIP = "Opens a file, a folder or a zip of EMG recordings";

  private final Consumer<String> log;
  private final JLabel summary =
      Widgets.named(Widgets.literal(new JLabel("No recordings are open.")), "Summary", null);
  private final Notice notice = new Notice();
  private final JPanel content = new JPanel(new BorderLayout());
  private final Session session;
  private Instances waiting;

  /** The log takes a line for each job and each warning. */
  public Pages(Consumer<String> log) {
    this.log = log;
    summary.setFont(Widgets.plainFont());
    JobBar bar = new JobBar(summary, this::jobEnded);
    session = new Session(content, bar.jobs());
    Opener opener = new Opener(content, session, session::open);
    PipelineFields fields = new PipelineFields();

    Presets presets = new Presets(session, fields);
    ApplyPage apply = new ApplyPage(session);
    JTabbedPane pages = Widgets.named(new JTabbedPane(), "Pages", null);
    pages.addTab("Signals", null, signals(opener, fields), "Look at the trials");
    pages.addTab(
        "Features",
        null,
        new FeaturesPage(session, fields, presets).component(),
        "Turn trials into a table for the other tabs");
    pages.addTab(
        "Evaluate",
        null,
        new EvaluatePage(session, fields, presets, apply::use).component(),
        "Test a classifier or a regression by repetition or by subject, and save the model");
    pages.addTab(
        "Compare",
        null,
        new ComparePage(session).component(),
        "Test which features, windows and classifiers do best, or run a paper's study");

    pages.addTab("Apply", null, apply.component(), "See a model's decisions on another recording");

    JPanel buttons =
        Widgets.row(
            session.starter("Open…", OPEN_TIP, () -> true, opener::choose),
            session.starter(
                "Import options…",
                "Shows how the recordings were understood, to change it or save it as a manifest",
                () -> session.recordings() != null && session.recordings().loader() != null,
                () -> opener.reopen(session.recordings())));
    JPanel top = Widgets.between(buttons, bar.component(), null);
    top.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, 0, Widgets.GAP));
    content.add(top, BorderLayout.NORTH);
    content.add(pages);
    content.add(notice, BorderLayout.SOUTH);
    content.addHierarchyListener(event -> followSoon());
    session.watch(this::followSoon);
    session.onOpen(this::summarise);
  }

  public JComponent component() {
    return content;
  }

  public Session session() {
    return session;
  }

  /**
   * Takes the other tabs' table. Trials wait until the tab is looked at, and so cost nothing. They
   * go on waiting if a filter turns them into features meanwhile.
   */
  void receive(Instances table) {
    if (session.receive(table) && !table.isEmpty()) {
      waiting = new Instances(table);
    }
    followSoon();
  }

  private JComponent signals(Opener opener, PipelineFields fields) {
    CardLayout cards = new CardLayout();
    JPanel page = new JPanel(cards);
    page.add(
        Welcome.with(
            session.starter("Open recordings…", OPEN_TIP, () -> true, opener::choose),
            session.starter(
                "Try simulated recordings",
                "Opens the package's own examples",
                () -> true,
                opener::openSimulated)),
        "welcome");
    page.add(new SignalsPage(session, fields, this::plotEnded).component(), "trials");
    session.onOpen(opened -> cards.show(page, "trials"));
    return page;
  }

  private void summarise(OpenTrials opened) {
    waiting = null;

    summary.setText(opened.summary());
    summary.setToolTipText("Open: " + summary.getText());
  }

  private void followSoon() {
    if (waiting != null) {
      SwingUtilities.invokeLater(this::follow);
    }
  }

  private void follow() {
    if (waiting != null && content.isShowing() && !session.jobs().isBusy()) {
      Instances table = waiting;
      waiting = null;
      session.start(
          "Reading the trials in Preprocess",
          progress -> OpenTrials.checked("From Preprocess", null, TrialTable.read(table), progress),
          session::open);
    }
  }

  private void jobEnded(String title, String outcome, Collection<String> warnings) {
    log.accept(title + ": " + outcome);
    warn(warnings);
  }

  private void plotEnded(String title, String outcome, Collection<String> warnings) {
    if (!warnings.isEmpty()) {
      warn(warnings);
    }
  }

  private void warn(Collection<String> warnings) {
    warnings.forEach(warning -> log.accept("Warning: " + warning));
    notice.show(warnings);
  }
}
