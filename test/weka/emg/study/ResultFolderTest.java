package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import emg.Warnings;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Options;
import weka.emg.grid.Progress;

/** A study loses no file and touches no input. */
public class ResultFolderTest {
  private static final List<String> RESULTS =
      List.of(
          "report.html",
          "summary.csv",
          "results.arff",
          "experiment.xml",
          "flow.kf",
          "study-a.emg",
          "finished.jsonl",
          "flow-paper.txt");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<String> warnings = new ArrayList<>();
  private Consumer<Progress> progress = done -> {};
  private Path root;
  private Path data;
  private Path out;

  @Before
  public void writeRecording() throws IOException {
    root = folder.getRoot().toPath();
    data = write("data/a.csv", MadeUp.recording(1000, 10, "fist", "open"));
    out = Files.createDirectory(root.resolve("out"));
  }

  @Test
  public void aUsersFilesAreMovedAsideAndNamed() throws Exception {
    for (String name : RESULTS) {
      write("out/" + name, "my " + name);
    }
    write("out/summary.earlier-1.csv", "mine too");
    run(data, out, "");
    for (String name : RESULTS) {
      String aside = name.replace(".", ".earlier-2.");
      assertEquals("my " + name, Files.readString(out.resolve(aside)));
      assertContains(moved(), name + " is now " + aside);
    }
    assertEquals("mine too", Files.readString(out.resolve("summary.earlier-1.csv")));
    assertContains(Files.readString(out.resolve("summary.csv")), "paper,MAV,LDA,");
  }

  @Test
  public void theReportsFilesAreKeptAsAllOthersAre() throws Exception {
    String table = "report-files/table-01-ranking-paper.tex";
    write("out/report-files/notes.txt", "mine");
    run(data, out, "");
    assertEquals("mine", Files.readString(out.resolve("report-files.earlier-1/notes.txt")));
    write("out/" + table, "edited");
    run(data, out, "");
    assertEquals("edited", Files.readString(out.resolve(table.replace(".", ".earlier-1."))));
    assertContains(Files.readString(out.resolve(table)), "MAV with LDA");
    assertRefused(
        write("other/report-files/a.csv", Files.readString(data)),
        root.resolve("other"),
        "report-files is an input");
  }

  @Test
  public void aRerunReplacesItsOwnFilesButNotOneThatWasEdited() throws Exception {
    run(data, out, "");
    write("out/flow-paper.txt", "the flow's result");
    Map<Path, String> first = contents();
    run(data, out, "");
    assertEquals(first.keySet(), contents().keySet());
    assertEquals("", moved());

    Files.writeString(out.resolve("summary.csv"), "my note", StandardOpenOption.APPEND);
    run(data, out, "");
    assertContains(moved(), "aside: summary.csv is now summary.earlier-1.csv.");
    assertContains(Files.readString(out.resolve("summary.earlier-1.csv")), "my note");
  }

  @Test
  public void resultsOfOtherSettingsOrDataAreKept() throws Exception {
    run(data, out, "");
    String first = Files.readString(out.resolve("report.html"));
    run(data, out, "-seed 2");
    assertEquals(first, Files.readString(out.resolve("report.earlier-1.html")));
    String second = Files.readString(out.resolve("summary.csv"));
    write("data/a.csv", MadeUp.recording(1000, 10, "fist", "open", "pinch"));
    run(data, out, "-seed 2");
    assertEquals(second, Files.readString(out.resolve("summary.earlier-2.csv")));
    // Each run has one task, and one more that draws its folds again.
    assertEquals(
        "the journal serves all", 3 * 2, Files.readAllLines(out.resolve("finished.jsonl")).size());
  }

  @Test
  public void aFileThatAppearsDuringTheRunIsKept() throws Exception {
    progress =
        done -> {
          try {
            write("out/summary.csv", "late");
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        };
    run(data, out, "");
    assertEquals("late", Files.readString(out.resolve("summary.earlier-1.csv")));
  }

  @Test
  public void aStoppedRunLeavesNoResultsThatAreNotItsOwn() throws Exception {
    run(data, out, "");
    progress = done -> Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> run(data, out, "-seed 2"));
    Thread.interrupted();
    for (String name : List.of("report.html", "summary.csv", "results.arff")) {
      assertFalse(name, Files.exists(out.resolve(name)));
      assertTrue(name, Files.exists(out.resolve(name.replace(".", ".earlier-1."))));
    }
  }

