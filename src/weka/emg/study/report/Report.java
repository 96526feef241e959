package weka.emg.study.report;

import emg.Text;
import emg.evaluation.Grouping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import weka.emg.grid.Protocol;

/**
 * The page that every study writes: the main result, the study's own sections, then how it was run.
 *
 * @param settings what was run, by label
 */
public record Report(
    String title,
    boolean simulated,
    List<Section> sections,
    List<String> assumptions,
    List<String> warnings,
    Map<String, String> settings) {
  /** The folder of the tables and figures. */
  public static final String FILES = "report-files";

  private static final String PAGE = "report.html";
  private static final int MOST_WARNINGS = 30;

  /** The page, and its tables, figures and methods, by their paths in the results folder. */
  public Map<String, String> files(Findings findings) {
    Html page = new Html(simulated);
    page.text("h1", "", title);
    if (simulated) {
      page.text(
          "p",
          "notice",
          "Simulated recordings. These results show how the study works, and say nothing about real"
              + " EMG.");
    }
    for (String failure : findings.results().failures()) {
      page.text("p", "problem", "Failed, and left out of every mean: " + failure);
    }
    lead(findings).forEach(line -> page.text("p", "lead", line));
    best(findings).forEach(line -> page.text("p", "", line));
    agreement(findings).ifPresent(line -> page.text("p", "", line));
    page.section(
        "Warnings",
        warnings.size() > MOST_WARNINGS
            ? "The first " + MOST_WARNINGS + " of " + warnings.size() + "."
            : "");
    page.list(warnings.stream().limit(MOST_WARNINGS).toList());
    protocols(findings, page);
    new RankingSection().write(findings, page);
    new DrawSection().write(findings, page);
    sections.forEach(section -> section.write(findings, page));
    new MethodsSection().write(findings, page);
    page.section("What was assumed", "");
    page.list(assumptions);
    page.section(
        "Settings",
        "Every table and figure is also a file in the folder "
            + FILES
            + ", under the name below it.");
    ReportTable table = new ReportTable("", "Setting", List.of(""));
    settings.forEach((label, value) -> table.row(label).cell("words", value, ""));
    page.plain(table);
    Map<String, String> files = new LinkedHashMap<>(page.files());
    files.put(PAGE, page.finish(title + (simulated ? ", simulated" : "")));
    return files;
  }

  /** The headline pipeline's accuracy under each protocol. */
  public static List<String> lead(Findings findings) {
    List<String> lines = new ArrayList<>();
    for (Protocol protocol : findings.protocols()) {
      findings
          .score(protocol, findings.headline())
          .ifPresent(
              score -> {
                double published = findings.published().of(score.cell());
                lines.add(
                    Text.format(
                        "%s: %s%s.%s",
                        score.cell(),
                        Metric.of(score).inWords(score.accuracy()),
                        Double.isNaN(published)
                            ? ""
                            : Text.format(", against %.2f%% published", published),
                        Caveats.after(score.cell())));
              });
    }
    return lines;
  }

  /** The best pipeline under each protocol, where that is not the headline one. */
  public static List<String> best(Findings findings) {
    return findings.rankings().stream()
        .filter(ranking -> !ranking.rows().get(0).isBaseline())
        .map(
            ranking ->
                Text.format(
                    "The best of %d, and so flattered, is %s: %s.%s",
                    ranking.rows().size(),
                    ranking.best().cell(),
                    ranking.metric().inWords(ranking.best().accuracy()),
                    Caveats.after(ranking.best().cell())))
        .toList();
  }

  private static Optional<String> agreement(Findings findings) {
    double[] distances =
        findings.results().scores().stream()
            .mapToDouble(
                score -> Math.abs(score.accuracy() - findings.published().of(score.cell())))
            .filter(Double::isFinite)
            .toArray();
    if (distances.length == 0) {
      return Optional.of(
              "Published figures stand beside ours only on a paper's own data set and protocol, so"
                  + " there are none here.")
          .filter(
              any ->
                  findings.protocols().stream()
                      .map(Protocol::getName)
                      .anyMatch(Published.PAPER::equals));
    }
    return Optional.of(
        Text.format(
            "Over %s, the mean distance from the paper is %.2f points. The paper's figures are for"
                + " all of its subjects.",
            Text.count(distances.length, "cell"), StatUtils.mean(distances)));
  }

  private static void protocols(Findings findings, Html page) {
    page.section("How the data was split", "");
    page.list(findings.protocols().stream().map(Findings::caption).toList());
    if (findings.protocols().stream().anyMatch(protocol -> protocol.getGroup() == Grouping.NONE)) {
      page.text(
          "p",
          "",
          "Shuffling overlapping windows puts near copies of the test rows into training, which"
              + " flatters the accuracy. Holding out whole repetitions shows how a trained model"
              + " does on a new attempt, and holding out subjects how it does on a new person."
              + " Quote the held-out figure when you mean either.");
    }
  }
}
