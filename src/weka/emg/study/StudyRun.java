package weka.emg.study;

import emg.Text;
import emg.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.WarnOnce;
import weka.emg.grid.Cell;
import weka.emg.grid.GridRunner;
import weka.emg.grid.Journal;
import weka.emg.grid.LocalWorkers;
import weka.emg.grid.Progress;
import weka.emg.grid.Redraws;
import weka.emg.grid.Results;
import weka.emg.grid.Score;
import weka.emg.grid.SubjectTables;
import weka.emg.grid.Workers;
import weka.emg.remote.RemoteWorkers;
import weka.emg.remote.WorkOrder;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Study;
import weka.emg.study.report.Findings;
import weka.emg.study.report.Report;
import weka.emg.study.report.Software;
import weka.experiment.Experiment;
import weka.experiment.GridResultProducer;

/** One run of a study: reads what the recordings are, runs the experiment and writes the files. */
public final class StudyRun {
  public static final String REPORT = "report.html";

  public static final String EXPERIMENT = "experiment.xml";
  public static final String FLOW = "flow.kf";

  /** The flow with every pipeline of a study file. */
  public static final String WHOLE_FLOW = "flow-all.kf";

  /** The copy of a study file. */
  public static final String AS_RUN = "as-run.study";

  /**
   * How a run ended.
   *
   * @param report null after a share or -write, which write none
   * @param lead the headline accuracies, a line each
   * @param failure which cells failed and why, or null
   */
  public record Ending(Path report, List<String> lead, String failure) {}

  private final Study study;
  private final StudyOptions options;
  private final EmgLoader loader;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private List<Path> others = List.of();
  private Findings findings;

  /**
   * Prepares a run.
   *
   * @param loader has the options for reading the recordings; the run sets its file
   */
  public StudyRun(Study study, StudyOptions options, EmgLoader loader) {
    this.study = study;
    this.options = options;
    this.loader = loader;
  }

  /**
   * Runs the study. Each warning is given once. Interrupting the thread stops the run, and a later
   * one into the same folder resumes it.
   */
  public Ending run(Consumer<Progress> progress) throws Exception {
    options.checkOptions();
    return new WarnOnce()
        .run(Warnings.handler().andThen(warnings::add), () -> runAndWrite(progress));
  }

  /** Lets the run take finished work from the folders of other runs, which it only reads. */
  public void reuse(List<Path> folders) {
    others = List.copyOf(folders);
  }

  /** Writes the experiment, the flows and their manifest, and runs nothing. */
  public void setUp() throws Exception {
    options.checkOptions();
    Plan plan = Plan.of(study, options, loader);
    Outputs outputs = new Outputs(plan, folder());
    FolderLock.holding(folder(), FolderLock.NAME, () -> outputs.open(plan.source().fingerprint()));
  }

  /** What the report was made from; null until one is written. */
  public Findings findings() {
    return findings;
  }

  private Ending runAndWrite(Consumer<Progress> progress) throws Exception {
    Plan plan = Plan.of(study, options, loader);
    if (!options.getWrite().isBlank()) {
      StudyWriter.write(plan, Path.of(options.getWrite()));
      return new Ending(null, List.of("Study file: " + options.getWrite()), null);
    }
    Outputs outputs = new Outputs(plan, folder());
    String fingerprint = plan.source().fingerprint();
    Workers workers = workers(plan, fingerprint);
    if (!options.getPart().isBlank()) {
      Share share = Share.of(options.getPart());
      return share.alone(folder(), () -> runShare(share, plan, workers, fingerprint, progress));
    }
    return FolderLock.holding(
        folder(), FolderLock.NAME, () -> runWhole(plan, outputs, workers, fingerprint, progress));
  }

