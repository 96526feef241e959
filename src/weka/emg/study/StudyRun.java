package weka.emg.study;

import emg.Digests;
import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.format.source.Manifest;
import emg.signal.TrialSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import weka.core.Version;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.grid.Cell;
import weka.emg.grid.Grid;
import weka.emg.grid.GridRunner;
import weka.emg.grid.Journal;
import weka.emg.grid.LocalWorkers;
import weka.emg.grid.Progress;
import weka.emg.grid.Results;
import weka.emg.grid.Score;
import weka.emg.grid.SubjectTables;
import weka.emg.grid.Workers;
import weka.emg.grid.internal.Redraws;
import weka.emg.internal.Once;
import weka.emg.remote.Order;
import weka.emg.remote.RemoteWorkers;
import weka.emg.study.report.Findings;
import weka.emg.study.report.Report;
import weka.experiment.Experiment;
import weka.experiment.GridResultProducer;

/** One run of a study: reads what the recordings are, runs the experiment and writes the files. */
public final class StudyRun {
  public static final String REPORT = "report.html";

  private static final int LONGEST_NAME = 40;
  private static final String SUMMARY = "summary.csv";
  private static final String ARFF = "results.arff";
  private static final String EXPERIMENT = "experiment.xml";
  private static final String FLOW = "flow";

  /**
   * How a run ended.
   *
   * @param lead the headline accuracies, a line each
   * @param failure which cells failed and why, or null
   */
  public record Ending(Path report, List<String> lead, String failure) {}

  private final Study study;
  private final StudyOptions options;
  private final EmgLoader loader;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();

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
    return new Once().run(Warnings.handler().andThen(warnings::add), () -> runAndWrite(progress));
  }

  private Ending runAndWrite(Consumer<Progress> progress) throws Exception {
    Path data =
        options.getData().isBlank()
            ? Installation.simulatedRecordings()
            : Path.of(options.getData()).toAbsolutePath().normalize();
    loader.setFile(data.toFile());
    TrialSource source = loader.trialSource();
    Facts facts = Facts.of(source, data.toString());
    if (facts.movements().isEmpty()) {
      throw new EmgException(
          data + ": the trials have no labels. Say where they are with -label or -pattern.");
    }
    Design design = study.design(facts, options.getSeed(), options.getRuns());
    if (!design.movements().isBlank() && !loader.choosesMovements()) {
      loader.setMovements(design.movements());
      source = loader.trialSource();
    }
    Grid grid =
        design.grid().part(options.getProtocol(), options.getFeatures(), options.getClassifiers());
    List<Cell> headline = design.headline(grid);

    Path folder = Path.of(options.getOut()).toAbsolutePath().normalize();
    Inputs inputs = new Inputs(data, loader);
    String name = manifestName(facts, folder, inputs);
    Path manifest = folder.resolve(name + Manifest.EXTENSION);
    List<String> names = new ArrayList<>(List.of(REPORT, SUMMARY, ARFF, EXPERIMENT, FLOW + ".kf"));
    if (!inputs.isGiven(manifest)) {
      names.add(name + Manifest.EXTENSION);
    }
    String fingerprint = source.fingerprint();
    Workers workers = workers(data, source, fingerprint);
    ResultFolder out = prepare(folder, inputs, names, headline, identity(grid, fingerprint));

    if (names.contains(name + Manifest.EXTENSION)) {
      out.write(name + Manifest.EXTENSION, () -> loader.writeManifest(manifest.toFile()));
    }
    String title = study.title() + (facts.simulated() ? ", simulated recordings" : "");
    out.write(
        EXPERIMENT, StudyExperiment.xml(title, grid, manifest.toFile(), out.path(ARFF).toFile()));
    out.write(
        FLOW + ".kf", FlowWriter.of(title, manifest.toFile(), headline, out.path(FLOW).toString()));

    Journal journal = Journal.open(out.path(ResultFolder.JOURNAL), fingerprint);
    Experiment experiment =
        StudyExperiment.fed(
            grid,
            manifest.toFile(),
            name,
            new GridRunner(source.subjects(), workers, journal, progress));
    String failure = StudyExperiment.run(experiment);
    out.write(ARFF, StudyExperiment.arff(experiment));
    Results results = ((GridResultProducer) experiment.getResultProducer()).results();
    out.write(SUMMARY, Summary.of(results, design.published()));
    List<Score> drawn =
        Redraws.of(
            results, headline, new GridRunner(source.subjects(), workers, journal, any -> {}));
    return new Ending(
        out.path(REPORT), report(out, design, facts, results, headline, drawn), failure);
  }

  /** Writes the report, and gives its headline accuracies. */
  private List<String> report(
      ResultFolder out,
      Design design,
      Facts facts,
      Results results,
      List<Cell> headline,
      List<Score> drawn)
      throws IOException {
    Findings findings =
        new Findings(
                results, design.published(), headline.get(0), facts.example(), facts.channels())
            .withDraws(drawn);
    Report report =
        new Report(
            study.title(),
            facts.simulated(),
            design.sections(),
            design.assumptions(),
            List.copyOf(warnings),
            settings(facts, headline.get(0)));
    out.write(REPORT, report.write(findings).getBytes(StandardCharsets.UTF_8));
    String mark = facts.simulated() ? "Simulated: " : "";
    return Report.lead(findings).stream().map(mark::concat).toList();
  }

  /**
   * Of the manifest that the experiment and flow open, which also names the data in results. If the
   * study was given that very manifest, it serves again, unless further options go with it.
   */
  private String manifestName(Facts facts, Path folder, Inputs inputs) throws IOException {
    String data = facts.name().replaceAll("[^\\w.-]", "_");
    String name = "study-" + data.substring(0, Math.min(data.length(), LONGEST_NAME));
    boolean isTaken = inputs.isGiven(folder.resolve(name + Manifest.EXTENSION));
    return isTaken && loader.getOptions().length > 0 ? name + "-2" : name;
  }

  /** Two runs with the same identity have the same results. */
  private String identity(Grid grid, String fingerprint) {
    String settings = Utils.joinOptions(GridResultProducer.of(grid).getOptions());
    return Digests.of(study.name() + settings + fingerprint + Installation.fingerprint());
  }

  /** Nothing is changed until it is certain that no input is in the way. */
  private static ResultFolder prepare(
      Path folder, Inputs inputs, List<String> names, List<Cell> headline, String identity)
      throws IOException {
    List<String> derived =
        headline.stream().map(cell -> FlowWriter.resultFile(FLOW, cell)).toList();
    List<String> all = new ArrayList<>(names);
    all.addAll(derived);
    all.add(ResultFolder.JOURNAL);
    inputs.requireApart(folder, all);
    return ResultFolder.open(folder, identity, names, derived);
  }

  private Workers workers(Path data, TrialSource source, String fingerprint) {
    List<String> hosts = Text.items(options.getHosts());
    if (hosts.isEmpty()) {
      return new LocalWorkers(SubjectTables.of(source), options.getThreads());
    }
    String path = options.getData().isBlank() ? Installation.SIMULATED_ANYWHERE : data.toString();
    return RemoteWorkers.at(hosts, Order.of(path, loader, fingerprint, options.getThreads()));
  }

  private Map<String, String> settings(Facts facts, Cell headline) {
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
    settings.put("Software", "Weka " + Version.VERSION + ", Java " + Runtime.version().feature());
    return settings;
  }
}
