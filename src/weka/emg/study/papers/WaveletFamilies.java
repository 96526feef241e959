package weka.emg.study.papers;

import static weka.emg.study.papers.StudyParts.standardisedSvm;
import static weka.emg.study.papers.StudyParts.with;

import emg.Text;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.util.List;
import java.util.function.BiFunction;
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
import weka.emg.study.report.TestTable;
import weka.filters.Filter;
import weka.filters.emg.CwtFeatures;
import weka.filters.emg.WaveletFeatures;

/** MAV and WL of windows, under 14 discrete and 12 continuous wavelets. */
public final class WaveletFamilies implements Study {
  private static final List<String> DISCRETE =
      Text.items(
          "haar, db2, db4, db6, db8, db10, sym2, sym4, sym6, sym8, coif2, coif3, coif4, coif5");
  private static final List<String> CONTINUOUS =
      Text.items("haar, db2, db4, db6, sym2, sym4, sym6, morl, meyr, mexh, gaus2, gaus4");
  private static final List<String> LEVELS = List.of("2", "4", "6");
  private static final List<String> SCALES = List.of("8", "16", "32");
  private static final List<String> FEATURES = List.of("WL", "MAV");
  private static final String WINDOWS = " -window 250ms -step 125ms";

  @Override
  public String name() {
    return "wavelet-families";
  }

  @Override
  public String title() {
    return "Wavelet families (" + Paper.WAVELET_FAMILIES.citation() + ")";
  }

  @Override
  public void declare(Design design, DataFacts data) {
    design.protocol(Published.PAPER, SplitRule.folds(Grouping.NONE, 10, true));
    design.byRepetition(data);
    addSets(
        design,
        "dwt",
        DISCRETE,
        LEVELS,
        (options, levels) ->
            with(new WaveletFeatures(), options + " -bands all -reconstruct -levels " + levels));
    addSets(
        design,
        "cwt",
        CONTINUOUS,
        SCALES,
        (options, scales) -> with(new CwtFeatures(), options + " -scales 1-" + scales));
    design.classifier("SVM", standardisedSvm());
    design.headline(pipeline("dwt", "sym4", "2 MAV"));

    design.assume(
        "The paper's recordings are private, so its accuracies cannot stand beside these.");
    design.assume(
        "A level of n means all 2n reconstructed bands, and a scale of n means the scales 1 to n.");
    design.assume(
        "Features are standardised on each training fold. The SVM has C = 100, and the median"
            + " distance between training rows as its kernel scale.");

    design.report(
        new AccuracyTable(
            "DWT by level and feature (the paper's Table 2)", table("dwt", DISCRETE, LEVELS)),
        new AccuracyTable(
            "CWT by largest scale and feature (Table 3)", table("cwt", CONTINUOUS, SCALES)),
        tests("MAV against WL under the DWT, by level (Table 4)", "dwt", DISCRETE, LEVELS),
        tests(
            "MAV against WL under the CWT, by largest scale (Table 5)", "cwt", CONTINUOUS, SCALES),
        new ConfusionSection("Confusion matrix"),
        SignalFigure.scalogram("mexh", 32),
        SignalFigure.bands("sym4", 6));
  }

  private static void addSets(
      Design design,
      String transform,
      List<String> wavelets,
      List<String> depths,
      BiFunction<String, String, Filter> filter) {
    for (String wavelet : wavelets) {
      for (String depth : depths) {
        for (String feature : FEATURES) {
          design.features(
              String.join(" ", transform, wavelet, depth, feature),
              filter.apply("-wavelet " + wavelet + " -features " + feature + WINDOWS, depth));
        }
      }
    }
  }

  private static Layout table(String transform, List<String> wavelets, List<String> depths) {
    List<String> columns =
        depths.stream()
            .flatMap(depth -> FEATURES.stream().map(feature -> depth + " " + feature))
            .toList();
    return new Layout(
        "Wavelet", wavelets, columns, (row, column) -> pipeline(transform, row, column));
  }

  private static TestTable tests(
      String title, String transform, List<String> wavelets, List<String> depths) {
    return new TestTable(
        title,
        new Layout(
            "Wavelet", wavelets, depths, (row, depth) -> pipeline(transform, row, depth + " MAV")),
        "WL on the same bands",
        mav -> mav.withFeatures(mav.features().replace("MAV", "WL")));
  }

  private static CellName pipeline(String transform, String wavelet, String depthAndFeature) {
    return new CellName(String.join(" ", transform, wavelet, depthAndFeature), "SVM");
  }
}
