package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.with;

import emg.Text;
import emg.evaluation.DefaultSplits;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.learn.calibration.Rings;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weka.classifiers.emg.LdaKernelRidge;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.emg.SelfCalibration;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.report.AccuracyTable;
import weka.emg.study.report.CalibratedSection;
import weka.emg.study.report.CellName;
import weka.emg.study.report.ConfusionSection;
import weka.emg.study.report.Layout;
import weka.emg.study.report.Remark;
import weka.emg.study.report.SubjectTable;
import weka.emg.study.report.TestTable;
import weka.filters.emg.RobustFeatures;
import weka.filters.emg.TimeDomainFeatures;

/** The self-calibrating pipeline against the baseline, under a data set's own protocol. */
public final class Records implements Study {
  private static final String AUTHORS = "authors-split";
  private static final String BASELINE = "baseline";
  private static final String ROBUST = "robust";
  private static final String PLAIN = "LDA";
  private static final String BLEND = "LDA+kernel ridge";
  private static final String PRETRAINING = "PreTraining_";

  /** Null until the study is put on recordings. */
  private final TrialSource source;

  private final String rings;

  /**
   * What is known of a data set.
   *
   * @param session the one that its authors train on; empty if they have no such protocol
   */
  private record Setting(String session, String window, String step, String rings) {
    static Setting of(DataFacts data) {
      return switch (data.simulated() ? DataSet.OTHER : data.dataSet()) {
        case THREE_DC -> new Setting("train", "250ms", "100ms", "all");
        case MYO_ARMBAND -> new Setting("training0", "260ms", "100ms", "all");
        case CIIL_SHIFT -> new Setting("training", "200ms", "50ms", "all");
        case CIIL_MINIMAL -> new Setting("train", "200ms", "50ms", "all");
        case CONTRACTION_INTENSITY -> new Setting("Ramp", "200ms", "100ms", "all");
        case GESTURES -> new Setting("", "200ms", "100ms", "all");
        case NINAPRO_DB5 ->
            new Setting("", "255ms", "100ms", data.channels().size() == 16 ? "1-8,9-16" : "");
        default ->
            new Setting(
                "",
                SelfCalibration.WINDOW,
                SelfCalibration.STEP,
                data.simulated() && data.channels().size() > 2 ? "all" : "");
      };
    }
  }

  public Records() {
    this(null, "");
  }

  private Records(TrialSource source, String rings) {
    this.source = source;
    this.rings = rings;
  }

  @Override
  public String name() {
    return "records";
  }

  @Override
  public String title() {
    return "Self-calibrating pipeline";
  }

  @Override
  public Study on(TrialSource recordings, String givenRings) {
    return new Records(recordings, givenRings);
  }

  @Override
  public void declare(Design design, DataFacts data) {
    Setting setting = Setting.of(data);
    List<String> subjects = protocols(design, data, setting);
    String windows = "-window " + setting.window() + " -step " + setting.step();
    design
        .features(BASELINE, with(new TimeDomainFeatures(), windows + " -features MAV,WL,ZC,SSC"))
        .setClassifiers(PLAIN);
    design.features(ROBUST, with(new RobustFeatures(), windows)).setClassifiers(BLEND);
    design.classifier(PLAIN, with(new PseudoLinearLDA(), "-uniform-priors"));
    design.classifier(BLEND, new LdaKernelRidge());
    CellName ours = new CellName(ROBUST, BLEND);
    CellName baseline = new CellName(BASELINE, PLAIN);
    design.headline(ours);
    design.assume(
        Text.format(
            "Windows are %s long, start every %s, and are not filtered. The baseline is MAV, WL, ZC"
                + " and SSC with an LDA of equal priors. Ours is RobustFeatures with"
                + " LdaKernelRidge.",
            setting.window(), setting.step()));
    design.assume(
        "The method was chosen on 3DC, the Myo Armband set, both CIIL sets, contraction intensity,"
            + " the UCI gestures and NinaPro DB5, so figures on those are slightly flattered.");

    Layout layout =
        new Layout(
            "Features",
            List.of(BASELINE, ROBUST),
            List.of("Accuracy"),
            (features, column) -> features.equals(BASELINE) ? baseline : ours);
    design.report(new AccuracyTable("Against the baseline", layout));
    record(data, subjects)
        .ifPresent(text -> design.report(new Remark("The published record", text)));
    if (source != null) {
      String ring = rings.isBlank() ? setting.rings() : rings;
      Rings.parse("-ring", ring, data.channels().size());
      design.report(
          new CalibratedSection(
              ours,
              source,
              subjects,
              SelfCalibration.pipeline(setting.window(), setting.step()),
              ring));
    }
    design.report(
        new TestTable("Is the gain significant?", layout, "the baseline", any -> baseline),
        new SubjectTable("Accuracy by subject", layout),
        new ConfusionSection("Confusion matrix"));
  }

