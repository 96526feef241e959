package weka.emg.study.report;

import emg.Text;
import emg.evaluation.ConfusionMatrix;
import emg.learn.TrainingCurve;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weka.emg.grid.Protocol;
import weka.emg.grid.Score;
import weka.emg.plot.Charts;

/** The headline pipeline's confusion matrices and measures, and a network's training curve. */
public record ConfusionSection(String title) implements Section {
  private static final List<String> MEASURES =
      List.of("Rows", "Precision", "Recall", "Specificity", "F-measure");

  /** If the movements' names have more letters in all than fit a page, columns are numbered. */
  private static final int MOST_LETTERS = 120;

  @Override
  public void write(Findings findings, Html page) {
    page.section(
        title,
        "For "
            + findings.headline()
            + ", over all subjects and folds. A row shows what one movement was taken for, in per"
            + " cent.");
    for (Protocol protocol : findings.protocols()) {
      page.about(protocol, findings);
      findings
          .score(protocol, findings.headline())
          .filter(score -> Metric.of(score) == Metric.ACCURACY)
          .ifPresent(score -> write(score, protocol.getName(), page));
    }
  }

  private static void write(Score score, String protocol, Html page) {
    score
        .training()
        .ifPresent(
            training -> {
              page.table(matrix(protocol + ", training rows", training.fitted().trimmed()));
              page.table(matrix(protocol + ", validation rows", training.validation().trimmed()));
            });
    page.table(matrix(protocol + ", test rows", score.confusion()));
    page.table(
        measures(
            protocol + ", test rows: each movement against the others, in per cent",
            score.confusion()));
    score.training().ifPresent(training -> curve(protocol, training.curve(), page));
  }

  private static ReportTable matrix(String caption, ConfusionMatrix matrix) {
    boolean named = String.join("", matrix.classes()).length() <= MOST_LETTERS;
    List<String> numbers =
        IntStream.rangeClosed(1, matrix.size()).mapToObj(String::valueOf).toList();
    ReportTable table =
        new ReportTable(
            caption + ": " + ReportTable.number(100 * matrix.accuracy(), 2) + "% correct",
            "Actual",
            named ? matrix.classes() : numbers);
    for (int actual = 0; actual < matrix.size(); actual++) {
      table.row((named ? "" : numbers.get(actual) + ": ") + matrix.classes().get(actual));
      for (double count : matrix.counts()[actual]) {
        double share = count == 0 ? 0 : count / matrix.actual(actual);
        table.shaded(count == 0 ? "" : ReportTable.number(100 * share, 1), share);
      }
    }
    return table;
  }

  private static ReportTable measures(String caption, ConfusionMatrix matrix) {
    ReportTable table = new ReportTable(caption, "Movement", MEASURES);
    for (int k = 0; k < matrix.size(); k++) {
      table.row(matrix.classes().get(k)).cell(ReportTable.number(matrix.actual(k), 0));
      for (double share :
          List.of(
              matrix.precision(k), matrix.recall(k), matrix.specificity(k), matrix.fMeasure(k))) {
        table.cell(ReportTable.number(100 * share, 1));
      }
    }
    return table;
  }

  private static void curve(String protocol, TrainingCurve curve, Html page) {
    double[] epochs = IntStream.rangeClosed(1, curve.training().length).asDoubleStream().toArray();
    Map<String, double[]> losses = new LinkedHashMap<>();
    losses.put("training", curve.training());
    if (curve.validation().length == epochs.length) {
      losses.put("validation", curve.validation());
    }
    page.figure(
        Text.format(
            "%s: training curve of the first fold. The weights of epoch %d were kept.",
            protocol, curve.bestEpoch()),
        320,
        () -> Charts.lines("Epoch", "Loss", epochs, losses));
  }
}
