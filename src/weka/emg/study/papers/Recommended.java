package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.with;

import emg.evaluation.DefaultSplits;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.DataSet;
import java.util.List;
import weka.classifiers.Classifier;
import weka.classifiers.emg.OneVsAllSvm;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.meta.Vote;
import weka.emg.Paper;
import weka.emg.grid.FeatureSet;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.report.AccuracyTable;
import weka.emg.study.report.CellName;
import weka.emg.study.report.ConfusionSection;
import weka.emg.study.report.Layout;
import weka.emg.study.report.Published;
import weka.emg.study.report.SubjectTable;
import weka.emg.study.report.TestTable;
import weka.filters.Filter;
import weka.filters.emg.CovarianceFeatures;
import weka.filters.emg.FeatureUnion;
import weka.filters.emg.SubjectStandardize;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;

/** Our best pipelines against the usual baseline, on held-out data. */
public final class Recommended implements Study {
  private static final String BASELINE = "baseline";
  private static final String RECOMMENDED = "recommended";
  private static final String ADAPTED = "recommended+SubjectStandardize";
  private static final String PLAIN = "LDA";
  private static final String SHRUNK = "shrunk LDA";
  private static final String VOTE = "LDA+SVM";

  @Override
  public String name() {
    return RECOMMENDED;
  }

  @Override
  public String title() {
    return "Recommended pipeline";
  }

  @Override
  public void declare(Design design, DataFacts data) {
    boolean wholeTrials = data.are(DataSet.BASIC_HAND_1) || data.are(DataSet.BASIC_HAND_2);
    design.classifier(PLAIN, new PseudoLinearLDA());
    if (wholeTrials) {
      wholeTrials(design);
    } else {
      windows(design, data);
    }
    String ours = wholeTrials ? SHRUNK : VOTE;
    design.headline(new CellName(RECOMMENDED, ours));
    design.assume(
        "The pipeline was the best of a few tries on public recordings, so figures on those same"
            + " recordings are slightly flattered.");

    Layout layout =
        new Layout(
            "Features",
            List.of(BASELINE, RECOMMENDED, ADAPTED),
            List.of("Accuracy"),
            (features, column) -> new CellName(features, features.equals(BASELINE) ? PLAIN : ours));
    design.report(
        new AccuracyTable("Against the baseline", layout),
        new TestTable(
            "Is the gain significant?",
            layout,
            "the baseline",
            any -> new CellName(BASELINE, PLAIN)),
        new SubjectTable("Accuracy by subject", layout),
        new ConfusionSection("Confusion matrix"));
  }

  private static void wholeTrials(Design design) {
    String features = "-features EMAV,EWL,MAV,WL";
    design.protocol(Published.PAPER, SplitRule.folds(Grouping.TRIAL, 10, true));
    design.features(BASELINE, with(new WaveletFeatures(), features)).setClassifiers(PLAIN);
    design
        .features(RECOMMENDED, with(new WaveletFeatures(), features + " -log"))
        .setClassifiers(SHRUNK);
    design.classifier(SHRUNK, with(new PseudoLinearLDA(), "-shrinkage 0.01"));
    design.assume(
        "Trials are taken whole. The baseline is the best pipeline of "
            + Paper.ENHANCED_FEATURES.citation()
            + ". Ours takes logarithms of its features, and shrinks its LDA by 0.01.");
  }

  private static void windows(Design design, DataFacts data) {
    // The window is the task's, not the pipeline's: the usual one for each data set, for both.
    String length =
        data.are(DataSet.GESTURES) ? "200ms" : data.are(DataSet.NINAPRO_DB5) ? "255ms" : "250ms";
    String windows = "-window " + length + " -step 100ms";
    design.byRepetition(data);
    design
        .features(BASELINE, with(new TimeDomainFeatures(), windows + " -features MAV,WL,ZC,SSC"))
        .setClassifiers(PLAIN);
    design.features(RECOMMENDED, union(windows)).setClassifiers(VOTE);
    design.assume(
        "Windows are "
            + length
            + " long and start every 100ms. The baseline is MAV, WL, ZC and SSC with LDA. Ours is"
            + " the channels' covariance, log MAV, log WL, and log MAV of four wavelet bands.");
    design.classifier(VOTE, vote());
    design.assume(
        "LDA+SVM averages the probabilities of an LDA, whose shrinkage is chosen on each training"
            + " set, and a standardised SVM with C = 1.");
    if (data.subjects().size() > 1) {
      design.bySubject(data);
      FeatureSet adapted = design.features(ADAPTED, union(windows), new SubjectStandardize());
      adapted.setClassifiers(VOTE);
      adapted.setProtocols(DefaultSplits.BY_SUBJECT);
      design.assume(
          "SubjectStandardize uses the new subject's unlabelled rows, so it stands apart: it needs"
              + " a recording of that person first.");
    }
  }

  private static Filter union(String windows) {
    FeatureUnion union = with(new FeatureUnion(), windows);
    union.setFilters(
        new Filter[] {
          new CovarianceFeatures(),
          with(new TimeDomainFeatures(), "-features MAV,WL -log"),
          with(new WaveletFeatures(), "-wavelet sym4 -levels 3 -bands standard -features MAV -log")
        });
    return union;
  }

  private static Classifier vote() {
    Vote vote = new Vote();
    vote.setClassifiers(
        new Classifier[] {
          with(new PseudoLinearLDA(), "-shrinkage auto"),
          with(new OneVsAllSvm(), "-standardize -C 1")
        });
    return vote;
  }
}
