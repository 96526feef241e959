package weka.emg.study;

import emg.EmgException;
import emg.Warnings;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import weka.core.converters.ReadFiles;

/**
 * Keeps a second run out of a folder. The lock is the operating system's, on an empty file, so it
 * ends with its process however that ends.
 */
final class FolderLock {
  static final String NAME = ".emg-lock";

  /** On some systems, opening and closing a file that this process has locked lifts the lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private FolderLock() {}

  /**
   * Makes the folder, and runs work that no other run of the same name may overlap there.
   *
   * @param name of the lock's file
   */
  static <T> T holding(Path folder, String name, Warnings.Work<T, Exception> work)
      throws Exception {
    Path file;
    try {
      file = Files.createDirectories(ReadFiles.real(folder)).resolve(name);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
    if (!HELD.add(file)) {
      throw busy(folder);
    }
    try (FileChannel channel = open(file)) {
      if (!lock(channel)) {
        throw busy(folder);
      }
      return work.run();
    } finally {
      HELD.remove(file);
    }
  }

  static EmgException unwritable(Path folder, IOException e) {
    return new EmgException(
        folder + " is not a folder that can be written (" + e + "). Choose another.");
  }

  private static FileChannel open(Path file) {
    try {
      return FileChannel.open(
          file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      throw unwritable(file.resolveSibling(""), e);
    }
  }

  /** Some network file systems have no locks, and a study must still run on them. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException unsupported) {
      return true;
    }
  }

  private static EmgException busy(Path folder) {
    return new EmgException(
        "another run is writing into "
            + folder
            + ". Wait for it to end, or choose another folder with -out. To share one study's work,"
            + " give each run its own -part.");
  }
}
