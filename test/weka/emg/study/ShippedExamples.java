package weka.emg.study;

import emg.evaluation.Grouping;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;

/** Writes each study's template and experiment. Run it with {@code ./antw examples}. */
public final class ShippedExamples {
  private static final File MANIFEST = new File(Installation.SIMULATED_ANYWHERE);

  private ShippedExamples() {}

  public static void main(String[] args) throws Exception {
    for (Study study : Studies.ALL) {
      write(study, Path.of("data"));
    }
  }

  static DataFacts simulated() throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setFile(Installation.simulatedRecordings().toFile());
    return DataFacts.of(loader.trialSource(), "");
  }

  static void write(Study study, Path folder) throws Exception {
    Design design = study.design(simulated(), 1, 1);
    String title = study.title() + ", set up on simulated recordings";
    Path experiment =
        Files.createDirectories(folder.resolve("experiments")).resolve(study.name() + ".xml");
    File results = new File("emg-" + study.name() + ".arff");
    Files.write(experiment, StudyExperiment.xml(title, design.grid(), MANIFEST, results));
    if (design.grid().protocols().stream().allMatch(p -> p.rule().grouping() == Grouping.SUBJECT)) {
      // A template must also run on the one subject that a user points it at.
      design.byRepetition(simulated());
    }
    Path flow = Files.createDirectories(folder.resolve("flows")).resolve(study.name() + ".kf");
    Files.write(
        flow,
        FlowWriter.of(
            title,
            MANIFEST,
            design.headline(design.grid()),
            "${java.io.tmpdir}/emg-" + study.name()));
  }
}
