package weka.emg.grid;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.emg.FeedForwardNetwork;
import weka.classifiers.emg.OneVsAllSvm;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.emg.evaluation.Measures;
import weka.emg.testing.Subjects;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.CwtFeatures;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;

public class GridRunnerTest {
  private static final String WINDOWS = " -window 50ms -step 25ms -keep-ids";
  private static final Protocol BY_TRIAL =
      Protocol.of("trials", SplitRule.folds(Grouping.TRIAL, 3, true));
  private static final Protocol BY_SUBJECT =
      Protocol.of("subjects", SplitRule.folds(Grouping.SUBJECT, 0, false));
  private static final Learner LDA = Learner.of("LDA", new PseudoLinearLDA());

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final SubjectTables data = SubjectTables.of(Subjects.table(3));
  private final List<Task> run = new CopyOnWriteArrayList<>();

  @Test
  public void setsExtractedTogetherScoreAsTheyDoAlone() throws Exception {
    List<FeatureSet> sets =
        List.of(
            set("a", new WaveletFeatures(), "-features WL -levels 1 -bands standard"),
            set("b", new WaveletFeatures(), "-features ZC,MAV -levels 3 -bands details"),
            set("c", new CwtFeatures(), "-features MAV -scales 2-3"),
            set("d", new CwtFeatures(), "-features WL -scales 1-4"),
            set("e", new TimeDomainFeatures(), "-features HIST,MAV"),
            set("f", new TimeDomainFeatures(), "-features WL"),
            set("g", new TimeDomainFeatures(), "-features WL -log"),
            set("h", new WaveletFeatures(), "-features WL -levels 1 -bands packets"),
            set("i", new WaveletFeatures(), "-features WL -levels 2 -bands packets"),
            set("j", new TimeDomainFeatures(), "-features AR"),
            set("k", new TimeDomainFeatures(), "-features COMB"),
            set("l", new TimeDomainFeatures(), "-features DFTR"));
    assertEquals(8, Extraction.plan(sets).size());
    List<Double> alone = new ArrayList<>();
    sets.forEach(
        set ->
            alone.addAll(
                accuracies(
                    run(
                        new Grid(List.of(BY_TRIAL), List.of(set), List.of(LDA)),
                        1,
                        Journal.none()))));
    assertEquals(
        alone, accuracies(run(new Grid(List.of(BY_TRIAL), sets, List.of(LDA)), 1, Journal.none())));
  }

  @Test
  public void threadsDoNotChangeTheResults() throws Exception {
    Grid grid =
        grid(
            LDA,
            Learner.of("SVM", new OneVsAllSvm()),
            Learner.of("net", Tables.with(new FeedForwardNetwork(), "-hidden 4 -epochs 5")));
    assertEquals(
        accuracies(run(grid, 1, Journal.none())), accuracies(run(grid, 5, Journal.none())));
  }

  @Test
  public void eachSubjectIsReadOnceForAllProtocols() throws Exception {
    List<String> reads = new ArrayList<>();
    SubjectTables counted =
        new SubjectTables(
            data.subjects(),
            subject -> {
              reads.add(subject);
              return data.reader().apply(subject);
            });
    new GridRunner(data.subjects(), new LocalWorkers(counted, 2), Journal.none(), progress -> {})
        .run(grid(LDA));
    assertEquals(data.subjects(), reads);
  }

  @Test
  public void anInterruptedRunResumesFromItsFinishedTasks() throws Exception {
    Path file = folder.getRoot().toPath().resolve("journal");
    Grid grid = grid(LDA);
    GridRunner stopped =
        new GridRunner(
            data.subjects(),
            new LocalWorkers(data, 1),
            Journal.open(file, "data"),
            progress -> {
              if (progress.finished() == 3) {
                Thread.currentThread().interrupt();
              }
            });
    assertThrows(CancellationException.class, () -> stopped.run(grid));
    assertTrue(Thread.interrupted());
    Files.writeString(file, "{\"key\":\"cut sho", StandardOpenOption.APPEND);

    List<Double> resumed = accuracies(run(grid, 1, Journal.open(file, "data")));
    assertEquals(8 - 3, run.size());
    assertEquals(accuracies(run(grid, 1, Journal.none())), resumed);
    assertEquals(resumed, accuracies(run(grid, 1, Journal.open(file, "data"))));
    assertEquals(List.of(), run);
  }

