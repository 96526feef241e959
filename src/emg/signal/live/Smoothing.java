package emg.signal.live;

import emg.EmgException;
import emg.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * How raw decisions are steadied: a majority vote or a filter of probabilities, then rejection.
 *
 * @param vote how many of the latest windows vote; a tie goes to the movement seen last
 * @param reject a decision with less confidence than this gets no label
 * @param smooth whether each window's probabilities are weighed against those of the earlier ones,
 *     as if a movement were held for about 2.5 s
 */
public record Smoothing(int vote, double reject, boolean smooth) {
  /** Leaves the raw decisions as they are. */
  public static final Smoothing NONE = new Smoothing(1, 0);

  /** Windows that are so many seconds apart count as one observation each. */
  private static final double USUAL_STEP = 0.1;

  /** A vote and rejection. */
  public Smoothing(int vote, double reject) {
    this(vote, reject, false);
  }

  public Smoothing {
    if (smooth && vote > 1) {
      throw new EmgException("-smooth and -vote are two ways to steady the decisions. Keep one.");
    }
    if (vote < 1) {
      throw new EmgException("-vote " + vote + " is out of range. Use 1 or more windows.");
    }
    if (!(reject >= 0 && reject <= 1)) {
      throw new EmgException(
          "-reject " + Text.number(reject) + " is out of range. Use a confidence from 0 to 1.");
    }
  }

  /** The same as {@link #start(List, double)} for windows that are 100 ms apart. */
  public UnaryOperator<Decision> start(List<String> movements) {
    return start(movements, USUAL_STEP);
  }

  /**
   * A function that takes the raw decisions of one recording in turn.
   *
   * @param step seconds from one window to the next
   */
  public UnaryOperator<Decision> start(List<String> movements, double step) {
    if (!smooth) {
      return voting(movements);
    }
    HoldingChain chain = new HoldingChain(movements.size(), step, step / USUAL_STEP);
    return raw -> {
      Decision held =
          Decision.raw(raw.start(), raw.end(), movements, chain.next(raw.probabilities()));
      return steadied(raw, raw.rawLabel() == null ? null : held.label(), held.confidence());
    };
  }

  private Decision steadied(Decision raw, String label, double confidence) {
    return new Decision(
        raw.start(),
        raw.end(),
        confidence < reject ? null : label,
        confidence,
        raw.rawLabel(),
        raw.probabilities());
  }

  private UnaryOperator<Decision> voting(List<String> movements) {
    Deque<Decision> voters = new ArrayDeque<>();
    return raw -> {
      if (voters.size() == vote) {
        voters.removeFirst();
      }
      voters.addLast(raw);
      String winner = majority(voters);
      double confidence = winner == null ? 0 : meanProbability(voters, movements.indexOf(winner));
      return steadied(raw, winner, confidence);
    };
  }

  private static String majority(Deque<Decision> voters) {
    Map<String, Integer> votes = new HashMap<>();
    String winner = null;
    for (Decision voter : voters) {
      String label = voter.rawLabel();
      if (label != null && votes.merge(label, 1, Integer::sum) >= votes.getOrDefault(winner, 0)) {
        winner = label;
      }
    }
    return winner;
  }

  private static double meanProbability(Deque<Decision> voters, int movement) {
    return voters.stream().mapToDouble(voter -> voter.probabilities()[movement]).sum()
        / voters.size();
  }
}
