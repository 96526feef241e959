package emg.read.cut;

import emg.Text;
import emg.Warnings;
import emg.read.Event;
import emg.read.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns annotations and marks into labelled stretches of samples. */
final class EventSpans {

  private EventSpans() {}

  /** Within each stretch a span for each event, and one without a label wherever there is none. */
  static List<Span> spans(List<Event> events, List<Span> stretches, double rate) {
    List<Event> periods = periods(events);
    List<Span> spans = new ArrayList<>();
    List<Event> overlapping = new ArrayList<>();
    boolean[] isUsed = new boolean[periods.size()];
    for (Span stretch : stretches) {
      int covered = stretch.start();
      for (int e = 0; e < isUsed.length; e++) {
        Event event = periods.get(e);
        int start =
            (int)
                Math.max(
                    stretch.start(), Math.min(stretch.end(), Math.round(event.onset() * rate)));
        int end =
            (int)
                Math.max(
                    start,
                    Math.min(stretch.end(), Math.round((event.onset() + event.duration()) * rate)));
        if (start < end) {
          if (covered < start) {
            spans.add(stretch.between(covered, start).labelled(null));
          } else if (covered > start) {
            overlapping.add(event);
          }
          spans.add(stretch.between(start, end).labelled(event.text()));
          covered = Math.max(covered, end);
          isUsed[e] = true;
        }
      }
      if (covered < stretch.end()) {
        spans.add(stretch.between(covered, stretch.end()).labelled(null));
      }
    }
    warn(
        overlapping,
        "annotations overlap, so some samples are in several trials, which can flatter an accuracy:"
            + " %s. Correct them, or give others with -label-file.");
    List<Event> unused = new ArrayList<>();
    for (int e = 0; e < isUsed.length; e++) {
      if (!isUsed[e]) {
        unused.add(periods.get(e));
      }
    }
    warn(
        unused,
        "annotations label no sample, since the next has the same onset or their times in seconds"
            + " lie outside the signal: %s.");
    return spans;
  }

  /** The events that have a duration; if none has, all, each lasting until the next. */
  private static List<Event> periods(List<Event> all) {
    List<Event> events =
        all.stream().distinct().sorted(Comparator.comparingDouble(Event::onset)).toList();
    if (events.size() < all.size()) {
      Warnings.warn(
          "dropped " + Text.count(all.size() - events.size(), "duplicate annotation") + ".");
    }
    List<Event> periods =
        new ArrayList<>(events.stream().filter(event -> event.duration() > 0).toList());
    if (periods.isEmpty()) {
      Warnings.warn(
          "the annotations have no durations, so each labels the signal up to the next. -label none"
              + " loads it whole.");
      for (int i = 0; i < events.size(); i++) {
        Event mark = events.get(i);
        double end = i + 1 < events.size() ? events.get(i + 1).onset() : Double.POSITIVE_INFINITY;
        periods.add(new Event(mark.onset(), end - mark.onset(), mark.text()));
      }
    } else {
      warn(
          events.stream().filter(event -> event.duration() <= 0).toList(),
          "annotations without a duration were not used as labels: %s.");
    }
    return periods;
  }

  private static void warn(List<Event> events, String template) {
    if (!events.isEmpty()) {
      Warnings.warn(template, Event.list(events));
    }
  }
}
