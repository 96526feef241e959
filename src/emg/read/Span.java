package emg.read;

import emg.EmgException;
import emg.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
   * The trials among labelled spans, numbered. Rest is what lies between movements and is labelled
   * 0, "rest" or not at all; a file that holds nothing else is kept whole.
   */
  public static List<Span> trials(List<Span> spans, ReadOptions options) {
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
    List<Span> named = spans.stream().map(s -> s.movement == null ? s.labelled(REST) : s).toList();
    List<Span> moving = named.stream().filter(span -> !span.isRest()).toList();
    if (options.keepsRest() || moving.isEmpty() || moving.size() == named.size()) {
      return numbered(named);
    }
    Warnings.warn(
        "samples labelled 0, 'rest' or not at all were left out as rest. -keep-rest keeps them.");
    return numbered(moving);
  }

  /** Gives spans without a repetition the count of their movement so far. */
  public static List<Span> numbered(List<Span> spans) {
    Map<List<String>, Integer> counts = new HashMap<>();
    List<Span> numbered = new ArrayList<>();
    for (Span span : spans) {
      int count =
          counts.merge(Arrays.asList(span.subject, span.session, span.movement), 1, Integer::sum);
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

  private boolean isRest() {
    return movement.equals("0") || movement.equalsIgnoreCase(REST);
  }
}