  @Test
  public void otherDataOrSettingsAreNotResumed() throws Exception {
    Path file = folder.getRoot().toPath().resolve("journal");
    run(grid(LDA), 1, Journal.open(file, "data"));
    run(grid(LDA), 1, Journal.open(file, "other data"));
    assertEquals(8, run.size());
    run(
        grid(Learner.of("LDA", Tables.with(new PseudoLinearLDA(), "-shrinkage 0.5"))),
        1,
        Journal.open(file, "data"));
    assertEquals(8, run.size());
  }

  @Test
  public void aCellThatFailsOnOneSubjectHasNoScoreAndStopsNoOther() throws Exception {
    SubjectTables uneven =
        new SubjectTables(
            data.subjects(),
            subject ->
                subject.equals("s2") ? Tables.noise(12, 60, 1) : data.reader().apply(subject));
    FeatureSet longWindows =
        FeatureSet.of(
            "long", List.of(Tables.with(new TimeDomainFeatures(), "-window 100ms -keep-ids")));
    Grid grid =
        new Grid(
            List.of(BY_TRIAL, BY_SUBJECT),
            List.of(longWindows, set("short", new TimeDomainFeatures(), "")),
            List.of(LDA));
    Results results =
        new GridRunner(data.subjects(), new LocalWorkers(uneven, 1), Journal.none(), progress -> {})
            .run(grid);
    assertEquals(
        List.of("short", "short"),
        results.scores().stream().map(score -> score.cell().features().getName()).toList());
    assertContains(
        results.failures(),
        "long with LDA (trials), subject s2, and 1 more",
        "shorter than the window");
  }

  @Test
  public void choosingPartOfAGridNamesTheValidValues() throws Exception {
    assertEquals(
        "[WL with LDA (subjects)]", grid(LDA).part("SUBJECTS", "wl", "").cells().toString());
    assertError(() -> grid(LDA).part("", "RMS", ""), "-features 'RMS'", "MAV, WL");
    assertError(() -> grid(LDA, LDA).check(), "two classifiers are named 'LDA'");
  }

  @Test
  public void progressTellsTheTimeLeft() {
    assertEquals(
        "30 of 100 done (30%), about 3 min 30 s left",
        new Progress(30, 10, 100, Duration.ofMinutes(1)).toString());
  }

  private static Grid grid(Learner... learners) throws Exception {
    return new Grid(
        List.of(BY_TRIAL, BY_SUBJECT),
        List.of(
            set("MAV", new TimeDomainFeatures(), "-features MAV"),
            set("WL", new TimeDomainFeatures(), "-features WL")),
        List.of(learners));
  }

  private static FeatureSet set(String name, Filter filter, String options) throws Exception {
    return FeatureSet.of(name, List.of(Tables.with(filter, options + WINDOWS)));
  }

  private Results run(Grid grid, int threads, Journal journal) {
    run.clear();
    Workers noting =
        (tasks, finished) -> {
          run.addAll(tasks);
          new LocalWorkers(data, threads).run(tasks, finished);
        };
    Results results = new GridRunner(data.subjects(), noting, journal, progress -> {}).run(grid);
    assertEquals(List.of(), results.failures());
    return results;
  }

  private static List<Double> accuracies(Results results) {
    return results.scores().stream()
        .flatMap(score -> score.rows().values().stream())
        .flatMap(row -> Stream.of(row.get(Measures.ACCURACY), row.get("Mean_absolute_error")))
        .toList();
  }
}
