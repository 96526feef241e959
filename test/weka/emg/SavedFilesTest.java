package weka.emg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.evaluation.Grouping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instance;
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
 * Files that users may have saved with a release still open whole. Never rewrite the ones in
 * test/saved: for a new release, run {@link #main} with a new folder.
 */
public class SavedFilesTest {
  private static final Path SAVED = Path.of("test", "saved");

  /** Between them, these hold every class that a model of release 1.0.0 can. */
  private static final Map<String, String> MODELS =
      Map.of(
          "causal-lda",
          windowed(
              "PseudoLinearLDA -- -shrinkage auto",
              "BandPass -causal",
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

  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectory(SAVED.resolve(args[0]));
    SavedLaterFilesTest.write(folder);
    for (String name : MODELS.keySet()) {
      SerializationHelper.write(folder.resolve(name + ".model").toString(), trained(name));
    }
    Files.copy(Path.of("data/flows/recommended.kf"), folder.resolve("flow.kf"));
    Files.copy(Path.of("data/experiments/recommended.xml"), folder.resolve("experiment.xml"));
    Experiment.write(
        folder.resolve("experiment.exp").toString(),
        Experiment.read("data/experiments/recommended.xml"));
    Files.writeString(
        folder.resolve("manifest.emg"),
        Files.readString(Path.of("data/simulated.emg"))
            .replace("simulated.zip", "../../../data/simulated.zip"));
  }

  @Test
  public void savedModelsPredictAsNewlyTrainedOnesDo() throws Exception {
    for (String name : MODELS.keySet()) {
      Classifier fresh = trained(name);
      for (Path release : releases()) {
        Classifier saved =
            (Classifier) SerializationHelper.read(release.resolve(name + ".model").toString());
        assertEquals(Utils.toCommandLine(fresh), Utils.toCommandLine(saved));
        for (Instance trial : Tables.noise(6, 200, 2)) {
          assertArrayEquals(
              name,
              fresh.distributionForInstance(trial),
              saved.distributionForInstance(trial),
              1e-6);
        }
      }
    }
  }

  @Test
  public void savedFlowsExperimentsAndManifestsOpenWhole() throws Exception {
    for (Path release : releases()) {
      Flow flow = Flow.JSONToFlow(Files.readString(release.resolve("flow.kf")));
      GroupedFoldMaker folds =
          (GroupedFoldMaker) flow.findStep("Split by repetition").getManagedStep();
      assertEquals(Grouping.REPETITION, folds.getGroup());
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
      assertEquals(3 * 6 * 6, loader.trials().trials().size());
    }
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(SAVED)) {
      List<Path> releases = folders.toList();
      assertFalse(releases.isEmpty());
      return releases;
    }
  }

  private static Classifier trained(String name) throws Exception {
    return trained(MODELS.get(name), Tables.noise(12, 200, 1));
  }

  static Classifier trained(String command, Instances trials) throws Exception {
    String[] words = Utils.splitOptions(command);
    Classifier classifier =
        AbstractClassifier.forName(words[0], Arrays.copyOfRange(words, 1, words.length));
    classifier.buildClassifier(trials);
    return classifier;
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
