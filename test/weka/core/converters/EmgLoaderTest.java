package weka.core.converters;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import weka.core.CheckGOE;
import weka.core.Environment;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.converters.ConverterUtils.DataSource;
import weka.emg.ArffPrinter;
import weka.emg.TrialTable;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.StepManagerImpl;

public class EmgLoaderTest extends LoaderCase {
  private static final String TEXT = "a,b,label\n1,2,x\n3,4,x\n5,6,y\n";

  @Test
  public void givesATrialTableWholeOrRowByRow() throws IOException {
    EmgLoader loader = loader(write("a.csv", TEXT), "-rate", "10");
    Instances table = loader.getDataSet();
    assertSignal(TrialTable.read(table), 10, of(1, 3), of(2, 4));
    assertEquals("class", table.classAttribute().name());
    Instances structure = loader.getStructure();
    assertTrue(structure.isEmpty() && structure.equalHeaders(table));
    assertEquals(table.get(0).toString(), loader.getNextInstance(structure).toString());
    assertEquals(table.get(1).toString(), loader.getNextInstance(structure).toString());
    assertNull(loader.getNextInstance(structure));
  }

  @Test
  public void structureHoldsNoRecordingsUntilRowsAreReadIntoIt() throws Exception {
    DataSource source = new DataSource(loader(write("a.csv", TEXT), "-rate", "10"));
    Instances structure = source.getStructure();
    assertEquals(0, structure.attribute("signal").numValues());
    assertEquals(0, structure.attribute("trial").numValues());
    while (source.hasMoreElements(structure)) {
      structure.add(source.nextElement(structure));
    }
    assertEquals(source.getDataSet().toString(), structure.toString());
  }

  @Test
  public void manifestReplacesOnlyAManifest() throws IOException {
    EmgLoader loader = loader(write("a.csv", TEXT), "-rate", "10");
    for (String name : List.of("a.csv", "other.csv", "device.emg")) {
      Path file = write(name, TEXT);
      assertError(() -> loader.writeManifest(file.toFile()), name, "another name");
      assertEquals(TEXT, Files.readString(file));
    }
    Path old = write("old.emg", "# " + "long ".repeat(200) + "\npath = gone\n");
    loader.writeManifest(old.toFile());
    assertEquals("path = a.csv\nrate = 10\n", Files.readString(old));
  }

  @Test
  public void printsWhatWekaWould() throws IOException {
    write("d/it's 1.csv", "a,b\n0.1234565,-1e-9\n-2.5,1e12\n7,3\n");
    Instances table = loader(folder(), "-rate", "12.5", "-pattern", "{class} {k}.csv").getDataSet();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ArffPrinter("", table, table, 6).print(bytes);
    assertEquals(
        table.toString().replace(",-0\\n", ",-1E-9\\n"),
        bytes.toString(StandardCharsets.UTF_8).strip());
  }

  @Test
  public void readsOnceUntilTheFileOrAnOptionChanges() throws IOException {
    EmgLoader loader = loader(write("a.csv", TEXT), "-rate", "10");
    Instances first = loader.getDataSet();
    Instances bag = first.get(0).relationalValue(5);
    first.delete();
    loader.setFile(loader.retrieveFile());
    assertSame(bag, loader.getDataSet().get(0).relationalValue(5));
    loader.setRate(20);
    assertEquals(20, loader.getDataSet().get(0).value(4), 0);
    write("a.csv", TEXT + "7,8,z\n");
    assertEquals(3, loader.getDataSet().size());
  }

  @Test
  public void changedLabelFileIsReadAgainAndChangesTheFingerprint() throws IOException {
    Path file = write("data/a.csv", "a,b\n5,-1\n-3,7\n2,-4\n-6,3\n");
    for (Path source : List.of(file, folder().resolve("data"))) {
      write("labels/a.txt", "x\nx\ny\ny\n");
      EmgLoader loader = loader(source, "-rate", "10", "-label-file", "../labels/{name}.txt");
      assertEquals(List.of("x", "y"), TrialTable.movements(loader.getDataSet()));
      String before = loader.trialSource().fingerprint();
      write("labels/a.txt", "x\nx\nzz\nzz\n");
      assertEquals(List.of("x", "zz"), TrialTable.movements(loader.getDataSet()));
      assertNotEquals(before, loader.trialSource().fingerprint());
    }
  }

  @Test
  public void labelFilesAreFoundInAZipAndThoseOfExcludedRecordingsAreNotRead() throws IOException {
    String samples = "a,b\n5,-1\n-3,7\n2,-4\n-6,3\n";
    String[] files = {
      "emg/a.csv",
      samples,
      "emg/b.csv",
      samples,
      "y/A.csv",
      "1\n1\n2\n2\n",
      "y/b.csv",
      "3\n3\n4\n4\n"
    };
    Path zip = write("all.zip", SampleFiles.zip(StandardCharsets.UTF_8, files));
    assertEquals(
        List.of("1", "2"),
        movements(
            load(zip, "-rate", "10", "-label-file", "../y/{name}.csv", "-exclude", "emg/b*")));
    assertError(() -> load(zip, "-label-file", "{who}.csv"), "{who}", "-pattern");
  }

