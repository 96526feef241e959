package weka.emg.study;

import emg.EmgException;
import emg.signal.TrialSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.grid.Cell;
import weka.emg.grid.Grid;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.file.FileStudy;
import weka.emg.study.file.StudyFile;

/**
 * A study as it applies to some recordings. Making one writes nothing.
 *
 * @param grid the part of the design that the options choose
 */
record Plan(
    Study study,
    Path data,
    EmgLoader loader,
    TrialSource source,
    DataFacts facts,
    Design design,
    Grid grid) {

  static Plan of(Study given, StudyOptions options, EmgLoader loader) {
    Path data = data(given, options);
    if (given instanceof FileStudy own) {
      own.file().fill(loader);
    }
    try {
      loader.setFile(data.toFile());
    } catch (IOException e) {
      throw new EmgException(e.getMessage());
    }
    TrialSource source = loader.trialSource();
    DataFacts facts = DataFacts.of(source, data.toString());
    if (facts.movements().isEmpty() && !(given instanceof FileStudy)) {
      throw new EmgException(
          data + ": the trials have no labels. Say where they are with -label or -pattern.");
    }
    Study fitted = given.on(source, options.getRing());
    Study study = fitted instanceof FileStudy own ? own.on(source) : fitted;
    Design design = study.design(facts, options.getSeed(), options.getRuns());
    if (!design.movements().isBlank() && !loader.choosesMovements()) {
      loader.setMovements(design.movements());
      source = loader.trialSource();
    }
    if (!design.subjects().isEmpty()) {
      loader.setSubjects(String.join(",", design.subjects()));
      source = loader.trialSource();
      facts = DataFacts.of(source, data.toString());
    }
    Grid grid =
        design.grid().part(options.getProtocol(), options.getFeatures(), options.getClassifiers());
    return new Plan(study, data, loader, source, facts, design, grid);
  }

  List<Cell> headline() {
    return design.headline(grid);
  }

  /** The study file, if the study has one. */
  Optional<StudyFile> file() {
    return study instanceof FileStudy own ? Optional.of(own.file()) : Optional.empty();
  }

  private static Path data(Study study, StudyOptions options) {
    if (!options.getData().isBlank()) {
      return Path.of(options.getData()).toAbsolutePath().normalize();
    }
    return study instanceof FileStudy own ? own.file().data() : Installation.simulatedRecordings();
  }
}
