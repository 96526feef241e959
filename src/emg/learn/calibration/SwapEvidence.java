package emg.learn.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells swapped leads from a sign that fits by chance. A sign shows only against channels that vary
 * with this one, so a channel is judged within the group that is linked to it.
 *
 * @param agreement for each two channels, the product of their mean covariances now and in
 *     training, over the variance in training
 * @param negated the channels whose negation gives the most agreement
 */
record SwapEvidence(double[][] agreement, boolean[] negated) {
  /** The agreement that links two channels. Independent ones have far less. */
  private static final double LINKED = 0.25;

  /** Nine tenths of the evidence are for the swap. */
  private static final double CLEAR = 0.8;

  /** The channels that have the rarer sign of their group, and clearly so. */
  boolean[] swapped() {
    boolean[] swapped = new boolean[negated.length];
    for (int channel = 0; channel < swapped.length; channel++) {
      List<Integer> group = group(channel);
      boolean sign = negated[channel];
      List<Integer> others = group.stream().filter(c -> negated[c] != sign).toList();
      double against = 0;
      double all = 0;
      for (int other : others) {
        against -= agreement[channel][other];
        all += Math.abs(agreement[channel][other]);
      }
      swapped[channel] =
          2 * others.size() > group.size() && against >= Math.max(LINKED, CLEAR * all);
    }
    return swapped;
  }

  /** A channel and all that are linked to it, directly or through others. */
  private List<Integer> group(int channel) {
    List<Integer> group = new ArrayList<>(List.of(channel));
    for (int next = 0; next < group.size(); next++) {
      int member = group.get(next);
      IntStream.range(0, negated.length)
          .filter(c -> !group.contains(c) && isLinked(member, c))
          .forEach(group::add);
    }
    return group;
  }

  private boolean isLinked(int a, int b) {
    return (negated[a] == negated[b] ? agreement[a][b] : -agreement[a][b]) >= LINKED;
  }
}
