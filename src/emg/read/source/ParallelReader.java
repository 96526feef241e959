package emg.read.source;

import emg.Parallel;
import emg.io.Limits;
import emg.io.Meter;
import emg.signal.TrialSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Reads several recordings at once, as far as the heap allows. */
final class ParallelReader {
  /** A rough bound on the heap that reading takes for each byte of a file. */
  private static final int HEAP_PER_BYTE = 6;

  private final List<IndexedRecording> entries;
  private final FileWarnings warnings = new FileWarnings();
  private final AtomicLong bytesRead = new AtomicLong();
  private final AtomicLong bytesHeld = new AtomicLong();

  ParallelReader(List<IndexedRecording> entries) {
    this.entries = entries;
  }

  /** A meter for reading some recordings. */
  static Meter meter(List<IndexedRecording> entries) {
    return FileMeters.meter(
        "Reading",
        entries.stream().flatMap(entry -> entry.files().stream()).map(SourceFile::input).toList());
  }

  /** How many times so many bytes of files can be read at once, with room to spare. */
  static long timesInHeap(long bytes) {
    return Runtime.getRuntime().maxMemory() / (2 * HEAP_PER_BYTE * bytes + 1);
  }

  /** What is wanted of each recording, in order. The rest is let go as soon as it is read. */
  List<TrialSet> read(UnaryOperator<TrialSet> wanted) {
    try (Meter meter = meter(entries)) {
      return read(wanted, meter);
    }
  }

  /** The same, as a part of some larger reading. */
  List<TrialSet> read(UnaryOperator<TrialSet> wanted, Meter meter) {
    long largest = entries.stream().mapToLong(IndexedRecording::size).max().orElse(0);
    int threads =
        (int) Math.max(1, Math.min(timesInHeap(largest), Parallel.threads(Parallel.ALL_CORES)));
    try {
      return Parallel.map(entries.size(), threads, i -> read(entries.get(i), wanted, meter));
    } catch (OutOfMemoryError e) {
      throw Limits.heapTooSmall(2 * expectedBytes() + HEAP_PER_BYTE * largest);
    }
  }

  void reportWarnings() {
    warnings.report();
  }

  private TrialSet read(IndexedRecording entry, UnaryOperator<TrialSet> wanted, Meter meter) {
    TrialSet set = wanted.apply(entry.read(warnings, meter));
    long samples = set.trials().stream().mapToLong(trial -> trial.signal().length()).sum();
    bytesRead.addAndGet(entry.size());
    if (!Limits.fits(
        bytesHeld.addAndGet(
            samples * (set.channels().size() + set.targets().size()) * Double.BYTES))) {
      throw Limits.heapTooSmall(2 * expectedBytes());
    }
    return set;
  }

  /** The size of all the trials, going by the files that have been read. */
  private long expectedBytes() {
    double total = entries.stream().mapToLong(IndexedRecording::size).sum();
    return (long) (bytesHeld.get() * total / Math.max(1, bytesRead.get()));
  }
}
