package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.with;

import emg.Text;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.DataSet;
import java.util.List;
import java.util.stream.Stream;
import weka.classifiers.emg.FeedForwardNetwork;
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
import weka.emg.study.report.TrainingTable;
import weka.filters.Filter;
import weka.filters.emg.BandPass;
import weka.filters.emg.SignalNoise;
import weka.filters.emg.WaveletFeatures;

/** Four kinds of neural network on DWT bands, with subjects pooled, clean and with noise. */
public final class DwtNetworks implements Study {
  private static final List<String> CLEAN = List.of("cd3", "cd4", "cd5", "cd6", "cd7", "cd8");
  private static final List<String> NOISY = CLEAN.stream().map(name -> name + " noise").toList();
  private static final List<String> NETWORKS = List.of("pattern", "fit", "feedforward", "cascade");
  private static final List<String> CLASSIFIERS =
      Stream.concat(NETWORKS.stream(), Stream.of("LDA")).toList();
  private static final int HIGH_CUT_OFF = 160;

  /** 15% of all rows, as a share of the 85% that a network is given. */
  private static final String VALIDATION = "0.1765";

  @Override
  public String name() {
    return "dwt-networks";
  }

  @Override
  public String title() {
    return "DWT and neural networks (" + Paper.DWT_NETWORKS.citation() + ")";
  }

  @Override
  public void declare(Design design, DataFacts data) {
    design.protocol(Published.PAPER, SplitRule.percentage(Grouping.NONE, 15, false));
    if (data.subjects().size() > 1) {
      design.bySubject(data);
    } else {
      design.byRepetition(data);
    }
    boolean lowPass = data.rate() > 2 * HIGH_CUT_OFF;
    String band = "-low 5 -high " + (lowPass ? HIGH_CUT_OFF + " -adapt" : "0");
    for (String set : CLEAN) {
      design.features(set, with(new BandPass(), band), wavelets(set));
    }
    for (String set : NOISY) {
      design.features(
          set,
          with(new SignalNoise(), "-snr 45 -seed " + design.seed()),
          with(new BandPass(), band),
          wavelets(set));
    }
    for (String type : NETWORKS) {
      design.classifier(
          type,
          with(
              new FeedForwardNetwork(),
              Text.format(
                  "-type %s -hidden 28,64,32,16,8 -validation %s -S %d",
                  type, VALIDATION, design.seed())));
    }
    design.classifier("LDA", new PseudoLinearLDA());
    design.headline(new CellName("cd3", "pattern"));
    if (data.are(DataSet.GESTURES)) {
      design.keepMovements(
          "rest,fist,wrist_flexion,wrist_extension,radial_deviation,ulnar_deviation");
      design.publish(Published.read(DwtNetworks.class, "dwt-networks.tsv"));
      design.assume(
          "Unless other movements are chosen, the study takes the six that every subject made.");
    }

    design.assume(
        "The paper names no window and no feature. Here it is the MAV of each band, on 256 ms"
            + " windows with half overlap.");
    design.assume(
        lowPass
            ? "The band-pass is a zero-phase Butterworth filter of order 4, from 5 to 160 Hz."
            : "The sampling rate is too low for the paper's 160 Hz cut-off, so there is only the 5"
                + " Hz high-pass.");
    design.assume(
        "A network holds back part of its training rows to stop early, which gives the paper's"
            + " 70/15/15 split. LDA trains on both parts. The optimiser is not MATLAB's.");
    design.assume("White noise at 45 dB is added to every channel before the band-pass.");
    design.assume(
        "Accuracies are on the test rows unless marked. The paper's headline of 89.9% is a mean"
            + " accuracy on training rows.");

    Layout all = Layout.of(Stream.concat(CLEAN.stream(), NOISY.stream()).toList(), NETWORKS);
    design.report(
        new AccuracyTable("Test accuracy (the paper's Table II)", Layout.of(CLEAN, CLASSIFIERS)),
        new AccuracyTable("Test accuracy with noise (Table IV)", Layout.of(NOISY, CLASSIFIERS)),
        new BarFigure("Test accuracy by level (after Figure 10)", Layout.of(CLEAN, CLASSIFIERS)),
        new TrainingTable("Training, validation and test (Tables II to IV)", all),
        new TestTable(
            "Do the networks beat LDA?",
            all,
            "LDA on the same features",
            network -> network.withClassifier("LDA")),
        new ConfusionSection("Confusion matrices and training curve (Figures 8 and 9)"),
        SignalFigure.spectrum(),
        SignalFigure.bands("db3", 3));
  }

  private static Filter wavelets(String set) {
    return with(
        new WaveletFeatures(),
        "-wavelet db3 -bands standard -features MAV -window 256ms -step 128ms -levels "
            + set.charAt(2));
  }
}
