package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;

import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.live.Decision;
import emg.signal.simulate.Simulation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.BandPass;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.Notch;
import weka.filters.emg.SplitTrials;
import weka.filters.emg.TimeDomainFeatures;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.widget.Jobs;

public class SignalModelTest {
  private static final Jobs.Progress UNSEEN = (step, share) -> {};
  private static final String FEATURES = "-features MAV,WL -window 200ms -step 100ms";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final TrialSet set = new Simulation(2, 2, 3, 2, 1000, 600, 1).trials();
  private final TrialSet unseen = new Simulation(1, 2, 3, 2, 1000, 600, 2).trials();

  /** The expected probabilities come from the filters and the classifier, applied one by one. */
  @Test
  public void savedModelIsThePipelineTrainedOnAllTrials() throws Exception {
    List<Filter> steps = List.of(Tables.with(new BandPass(), "-causal"), features());
    PseudoLinearLDA plain = Tables.with(new PseudoLinearLDA(), "-shrinkage 0.9");
    Instances training = Pipeline.of(steps).apply(TrialTable.of(set));
    Instances test = Pipeline.of(steps).apply(TrialTable.of(unseen));
    features(steps).setKeepIds(true);
    WindowedClassifier model = WindowedClassifier.load(save(steps, plain, Optional.empty()));
    plain.buildClassifier(training);
    List<Decision> decisions =
        unseen.trials().stream().flatMap(t -> model.decisions(t, set.channels()).stream()).toList();
    assertEquals(test.size(), decisions.size());
    for (int w = 0; w < test.size(); w++) {
      assertArrayEquals(
          plain.distributionForInstance(test.get(w)), decisions.get(w).probabilities(), 1e-9);
    }
    assertEquals(200, new LiveClassifier(model, 1000).samplesNeeded());
  }

  @Test
  public void fileHoldsNoSignalAndTheHeaderThatClassifyExpects() throws Exception {
    Path file = save(List.of(features()), new PseudoLinearLDA(), Optional.empty());
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    for (Trial trial : set.trials()) {
      byte[] sample = ByteBuffer.allocate(8).putDouble(trial.signal().channel(0)[100]).array();
      assertFalse(bytes.contains(new String(sample, StandardCharsets.ISO_8859_1)));
    }
    Instances header = (Instances) SerializationHelper.readAll(file.toString())[1];
    assertEquals(0, header.attribute(TrialTable.SIGNAL).numValues());
    assertNull(header.equalHeadersMsg(TrialTable.of(unseen)));
  }

  @Test
  public void classifiersWithFiltersOfTheirOwnGiveTheSameModel() throws Exception {
    String expected = text(List.of(new Notch(), features()), new PseudoLinearLDA());
    WindowedClassifier windowed = new WindowedClassifier();
    windowed.setFilter(features());
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setFilter(features());
    filtered.setClassifier(new PseudoLinearLDA());
    assertContains(expected, "of 12 simulated trials", "50 Hz");
    assertEquals(expected, text(List.of(new Notch()), windowed));
    assertEquals(expected, text(List.of(new Notch()), filtered));
  }

  @Test
  public void oneSubjectCanBeChosen() throws Exception {
    Optional<String> subject = Optional.of(set.trials().get(0).id().subject());
    assertContains(
        WindowedClassifier.load(save(List.of(features()), new PseudoLinearLDA(), subject))
            .toString(),
        "of 6 simulated trials");
  }

  @Test
  public void aStepThatCutsTrialsMustComeFirst() throws Exception {
    Filter halves = Tables.with(new SplitTrials(), "-parts 2 -gap 0ms");
    assertError(
        () -> text(List.of(new Notch(), halves, features()), new PseudoLinearLDA()),
        "SplitTrials",
        "first step");
    assertContains(
        text(List.of(halves, new Notch(), features()), new PseudoLinearLDA()),
        "of 24 simulated trials");
  }

  private static Filter features() throws Exception {
    return Tables.with(new TimeDomainFeatures(), FEATURES);
  }

  private static FeatureFilter features(List<Filter> steps) {
    return (FeatureFilter) steps.get(steps.size() - 1);
  }

  private String text(List<Filter> steps, Classifier classifier) throws Exception {
    return WindowedClassifier.load(save(steps, classifier, Optional.empty())).toString();
  }

  private Path save(List<Filter> steps, Classifier classifier, Optional<String> subject)
      throws Exception {
    Path file = folder.newFile().toPath();
    Pipeline pipeline = Pipeline.of(steps).classifying(classifier);
    SignalModel.train(
            pipeline, OpenTrials.checked("test", null, set, UNSEEN).table(subject, UNSEEN))
        .save(file);
    return file;
  }
}
