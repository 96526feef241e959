package emg.learn.calibration;

import emg.feature.RobustColumns;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The rows of several people, with everyone's centre and the turn of everyone's rings made alike.
 *
 * @param rows at most 5,000
 * @param rings no longer a guess if the people's own turns have shown how the channels lie
 */
record AlignedPeople(LabelledRows rows, Rings rings) {
  private static final int ROUNDS = 4;

  /** A person is evidently turned who lies further from the others by this share if not. */
  private static final double CLEAR_TURN = 0.5;

  /** A layout is evident if two people are turned in it, and at least this share of them. */
  private static final double TURNED_SHARE = 0.2;

  static AlignedPeople of(LabelledRows labelled, RobustColumns layout, Rings given) {
    List<LabelledRows> parts = labelled.byPerson();
    double[][] centres =
        parts.stream().map(part -> Rows.mean(part.rows())).toArray(double[][]::new);
    double[][][] patterns = new double[centres.length][][];
    Arrays.setAll(
        patterns, p -> each(parts.get(p).classMeans(), mean -> Rows.minus(mean, centres[p])));
    Rings rings = given.isGuess() ? evident(patterns, layout, given) : given;
    List<FeatureRewiring> turns =
        orders(patterns, layout, rings).stream()
            .map(order -> FeatureRewiring.of(layout, order.sources()))
            .toList();
    double[] common =
        Rows.mean(
            IntStream.range(0, centres.length)
                .mapToObj(p -> turns.get(p).apply(centres[p]))
                .toArray(double[][]::new));
    LabelledRows kept = labelled.thinned();
    double[][] rows = kept.rows();
    for (int i = 0; i < rows.length; i++) {
      int p = kept.people()[i];
      rows[i] = Rows.plus(turns.get(p).apply(Rows.minus(rows[i], centres[p])), common);
    }
    return new AlignedPeople(kept, rings);
  }

  /** The layout in which most people are evidently turned, if enough are; else still the guess. */
  private static Rings evident(double[][][] patterns, RobustColumns layout, Rings guess) {
    return guess.layouts().stream()
        .map(
            rings ->
                orders(patterns, layout, rings).stream()
                    .filter(order -> order.gain() >= CLEAR_TURN)
                    .toList())
        .filter(turned -> turned.size() >= Math.max(2, TURNED_SHARE * patterns.length))
        .max(
            Comparator.comparingDouble(
                turned -> turned.stream().mapToDouble(Rings.Order::gain).sum()))
        .map(turned -> turned.get(0).rings())
        .orElse(guess);
  }

  /** Each person's order: the nearest to the first person, and then to everyone's mean. */
  private static List<Rings.Order> orders(
      double[][][] patterns, RobustColumns layout, Rings rings) {
    List<Rings.Order> orders = new ArrayList<>();
    double[][] reference = patterns[0];
    for (int round = 0; round < ROUNDS; round++) {
      orders.clear();
      List<double[][]> turned = new ArrayList<>();
      for (double[][] pattern : patterns) {
        Rings.Order order = nearest(pattern, reference, layout, rings);
        orders.add(order);
        turned.add(each(pattern, FeatureRewiring.of(layout, order.sources())::apply));
      }
      reference = new double[reference.length][];
      Arrays.setAll(
          reference,
          c ->
              Rows.mean(
                  turned.stream()
                      .map(means -> means[c])
                      .filter(Objects::nonNull)
                      .toArray(double[][]::new)));
    }
    return orders;
  }

  private static Rings.Order nearest(
      double[][] pattern, double[][] reference, RobustColumns layout, Rings rings) {
    Rings.Order order =
        rings.cheapest(
            sources ->
                distance(each(pattern, FeatureRewiring.of(layout, sources)::apply), reference));
    return rings.isGuess() ? order.ifGaining(CLEAR_TURN) : order;
  }

  /** Squared, over the classes that both have. */
  private static double distance(double[][] a, double[][] b) {
    return IntStream.range(0, a.length)
        .filter(c -> a[c] != null && b[c] != null)
        .mapToObj(c -> Rows.minus(a[c], b[c]))
        .mapToDouble(gap -> Sums.ofProducts(gap, gap))
        .sum();
  }

  private static double[][] each(double[][] means, UnaryOperator<double[]> change) {
    return Rows.map(means, mean -> mean == null ? null : change.apply(mean));
  }
}
