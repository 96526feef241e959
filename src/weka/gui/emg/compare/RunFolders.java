package weka.gui.emg.compare;

import emg.Digests;
import emg.io.WholeFile;
import emg.signal.TrialSet;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;
import weka.emg.study.StudyRun;
import weka.emg.study.file.StudyFile;
import weka.emg.study.file.StudyText;

/**
 * Gives each comparison a folder of its own, run-1, run-2 and so on. The same comparison gets the
 * same folder again.
 */
final class RunFolders {

  private RunFolders() {}

  static Path of(Path root, StudyFile study) {
    EmgLoader loader = new EmgLoader();
    study.fill(loader);
    StudyText text = study.asRun(study.data(), loader);

    for (int number = 1; ; number++) {
      Path folder = root.resolve("run-" + number);
      Path copy = folder.resolve(StudyRun.AS_RUN);
      if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
          || Files.isRegularFile(copy) && StudyText.read(copy).equals(text)) {
        return folder;
      }
    }
  }

  /** The folders of all runs so far, whose finished work serves the next. */
  static List<Path> all(Path root) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> root.resolve("run-" + n))
        .takeWhile(Files::exists)
        .toList();
  }

  /**
   * Saves trials that have no file, under a name that their content gives, since a study reads
   * files.
   */
  static Path keep(Path root, TrialSet trials) throws IOException {
    Instances table = TrialTable.of(trials);
    DigestOutputStream digesting =
        new DigestOutputStream(OutputStream.nullOutputStream(), Digests.start());
    write(table, digesting);
    String name =
        "trials-" + HexFormat.of().formatHex(digesting.getMessageDigest().digest(), 0, 6) + ".bsi";
    Path file = root.toAbsolutePath().resolve(name);
    if (!Files.exists(file)) {
      try {
        Files.createDirectories(root);
      } catch (IOException e) {
        throw WholeFile.failure(root.toString(), e);
      }
      WholeFile.write(file, out -> write(table, out));
    }
    return file;
  }

  private static void write(Instances table, OutputStream out) throws IOException {
    try (ObjectOutputStream objects = new ObjectOutputStream(out)) {
      objects.writeObject(table);
    }
  }
}
