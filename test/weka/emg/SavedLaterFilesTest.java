package weka.emg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static weka.emg.SavedFilesTest.trained;
import static weka.emg.SavedFilesTest.windowed;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.simulate.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.study.file.StudyFile;
import weka.emg.testing.Angles;
import weka.emg.testing.Tables;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.steps.GroupedFoldMaker;

/** As {@link SavedFilesTest}, for the kinds of file that release 1.0.0 did not have. */
public class SavedLaterFilesTest {
  private static final Map<String, String> MODELS =
      Map.of(
          "enveloped-ridge",
          windowed(
              "KernelRidge",
              "Trim -start 10% -end 5ms",
              "ResampleSignal -rate 500",
              "ReferenceNormalize",
              "Envelope -window 10ms",
              "TimeDomainFeatures -features MEAN,IQR,FUZZYEN,PKF,AR -ar-order 2 -window 100ms"),
          "packets-phasors",
          windowed(
              "PseudoLinearLDA -- -shrinkage auto",
              "FeatureUnion -window 100ms -F '.TimeDomainFeatures -features RMSPHASOR,DFTR,MSWT' -F"
                  + " '.WaveletFeatures -wavelet rbio1.3 -levels 2 -bands packets -features RWE'"),
          "robust",
          windowed("LdaKernelRidge", "RobustFeatures -window 100ms"));

  private static final Map<String, String> REGRESSIONS =
      Map.of(
          "kernel-regression",
          ".WindowedRegressor",
          "linear-regression",
          ".WindowedRegressor -W .LinearRegression");

  static void write(Path folder) throws Exception {
    for (String name : MODELS.keySet()) {
      save(trained(MODELS.get(name), Tables.noise(12, 200, 1)), folder, name);
    }
    for (String name : REGRESSIONS.keySet()) {
      save(regression(name), folder, name);
    }
    save(calibrated(), folder, "calibrated");
    Files.writeString(
        folder.resolve("question.study"),
        """
        title = Which window?
        data = manifest.emg
        prepare = BandPass -low 20 -high 450 | Notch
        features hudgins = TimeDomainFeatures -features HTD -window {150ms 250ms}
        classifier LDA = PseudoLinearLDA
        protocol later = -group repetition -train-groups 1,2 -test-groups 3 -per-subject
        against = hudgins 250ms with LDA
        """);
    Files.copy(Path.of("data/flows/records.kf"), folder.resolve("records.kf"));
    Files.writeString(folder.resolve("arm.csv"), Angles.csv(Angles.of("a", 1, 100, true)));
    Files.writeString(
        folder.resolve("arm_labels.csv"),
        "recording,start,end,label,repetition,rate\n"
            + "arm,0.05,0.2,fist,,200\n"
            + "arm,0.3,0.5,open,3,200\n");
    Files.writeString(
        folder.resolve("arm.emg"),
        "path = arm.csv\nrate = 200\nchannels = ch1,ch2\nlabel-file = arm_labels.csv\n");
  }

  @Test
  public void savedModelsPredictAsNewlyTrainedOnesDo() throws Exception {
    for (Path release : releases()) {
      for (String name : MODELS.keySet()) {
        assertAlike(
            trained(MODELS.get(name), Tables.noise(12, 200, 1)),
            release,
            name,
            Tables.noise(6, 200, 2));
      }
      assertAlike(calibrated(), release, "calibrated", ring(2));
      Trial later = Angles.of("a", 2, 200, true);
      for (String name : REGRESSIONS.keySet()) {
        assertArrayEquals(
            name,
            estimates(regression(name), later),
            estimates(WindowedRegressor.load(release.resolve(name + ".model")), later),
            1e-4);
      }
    }
  }

  @Test
  public void savedStudiesFlowsAndLabelsOpenWhole() throws Exception {
    for (Path release : releases()) {
      assertEquals(
          List.of("hudgins 150ms", "hudgins 250ms"),
          StudyFile.read(release.resolve("question.study")).featureNames());
      assertTrue(
          Flow.JSONToFlow(Files.readString(release.resolve("records.kf"))).getSteps().stream()
              .anyMatch(step -> step.getManagedStep() instanceof GroupedFoldMaker));
      EmgLoader loader = new EmgLoader();
      loader.setFile(release.resolve("arm.emg").toFile());
      assertEquals(
          List.of("fist 1 30", "open 3 40"),
          loader.trials().trials().stream()
              .map(t -> t.movement() + " " + t.id().repetition() + " " + t.signal().length())
              .toList());
    }
  }

  private static List<Path> releases() throws IOException {
    List<Path> later =
        SavedFilesTest.releases().stream().filter(path -> !path.endsWith("1.0.0")).toList();
    assertFalse(later.isEmpty());
    return later;
  }

  private static void assertAlike(Classifier fresh, Path release, String name, Instances trials)
      throws Exception {
    Classifier saved = WindowedClassifier.load(release.resolve(name + ".model"));
    assertEquals(Utils.toCommandLine(fresh), Utils.toCommandLine(saved));
    for (Instance trial : trials) {
      assertArrayEquals(
          name, fresh.distributionForInstance(trial), saved.distributionForInstance(trial), 1e-4);
    }
  }

  private static void save(Classifier model, Path folder, String name) throws Exception {
    SerializationHelper.write(folder.resolve(name + ".model").toString(), model);
  }

  private static WindowedRegressor regression(String name) throws Exception {
    return (WindowedRegressor)
        trained(REGRESSIONS.get(name), Angles.table(List.of(Angles.of("a", 1, 1000, true))));
  }

  private static double[] estimates(WindowedRegressor model, Trial trial) {
    return model.estimates(trial, Angles.CHANNELS).stream()
        .flatMap(each -> each.values().stream())
        .mapToDouble(x -> x)
        .toArray();
  }

  private static WindowedClassifier calibrated() throws Exception {
    List<Signal> unlabelled =
        TrialTable.read(ring(3)).trials().stream().map(Trial::signal).toList();
    return new SelfCalibration(SelfCalibration.pipeline("100ms", "100ms"), ring(1), "all")
        .on(unlabelled, true)
        .model();
  }

  private static Instances ring(int seed) {
    return TrialTable.of(new Simulation(1, 3, 2, 4, 500, 600, seed).trials());
  }
}
