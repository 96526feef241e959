package weka.emg.study.report;

import emg.evaluation.ConfusionMatrix;
import emg.learn.TrainingCurve;
import java.util.List;
import weka.emg.evaluation.NetworkTraining;
import weka.emg.grid.Protocol;
import weka.emg.grid.Score;

/** Each network's accuracy on its training, validation and test rows, and its best loss. */
public record TrainingTable(String title, Layout layout) implements Section {
  private static final List<String> COLUMNS =
      List.of("Training", "Validation", "Test", "Training loss", "Validation loss", "Best epoch");

  @Override
  public void write(Findings findings, Html page) {
    page.section(
        title,
        "Per cent correct over all folds, with any published figure in small print. The losses are"
            + " those of the first fold at its best epoch: cross-entropy for pattern, squared error"
            + " for the others.");
    for (Protocol protocol : findings.protocols()) {
      page.about(protocol, findings);
      ReportTable table =
          new ReportTable(Findings.caption(protocol), "Pipeline", COLUMNS).notes("published");
      for (CellName pipeline : layout.pipelines()) {
        findings
            .score(protocol, pipeline)
            .ifPresent(
                score ->
                    score
                        .training()
                        .ifPresent(
                            training ->
                                add(
                                    table.row(pipeline.toString()),
                                    score,
                                    training,
                                    findings.published())));
      }
      page.table(table);
    }
  }

  private static void add(
      ReportTable table, Score score, NetworkTraining training, Published published) {
    accuracy(table, training.fitted(), published.of(score.cell(), Published.Rows.TRAINING));
    accuracy(table, training.validation(), published.of(score.cell(), Published.Rows.VALIDATION));
    accuracy(table, score.confusion(), published.of(score.cell()));
    TrainingCurve curve = training.curve();
    table
        .cell(loss(curve.training(), curve.bestEpoch()))
        .cell(loss(curve.validation(), curve.bestEpoch()))
        .cell(String.valueOf(curve.bestEpoch()));
  }

  private static void accuracy(ReportTable table, ConfusionMatrix confusion, double published) {
    table.cell(
        "",
        ReportTable.number(100 * confusion.accuracy(), 1),
        Double.isNaN(published) ? "" : ReportTable.number(published, 1));
  }

  private static String loss(double[] losses, int epoch) {
    return ReportTable.number(
        epoch >= 1 && epoch <= losses.length ? losses[epoch - 1] : Double.NaN, 4);
  }
}