  /** Declares the protocols, and gives the subjects that take part. */
  private List<String> protocols(Design design, DataFacts data, Setting setting) {
    List<String> tested =
        data.subjects().stream()
            .filter(name -> !(data.are(DataSet.MYO_ARMBAND) && name.startsWith(PRETRAINING)))
            .toList();
    if (!setting.session().isEmpty() && !tested.isEmpty()) {
      design.protocol(
          AUTHORS,
          new SplitRule(
              Grouping.SESSION,
              SplitRule.LEAVE_ONE_OUT,
              List.of(),
              0,
              true,
              1,
              1,
              "",
              List.of(setting.session())));
      design.assume(
          "As the data set's authors do, each subject trains on the session "
              + setting.session()
              + " and is tested on the others.");
      if (tested.size() < data.subjects().size()) {
        design.keepSubjects(tested);
        design.assume("The subjects for pre-training have no test session, and are left out.");
      }
      return tested;
    }
    Optional<SplitRule> bySession = bySession(data);
    bySession.ifPresent(rule -> design.protocol(DefaultSplits.BY_SESSION, rule));
    if (data.subjects().size() > 1) {
      design.bySubject(data);
    } else if (bySession.isEmpty()) {
      design.byRepetition(data);
      design.assume(
          "There is one subject and one session, so the band has not moved and calibration has"
              + " little to repair.");
    }
    return data.subjects();
  }

  /** Nothing unless every subject has two sessions. */
  private Optional<SplitRule> bySession(DataFacts data) {
    if (source == null || data.example().id().session() == null) {
      return Optional.empty();
    }
    List<TrialId> ids =
        data.subjects().stream()
            .flatMap(subject -> source.read(subject).trials().stream())
            .filter(trial -> trial.movement() != null)
            .map(Trial::id)
            .toList();
    return Optional.ofNullable(DefaultSplits.of(ids).rules().get(DefaultSplits.BY_SESSION));
  }

  /** A record is given only for the very people and movements that it was set on. */
  private static Optional<String> record(DataFacts data, List<String> subjects) {
    String source =
        " (Côté-Allard et al. 2019). It uses no unlabelled signal, so compare it with the"
            + " uncalibrated figure above.";
    if (data.are(DataSet.THREE_DC)) {
      boolean isWhole = data.movements().size() == 11 && data.channels().size() == 10;
      String figure =
          subjects.equals(numbers(11)) ? "89.25" : subjects.equals(numbers(22)) ? "89.46" : "";
      return Optional.of(
          isWhole && !figure.isEmpty()
              ? "On these participants and sessions the authors' best ConvNet has "
                  + figure
                  + "%, with windows every 25 ms of a high-passed signal"
                  + source
              : "None is shown: the authors' figures are for participants 1 to 11 or 1 to 22, with"
                  + " all movements and channels.");
    } else if (data.are(DataSet.MYO_ARMBAND)) {
      return Optional.of(
          subjects.size() == 17 && data.movements().size() == 7 && data.channels().size() == 8
              ? "On these subjects and sessions the authors' best network has 98.31%" + source
              : "None is shown: the authors' figure is for all 17 subjects of the evaluation set,"
                  + " with all movements and channels.");
    }
    return Optional.empty();
  }

  private static List<String> numbers(int last) {
    return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).toList();
  }
}
