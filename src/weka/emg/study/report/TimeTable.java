package weka.emg.study.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.emg.grid.Score;

/** How long each feature set's last filter took. */
public record TimeTable(String title) implements Section {
  @Override
  public void write(Findings findings, Html page) {
    page.section(
        title,
        "The mean over subjects, without conditioning, on the machine that ran the study. The first"
            + " set also pays for Java warming up.");
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Score score : findings.results().scores()) {
      seconds.putIfAbsent(score.cell().features().getName(), score.extractionSeconds());
    }
    ReportTable table = new ReportTable("", "Features", List.of("Seconds"));
    seconds.forEach((name, time) -> table.row(name).cell(ReportTable.number(time, 3)));
    page.table(table);
  }
}
