package weka.emg;

import static weka.emg.SavedExample.laterReleases;
import static weka.emg.SavedRuns.arff;
import static weka.emg.SavedRuns.command;
import static weka.emg.SavedRuns.simulated;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.Test;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.emg.testing.Tables;

/** Models as EmgTrain, -d and the Explorer save them: the classifier, then its table's header. */
public class SavedCommandModelsTest {
  private static final String BAND =
      "-subjects 1 -movements 3 -repetitions 2 -channels 3 -rate 500 -length 600ms";
  private static final String TURNED = BAND + " -turn 1 -swap 2 -first-repetition ";
  private static final String CAUSAL =
      "-F \"weka.filters.emg.TimeDomainFeatures -features MAV,WL -log -window 100ms\""
          + " -W .PseudoLinearLDA -- -shrinkage 0.5";

  static List<SavedExample> examples() {
    return List.of(
        new SavedExample(
            "emgtrain.model",
            1e-4,
            (file, release) -> train(file, "-filter \"BandPass -causal -high 200\""),
            file -> onBand(file, BAND + " -first-repetition 3")),
        new SavedExample(
            "emgtrain-calibrated.model",
            1e-4,
            (file, release) ->
                train(file, "-ring all -force -calibrate", arff(simulated(TURNED + 3))),
            file -> onBand(file, TURNED + 5)),
        new SavedExample(
            "emgtrain-regression.model",
            1e-4,
            (file, release) ->
                command(file, ".EmgTrain", "-data", release.resolve("angles.emg"), "-out", file),
            file -> withHeader(file, SavedPredictions.ofRegressor(WindowedRegressor.load(file)))),
        byOptionD("with-header.model", ".WindowedClassifier", CAUSAL),
        byOptionD("compressed.model.gz", ".WindowedClassifier", CAUSAL),
        byOptionD(
            "filtered-with-header.model",
            "weka.classifiers.meta.FilteredClassifier",
            "-F \"weka.filters.emg.TimeDomainFeatures -features MAV\" -W .PseudoLinearLDA"
                + " -- -shrinkage 0.5"));
  }

  @Test
  public void savedModelsPredictAsTheirReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertSavedGivesRecord(laterReleases());
    }
  }

  @Test
  public void newlyTrainedModelsPredictAsEveryReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertNewGivesRecord(laterReleases());
    }
  }

  private static void train(Path file, String options, Object... more) throws Exception {
    List<Object> words = new ArrayList<>(List.of(more));
    words.addAll(List.of("-data", arff(simulated(BAND)), "-out", file));
    command(file, ".EmgTrain", "-window 200ms -step 200ms -no-cv " + options, words.toArray());
  }

  private static SavedExample byOptionD(String name, String scheme, String options) {
    return new SavedExample(
        name,
        1e-6,
        (file, release) -> {
          List<Object> words = new ArrayList<>(List.of(arff(Tables.noise(12, 200, 1)), "-d", file));
          words.addAll(List.of(Utils.splitOptions(options)));
          command(file, scheme, "-no-cv -o -t", words.toArray());
        },
        file ->
            withHeader(
                file,
                SavedFilesTest.onNoise(
                    scheme.equals(".WindowedClassifier")
                        ? WindowedClassifier.load(file)
                        : SavedPredictions.read(file))));
  }

  private static List<String> onBand(Path file, String band) throws Exception {
    return withHeader(
        file, SavedPredictions.ofClassifier(WindowedClassifier.load(file), simulated(band), 500));
  }

  private static List<String> withHeader(Path file, List<String> predictions) throws Exception {
    List<String> lines = new ArrayList<>(predictions);
    try (InputStream in = Files.newInputStream(file)) {
      Object[] parts =
          SerializationHelper.readAll(
              file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in);
      Instances header = (Instances) parts[1];
      lines.add("header with class index " + header.classIndex());
      for (int a = 0; a < header.numAttributes(); a++) {
        header.attribute(a).toString().lines().forEach(lines::add);
      }
    }
    return lines;
  }
}