  private Ending runWhole(
      Plan plan, Outputs outputs, Workers workers, String fingerprint, Consumer<Progress> progress)
      throws Exception {
    List<String> subjects = plan.source().subjects();
    ResultFolder out = outputs.open(fingerprint);
    Journal journal = Journal.open(out.path(ResultFolder.JOURNAL), fingerprint);
    Share.gather(folder(), journal);
    for (Path other : others) {
      journal.include(other.resolve(ResultFolder.JOURNAL));
    }
    Experiment experiment =
        StudyExperiment.fed(
            plan.grid(),
            outputs.manifest().toFile(),
            outputs.name(),
            new GridRunner(subjects, workers, journal, progress));
    // What is amiss in the package's own examples is for the report alone.
    boolean isExample =
        options.getData().isBlank() && plan.file().isEmpty() && options.getHosts().isBlank();
    String failure =
        Warnings.redirect(
            isExample ? warnings::add : Warnings.handler(), () -> StudyExperiment.run(experiment));
    out.write(Outputs.ARFF, StudyExperiment.arff(experiment));
    Results results = ((GridResultProducer) experiment.getResultProducer()).results();
    out.write(Outputs.SUMMARY, Summary.of(results, plan.design().published()));
    List<Score> drawn =
        Redraws.of(results, plan.headline(), new GridRunner(subjects, workers, journal, any -> {}));
    outputs.write(out, report(plan, results, drawn));
    List<String> lead = new ArrayList<>(Report.lead(findings));
    plan.file().ifPresent(any -> lead.addAll(Report.best(findings)));
    plan.design().sections().forEach(section -> lead.addAll(section.lead()));
    String mark = plan.facts().simulated() ? "Simulated: " : "";
    return new Ending(out.path(REPORT), lead.stream().map(mark::concat).toList(), failure);
  }

  private Ending runShare(
      Share share, Plan plan, Workers workers, String fingerprint, Consumer<Progress> progress)
      throws IOException {
    List<String> failures =
        new GridRunner(
                plan.source().subjects(), workers, share.journal(folder(), fingerprint), progress)
            .runShare(plan.grid(), share.number(), share.count());
    return new Ending(
        null,
        List.of(
            "Part "
                + options.getPart()
                + " has ended. Once all have, run the same command without -part."),
        failures.isEmpty() ? null : "some of its work failed:\n  " + String.join("\n  ", failures));
  }

  /** The report's files. Its findings are kept. */
  private Map<String, String> report(Plan plan, Results results, List<Score> drawn) {
    DataFacts facts = plan.facts();
    findings =
        new Findings(
                results,
                plan.design().published(),
                plan.headline().get(0),
                facts.example(),
                facts.channels())
            .withDraws(drawn)
            .on(facts.subjects().size(), facts.simulated());
    Report report =
        new Report(
            study.title(),
            facts.simulated(),
            plan.design().sections(),
            plan.design().assumptions(),
            List.copyOf(warnings),
            settings(facts, plan.headline().get(0)));
    return report.files(findings);
  }

  /** Where its files go. */
  public Path folder() {
    return Path.of(options.getOut()).toAbsolutePath().normalize();
  }

  private Workers workers(Plan plan, String fingerprint) {
    List<String> hosts = Text.items(options.getHosts());
    if (hosts.isEmpty()) {
      return new LocalWorkers(SubjectTables.inTurn(plan.source()), options.getThreads());
    }
    String path =
        plan.data().equals(Installation.simulatedRecordings())
            ? Installation.SIMULATED_ANYWHERE
            : plan.data().toString();
    return RemoteWorkers.at(hosts, WorkOrder.of(path, loader, fingerprint, options.getThreads()));
  }

  private Map<String, String> settings(DataFacts facts, Cell headline) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("Recordings", facts.origin());
    settings.put("Data set", facts.simulated() ? "simulated recordings" : facts.dataSet().title());
    settings.put("Subjects", String.join(", ", facts.subjects()));
    settings.put(
        "Signal",
        Text.count(facts.channels().size(), "channel")
            + " at "
            + Text.number(facts.rate())
            + " Hz");
    settings.put(
        "Headline filters",
        headline.features().steps().stream()
            .map(Utils::toCommandLine)
            .collect(Collectors.joining(", then ")));
    settings.put("Headline classifier", Utils.toCommandLine(headline.learner().getClassifier()));
    settings.put(
        "Options",
        Utils.joinOptions(options.getOptions()) + " " + Utils.joinOptions(loader.getOptions()));
    settings.put(
        "Software",
        "emg "
            + Software.emg()
            + ", Weka "
            + Software.weka()
            + ", Java "
            + Runtime.version().feature());
    return settings;
  }
}
