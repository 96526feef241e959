package weka.emg.study.report;

import emg.Text;
import emg.signal.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weka.emg.grid.Cell;
import weka.emg.grid.Protocol;
import weka.emg.grid.Results;
import weka.emg.grid.Score;

/** What sections draw on: the results, the paper's figures and an example trial. */
public final class Findings {
  private final Results results;
  private final Published published;
  private final CellName headline;
  private final Trial example;
  private final List<String> channels;
  private final Map<Protocol, Map<CellName, Cell>> cells = new HashMap<>();

  private final Map<Protocol, String> marks = new HashMap<>();
  private List<Score> drawn = List.of();
  private int subjects = 1;
  private boolean simulated;

  public Findings(
      Results results, Published published, Cell headline, Trial example, List<String> channels) {
    this.results = results;
    this.published = published;
    this.headline = CellName.of(headline);
    this.example = example;
    this.channels = channels;
    for (Cell cell : results.grid().cells()) {
      cells
          .computeIfAbsent(cell.protocol(), protocol -> new HashMap<>())
          .put(CellName.of(cell), cell);
    }
  }

  /** Adds the cells whose random division is to be judged, with all the draws that were made. */
  public Findings withDraws(List<Score> scores) {
    drawn = List.copyOf(scores);
    return this;
  }

  /** Says how many subjects the results are of, and whether they are simulated. */
  public Findings on(int subjectCount, boolean areSimulated) {
    subjects = subjectCount;
    simulated = areSimulated;
    return this;
  }

  public boolean isSimulated() {
    return simulated;
  }

  int subjects() {
    return subjects;
  }

  /** What must be said wherever a protocol's results are shown; empty if nothing. */
  public String marks(Protocol protocol) {
    return marks.computeIfAbsent(
        protocol,
        any -> {
          List<Score> scores =
              results.scores().stream()
                  .filter(score -> score.cell().protocol() == protocol)
                  .toList();
          List<String> sentences = new ArrayList<>(Caveats.of(scores));
          long warnings =
              scores.stream().flatMap(score -> score.warnings().stream()).distinct().count();
          if (warnings > 0) {
            sentences.add("With " + Text.count(warnings, "warning") + ": see the report.");
          }
          return String.join(" ", sentences);
        });
  }

  List<Ranking> rankings() {
    return Ranking.of(results, headline);
  }

  List<Score> drawn() {
    return drawn;
  }

  public Results results() {
    return results;
  }

  public Published published() {
    return published;
  }

  public CellName headline() {
    return headline;
  }

  Trial example() {
    return example;
  }

  List<String> channels() {
    return channels;
  }

  List<Protocol> protocols() {
    return results.grid().protocols();
  }

  /** Whether a pipeline was run under a protocol, even if it failed. */
  boolean wasRun(Protocol protocol, CellName pipeline) {
    return cells.get(protocol).containsKey(pipeline);
  }

  Optional<Score> score(Protocol protocol, CellName pipeline) {
    return Optional.ofNullable(cells.get(protocol).get(pipeline)).flatMap(results::score);
  }

  /** A protocol's name and rule, for a caption. */
  static String caption(Protocol protocol) {
    return protocol.getName() + ": " + protocol.rule().describe();
  }
}