  @Test
  public void describesFilesColumnsAndTrialsAndStillTheColumnsAfterAnError() throws IOException {
    write("d/fist_1.csv", "biceps,force\n5,1\n-3,7\n2,4\n");
    write("d/open_1.csv", "biceps,force\n6,1\n-2,7\n1,4\n");
    write("d/README.md", "");
    Path data = folder().resolve("d");
    assertContains(described(loader(data)), "-pattern '{class}_1.csv'", "biceps channel");
    assertContains(
        described(loader(data, "-rate", "10", "-pattern", "{class}_{repetition}.csv")),
        "open_1.csv class open repetition 1",
        "README.md a document",
        "force left out",
        "2 trials of 1 channel at 10 Hz",
        "fist 1 0.30 1",
        "trials by repetition: 1 (2)");
  }

  private static String described(EmgLoader loader) {
    LoadRequest request = LoadRequest.of(loader);
    return DescriptionText.of(request, LoadResult.of(request)).replaceAll(" +", " ");
  }

  @Test
  public void manifestIsRelativeToItselfAndYieldsToTheLoader() throws IOException {
    write("data/a.csv", TEXT);
    Path manifest =
        write(
            "m/mine.EMG",
            "\uFEFF# note\r\nPath = \"..\\data\"\r\nrate=10\r\nchannels = b\r\nkeep-rest = no\r\n");
    assertSignal(load(manifest), 10, of(2, 4));
    assertSignal(load(manifest, "-rate", "20"), 20, of(2, 4));
    assertEquals("mine", loader(manifest).getDataSet().relationName());
  }

  @Test
  public void writtenManifestHoldsTheMergedOptions() throws IOException {
    write("data/a.csv", TEXT);
    Path first = write("first.emg", "path = data\nrate = 10\nkeep-rest\n");
    for (Path second :
        List.of(
            folder().resolve("second.emg"),
            write("far/second.emg", ""),
            folder().resolve("data/in.emg"))) {
      loader(first, "-channels", "b").writeManifest(second.toFile());
      assertSignal(load(second), 10, of(2, 4));
      assertContains(Files.readString(second), "keep-rest = true");
    }
  }

  @Test
  public void faultyManifestsAreExplained() {
    Map.of(
            "rate = 10",
            "path = ",
            "path = gone",
            "relative to the manifest",
            "path = m.emg",
            "names a manifest",
            "path = .\nrat = 1",
            "'-rat' is not an option",
            "path = .\nrate = fast",
            "'fast' is not a number",
            "path = .\nkeep-rest = maybe",
            "true, yes",
            "path = .\npath = .",
            "line 2",
            "path: .",
            "key = value")
        .forEach(
            (text, message) -> assertError(() -> load(write("m.emg", text)), "m.emg", message));
  }

  @Test
  public void badOptionsNameTheValidValues() {
    assertError(() -> loader(folder(), "-unit", "kV"), "V, mV, uV");
    assertError(() -> loader(folder(), "-rate", "-5"), "above 0");
    assertError(() -> loader(folder(), "-fill-gaps", "long"), "250ms");
    assertError(() -> new EmgLoader().getDataSet(), "no recording is chosen");
  }

  @Test
  public void folderVariablesAndOptionsSurviveASavedFlow() throws Exception {
    write("data/a.csv", TEXT);
    Environment environment = new Environment();
    environment.addVariable("HERE", folder().toString());
    for (Path source : List.of(folder().resolve("data"), Path.of("${HERE}/data"))) {
      weka.knowledgeflow.steps.Loader step = new weka.knowledgeflow.steps.Loader();
      step.setLoader(loader(source, "-rate", "10", "-channels", "b"));
      Flow flow = new Flow();
      flow.addStep(new StepManagerImpl(step));
      step =
          (weka.knowledgeflow.steps.Loader)
              Flow.JSONToFlow(flow.toJSON(), false).getSteps().get(0).getManagedStep();
      EmgLoader restored = (EmgLoader) new SerializedObject(step.getLoader()).getObject();
      restored.setEnvironment(environment);
      assertSignal(restored.trials(), 10, of(2, 4));
    }
  }

  @Test
  public void optionsWithoutAFieldAreTypedKeyByKeyIntoOne() throws IOException {
    EmgLoader loader = loader(write("a.csv", TEXT), "-rate", "10", "-ids", "b");
    assertEquals("-ids b", loader.getMoreOptions());
    String typed = "-rename 'x=open hand' -classes \"y,open hand\"";
    for (int length = 0; length <= typed.length(); length++) {
      loader.setMoreOptions(typed.substring(0, length));
    }
    assertEquals(List.of("y", "open hand"), loader.trials().movements());
    assertSignal(loader.trials(), 10, of(1, 3), of(2, 4));
    loader.setMoreOptions(loader.getMoreOptions());
    assertEquals("x=open hand", loader.getRename());
    loader.setMoreOptions("-clases x");
    assertError(loader::trials, "'-clases' is not an option");
    loader.setMoreOptions("-rate 5");
    assertError(loader::trials, "-rate is given more than once");
  }

  @Test
  public void quotesThatWindowsHandsOnAreNoPartOfAValue() throws IOException {
    write("fist.csv", TEXT);
    assertEquals(
        List.of("fist", "fist"),
        movements(load(folder(), "-rate", "9", "-pattern", "'{class}.csv'")));
  }

  @Test
  public void hasHelp() {
    CheckGOE check = new CheckGOE();
    check.setObject(new EmgLoader());
    check.setSilent(true);
    assertTrue(check.checkGlobalInfo());
    assertContains(
        new EmgLoader().listOptions().nextElement().description(), "sampling rate in Hz");
  }
}
