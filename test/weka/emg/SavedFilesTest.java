package weka.emg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static weka.emg.SavedExample.addText;
import static weka.emg.SavedExample.releases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.testing.Tables;
import weka.experiment.Experiment;
import weka.experiment.GridResultProducer;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.steps.GroupedFoldMaker;

/**
 * Files that users may have saved with a release still open whole, and give what that release got
 * from them. Never rewrite the ones in test/saved: for a new release, run {@link #main}.
 */
public class SavedFilesTest {
  /** Between them, these hold every class that a model of release 1.0.0 can. */
  private static final Map<String, String> MODELS =
      Map.of(
          "causal-lda",
          windowed(
              "PseudoLinearLDA -- -shrinkage auto",
              "BandPass -high 450 -causal",
              "Notch -causal",
              "TimeDomainFeatures -features HTD,HIST,AR -window 100ms -step 50ms -log"),
          "conditioned-svm",
          windowed(
              "OneVsAllSvm -- -standardize",
              "SignalNoise",
              "Hampel",
              "Hampel -spectral",
              "Decimate",
              "BandPass -high auto",
              "Windowing -window 100ms -step 20ms -aggregate 2",
              "WaveletFeatures -levels 2 -reconstruct",
              "DiscriminantProjection"),
          "union-network",
          windowed(
              "FeedForwardNetwork -- -hidden 4 -epochs 5",
              "FeatureUnion -window 100ms -F .CovarianceFeatures -F '.CwtFeatures -scales 2-3' -F"
                  + " '.SpectrogramFeatures -frame 32ms'"),
          "neighbours",
          windowed(
              "IBk -- -A .DenseNNSearch",
              "TimeDomainFeatures -features MAV -window 50ms -keep-ids",
              "SubjectStandardize"),
          "whole-trials",
          "weka.classifiers.meta.FilteredClassifier -F .WaveletFeatures -W .PseudoLinearLDA");

  /**
   * Writes what the named release's folder lacks, and replaces nothing. The release must be the one
   * in Description.props, so that a folder holds only what its own code gave.
   */
  public static void main(String[] args) throws Exception {
    assertTrue(
        "Description.props is not of release " + args[0],
        Files.readAllLines(Path.of("Description.props")).contains("Version=" + args[0]));
    Path folder = Files.createDirectories(SavedExample.SAVED.resolve(args[0]));
    addText(folder.resolve("flow.kf"), Files.readString(Path.of("data/flows/recommended.kf")));
    String experiment = "data/experiments/recommended.xml";
    addText(folder.resolve("experiment.xml"), Files.readString(Path.of(experiment)));
    if (!Files.exists(folder.resolve("experiment.exp"))) {
      Experiment.write(folder.resolve("experiment.exp").toString(), Experiment.read(experiment));
    }
    addText(
        folder.resolve("manifest.emg"),
        Files.readString(Path.of("data/simulated.emg"))
            .replace("simulated.zip", "../../../data/simulated.zip"));
    SavedLaterFilesTest.addTexts(folder);
    List<SavedExample> examples = new ArrayList<>(examples());
    examples.addAll(SavedLaterFilesTest.examples());
    examples.addAll(SavedCommandModelsTest.examples());
    examples.addAll(SavedExperimentsTest.examples());
    examples.addAll(SavedObjectsTest.examples());
    examples.addAll(SavedFlowsTest.examples());
    for (SavedExample example : examples) {
      example.addTo(folder);
    }
    SavedSummariesTest.addTo(folder);
  }

  @Test
  public void savedModelsPredictAsTheirReleaseDid() throws Exception {
    for (SavedExample model : examples()) {
      model.assertSavedGivesRecord(releases());
    }
  }

  @Test
  public void newlyTrainedModelsPredictAsEveryReleaseDid() throws Exception {
    for (SavedExample model : examples()) {
      model.assertNewGivesRecord(releases());
    }
  }

  @Test
  public void savedFlowsExperimentsAndManifestsOpenWhole() throws Exception {
    for (Path release : releases()) {
      Flow flow = Flow.JSONToFlow(Files.readString(release.resolve("flow.kf")));
      GroupedFoldMaker folds =
          (GroupedFoldMaker) flow.findStep("Split by repetition").getManagedStep();
      assertEquals("REPETITION", folds.getGroup().name());
      assertTrue(folds.getPerSubject());
      for (String file : List.of("experiment.xml", "experiment.exp")) {
        GridResultProducer grid =
            (GridResultProducer)
                Experiment.read(release.resolve(file).toString()).getResultProducer();
        grid.checkOptions();
        assertEquals("GridResultProducer: 5 cells", grid.toString());
      }
      EmgLoader loader = new EmgLoader();
      loader.setFile(release.resolve("manifest.emg").toFile());
      assertEquals(3 * 6 * 6, loader.getDataSet().size());
    }
  }

  private static List<SavedExample> examples() {
    return onNoise(MODELS, 1e-6);
  }

  /** Classifiers that are trained and tried on seeded noise. */
  static List<SavedExample> onNoise(Map<String, String> commands, double tolerance) {
    return commands.keySet().stream()
        .sorted()
        .map(
            name ->
                new SavedExample(
                    name + ".model",
                    tolerance,
                    (file, release) -> train(commands.get(name), Tables.noise(12, 200, 1), file),
                    file -> onNoise(SavedPredictions.read(file))))
        .toList();
  }

  static List<String> onNoise(Object model) throws Exception {
    return SavedPredictions.ofClassifier(model, Tables.noise(6, 200, 2), 1000);
  }

  static void train(String command, Instances trials, Path file) throws Exception {
    Classifier classifier = SavedRuns.scheme(Classifier.class, command);
    classifier.buildClassifier(trials);
    SerializationHelper.write(file.toString(), classifier);
  }

  static String windowed(String classifier, String... filters) {
    String[] steps =
        Arrays.stream(filters)
            .flatMap(filter -> Stream.of("-F", "weka.filters.emg." + filter.replace('\'', '"')))
            .toArray(String[]::new);
    return ".WindowedClassifier "
        + Utils.joinOptions(
            new String[] {"-F", "weka.filters.MultiFilter " + Utils.joinOptions(steps)})
        + " -W ."
        + classifier;
  }
}
