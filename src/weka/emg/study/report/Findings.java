package weka.emg.study.report;

import emg.signal.Trial;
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
  private final Pipeline headline;
  private final Trial example;
  private final List<String> channels;
  private final Map<Protocol, Map<Pipeline, Cell>> cells = new HashMap<>();

  private List<Score> drawn = List.of();

  public Findings(
      Results results, Published published, Cell headline, Trial example, List<String> channels) {
    this.results = results;
    this.published = published;
    this.headline = Pipeline.of(headline);
    this.example = example;
    this.channels = channels;
    for (Cell cell : results.grid().cells()) {
      cells
          .computeIfAbsent(cell.protocol(), protocol -> new HashMap<>())
          .put(Pipeline.of(cell), cell);
    }
  }

  /** Adds the cells whose random division is to be judged, with all the draws that were made. */
  public Findings withDraws(List<Score> scores) {
    drawn = List.copyOf(scores);
    return this;
  }

  List<Score> drawn() {
    return drawn;
  }

  Results results() {
    return results;
  }

  Published published() {
    return published;
  }

  Pipeline headline() {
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
  boolean wasRun(Protocol protocol, Pipeline pipeline) {
    return cells.get(protocol).containsKey(pipeline);
  }

  Optional<Score> score(Protocol protocol, Pipeline pipeline) {
    return Optional.ofNullable(cells.get(protocol).get(pipeline)).flatMap(results::score);
  }

  /** A protocol's name and rule, for a caption. */
  static String caption(Protocol protocol) {
    return protocol.getName() + ": " + protocol.rule().describe();
  }
}
