package emg.read.binary;

import emg.EmgException;
import emg.io.TextEncoding;
import emg.read.Event;
import emg.read.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The annotations of an EDF+ or BDF+ file, and the times at which its records start. */
final class Annotations {
  private static final Pattern TIMING =
      Pattern.compile("([-+]\\d{1,15}(?:\\.\\d*)?)(?:\\x15(\\d{1,15}(?:\\.\\d*)?)?)?");

  private final EdfHeader header;
  private final TextEncoding encoding;
  private final List<Event> notes = new ArrayList<>();

  /** The runs of records without a pause between them. */
  private final List<Stretch> stretches = new ArrayList<>();

  private record Stretch(int firstRecord, double onset) {}

  Annotations(EdfHeader header, TextEncoding encoding) {
    this.encoding = encoding;
    this.header = header;
  }

  /** Reads a record's lists, of which the first gives its own time. */
  void read(byte[] record, int index) {
    double onset = Double.NaN;
    for (EdfHeader.Field signal : header.signals) {
      if (!signal.isAnnotations()) {
        continue;
      }
      int end = signal.offset() + signal.samples() * header.sampleBytes;
      for (String list :
          Names.composed(encoding.decode(record, signal.offset(), end)).split("\0+")) {
        double time = list.isEmpty() ? Double.NaN : readList(list, index);
        onset = Double.isNaN(onset) ? time : onset;
      }
    }
    if (index == 0) {
      stretches.add(new Stretch(0, Double.isNaN(onset) ? 0 : onset));
    } else if (header.isDiscontinuous) {
      Stretch last = stretches.get(stretches.size() - 1);
      if (Math.abs(onset - last.onset - (index - last.firstRecord) * header.recordSeconds) > 1e-4) {
        stretches.add(new Stretch(index, onset));
      }
    }
  }

  /** The times at which recording was paused, not counting earlier pauses. */
  List<Double> pauses() {
    return stretches.stream().skip(1).map(this::start).toList();
  }

  /** The annotations, without the time of the pauses, and without those that lie within one. */
  List<Event> events() {
    List<Event> events = new ArrayList<>();
    for (Event note : notes) {
      double onset = recorded(note.onset());
      double duration =
          stretches.size() == 1
              ? note.duration()
              : recorded(note.onset() + note.duration()) - onset;
      if (duration > 0 || note.duration() == 0) {
        events.add(new Event(onset, duration, note.text()));
      }
    }
    return events;
  }

  /** How many seconds had been recorded at a time. */
  private double recorded(double time) {
    int found =
        Collections.binarySearch(
            stretches, new Stretch(0, time), Comparator.comparingDouble(Stretch::onset));
    int s = found >= 0 ? found : Math.max(0, -found - 2);
    double recorded = start(stretches.get(s)) + time - stretches.get(s).onset;
    return s + 1 < stretches.size() ? Math.min(recorded, start(stretches.get(s + 1))) : recorded;
  }

  private double start(Stretch stretch) {
    return stretch.firstRecord * header.recordSeconds;
  }

  private double readList(String list, int record) {
    String[] parts = list.split("\\x14");
    Matcher timing = TIMING.matcher(parts.length == 0 ? "" : parts[0]);
    if (!timing.matches()) {
      throw new EmgException(
          "the annotations of record %d are damaged. Export the file again, or use -label"
              + " none.",
          record + 1);
    }
    double onset = Double.parseDouble(timing.group(1));
    double duration = timing.group(2) == null ? 0 : Double.parseDouble(timing.group(2));
    Stream.of(parts)
        .skip(1)
        .filter(text -> !text.isBlank())
        .forEach(text -> notes.add(new Event(onset, duration, text.strip())));
    return onset;
  }
}
