package emg.read.source;

import emg.Parallel;
import emg.Text;
import emg.io.Meter;
import emg.read.InputFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file whose reading moves a meter, and can be stopped. Readers open a file several times, so it
 * is as far as the stream that has read most.
 */
final class MeteredFile implements InputFile {
  private final InputFile file;
  private final Meter meter;
  private long counted;

  private MeteredFile(InputFile file, Meter meter) {
    this.file = file;
    this.meter = meter;
  }

  /** A meter for some files, under a verb such as "Reading". */
  static Meter meter(String verb, List<InputFile> files) {
    return new Meter(
        verb
            + " "
            + (files.size() == 1 ? files.get(0).fileName() : Text.count(files.size(), "file")),
        files.stream().mapToLong(InputFile::size).sum());
  }

  /** Runs work on a file, which afterwards counts in full. */
  static <T, E extends Exception> T on(InputFile file, Meter meter, Use<T, E> work) throws E {
    MeteredFile metered = new MeteredFile(file, meter);
    T result = work.on(metered);
    metered.reach(file.size());
    return result;
  }

  /** What is done with a file. */
  @FunctionalInterface
  interface Use<T, E extends Exception> {
    T on(InputFile file) throws E;
  }

  @Override
  public InputStream open() throws IOException {
    return new FilterInputStream(file.open()) {
      private long read;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        Parallel.stopIfInterrupted();
        int count = in.read(bytes, offset, length);
        read += Math.max(0, count);
        reach(read);
        return count;
      }
    };
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String path() {
    return file.path();
  }

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public long checksum() throws IOException {
    return file.checksum();
  }

  @Override
  public Optional<InputFile> sibling(String fileName) throws IOException {
    return file.sibling(fileName);
  }

  @Override
  public Optional<Path> file() {
    return file.file();
  }

  private synchronized void reach(long bytes) {
    if (bytes > counted) {
      meter.add(bytes - counted);
      counted = bytes;
    }
  }
}
