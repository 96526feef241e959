package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.nearestNeighbour;
import static weka.emg.study.papers.StudyParts.with;

import emg.Text;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.DataSet;
import java.util.List;
import java.util.stream.Stream;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.emg.OneVsAllSvm;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.emg.Paper;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.report.AccuracyTable;
import weka.emg.study.report.BarFigure;
import weka.emg.study.report.CellName;
import weka.emg.study.report.ConfusionSection;
import weka.emg.study.report.Layout;
import weka.emg.study.report.Published;
import weka.emg.study.report.SignalFigure;
import weka.emg.study.report.TestTable;
import weka.filters.emg.WaveletFeatures;

/** Time-domain features of DWT bands, EMAV and EWL among them, on whole trials. */
public final class EnhancedFeatures implements Study {
  private static final List<String> SINGLE =
      Text.items(
          "MAV, WL, ZC, SSC, AAC, LD, RMS, DASDV, MYOP, WA, SSI, VAR, MMAV, MMAV2, EWL, EMAV");
  private static final List<String> COMBINED =
      Text.items(
          "EMAV+EWL, EMAV+EWL+MAV+WL, EMAV+EWL+SSC+ZC, EMAV+EWL+MYOP+WA, EMAV+EWL+RMS+DASDV,"
              + " WL+MAV+SSC+ZC, MYOP+WA+SSI, MAV+WL+MYOP+WA, MAV+MMAV+MMAV2, AAC+LD+RMS+DASDV,"
              + " WL+MAV, AAC+LD+MYOP+WA, SSI+VAR+MMAV+MMAV2, MYOP+WA");
  private static final List<String> CLASSIFIERS = List.of("KNN", "LDA", "SVM", "NB");

  @Override
  public String name() {
    return "enhanced-features";
  }

  @Override
  public String title() {
    return "Enhanced features (" + Paper.ENHANCED_FEATURES.citation() + ")";
  }

  @Override
  public void declare(Design design, DataFacts data) {
    design.protocol(Published.PAPER, SplitRule.folds(Grouping.TRIAL, 10, true));
    for (String set : Stream.concat(SINGLE.stream(), COMBINED.stream()).toList()) {
      design.features(
          set,
          with(
              new WaveletFeatures(),
              "-wavelet bior3.3 -levels 4 -bands all -features " + set.replace('+', ',')));
    }
    design.classifier("KNN", nearestNeighbour(false));
    design.classifier("LDA", new PseudoLinearLDA());
    design.classifier("SVM", new OneVsAllSvm());
    design.classifier("NB", with(new NaiveBayes(), "-K"));
    design.headline(new CellName("EMAV+EWL+MAV+WL", "LDA"));
    if (data.are(DataSet.BASIC_HAND_1)) {
      design.publish(Published.read(EnhancedFeatures.class, "enhanced-features.tsv"));
    }

    design.assume(
        "The paper gives no threshold for ZC, SSC, WA and MYOP. It is 0.01 here, in the signal's"
            + " unit.");
    design.assume("LD skips coefficients that are zero, one of which would make it 0.");
    design.assume("MMAV2 is as printed, with negative weights in its last quarter.");
    design.assume(
        "Features are not scaled for KNN or the SVM. The SVM has C = 100, and the median distance"
            + " between training rows as its kernel scale.");

    design.report(
        new AccuracyTable("Single features (the paper's Table II)", Layout.of(SINGLE, CLASSIFIERS)),
        new AccuracyTable("Combinations (Table III)", Layout.of(COMBINED, CLASSIFIERS)),
        new TestTable(
            "Do the enhanced features beat the plain ones?",
            new Layout("Enhanced feature", List.of("EMAV", "EWL"), CLASSIFIERS, CellName::new),
            "the same classifier on MAV or WL",
            enhanced -> enhanced.withFeatures(enhanced.features().substring(1))),
        TestTable.againstHeadline(),
        new ConfusionSection("Confusion matrix (Figure 4)"),
        new BarFigure("Accuracy of each single feature", Layout.of(SINGLE, CLASSIFIERS)),
        SignalFigure.bands("bior3.3", 4));
  }
}
