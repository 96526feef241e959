package weka.emg;

import static weka.emg.SavedExample.addText;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Test;
import weka.core.Utils;

/** Studies give the summary.csv that each release got on simulated and made-up recordings. */
public class SavedSummariesTest {
  /** The built-in studies and the release's study files, with the part of each grid that is run. */
  private static final Map<String, String> STUDIES =
      new TreeMap<>(
          Map.of(
              "enhanced-features", "-features MAV,EWL,EMAV+EWL+MAV+WL",
              "spectrogram-windows", "",
              "wavelet-families", "-features \"dwt sym4 2 MAV,cwt mexh 32 WL\"",
              "dwt-networks", "-features \"cd3,cd5 noise\" -classifiers pattern,cascade,LDA",
              "analysis-windows", "-features C1,WA,AG -subjects simulated-1",
              "recommended", "",
              "records", "-subjects simulated-1,simulated-2",
              "question.study", "",
              "angles.study", ""));

  static void addTo(Path release) throws Exception {
    addText(
        release.resolve("angles.study"),
        """
        title = Which window follows the angles?
        data = angles.emg
        features log = TimeDomainFeatures -features MAV,WL -log -window {150ms 250ms} -step 100ms
        classifier ridge = KernelRidge
        classifier line = weka.classifiers.functions.LinearRegression
        """);
    for (String study : STUDIES.keySet()) {
      if (!Files.exists(record(release, study))) {
        addText(record(release, study), String.join("\n", summary(release, study)) + "\n");
      }
    }
  }

  @Test
  public void studiesGiveTheSummariesThatEveryReleaseGot() throws Exception {
    for (String study : STUDIES.keySet()) {
      List<String> summary = null;
      for (Path release : SavedExample.laterReleases()) {
        if (summary == null || isFile(study)) {
          summary = summary(release, study);
        }
        // A later release may add columns at the end.
        int columns = Files.readAllLines(record(release, study)).get(0).split(",").length;
        SavedExample.assertLines(
            record(release, study),
            summary.stream()
                .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, columns)))
                .toList(),
            1e-6);
      }
    }
  }

  private static boolean isFile(String study) {
    return study.endsWith(".study");
  }

  private static Path record(Path release, String study) {
    return release.resolve("summaries").resolve(study.replace(".study", "") + ".csv");
  }

  private static List<String> summary(Path release, String study) throws Exception {
    Path summary = Files.createTempDirectory("study").resolve("summary.csv");
    String name = isFile(study) ? release.resolve(study).toString() : study;
    String options = Utils.joinOptions(new String[] {name}) + " " + STUDIES.get(study) + " -out";
    SavedRuns.command(summary, ".EmgStudy", options, summary.getParent());
    return Files.readAllLines(summary);
  }
}
