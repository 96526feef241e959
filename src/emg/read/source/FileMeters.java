package emg.read.source;

import emg.Parallel;
import emg.Text;
import emg.io.Meter;
import emg.read.InputFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Moves a meter as files are read, and lets their reading be stopped. */
final class FileMeters {
  /** What is done with a file. */
  @FunctionalInterface
  interface Use<T, E extends Exception> {
    T on(InputFile file) throws E;
  }

  private FileMeters() {}

  /** A meter for some files, under a verb such as "Reading". */
  static Meter meter(String verb, List<InputFile> files) {
    return new Meter(
        verb
            + " "
            + (files.size() == 1 ? files.get(0).fileName() : Text.count(files.size(), "file")),
        files.stream().mapToLong(InputFile::size).sum());
  }

  /**
   * Runs work on a file, which afterwards counts in full. Readers open a file several times, so it
   * is as far as the stream that has read most.
   */
  static <T, E extends Exception> T on(InputFile file, Meter meter, Use<T, E> work) throws E {
    AtomicLong counted = new AtomicLong();
    LongConsumer reach =
        bytes -> {
          long before = counted.getAndAccumulate(bytes, Math::max);
          if (bytes > before) {
            meter.add(bytes - before);
          }
        };
    T result = work.on(file.through(in -> counting(in, reach)));
    reach.accept(file.size());
    return result;
  }

  private static InputStream counting(InputStream source, LongConsumer reach) {
    return new FilterInputStream(source) {
      private long read;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        Parallel.stopIfInterrupted();
        int count = in.read(bytes, offset, length);
        read += Math.max(0, count);
        reach.accept(read);
        return count;
      }
    };
  }
}
