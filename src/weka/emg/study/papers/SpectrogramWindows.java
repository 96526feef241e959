package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.standardisedSvm;
import static weka.emg.study.papers.StudyParts.with;

import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.DataSet;
import java.util.List;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.emg.Paper;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.report.AccuracyTable;
import weka.emg.study.report.CellName;
import weka.emg.study.report.ConfusionSection;
import weka.emg.study.report.Layout;
import weka.emg.study.report.Published;
import weka.emg.study.report.SignalFigure;
import weka.emg.study.report.SubjectTable;
import weka.emg.study.report.TestTable;
import weka.emg.study.report.TimeTable;
import weka.filters.emg.Decimate;
import weka.filters.emg.Hampel;
import weka.filters.emg.SpectrogramFeatures;

/** Ten spectrogram features of whole trials, at three frame lengths. */
public final class SpectrogramWindows implements Study {
  private static final List<String> FRAMES = List.of("128ms", "256ms", "512ms");
  private static final List<String> CLASSIFIERS = List.of("SVM", "LDA");

  @Override
  public String name() {
    return "spectrogram-windows";
  }

  @Override
  public String title() {
    return "Spectrogram windows (" + Paper.SPECTROGRAM_WINDOWS.citation() + ")";
  }

  @Override
  public void declare(Design design, DataFacts data) {
    design.protocol(Published.PAPER, SplitRule.folds(Grouping.TRIAL, 6, true));
    design.byRepetition(data);
    for (String frame : FRAMES) {
      design.features(
          frame,
          with(new Decimate(), "-factor auto"),
          with(new Hampel(), "-spectral"),
          with(new SpectrogramFeatures(), "-overlap 0.5 -frame " + frame));
    }
    design.classifier("SVM", standardisedSvm());
    design.classifier("LDA", new PseudoLinearLDA());
    design.headline(new CellName("256ms", "LDA"));
    if (data.are(DataSet.NINAPRO_DB4)
        && data.movements().stream().anyMatch(name -> name.matches("[BC]\\d+"))) {
      design.keepMovements("B*,C*");
      design.publish(Published.read(SpectrogramWindows.class, "spectrogram-windows.tsv"));
    }

    design.assume("Recordings are decimated towards 1,000 Hz, behind an anti-alias filter.");
    design.assume(
        "The Hampel filter runs along the spectrum, as in NinaPro's own processing. Along time it"
            + " would not remove mains hum.");
    design.assume(
        "The SVM's features are standardised on each training fold. LDA needs no scaling. The SVM"
            + " has C = 100, and the median distance between training rows as its kernel scale.");

    Layout layout = Layout.of(FRAMES, CLASSIFIERS);
    design.report(
        new AccuracyTable("Accuracy by frame length", layout),
        new SubjectTable("Accuracy by subject (the paper's Table 2)", layout),
        TestTable.againstHeadline(),
        new TimeTable("Time to extract one subject's features"),
        new ConfusionSection("Confusion matrix (Figure 3)"),
        SignalFigure.spectrograms(FRAMES));
  }
}
