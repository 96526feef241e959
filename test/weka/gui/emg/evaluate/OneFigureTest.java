package weka.gui.emg.evaluate;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.Text;
import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.live.Estimate;
import emg.signal.simulate.Simulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.emg.LdaKernelRidge;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSink;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.Angles;
import weka.emg.testing.Flows;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Tables;
import weka.experiment.GroupedResultProducer;
import weka.experiment.RegressionSplitEvaluator;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Jobs;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.steps.GroupedFoldMaker;

/**
 * Every door gives one figure for one question. The expected values come from loops that are
 * written out here, around Weka's own Evaluation and the formula of R².
 */
public class OneFigureTest {
  private static final String ROBUST = "RobustFeatures -window 250ms -step 100ms";
  private static final Jobs.Progress UNSEEN = (step, share) -> {};

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** The subjects have 4 and 3 repetitions, so a mean over windows would be another figure. */
  private final TrialSet set = uneven(new Simulation(2, 4, 4, 3, 1000, 700, 1).trials());

  private static TrialSet uneven(TrialSet all) {
    return all.with(
        all.trials().stream()
            .filter(
                trial -> trial.id().subject().endsWith("1") || !trial.id().repetition().equals("4"))
            .toList());
  }

  @Test
  public void accuracyIsTheSameThroughEveryDoor() throws Exception {
    Instances trials = TrialTable.of(set);
    double expected = (accuracyOf("1") + accuracyOf("2")) / 2;
    assertTrue("the question is too easy to tell anything: " + expected, expected < 99.5);
    Pipeline pipeline = Pipeline.of(RandomLabels.steps(ROBUST)).classifying(new LdaKernelRidge());
    String split = "-group repetition -folds 0 -per-subject";

    assertEquals(expected, onThePage(pipeline, set), 1e-9);
    assertEquals(
        expected,
        Producers.accuracy(
            Producers.results(
                Producers.grouped(split, pipeline.filter(), pipeline.learner()), trials, 1)),
        1e-5);
    assertEquals(
        expected,
        Producers.accuracy(
            Producers.results(
                Producers.grid(split, pipeline.steps(), pipeline.learner()), trials, 1)),
        1e-5);
    Path data = saved(trials);
    assertEquals(Text.format("%.2f", expected), studied(data, ROBUST, "LdaKernelRidge")[3]);
    assertContains(
        trained(data),
        Text.format(
            "%.1f%% of 140 windows (leaving one repetition out at a time, each subject", expected));
  }

  /** Weka's evaluator pools a flow's folds, which for one subject is the same figure. */
  @Test
  public void aFlowGivesOneSubjectsAccuracy() throws Exception {
    Flows flow = new Flows();
    GroupedFoldMaker folds = new GroupedFoldMaker();
    folds.follow(DefaultSplits.withinSubjects(4));
    folds.setFilter(RandomLabels.filter(ROBUST));
    flow.connect(
        flow.loader(TrialTable.of(of("1", any -> true))), flow.add(folds), StepManager.CON_DATASET);
    assertEquals(accuracyOf("1"), flow.accuracy(folds, new LdaKernelRidge()), 1e-4);
  }

  @Test
  public void aRegressionsFigureIsTheSameThroughEveryDoor() throws Exception {
    List<Trial> all =
        IntStream.rangeClosed(1, 3).mapToObj(r -> Angles.of("a", r, 600 + 200 * r, true)).toList();
    double expected = 0;
    for (Trial tested : all) {
      expected +=
          rSquared(all.stream().filter(trial -> trial != tested).toList(), tested) / all.size();
    }
    Instances trials = Angles.table(all);
    assertEquals(
        expected,
        onThePage(Pipeline.of().estimating(new WindowedRegressor()), TrialTable.read(trials)),
        1e-4);

    GroupedResultProducer producer =
        Tables.with(new GroupedResultProducer(), "-group repetition -folds 0 -per-subject");
    RegressionSplitEvaluator evaluator = new RegressionSplitEvaluator();
    evaluator.setClassifier(new WindowedRegressor());
    producer.setSplitEvaluator(evaluator);
    // The first rows are those of the mean over the targets.
    assertEquals(
        expected,
        StatUtils.mean(Tables.column(Producers.results(producer, trials, 1), "R_squared"), 0, 3),
        1e-4);
    Path data = saved(trials);
    assertEquals(
        expected,
        Double.parseDouble(studied(data, "weka.filters.AllFilter", "WindowedRegressor")[6]),
        1e-4);
    assertContains(trained(data).replaceAll(" +", " "), Text.format("Mean %.3f ", expected));
  }

