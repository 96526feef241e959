package weka.emg.study.report;

import emg.Text;
import emg.evaluation.ClassScores;
import emg.evaluation.Difference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import weka.emg.grid.Protocol;
import weka.emg.grid.Results;
import weka.emg.grid.Score;
import weka.emg.plot.IntervalCharts;

/** One protocol's pipelines, best first. Those with a caveat stand apart, after the others. */
public record Ranking(Protocol protocol, List<Ranking.Row> rows) {
  /** A chart of more would be taller than a page. */
  private static final int MOST_DRAWN = 30;

  /**
   * One pipeline.
   *
   * @param contrast against the baseline, if there is a test
   */
  public record Row(
      Score score, List<String> caveats, boolean isBaseline, Optional<Contrast> contrast) {
    /** The ends of the mean's 95% interval, cut to the scores that are possible. */
    public double low() {
      return Metric.of(score)
          .clip(score.accuracy() - Difference.margin(score.values(), score.overlap()));
    }

    public double high() {
      return Metric.of(score)
          .clip(score.accuracy() + Difference.margin(score.values(), score.overlap()));
    }

    /** Its name, with a dagger if it has a caveat. */
    public String label() {
      return score.cell().name() + (caveats.isEmpty() ? "" : " †");
    }
  }

  /** A ranking for each protocol that has any score. */
  public static List<Ranking> of(Results results, CellName baseline) {
    List<Ranking> rankings = new ArrayList<>();
    for (Protocol protocol : results.grid().protocols()) {
      List<Score> scores =
          results.scores().stream().filter(score -> score.cell().protocol() == protocol).toList();
      Optional<Score> base =
          scores.stream().filter(score -> CellName.of(score.cell()).equals(baseline)).findFirst();
      Map<Score, Contrast> tests =
          Contrast.of(scores, any -> base).stream()
              .collect(Collectors.toMap(Contrast::score, Function.identity()));
      List<Row> rows =
          scores.stream()
              .map(
                  score ->
                      new Row(
                          score,
                          Caveats.of(score.cell()),
                          base.orElse(null) == score,
                          Optional.ofNullable(tests.get(score))))
              .sorted(
                  Comparator.<Row>comparingInt(row -> row.caveats.size())
                      .thenComparingDouble(row -> -row.score.accuracy()))
              .toList();
      if (!rows.isEmpty()) {
        rankings.add(new Ranking(protocol, rows));
      }
    }
    return rankings;
  }

  public Score best() {
    return rows.get(0).score;
  }

  public Metric metric() {
    return Metric.of(best());
  }

  /** What the pairs of a test and the points of the chart are. */
  public String pair() {
    return best().isBySubject() ? "subject" : "fold";
  }

  /** How much the best is flattered by having been picked; empty if there was no choice. */
  public String selection() {
    List<Score> rivals =
        rows.stream()
            .filter(row -> row.caveats.size() == rows.get(0).caveats.size())
            .map(Row::score)
            .toList();
    if (rivals.size() < 2) {
      return "";
    }
    String start =
        Text.format(
            "The best of %d pipelines is flattered, since it was picked by its test results. ",
            rivals.size());
    if (!best().isBySubject()) {
      return start
          + "These folds share their rows, so they cannot say by how much: confirm the choice on"
          + " new recordings.";
    }
    return start
        + Text.format(
            "Choosing for each subject the pipeline that is best on the other subjects takes out"
                + " that luck: it gives %s, against %s for the best.%s",
            metric()
                .inWords(
                    ClassScores.chosenOnOthers(
                        rivals.stream().map(Score::values).toArray(double[][]::new))),
            metric().inWords(best().accuracy()),
            Caveats.after(best().cell()));
  }

  /** The best rows, the baseline and the best of those that stand apart. */
  public List<Row> drawn() {
    return IntStream.range(0, rows.size())
        .filter(
            r ->
                r < MOST_DRAWN
                    || rows.get(r).isBaseline
                    || !rows.get(r).caveats.equals(rows.get(r - 1).caveats))
        .mapToObj(rows::get)
        .toList();
  }

  /**
   * The means with their intervals and points.
   *
   * @param withTests whether to mark the baseline, and what differs significantly from it
   */
  public JFreeChart chart(boolean withTests) {
    List<IntervalCharts.Estimate> estimates = new ArrayList<>();
    for (Row row : drawn()) {
      boolean differs = withTests && row.contrast.filter(Contrast::isSignificant).isPresent();
      estimates.add(
          new IntervalCharts.Estimate(
              IntervalCharts.shortened(row.score.cell().name())
                  + (row.caveats.isEmpty() ? "" : " †")
                  + (differs ? " *" : withTests && row.isBaseline ? " (baseline)" : ""),
              row.score.accuracy(),
              row.low(),
              row.high(),
              row.score.values()));
    }
    return IntervalCharts.ranked(
        metric().heading() + ": mean, 95% interval and each " + pair(), estimates);
  }
}
