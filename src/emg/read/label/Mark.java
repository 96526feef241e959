package emg.read.label;

import emg.read.Span;

/**
 * A span of a recording that is to be a trial, from one sample up to another.
 *
 * @param label empty until it is named
 * @param repetition empty if it is to be counted
 */
public record Mark(int from, int to, String label, String repetition) {
  public Mark(int from, int to, String label) {
    this(from, to, label, "");
  }

  public int length() {
    return to - from;
  }

  public boolean isNamed() {
    return !label.isEmpty();
  }

  public boolean isRest() {
    return label.equalsIgnoreCase(Span.REST);
  }

  public Mark between(int start, int end) {
    return new Mark(start, end, label, repetition);
  }

  public Mark named(String name) {
    return new Mark(from, to, name, repetition);
  }

  /** How many samples lie in both this and a range. */
  public int overlap(int start, int end) {
    return Math.max(0, Math.min(to, end) - Math.max(from, start));
  }
}
