package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.nearestNeighbour;
import static weka.emg.study.papers.StudyParts.standardisedSvm;
import static weka.emg.study.papers.StudyParts.with;

import emg.Text;
import emg.evaluation.DefaultSplits;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.DataSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.trees.J48;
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
import weka.emg.study.report.SubjectTable;
import weka.emg.study.report.TestTable;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;

/** Densely overlapping windows of two lengths, and seven sets of time-domain features. */
public final class AnalysisWindows implements Study {
  private static final String WINDOWS = " -window 256ms -step 10ms";
  private static final String SIX = "MAV,MAVS,WL,ZC,SSC,RMS";
  private static final String ALL = SIX + ",HIST";
  private static final List<String> CONFIGURATIONS =
      List.of(ALL, "MAV", "WL", "MAV,WL", "MAV,WL,ZC", "WL,SSC", SIX);
  private static final List<String> TECHNIQUES = Text.items("WA, AG, C1, C2, C3, C4, C5, C6, C7");
  private static final List<String> CLASSIFIERS = List.of("KNN", "NB", "DT", "SVM");
  private static final List<String> HELD_OUT = List.of("2", "5");

  @Override
  public String name() {
    return "analysis-windows";
  }

  @Override
  public String title() {
    return "Analysis windows (" + Paper.ANALYSIS_WINDOWS.citation() + ")";
  }

  @Override
  public void declare(Design design, DataFacts data) {
    design.protocol(Published.PAPER, SplitRule.percentage(Grouping.NONE, 30, true));
    List<String> held = HELD_OUT.stream().filter(data.repetitions()::contains).toList();
    if (held.isEmpty() || held.size() == data.repetitions().size()) {
      design.byRepetition(data);
    } else {
      design.protocol(
          DefaultSplits.BY_REPETITION, SplitRule.named(Grouping.REPETITION, held, true));
    }
    design.features("WA", features(ALL + " -window 200ms -step 10ms"));
    design.features("AG", features(ALL + WINDOWS + " -aggregate 5"));
    for (int c = 0; c < CONFIGURATIONS.size(); c++) {
      design.features("C" + (c + 1), features(CONFIGURATIONS.get(c) + WINDOWS));
    }
    for (String single : Text.items(SIX)) {
      design.features(single, features(single + WINDOWS)).setClassifiers("KNN,SVM");
    }
    design.classifier("KNN", nearestNeighbour(true));
    design.classifier("NB", new NaiveBayes());
    design.classifier("DT", new J48());
    design.classifier("SVM", standardisedSvm());
    design.headline(new CellName("C1", "KNN"));
    useFirstExercise(design, data);

    design.assume(
        "The paper names no split. Its protocol is taken to be a shuffled 70/30 split of the"
            + " windows.");
    design.assume(
        "C1 is MAV, MAVS, WL, ZC, SSC, RMS and a 20-bin histogram, and C7 is C1 without the"
            + " histogram. Our copy of the paper gives only the sizes of C2 to C6, so these are"
            + " assumed: C2 MAV; C3 WL; C4 MAV, WL; C5 MAV, WL, ZC; C6 WL, SSC.");
    design.assume("WA is C1 on 200 ms windows. AG is C1 on averages of five 256 ms windows.");
    design.assume(
        "The histogram's bins come from the training trials. Where windows are shuffled, that is"
            + " every trial.");
    design.assume(
        "KNN has k = 1 on features scaled to their range, DT is J48, and the SVM is standardised on"
            + " the training rows.");

    Layout techniques = Layout.of(TECHNIQUES, CLASSIFIERS);
    design.report(
        new AccuracyTable("Windows and feature sets", techniques),
        new BarFigure("Mean accuracy (after the paper's Figure 5)", techniques),
        new SubjectTable(
            "Accuracy by subject (Tables 4 and 5)", Layout.of(TECHNIQUES, List.of("KNN", "SVM"))),
        new AccuracyTable(
            "Single features (Table 3)", Layout.of(Text.items(SIX), List.of("KNN", "SVM"))),
        new TestTable(
            "Does anything beat C1?",
            techniques,
            "the same classifier on C1",
            other -> other.withFeatures("C1")),
        new ConfusionSection("Confusion matrix"),
        SignalFigure.channels());
  }

  /** DB2, DB3 and DB7 share a layout, so only the path can tell whose figures apply. */
  private static void useFirstExercise(Design design, DataFacts data) {
    if (!data.are(DataSet.NINAPRO_DB2) || !data.movements().contains("B1")) {
      return;
    }
    design.keepMovements("B*");
    Matcher database = Pattern.compile("(?i).*db_?([23])(?!\\d).*").matcher(data.origin());
    if (database.matches()) {
      design.publish(
          Published.read(
              AnalysisWindows.class, "analysis-windows-db" + database.group(1) + ".tsv"));
      design.assume(
          "The recordings are taken to be DB"
              + database.group(1)
              + ", from their path. The published figures are means over the subjects that the"
              + " paper lists.");
    } else {
      design.assume(
          "DB2, DB3 and DB7 look alike. To see the published figures, put DB2 or DB3 in the path.");
    }
  }

  private static Filter features(String options) {
    return with(new TimeDomainFeatures(), "-features " + options);
  }
}
