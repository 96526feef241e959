package weka.emg.study;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.testing.Messages;
import java.io.IOException;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import weka.emg.testing.InstalledWeka;

public class FolderLockTest {
  private static final String STUDY = StudyFolder.DATA + StudyFolder.MAV + StudyFolder.LDA;

  @Rule public final StudyFolder folder = new StudyFolder();

  @Before
  public void record() throws IOException {
    folder.record("a_1", "b_1");
  }

  @Test
  public void aSecondStudyIsRefusedInThisProcessAndInAnother() throws Exception {
    InstalledWeka.Outcome other =
        FolderLock.holding(
            folder.path("out"),
            FolderLock.NAME,
            () -> {
              assertError(() -> folder.run(STUDY), "another run", "-out");
              return InstalledWeka.get()
                  .run(
                      ".EmgStudy",
                      folder.path("my.study").toString(),
                      "-out",
                      folder.path("out").toString());
            });
    assertEquals(other.toString(), 1, other.exitCode());
    Messages.assertContains(other.err(), "another run");
    assertEquals(List.of(FolderLock.NAME), List.of(folder.path("out").toFile().list()));
    folder.run(STUDY);
    assertFalse(folder.cells().isEmpty());
  }

  @Test
  public void differentPartsShareAFolder() throws Exception {
    new Share(1, 2)
        .alone(
            folder.path("out"),
            () -> {
              assertError(() -> folder.run(STUDY, "-part", "1/2"), "another run");
              return folder.run(STUDY, "-part", "2/2");
            });
  }
}
