package weka.emg.study;

import emg.Digests;
import emg.read.source.Manifest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.core.Utils;
import weka.emg.Installation;
import weka.emg.study.file.StudyText;
import weka.experiment.GridResultProducer;

/** The files of a run, and the folder that is cleared for them. */
final class Outputs {
  static final String SUMMARY = "summary.csv";
  static final String ARFF = "results.arff";
  static final String PARTS = "finished-parts";

  private static final int LONGEST_NAME = 40;
  private static final String FLOW = "flow";

  private final Plan plan;
  private final Path folder;
  private final StudyInputs inputs;
  private final String name;
  private final List<String> names =
      new ArrayList<>(List.of(StudyRun.REPORT, SUMMARY, ARFF, StudyRun.EXPERIMENT, StudyRun.FLOW));
  private final List<String> derived;

  /** Refuses a folder where an input is in the way, and changes nothing. */
  Outputs(Plan plan, Path folder) throws Exception {
    this.plan = plan;
    this.folder = folder;
    inputs = new StudyInputs(plan.data(), plan.loader());
    name = manifestName();
    if (!inputs.isGiven(manifest())) {
      names.add(name + Manifest.EXTENSION);
    }
    if (plan.file().isPresent()) {
      if (!inputs.add(plan.file().get().file(), folder.resolve(StudyRun.AS_RUN))) {
        names.add(StudyRun.AS_RUN);
      }
      if (plan.grid().cells().size() <= FlowWriter.MOST_CELLS && !plan.grid().isRegression()) {
        names.add(StudyRun.WHOLE_FLOW);
      }
    }
    derived = plan.headline().stream().map(cell -> FlowWriter.resultFile(FLOW, cell)).toList();
    List<String> all = new ArrayList<>(names);
    all.addAll(derived);
    Collections.addAll(all, ResultFolder.JOURNAL, ResultFolder.EXTRAS, PARTS);
    inputs.requireApart(folder, all);
  }

  /** What the results call the data. */
  String name() {
    return name;
  }

  Path manifest() {
    return folder.resolve(name + Manifest.EXTENSION);
  }

  /** Clears the way, and writes what needs no results. */
  ResultFolder open(String fingerprint) throws Exception {
    String settings = Utils.joinOptions(GridResultProducer.of(plan.grid()).getOptions());
    // Two runs with the same identity have the same results, whatever a study file is called.
    String kind = plan.file().isPresent() ? "" : plan.study().name();
    String identity = Digests.of(kind + settings + fingerprint + Installation.fingerprint());
    ResultFolder out = ResultFolder.open(folder, identity, names, derived);
    File manifest = manifest().toFile();
    if (names.contains(manifest.getName())) {
      out.write(manifest.getName(), () -> plan.loader().writeManifest(manifest));
    }
    String title =
        plan.study().title() + (plan.facts().simulated() ? ", simulated recordings" : "");
    out.write(
        StudyRun.EXPERIMENT,
        StudyExperiment.xml(title, plan.grid(), manifest, out.path(ARFF).toFile()));
    // KnowledgeFlow scores one value for each row, and so cannot score a target's curve.
    if (!plan.grid().isRegression()) {
      out.write(
          StudyRun.FLOW,
          FlowWriter.of(title, manifest, plan.headline(), out.path(FLOW).toString()));
    }
    if (names.contains(StudyRun.WHOLE_FLOW)) {
      out.write(StudyRun.WHOLE_FLOW, FlowWriter.ofAll(title, manifest, plan.grid().cells()));
    }
    if (names.contains(StudyRun.AS_RUN)) {
      StudyText text = plan.file().orElseThrow().asRun(plan.data(), plan.loader());
      out.write(StudyRun.AS_RUN, text.toString().getBytes(StandardCharsets.UTF_8));
    }
    return out;
  }

  /** Writes the report, after the figures and tables that it names. */
  void write(ResultFolder out, Map<String, String> report) throws IOException {
    Map<String, String> extras = new LinkedHashMap<>(report);
    String page = extras.remove(StudyRun.REPORT);
    inputs.requireApart(folder, List.copyOf(extras.keySet()));
    out.writeExtras(extras);
    out.write(StudyRun.REPORT, page.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Of the manifest that the experiment and flow open. If the study was given that very manifest,
   * it serves again, unless further options go with it.
   */
  private String manifestName() throws IOException {
    String data = plan.facts().name().replaceAll("[^\\w.-]", "_");
    String plain = "study-" + data.substring(0, Math.min(data.length(), LONGEST_NAME));
    boolean isTaken = inputs.isGiven(folder.resolve(plain + Manifest.EXTENSION));
    return isTaken && plan.loader().getOptions().length > 0 ? plain + "-2" : plain;
  }
}
