package weka.emg.study.report;

import emg.Text;
import emg.Warnings;
import emg.signal.TrialSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.Failures;
import weka.emg.grid.Protocol;
import weka.emg.study.report.CalibratedRuns.Gain;

/**
 * What calibration adds to a pipeline. That uses the test person's unlabelled signal, so it is no
 * cell of the grid, and is measured as the section is written.
 */
public final class CalibratedSection implements Section {
  private static final String MARK = "Uses the test person's unlabelled signal.";

  private final CellName name;
  private final CalibratedRuns runs;
  private final List<String> lead = new ArrayList<>();

  /**
   * Measures nothing yet.
   *
   * @param name of the uncalibrated pipeline in the grid
   * @param rings as in EmgTrain's -ring
   */
  public CalibratedSection(
      CellName name,
      TrialSource source,
      List<String> subjects,
      WindowedClassifier pipeline,
      String rings) {
    this.name = name;
    runs = new CalibratedRuns(source, subjects, pipeline, rings);
  }

  @Override
  public void write(Findings findings, Html page) {
    lead.clear();
    page.section(
        "Calibrated, with unlabelled signal",
        "These figures stand apart, since they need a recording of the test person first. Each"
            + " movement's test trials are dealt to two halves in turn. One half, shuffled and"
            + " joined into a signal without labels or boundaries, calibrates; the other is scored;"
            + " then they swap. "
            + (runs.rings().isBlank()
                ? "No turn of the band was looked for: if the channels lie in order around the"
                    + " limb, run EmgStudy with -ring all."
                : "Turns are looked for with -ring " + runs.rings() + "."));
    for (Protocol protocol : findings.protocols()) {
      if (findings.score(protocol, name).isPresent()) {
        page.about(protocol, findings);
        try {
          show(protocol, Warnings.quietly(() -> runs.under(protocol.rule())), page);
        } catch (CancellationException e) {
          throw e;
        } catch (Exception e) {
          omit(protocol, Failures.reason(e), page);
        }
      }
    }
  }

  @Override
  public List<String> lead() {
    return List.copyOf(lead);
  }

  private void show(Protocol protocol, Map<String, Gain> gains, Html page) {
    gains.values().removeIf(gain -> gain.after().windows() == 0);
    if (gains.isEmpty()) {
      omit(
          protocol,
          "it takes two test trials of each movement, one to calibrate on and one to score. Record"
              + " a second session.",
          page);
      return;
    }
    ReportTable table =
        new ReportTable(
            Findings.caption(protocol) + ". " + MARK,
            "Subject",
            List.of(
                "Uncalibrated",
                "Calibrated on unlabelled signal",
                "Calibrations",
                "Refused",
                "Doubted"));
    gains.forEach(
        (subject, gain) ->
            table
                .row(subject)
                .cell(gain.before().percent(), 2)
                .cell(gain.after().percent(), 2)
                .cell(gain.calibrations(), 0)
                .cell(gain.refused(), 0)
                .cell(gain.doubted(), 0));
    double before =
        gains.values().stream()
            .mapToDouble(gain -> gain.before().percent())
            .average()
            .orElseThrow();
    double after =
        gains.values().stream().mapToDouble(gain -> gain.after().percent()).average().orElseThrow();
    table.row("Mean").cell(before, 2).cell(after, 2).cell("").cell("").cell("");
    page.table(table);
    lead.add(
        Text.format(
            "Calibrated, %s: %.2f%% correct, against %.2f%% before, as the mean of %s. %s",
            protocol.getName(), after, before, Text.count(gains.size(), "subject"), MARK));
  }

  private void omit(Protocol protocol, String why, Html page) {
    String text = "No calibrated figure for " + protocol.getName() + ": " + why;
    page.text("p", "problem", text);
    lead.add(text);
  }
}
