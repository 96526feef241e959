package weka.emg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static weka.emg.SavedExample.addText;
import static weka.emg.SavedExample.laterReleases;
import static weka.emg.SavedFilesTest.windowed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.testing.Angles;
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

  /** A ring of four electrodes. The seed follows. */
  private static final String RING =
      "-subjects 1 -movements 3 -repetitions 2 -channels 4 -rate 500 -length 600samples -S ";

  static void addTexts(Path folder) throws Exception {
    addText(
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
    addText(folder.resolve("records.kf"), Files.readString(Path.of("data/flows/records.kf")));
    addText(folder.resolve("arm.csv"), Angles.csv(Angles.of("a", 1, 100, true)));
    addText(
        folder.resolve("arm_labels.csv"),
        "recording,start,end,label,repetition,rate\n"
            + "arm,0.05,0.2,fist,,200\n"
            + "arm,0.3,0.5,open,3,200\n");
    addText(
        folder.resolve("arm.emg"),
        "path = arm.csv\nrate = 200\nchannels = ch1,ch2\nlabel-file = arm_labels.csv\n");
    for (int r = 1; r <= 3; r++) {
      addText(folder.resolve("angles/a_" + r + ".csv"), Angles.csv(Angles.of("a", r, 300, true)));
    }
    addText(
        folder.resolve("angles.emg"),
        "path = angles\npattern = {subject}_{repetition}.csv\nrate = 200\ntargets = wrist,elbow\n");
  }

  static List<SavedExample> examples() {
    List<SavedExample> models = new ArrayList<>(SavedFilesTest.onNoise(MODELS, 1e-4));
    REGRESSIONS.forEach(
        (name, command) ->
            models.add(
                new SavedExample(
                    name + ".model",
                    1e-4,
                    (file, release) ->
                        SavedFilesTest.train(
                            command, Angles.table(List.of(Angles.of("a", 1, 1000, true))), file),
                    file -> SavedPredictions.ofRegressor(WindowedRegressor.load(file)))));
    models.add(
        new SavedExample(
            "calibrated.model",
            1e-4,
            (file, release) -> calibrate(file),
            file ->
                SavedPredictions.ofClassifier(
                    WindowedClassifier.load(file), SavedRuns.simulated(RING + 2), 500)));
    return models;
  }

  @Test
  public void savedModelsPredictAsTheirReleaseDid() throws Exception {
    for (SavedExample model : examples()) {
      model.assertSavedGivesRecord(laterReleases());
    }
  }

  @Test
  public void newlyTrainedModelsPredictAsEveryReleaseDid() throws Exception {
    for (SavedExample model : examples()) {
      model.assertNewGivesRecord(laterReleases());
    }
  }

  @Test
  public void savedFlowsAndLabelsOpenWhole() throws Exception {
    for (Path release : laterReleases()) {
      assertTrue(
          Flow.JSONToFlow(Files.readString(release.resolve("records.kf"))).getSteps().stream()
              .anyMatch(step -> step.getManagedStep() instanceof GroupedFoldMaker));
      EmgLoader loader = new EmgLoader();
      loader.setFile(release.resolve("arm.emg").toFile());
      Instances trials = loader.getDataSet();
      assertEquals(
          List.of("fist 1 30", "open 3 40"),
          trials.stream()
              .map(
                  trial ->
                      trial.toString(trials.numAttributes() - 1)
                          + " "
                          + trial.toString(trials.attribute("repetition"))
                          + " "
                          + trial.relationalValue(trials.attribute("signal")).size())
              .toList());
    }
  }

  /** Without labels, which would show that this calibration loses, and so stop it. */
  private static void calibrate(Path file) throws Exception {
    Instances heard = SavedRuns.simulated(RING + 3);
    heard.forEach(Instance::setClassMissing);
    SavedRuns.command(
        file,
        ".EmgTrain",
        "-window 100ms -step 100ms -ring all -force -no-cv -data",
        SavedRuns.arff(SavedRuns.simulated(RING + 1)),
        "-calibrate",
        SavedRuns.arff(heard),
        "-out",
        file);
  }
}
