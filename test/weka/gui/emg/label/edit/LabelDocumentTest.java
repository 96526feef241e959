package weka.gui.emg.label.edit;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static weka.gui.emg.label.edit.Sessions.listed;
import static weka.gui.emg.label.edit.Sessions.loader;

import emg.EmgException;
import emg.read.label.Mark;
import emg.read.label.Take;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;
import weka.core.converters.LoadResult;
import weka.gui.emg.label.edit.LabelEditor.Place;

/** What is saved, as the loader reads it. */
public class LabelDocumentTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path folder;
  private Path recording;

  @Before
  public void writeRecording() throws IOException {
    folder = temporary.getRoot().toPath();
    recording = Sessions.write(folder.resolve("arm.csv"), 4, 1);
  }

  @Test
  public void savedTrialsAreTheMarkedSamplesAndTheRecordingIsUnchanged() throws IOException {
    byte[] before = Files.readAllBytes(recording);
    LabelDocument document = cued(recording, "fist, open");
    TrialSet set = save(document);
    assertEquals("fist 1, open 1, fist 2, open 2", listed(set));
    for (int t = 0; t < 4; t++) {
      Mark mark = document.editor().marks().get(t);
      assertArrayEquals(
          Arrays.copyOfRange(Sessions.signal(4, 1).channel(2), mark.from(), mark.to()),
          set.trials().get(t).signal().channel(2),
          0);
    }
    assertArrayEquals(before, Files.readAllBytes(recording));
    assertEquals(
        "path = arm.csv\nlabel-file = arm_labels.csv\n",
        Files.readString(folder.resolve("arm.emg")));
  }

  @Test
  public void anyNameSurvivesTheFile() throws IOException {
    List<String> names = List.of("0", "=SUM(A1)", "a, \"b\"; c", "poignet fléchi 握");
    LabelDocument document = cued(recording, "x");
    for (int m = 0; m < names.size(); m++) {
      document.editor().select(0, List.of(new Place(0, m)));
      document.editor().name(names.get(m));
    }
    assertEquals(names, save(document).trials().stream().map(Trial::movement).toList());
    assertContains(Files.readString(folder.resolve("arm_labels.csv")), ",'=SUM");
  }

  @Test
  public void reopeningGoesOnWithTheSameSpansAndCanTakeAChannelBack() throws IOException {
    LabelDocument first = cued(recording, "fist, open");
    first.editor().toggle(1);
    assertEquals(List.of("emg1", "emg3"), save(first).channels());
    LabelDocument second = open(EarlierLabels.beside(recording).orElseThrow());
    assertEquals(first.editor().labels(), second.editor().labels());
    second.editor().toggle(1);
    second.editor().select(0, List.of(new Place(0, 0)));
    second.editor().delete();
    TrialSet set = save(second);
    assertEquals(first.manifest(), second.manifest());
    assertEquals(3, set.channels().size());
    assertEquals("open 1, fist 1, open 2", listed(set));
  }

  @Test
  public void rescuedLabelsAreOfferedWithTheManifestOnlyWhileTheyAreNewer() throws IOException {
    save(cued(recording, "fist"));
    Path own = folder.resolve("arm.emg");
    Path ownList = folder.resolve("arm_labels.csv");
    Files.setLastModifiedTime(ownList, FileTime.fromMillis(0));
    LabelDocument other = cued(Sessions.write(folder.resolve("arm2.csv"), 4, 2), "open");
    other.save(other.freeName(EarlierLabels.UNSAVED), other.editor().labels());
    LabelDocument copy = open(own);
    copy.save(folder.resolve("arm-copy.emg"), copy.editor().labels());
    assertEquals(Optional.empty(), EarlierLabels.rescuedSince(own));

    LabelDocument later = open(own);
    later.save(later.freeName(EarlierLabels.UNSAVED), later.editor().labels());
    Path rescued = folder.resolve("arm-unsaved.emg");
    assertEquals(Optional.of(rescued), EarlierLabels.rescuedSince(own));
    assertEquals(Optional.empty(), EarlierLabels.rescuedSince(rescued));
    assertEquals(Optional.empty(), EarlierLabels.rescuedSince(recording));

    Files.setLastModifiedTime(ownList, FileTime.from(Instant.now().plusSeconds(60)));
    assertEquals(Optional.empty(), EarlierLabels.rescuedSince(own));
  }

  @Test
  public void labelsAreOfferedAlsoWithTheManifestThatTheyWereMadeFrom() throws IOException {
    Path own = Files.writeString(folder.resolve("mine.emg"), "path = arm.csv\n");
    assertEquals(Optional.empty(), EarlierLabels.beside(own));
    save(cued(own, "fist"));
    assertEquals(Optional.of(folder.resolve("mine-labelled.emg")), EarlierLabels.beside(own));
    assertEquals(Optional.empty(), EarlierLabels.beside(folder.resolve("mine-labelled.emg")));
    assertEquals("path = arm.csv\n", Files.readString(own));
  }

  @Test
  public void usersFilesAreNeverReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("arm_labels.csv"), "0,1,mine\n");
    LabelDocument document = cued(recording, "fist");
    assertEquals(folder.resolve("arm-labelled.emg"), document.manifest());
    save(document);
    assertThrows(
        EmgException.class,
        () -> document.save(folder.resolve("arm.emg"), document.editor().labels()));
    assertEquals("0,1,mine\n", Files.readString(own));
    assertEquals(List.of(), document.atRisk(document.manifest()));
    Path list = document.listFor(document.manifest());
    Files.writeString(list, Files.readString(list).replace("fist", "changed"));
    assertEquals(List.of(list), document.atRisk(document.manifest()));
  }

  @Test
  public void fileForEachMovementGivesItsBurstsItsNameAndRestStaysWhole() throws IOException {
    Sessions.write(folder.resolve("hand/fist.csv"), 3, 2);
    Sessions.write(folder.resolve("hand/open.csv"), 2, 3);
    Sessions.write(folder.resolve("hand/rest.csv"), 0, 4);
    LabelDocument document = open(folder.resolve("hand"), "-pattern", "{class}.csv");
    Sessions.findBursts(document.editor());
    assertEquals("fist 1, fist 2, fist 3, open 1, open 2, rest 1", listed(save(document)));
    Sessions.write(folder.resolve("hand/pinch.csv"), 2, 5);
    assertContains(
        String.join("\n", LoadResult.of(LoadRequest.of(document.manifest())).warnings()),
        "no row for 'pinch'");
  }

  @Test
  public void relabellingAndLeavingOutKeepTheOtherIds() throws IOException {
    for (String name : List.of("p/fist_1", "p/fist_2", "p/fist_3", "q/fist_1")) {
      Sessions.write(folder.resolve("set/" + name + ".csv"), 1, name.hashCode());
    }
    LabelDocument document =
        open(folder.resolve("set"), "-pattern", "{subject}/{class}_{repetition}.csv");
    document.editor().select(0, List.of(new Place(0, 0)));
    document.editor().delete();
    document.editor().select(2, List.of(new Place(2, 0)));
    document.editor().name("open");
    assertEquals("fist 2, open 3, fist 1", listed(save(document)));
    TrialSet one = LoadRequest.of(document.manifest()).loader().trialSource().read("q");
    assertEquals("fist 1", listed(one));
    assertEquals(List.of("fist", "open"), one.movements());
    assertEquals(
        "fist 2, open 3, fist 1",
        listed(save(open(document.manifest(), "-subjects", "p"), "-subjects", "*")));
  }

  @Test
  public void labelsOfOtherKindsOfFileBecomeSpans() throws IOException {
    for (String name : List.of("a", "b")) {
      Sessions.write(folder.resolve("set/" + name + ".csv"), 2, name.hashCode());
      Files.writeString(folder.resolve("set/" + name + "_cues.txt"), "2\t4\t1\n6\t8\t2\n");
    }
    LabelDocument document =
        open(folder.resolve("set"), "-label-file", "{name}_cues.txt", "-rename", "1=fist");
    assertEquals(
        List.of(new Mark(400, 800, "fist", "1"), new Mark(1200, 1600, "2", "1")),
        document.editor().marks());
    assertEquals("fist 1, 2 1, fist 1, 2 1", listed(save(document)));
  }

  @Test
  public void folderTakesOverWhatWasSavedForItsFiles() throws IOException {
    save(cued(recording, "fist, open"));
    save(cued(Sessions.write(folder.resolve("other.csv"), 2, 2), "open"));
    assertEquals("6 spans: 2 × fist, 4 × open", open(folder).editor().labels().summary());
  }

  @Test
  public void continuousReadingKeepsEverySampleOnce() throws IOException {
    LabelDocument document = cued(recording, "fist, open");
    save(document);
    List<Take> takes = Take.of(loader(document.manifest(), "-continuous").trials().trials());
    assertEquals(1, takes.size());
    assertArrayEquals(Sessions.signal(4, 1).channel(0), takes.get(0).signal().channel(0), 0);
  }

  @Test
  public void correctingTheRateMovesNoLabelOffItsSamples() throws IOException {
    LabelDocument document = cued(recording, "fist");
    double[] before = save(document).trials().get(3).signal().channel(0);
    assertArrayEquals(
        before,
        loader(document.manifest(), "-rate", "500").trials().trials().get(3).signal().channel(0),
        0);
  }

  @Test
  public void listSavedByASpreadsheetIsReadAndEachChangeIsSeen() throws IOException {
    EmgLoader loader = listing("\uFEFFrecording;start;end;label\r\narm;2,5;4;fist\r\n;;;\r\n");
    assertEquals(300, loader.trials().trials().get(0).signal().length());
    listing("recording,start,end,label,repetition\narm,2,4,open,7\n");
    assertEquals("open 7", listed(loader.trials()));
  }

  @Test
  public void faultyListNamesThePlaceAndTheRemedy() throws IOException {
    Map<String, String> faults =
        Map.of(
            "arm,2,4,a\narm,3,5,b",
            "overlaps the one before",
            "arm,2,400,a",
            "which lasts 18 s",
            "arm,two,4,a",
            "line 2: 'two'",
            "arm,2,4,\"a\nb\"",
            "line 2: a quoted cell does not end",
            "arm,4,2,a",
            "line 2: the row needs",
            "arm,2,5,4,5,a",
            "line 2: the row needs",
            "leg,2,4,a",
            "it labels 'leg', but the source has 'arm'");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      EmgLoader loader = listing("recording,start,end,label\n" + fault.getKey());
      assertContains(
          assertThrows(EmgException.class, loader::trials).getMessage(),
          "list.csv",
          fault.getValue());
    }
  }

  private EmgLoader listing(String text) throws IOException {
    Files.writeString(folder.resolve("list.csv"), text);
    return loader(recording, "-label-file", "list.csv");
  }

  private static LabelDocument open(Path source, String... options) throws IOException {
    EmgLoader loader = loader(source, options);
    return new LabelDocument(LoadRequest.of(loader), loader.trials());
  }

  private static LabelDocument cued(Path source, String cues) throws IOException {
    LabelDocument document = open(source);
    Sessions.findBursts(document.editor());
    document.editor().name(CueOrder.parse(cues));
    return document;
  }

  private static TrialSet save(LabelDocument document, String... options) throws IOException {
    document.save(document.manifest(), document.editor().labels());
    return loader(document.manifest(), options).trials();
  }
}
