package emg.read;

import emg.EmgException;
import emg.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The samples of one trial, from start up to but not including end. What is not known is null. */
public record Span(
    int start, int end, String movement, String subject, String session, String repetition) {
  public static final String REST = "rest";

  public Span(int start, int end, String movement) {
    this(start, end, movement, null, null, null);
  }

  /** A span for each run of one label. NaN is no label. */
  public static List<Span> runs(double[] labels, int length) {
    List<Span> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= length; i++) {
      double label = labels[start];
      if (i == length || labels[i] != label && Double.compare(labels[i], label) != 0) {
        runs.add(new Span(start, i, Double.isFinite(label) ? Names.of(label) : null));
        start = i;
      }
    }
    return runs;
  }

  /**
   * The trials among labelled spans, numbered. A file that holds nothing but rest is kept whole.
   *
   * @param isBetween accepts what lies between movements, which all without a label does
   */
  public static List<Span> trials(
      List<Span> spans, Predicate<Span> isBetween, ReadOptions options) {
    if (spans.stream().allMatch(span -> span.movement == null)) {
      return spans;
    }
    long samples = spans.stream().mapToLong(Span::length).sum();
    if (spans.size() > 20 && samples < 2L * spans.size()) {
      throw new EmgException(
          "the label changes at almost every sample, so these are not trials in time order. Name"
              + " the right labels with -label, or use -label none. If each row is a trial, use"
              + " -axes trial,sample.");
    }
    Stream<Span> kept = spans.stream();
    if (options.keepsRest() || spans.stream().allMatch(isBetween)) {
      kept = kept.map(span -> span.movement == null ? span.labelled(REST) : span);
    } else if (options.addsRest()) {
      kept =
          kept.filter(span -> span.movement != null)
              .map(span -> isBetween.test(span) ? span.labelled(REST) : span);
    } else {
      if (!options.has(ReadOption.ADD_REST) && spans.stream().anyMatch(isBetween)) {
        Warnings.warn(
            "samples labelled 0, 'rest' or not at all were left out as rest. -keep-rest keeps"
                + " them.");
      }
      kept = kept.filter(isBetween.negate());
    }
    return numberedWithRest(kept.toList(), isBetween);
  }

  /**
   * Numbers the movements. Rest without a repetition, or with 0, takes that of the movement after
   * it, or else before it, so that holding out a repetition holds out some of each.
   */
  public static List<Span> numberedWithRest(List<Span> spans, Predicate<Span> isRest) {
    Iterator<Span> moving = numbered(spans.stream().filter(isRest.negate()).toList()).iterator();
    List<Span> all = new ArrayList<>();
    Map<List<String>, String> nearest = new HashMap<>();
    for (Span span : spans) {
      Span own = isRest.test(span) ? span : moving.next();
      all.add(own);
      if (!isRest.test(span)) {
        nearest.put(own.sitting(), own.repetition);
      }
    }
    for (int s = all.size() - 1; s >= 0; s--) {
      Span span = all.get(s);
      if (!isRest.test(span)) {
        nearest.put(span.sitting(), span.repetition);
      } else if (nearest.containsKey(span.sitting())
          && (span.repetition == null || span.repetition.equals("0"))) {
        all.set(s, span.repeated(nearest.get(span.sitting())));
      }
    }
    return numbered(all);
  }

  /** Gives spans without a repetition the count of their movement so far. */
  public static List<Span> numbered(List<Span> spans) {
    Map<List<String>, Integer> counts = new HashMap<>();
    List<Span> numbered = new ArrayList<>();
    for (Span span : spans) {
      String movement = span.movement == null ? null : span.movement.toLowerCase(Locale.ROOT);
      int count =
          counts.merge(Arrays.asList(span.subject, span.session, movement), 1, Integer::sum);
      numbered.add(span.repetition == null ? span.repeated(Integer.toString(count)) : span);
    }
    return numbered;
  }

  public int length() {
    return end - start;
  }

  public Span between(int from, int to) {
    return new Span(from, to, movement, subject, session, repetition);
  }

  public Span labelled(String other) {
    return new Span(start, end, other, subject, session, repetition);
  }

  public Span inSession(String other) {
    return new Span(start, end, movement, subject, other, repetition);
  }

  public Span repeated(String number) {
    return new Span(start, end, movement, subject, session, number);
  }

  public boolean isCalledRest() {
    return REST.equalsIgnoreCase(movement);
  }

  private List<String> sitting() {
    return Arrays.asList(subject, session);
  }
}