  private double accuracyOf(String subject) throws Exception {
    double right = 0;
    double windows = 0;
    for (String repetition :
        of(subject, any -> true).trials().stream()
            .map(trial -> trial.id().repetition())
            .distinct()
            .toList()) {
      Instances training = features(of(subject, other -> !other.equals(repetition)));
      Classifier classifier = new LdaKernelRidge();
      classifier.buildClassifier(training);
      Evaluation evaluation = new Evaluation(training);
      evaluation.evaluateModel(classifier, features(of(subject, repetition::equals)));
      right += evaluation.correct();
      windows += evaluation.numInstances();
    }
    return 100 * right / windows;
  }

  private TrialSet of(String subject, Predicate<String> repetitions) {
    return set.with(
        set.trials().stream()
            .filter(
                trial ->
                    trial.id().subject().endsWith(subject)
                        && repetitions.test(trial.id().repetition()))
            .toList());
  }

  private static Instances features(TrialSet trials) throws Exception {
    return Pipeline.of(RandomLabels.steps(ROBUST)).apply(TrialTable.of(trials));
  }

  /** The mean over the targets of 1 − Σ error² / Σ (truth − its mean)². */
  private static double rSquared(List<Trial> training, Trial tested) throws Exception {
    WindowedRegressor model = new WindowedRegressor();
    Warnings.redirect(
        any -> {},
        () -> {
          model.buildClassifier(Angles.table(training));
          return model;
        });
    List<Estimate> estimates = model.estimates(tested, Angles.CHANNELS);
    double mean = 0;
    for (int k = 0; k < 2; k++) {
      double[] truth = new double[estimates.size()];
      double errors = 0;
      for (int w = 0; w < truth.length; w++) {
        truth[w] = tested.targets().channel(k)[(int) Math.round(200 * estimates.get(w).end()) - 1];
        errors += Math.pow(estimates.get(w).values().get(k) - truth[w], 2);
      }
      mean += (1 - errors / (StatUtils.populationVariance(truth) * truth.length)) / 2;
    }
    return mean;
  }

  /** Under the split that the page starts on. */
  private static double onThePage(Pipeline pipeline, TrialSet trials) throws Exception {
    OpenTrials opened = new OpenTrials("made up", null, trials, List.of());
    Session session = new Session(new JPanel(), new Jobs(null));
    HoldOut holdOut = new HoldOut(session, () -> opened.subjects().size() < 2);
    session.open(opened);
    return new EvaluationRequest(pipeline, holdOut.rule(), opened, null, "", "")
        .answer(UNSEEN)
        .results()
        .score();
  }

  private Path saved(Instances trials) throws Exception {
    Path file = folder.getRoot().toPath().resolve("trials.bsi");
    DataSink.write(file.toString(), trials);
    return file;
  }

  /** The first line of figures in the summary of a study file without protocols. */
  private String[] studied(Path data, String features, String classifier) throws Exception {
    Path study =
        Files.writeString(
            data.resolveSibling("one.study"),
            Text.format(
                "data = %s\nfeatures f = %s\nclassifier c = %s\n",
                data.getFileName(), features, classifier));
    Path out = data.resolveSibling("out");
    Outcome outcome =
        InstalledWeka.get().run(".EmgStudy", study.toString(), "-out", out.toString());
    assertTrue(outcome.toString(), Files.exists(out.resolve("summary.csv")));
    return Files.readAllLines(out.resolve("summary.csv")).get(1).split(",", -1);
  }

  private String trained(Path data) throws Exception {
    return InstalledWeka.get()
        .run(
            ".EmgTrain",
            "-data",
            data.toString(),
            "-out",
            data.resolveSibling("m.model").toString())
        .toString();
  }
}
