package weka.emg.study;

import emg.EmgException;
import emg.io.WholeFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weka.core.Utils;
import weka.emg.SchemeText;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Grid;
import weka.emg.grid.Learner;
import weka.emg.grid.Protocol;
import weka.emg.study.file.SchemeParser;
import weka.emg.study.file.StudyText;

/** Writes a study as a study file, to be changed and run. */
final class StudyWriter {
  private final List<String> lines = new ArrayList<>();

  private StudyWriter() {}

  /** Replaces no file. */
  static void write(Plan plan, Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new EmgException(file + " exists, and is left alone. Give -write another name.");
    }
    StudyWriter writer = new StudyWriter();
    writer.lines.add("# Run this with: weka.Run .EmgStudy " + file.getFileName() + " -out results");
    writer.add("title", "", plan.study().title());
    writer.add("data", "", plan.data().toString());
    writer.add("loader", "", Utils.joinOptions(plan.loader().getOptions()));
    writer.add(plan.grid());
    writer.add("against", "", plan.headline().get(0).name());
    plan.design().assumptions().forEach(note -> writer.add("note", "", note));
    WholeFile.write(file, new StudyText(writer.lines).moved(file, file).toString());
  }

  private void add(Grid grid) {
    for (FeatureSet set : grid.features()) {
      add(
          "features",
          set.getName(),
          literal(SchemeText.write(set.steps()).replace(" -keep-ids", "")));
    }
    for (Learner learner : grid.learners()) {
      add("classifier", learner.getName(), literal(SchemeText.write(learner.getClassifier())));
    }
    for (Protocol protocol : grid.protocols()) {
      add("protocol", protocol.getName(), literal(SchemeParser.write(protocol.rule())));
    }
    for (FeatureSet set : grid.features()) {
      add("classifiers", "for " + set.getName(), set.getClassifiers());
      add("protocols", "for " + set.getName(), set.getProtocols());
    }
  }

  private void add(String key, String name, String value) {
    if (!value.isBlank()) {
      lines.add(StudyText.line(key, name, value));
    }
  }

  private static String literal(String options) {
    return options.replaceAll("[{}]", "\\\\$0");
  }
}
