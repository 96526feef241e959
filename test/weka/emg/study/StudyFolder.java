package weka.emg.study;

import static org.junit.Assert.assertNull;

import emg.Text;
import emg.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.EmgLoader;
import weka.emg.Options;
import weka.emg.study.design.Study;
import weka.emg.study.file.StudyFile;

/** A folder with a study file, some made-up recordings and the results. */
final class StudyFolder extends TemporaryFolder {
  static final String DATA =
      "data = takes\nloader = -rate 200 -pattern '{subject}_{session}.csv'\n";
  static final String MAV = "features mav = TimeDomainFeatures -features MAV -window 100ms\n";
  static final String LDA = "classifier LDA = PseudoLinearLDA\n";

  final List<String> warnings = new CopyOnWriteArrayList<>();

  Path path(String name) {
    return getRoot().toPath().resolve(name);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.writeString(path(name), text);
  }

  /** Files named subject_session, whose movements are hard enough to tell apart. */
  void record(String... names) throws IOException {
    for (String name : names) {
      Random random = new Random(name.hashCode());
      StringBuilder text = new StringBuilder("ch1,ch2,label\n");
      for (int i = 0; i < 4 * 2 * 160; i++) {
        boolean isFist = i / 160 % 2 == 0;
        text.append(
            Text.format(
                "%.2f,%.2f,%s\n",
                random.nextGaussian() * (isFist ? 26 : 20),
                random.nextGaussian() * 20,
                isFist ? "fist" : "open"));
      }
      write("takes/" + name + ".csv", text.toString());
    }
  }

  /** Runs a text as my.study, into the folder out. */
  StudyRun.Ending run(String text, String... more) throws Exception {
    return run(StudyFile.read(write("my.study", text)).study(), more);
  }

  StudyRun.Ending run(Study study, String... more) throws Exception {
    List<String> words = new ArrayList<>(List.of(more));
    if (!words.contains("-write")) {
      Collections.addAll(words, "-out", path("out").toString());
    }
    StudyOptions options = new StudyOptions();
    EmgLoader loader = new EmgLoader();
    Options.setAll(words.toArray(String[]::new), options, loader);
    StudyRun.Ending ending =
        Warnings.redirect(warnings::add, () -> new StudyRun(study, options, loader).run(any -> {}));
    assertNull(ending.failure());
    return ending;
  }

  String read(String result) throws IOException {
    return Files.readString(path("out").resolve(result));
  }

  /** The one file of the report whose name ends so. */
  String saved(String end) throws IOException {
    try (Stream<Path> files = Files.list(path("out/report-files"))) {
      return Files.readString(
          files.filter(file -> file.toString().endsWith(end)).sorted().findFirst().orElseThrow());
    }
  }

  /** The first three columns of summary.csv. */
  List<String> cells() throws IOException {
    return read("summary.csv")
        .lines()
        .skip(1)
        .map(line -> String.join(",", List.of(line.split(",")).subList(0, 3)))
        .toList();
  }

  /** The numbers at the start of a row of a saved table. */
  double[] numbers(String table, String row, int count) throws IOException {
    String line =
        saved(table + ".csv")
            .lines()
            .filter(own -> own.startsWith(row + ","))
            .findFirst()
            .orElseThrow();
    return Stream.of(line.split(","))
        .skip(1)
        .limit(count)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
