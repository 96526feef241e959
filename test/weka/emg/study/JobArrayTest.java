package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static weka.emg.study.StudyFolder.DATA;
import static weka.emg.study.StudyFolder.LDA;
import static weka.emg.study.StudyFolder.MAV;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;

/** The shares of -part, which use one folder at once. */
public class JobArrayTest {
  private static final String STUDY = DATA + MAV.replace("100ms", "{100ms 150ms 200ms}") + LDA;

  @Rule public final StudyFolder folder = new StudyFolder();

  @Test
  public void anyNumberOfSharesDoesEveryTaskOnce() throws Exception {
    folder.record("ann_day1", "ben_day1");
    for (int part = 11; part >= 1; part--) {
      assertNull(folder.run(STUDY, "-part", part + "/11").report());
    }
    assertEquals(3 * 2 + 3, finished());
    assertEquals(List.of("finished-parts"), List.of(folder.path("out").toFile().list()));
    folder.run(STUDY);
    assertFalse("nothing was left to run", Files.exists(folder.path("out/finished.jsonl")));
    assertEquals(6, folder.cells().size());
    for (String part : List.of("0/3", "4/3", "3")) {
      assertError(() -> folder.run(STUDY, "-part", part), "as in 3/20");
    }
    folder.write("out/finished-parts/1-of-2.jsonl", "my notes");
    assertError(() -> folder.run(STUDY, "-part", "1/2"), "left alone");
  }

  @Test
  public void gatheringMakesUpForAProcessThatWasKilled() throws Exception {
    folder.record("ann_day1", "ben_day1");
    String text = STUDY + "classifier forest = weka.classifiers.trees.RandomForest -I 60\n";
    String file = folder.write("my.study", text).toString();
    InstalledWeka weka = InstalledWeka.get();
    List<String> command =
        List.of(
            "-XX:TieredStopAtLevel=1",
            "weka.Run",
            ".EmgStudy",
            file,
            "-threads",
            "1",
            "-out",
            folder.path("out").toString());
    List<Process> parts = new ArrayList<>();
    try {
      for (String part : List.of("1/2", "2/2")) {
        ProcessBuilder builder = weka.process(command.toArray(String[]::new));
        Collections.addAll(builder.command(), "-part", part);
        parts.add(builder.redirectErrorStream(true).redirectOutput(folder.newFile()).start());
      }
      Path journal = folder.path("out/finished-parts/2-of-2.jsonl");
      while (parts.get(1).isAlive() && journal.toFile().length() == 0) {
        Thread.sleep(1);
      }
      parts.get(1).destroyForcibly().waitFor();
      Files.writeString(journal, "{\"key\":\"12", StandardOpenOption.APPEND);
      assertEquals(0, parts.get(0).waitFor());
    } finally {
      parts.forEach(Process::destroyForcibly);
    }
    long done = finished();
    assertTrue(done + " tasks", done > 9 && done < 18);
    Outcome gathered = weka.java(command.toArray(String[]::new));
    assertEquals(gathered.toString(), 0, gathered.exitCode());
    assertContains(gathered.out(), done + " of 18 done", "18 of 18 done");
    String summary = folder.read("summary.csv");
    Files.move(folder.path("out"), folder.path("gathered"));
    folder.run(text);
    assertEquals(folder.read("summary.csv"), summary);
  }

  private long finished() throws IOException {
    long lines = 0;
    for (File journal : folder.path("out/finished-parts").toFile().listFiles()) {
      lines +=
          Files.readAllLines(journal.toPath()).stream().filter(line -> line.endsWith("}}")).count();
    }
    return lines;
  }
}
