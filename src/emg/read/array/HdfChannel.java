package emg.read.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * What jHDF reads a file through. It cannot map this into memory, which would lock the file on
 * Windows until the garbage is collected. And it has a budget, which ends the loops that damaged
 * links lead it into.
 */
final class HdfChannel implements SeekableByteChannel {
  /** Shared heaps are read again for each text in them, so a sound file is read many times. */
  private static final int PASSES = 200;

  private static final int LEAST_READ = 64;

  private final SeekableByteChannel file;
  private long budget;

  HdfChannel(SeekableByteChannel file) {
    this.file = file;
  }

  /** Renews the budget, before a piece of work. */
  synchronized void renew() throws IOException {
    budget = PASSES * file.size();
  }

  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    budget -= Math.max(LEAST_READ, target.remaining());
    if (budget < 0) {
      throw new IOException("the links go round in a circle");
    }
    return file.read(target);
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    file.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
