package weka.emg.study;

import emg.EmgException;
import emg.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.emg.grid.Journal;

/**
 * One of the shares of a study that a job array runs. Each keeps a journal of its own and writes
 * nothing else, so that any number can use one folder at once.
 *
 * @param number from 1 to the count
 */
record Share(int number, int count) {
  private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");
  private static final String NAME = "\\d+-of-\\d+\\.jsonl";

  static Share of(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      Share share = new Share(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      if (share.number >= 1 && share.number <= share.count) {
        return share;
      }
    }
    throw new EmgException(
        "-part '"
            + text
            + "' is no share of the study. Write it as in 3/20, counting from 1/20 to 20/20.");
  }

  /** Runs this share's work, which another run of the same share would mix its journal with. */
  <T> T alone(Path folder, Warnings.Work<T, Exception> work) throws Exception {
    Path parts = folder.resolve(Outputs.PARTS);
    Path own = journalIn(folder);
    if (Files.isSymbolicLink(parts)
        || Files.exists(own, LinkOption.NOFOLLOW_LINKS) && !Journal.isOne(own)) {
      throw new EmgException(
          own
              + " is a link, or not a study's, and is left alone. Move it, or choose another"
              + " -out.");
    }
    return FolderLock.holding(parts, FolderLock.NAME + "-" + number + "-of-" + count, work);
  }

  private Path journalIn(Path folder) {
    return folder.resolve(Outputs.PARTS).resolve(number + "-of-" + count + ".jsonl");
  }

  /** This share's journal, which also knows what other runs into the folder have finished. */
  Journal journal(Path folder, String fingerprint) throws IOException {
    Journal journal = Journal.open(journalIn(folder), fingerprint);
    journal.include(folder.resolve(ResultFolder.JOURNAL));
    gather(folder, journal);
    return journal;
  }

  /** Lets a journal know what every share in a folder has finished. */
  static void gather(Path folder, Journal journal) throws IOException {
    Path parts = folder.resolve(Outputs.PARTS);
    if (Files.isDirectory(parts)) {
      try (Stream<Path> files = Files.list(parts)) {
        for (Path file :
            files.filter(own -> own.toFile().getName().matches(NAME)).sorted().toList()) {
          journal.include(file);
        }
      }
    }
  }
}
