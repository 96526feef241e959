package emg.read.source;

import emg.EmgException;
import emg.Parallel;
import emg.io.Meter;
import emg.signal.TrialSet;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads the files of several subjects at once, for a caller that takes the subjects one by one. A
 * file keeps only one core busy. Nothing is checked or warned of before a subject's turn, so no
 * message depends on what was read together.
 */
final class ReadAhead {
  /** One subject's files, and what is wanted of each. */
  record Read(ParallelReader batch, List<TrialSet> sets) {}

  private final List<String> subjects;
  private final Function<Set<String>, List<IndexedRecording>> files;
  private final BiFunction<Set<String>, Meter, Read> reader;

  /** The garbage collector may take them, which costs only the time to read them again. */
  private final Map<String, SoftReference<Read>> held = new ConcurrentHashMap<>();

  ReadAhead(
      List<String> subjects,
      Function<Set<String>, List<IndexedRecording>> files,
      BiFunction<Set<String>, Meter, Read> reader) {
    this.subjects = subjects;
    this.files = files;
    this.reader = reader;
  }

  /** What has been read of a subject, if anything. */
  Optional<Read> held(String subject) {
    return Optional.ofNullable(held.get(subject)).map(SoftReference::get);
  }

  /** Reads a subject, and as many of the next as there are threads and heap for. */
  Read from(String subject) {
    return held(subject).orElseGet(() -> readFrom(subject));
  }

  void forget(String subject) {
    held.remove(subject);
  }

  private Read readFrom(String subject) {
    held.clear();
    List<String> together = new ArrayList<>();
    List<IndexedRecording> entries = new ArrayList<>();
    for (String next : subjects.subList(subjects.indexOf(subject), subjects.size())) {
      List<IndexedRecording> own = files.apply(Set.of(next));
      long bytes =
          Stream.concat(entries.stream(), own.stream()).mapToLong(IndexedRecording::size).sum();
      boolean hasRoom =
          entries.size() < Parallel.threads(Parallel.ALL_CORES)
              && ParallelReader.timesInHeap(bytes) > 0;
      if (!together.isEmpty() && !hasRoom) {
        break;
      }
      together.add(next);
      entries.addAll(own);
    }
    try (Meter meter = ParallelReader.meter(entries)) {
      if (together.size() > 1) {
        Parallel.forEach(
            together.size(), Parallel.ALL_CORES, s -> tryToRead(together.get(s), meter));
      }
      return held(subject).orElseGet(() -> read(subject, meter));
    }
  }

  private void tryToRead(String subject, Meter meter) {
    try {
      read(subject, meter);
    } catch (EmgException e) {
      // It is read again alone when its turn comes, with the whole heap, and fails then if it must.
      forget(subject);
    }
  }

  private Read read(String subject, Meter meter) {
    Read read = reader.apply(Set.of(subject), meter);
    held.put(subject, new SoftReference<>(read));
    return read;
  }
}
