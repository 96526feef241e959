package emg.io;

import emg.EmgException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Writes a file whole or not at all. The content goes to a draft beside the file, which takes the
 * file's place once it is on the disk. After a failure the file is as it was, and the draft is
 * gone.
 *
 * <p>A link stays, and the file that it leads to is replaced. A device or a pipe is written in
 * place. Every failure to write is an {@link EmgException} that names the file, cause and remedy.
 */
public final class WholeFile {
  /** What goes into a file. It may close the stream, and must flush what it wraps around it. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws Exception;
  }

  private WholeFile() {}

  /** Writes a text in UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /** A failed write counts even if the content hides it, as a {@code PrintWriter} does. */
  public static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(
            Files.isSymbolicLink(file) ? file.resolveSibling(Files.readSymbolicLink(file)) : file,
            content);
      } else if (Files.isDirectory(file)) {
        throw new EmgException(file + " cannot be written: it is a folder. Name a file.");
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        try (OutputStream device = new FileOutputStream(file.toFile())) {
          fill(device, content);
        }
      }
    } catch (IOException e) {
      throw failure(file.toString(), e);
    }
  }

  /** Removes a file that is to be written later, and fails now if that could not be done. */
  public static void clear(Path file) {
    if (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file)) {
      write(file, "");
      try {
        Files.delete(file.toRealPath());
      } catch (IOException e) {
        throw failure(file.toString(), e);
      }
    }
  }

  /** The error for a file that could not be written. */
  public static EmgException failure(String file, IOException e) {
    String why;
    if (e instanceof NoSuchFileException) {
      why = "its folder does not exist. Make the folder, or choose another place.";
    } else if (e instanceof AccessDeniedException) {
      why =
          "it is read-only or in use. Close any program that has it open, or choose another place.";
    } else {
      String cause = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      why =
          (cause == null ? e.toString() : cause.strip().replaceFirst("\\.$", ""))
              + ". Make room on the disk and close any program that has the file open, or choose"
              + " another place.";
    }
    return new EmgException(file + " cannot be written: " + why);
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = Files.createFile(file.resolveSibling(".emg-" + UUID.randomUUID() + ".part"));
    try {
      // Unlike a channel, this stream is not closed when its thread is interrupted.
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        keepPermissions(file, draft);
        fill(out, content);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      var wanted = Files.getPosixFilePermissions(file);
      // Some file systems refuse any change, but give all their files the same permissions.
      if (!wanted.equals(view.readAttributes().permissions())) {
        view.setPermissions(wanted);
      }
    }
  }

  private static void fill(OutputStream sink, Content content) throws IOException {
    Watched watched = new Watched(sink);
    OutputStream out = new BufferedOutputStream(watched, 1 << 16);
    try {
      content.writeTo(out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException | IOException e) {
      watched.rethrow();
      throw e;
    } catch (Exception e) {
      watched.rethrow();
      throw new IOException(e.getMessage(), e);
    }
    out.flush();
    watched.rethrow();
  }

  /** Remembers a failure, and leaves its sink open. */
  private static final class Watched extends OutputStream {
    private final OutputStream sink;
    private IOException failure;

    Watched(OutputStream sink) {
      this.sink = sink;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        sink.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    void rethrow() throws IOException {
      if (failure != null) {
        throw failure;
      }
    }
  }
}