  @Test
  public void anInputWithAResultsNameIsRefused() throws Exception {
    Path input = Files.copy(data, out.resolve("summary.csv"));
    assertRefused(input, out, "summary.csv is an input");
    assertRefused(write("my.emg", "path = out/summary.csv"), out, "summary.csv is an input");
    assertRefused(input, root.resolve("data/../out"), "summary.csv is an input");
    Path inside = write("other/report.html/a.csv", Files.readString(data));
    assertRefused(inside, root.resolve("other"), "report.html is an input");
  }

  @Test
  public void aFolderAmongTheRecordingsIsRefused() throws Exception {
    Path manifest = write("my.emg", "path = data");
    for (Path given : List.of(data.getParent(), manifest)) {
      assertRefused(given, root.resolve("data"), "among the recordings");
      assertRefused(given, root.resolve("data/new/results"), "among the recordings");
    }
  }

  @Test
  public void aManifestWhosePatternPassesOverTheResultsMayHaveThemInItsFolder() throws Exception {
    Path manifest = write("my.emg", "path = data\npattern = a*.csv");
    run(manifest, root.resolve("data/results"), "");
    run(manifest, root.resolve("data/results"), "");
    assertEquals("", moved());
    write("data/results/report-files/a2.csv", MadeUp.recording(1000, 11, "fist", "open"));
    assertRefused(manifest, root.resolve("data/results"), "report-files is an input");
  }

  @Test
  public void linksHideNoInput() throws Exception {
    assumeTrue("needs POSIX links", File.separatorChar == '/');
    Path alias = Files.createSymbolicLink(root.resolve("alias"), data.getParent());
    assertRefused(data.getParent(), alias.resolve("results"), "among the recordings");
    assertRefused(alias, root.resolve("data/results"), "among the recordings");

    Path input = Files.move(data, out.resolve("summary.csv"));
    Files.createSymbolicLink(data, input);
    assertRefused(data, out, "summary.csv is an input");
    assertRefused(data.getParent(), out, "summary.csv is an input");

    Files.delete(data);
    Files.createSymbolicLink(root.resolve("data/more"), out);
    assertRefused(data.getParent(), out.resolve("results"), "among the recordings");
  }

  @Test
  public void nothingIsWrittenThroughALink() throws Exception {
    assumeTrue("needs POSIX links", File.separatorChar == '/');
    Path thesis = write("thesis.txt", "");
    for (String name : Stream.concat(RESULTS.stream(), Stream.of(ResultFolder.LEDGER)).toList()) {
      Files.createSymbolicLink(out.resolve(name), thesis);
    }
    run(data, out, "");
    assertEquals("", Files.readString(thesis));
  }

  @Test
  public void aStudysOwnManifestServesAsItsInputAndStays() throws Exception {
    run(data, out, "");
    Path manifest = out.resolve("study-a.emg");
    String text = Files.readString(manifest) + "# my note\n";
    Files.writeString(manifest, text);
    study(manifest, out, "");
    assertEquals("", moved());
    study(manifest, out, "-channels ch1");
    assertEquals(text, Files.readString(manifest));
    assertContains(Files.readString(out.resolve("flow.kf")), "study-a-2.emg");
    assertContains(Files.readString(out.resolve("study-a-2.emg")), "channels = ch1");
  }

  @Test
  public void aCutJournalLineIsReportedOnce() throws Exception {
    run(data, out, "-seed 2");
    run(data, out, "");
    Path journal = out.resolve("finished.jsonl");
    String whole = Files.readString(journal);
    Files.writeString(journal, whole.substring(0, whole.length() - 20));
    run(data, out, "");
    assertContains(warnings, "finished.jsonl had 1 line cut short");
    run(data, out, "");
    assertFalse(warnings.toString().contains("cut short"));
    assertEquals(whole.lines().count(), Files.readAllLines(journal).size());
  }

  private void assertRefused(Path given, Path results, String cause) throws IOException {
    Map<Path, String> before = contents();
    assertError(() -> run(given, results, ""), cause, "Choose another");
    assertEquals(before, contents());
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        contents.put(
            file,
            Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private String moved() {
    return String.join("", warnings.stream().filter(text -> text.contains("moved aside")).toList());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private void run(Path given, Path results, String more) throws Exception {
    study(given, results, "-rate 1000 " + more);
  }

  private void study(Path given, Path results, String more) throws Exception {
    StudyOptions options = new StudyOptions();
    EmgLoader loader = new EmgLoader();
    Options.setAll(
        Utils.splitOptions("-features MAV -classifiers LDA -out x " + more), options, loader);
    options.setData(given.toString());
    options.setOut(results.toString());
    warnings.clear();
    StudyRun run = new StudyRun(Studies.named("enhanced-features"), options, loader);
    assertNull(Warnings.redirect(warnings::add, () -> run.run(progress)).failure());
  }
}
