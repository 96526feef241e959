package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.BufferedReader;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Instances;
import weka.core.WekaPackageManager;
import weka.core.packageManagement.DefaultPackage;
import weka.core.packageManagement.Package;
import weka.datagenerators.classifiers.classification.EmgSimulator;
import weka.emg.Installation;
import weka.emg.testing.ExperimentResults;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;

/** What the installed package writes opens again, whatever the charset, locale and disk. */
public class InstalledFilesTest {
  private static final List<String> ARABIC = List.of("-Duser.language=ar", "-Duser.country=EG");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private InstalledWeka weka;
  private Path root;

  @Before
  public void install() throws Exception {
    weka = InstalledWeka.get();
    root = folder.getRoot().toPath();
  }

  @Test
  public void foreignLettersAndDigitsBreakNoFile() throws Exception {
    Path data = Files.createDirectory(root.resolve("données данные"));
    List<String> subjects = List.of("Zoé", "Вера", "Иван");
    for (int s = 0; s < subjects.size(); s++) {
      Files.writeString(
          data.resolve(subjects.get(s) + ".csv"), MadeUp.recording(1000, 10 + s, "кулак", "fermé"));
    }
    Path out = root.resolve("résultats & итоги 1");
    Outcome study = java(ARABIC, study(data, out, "-pattern", "{subject}.csv"));
    assertEquals(study.toString(), 0, study.exitCode());
    assertContains(study.err(), "lacks some letters", "-Dfile.encoding=UTF-8");
    assertContains(Files.readString(out.resolve("summary.csv")), "paper,MAV,LDA,100.00,0.00,");
    assertContains(Files.readString(out.resolve("report.html")), "кулак", "fermé", "итоги");

    Path arff = out.resolve("results.arff");
    Instances results = read(arff);
    assertEquals(
        List.of("Zoé", "<U+0412><U+0435><U+0440><U+0430>", "<U+0418><U+0432><U+0430><U+043D>"),
        Collections.list(results.attribute("Key_Fold").enumerateValues()));
    Files.delete(arff);
    java(ARABIC, "weka.experiment.Experiment", "-l", out + "/experiment.xml", "-r");
    assertEquals(ExperimentResults.accuracies(results), ExperimentResults.accuracies(read(arff)));

    for (String name : List.of("flow.kf", "experiment.xml")) {
      assertTrue(name, Files.readString(out.resolve(name)).chars().allMatch(c -> c < 128));
    }
    weka.java("weka.knowledgeflow.FlowRunner", out + "/flow.kf");
    assertEquals(100, ShippedExamplesTest.flowAccuracy(out.resolve("flow-paper.txt")), 0);
    assertContains(Files.readString(out.resolve("flow-paper.txt")), "кулак", "fermé");
  }

  @Test
  public void aWriteThatFailsLeavesNoCutFileAndFailsTheCommand() throws Exception {
    Path data = Files.writeString(root.resolve("a.csv"), MadeUp.recording(1000, 10, "a", "b"));
    Path out = root.resolve("out");
    String[] command = study(data, out);
    // The report is the last file, and the largest but for the journal, which is put there whole.
    Path trial = root.resolve("trial");
    assertEquals(0, weka.java(study(data, trial)).exitCode());
    Files.copy(
        trial.resolve("finished.jsonl"), Files.createDirectory(out).resolve("finished.jsonl"));
    String nearly = String.valueOf(Files.size(trial.resolve("report.html")) / 1024 - 1);
    for (List<String> failure :
        List.of(List.of("1", "experiment.xml"), List.of(nearly, "report.html"))) {
      Outcome outcome = limited(failure.get(0), command);
      assertEquals(outcome.toString(), 1, outcome.exitCode());
      assertContains(outcome.err(), failure.get(1) + " cannot be written");
      assertFalse(outcome.out().contains("Report:") || Files.exists(out.resolve(failure.get(1))));
    }
    Outcome resumed = weka.java(command);
    assertEquals(resumed.toString(), 0, resumed.exitCode());
    try (Stream<Path> files = Files.list(out)) {
      assertEquals(
          List.of(), files.filter(f -> f.toString().matches(".*(\\.part|earlier.*)")).toList());
    }
  }

  @Test
  public void aTemplateSkipsTheBranchThatOneSubjectCannotFill() throws Exception {
    Path data = Files.writeString(root.resolve("a.csv"), MadeUp.recording(200, 6, "a", "b"));
    Path manifest = Files.writeString(root.resolve("a.emg"), "path = a.csv\nrate = 200\n");
    for (List<String> each :
        List.of(
            List.of("recommended", "by-repetition"),
            List.of("records", "by-repetition"),
            List.of("dwt-networks", "paper"))) {
      Path stale = Files.writeString(result(each.get(0), "by-subject"), "simulated");
      Outcome outcome = template(each.get(0), manifest);
      assertFalse(outcome.toString(), outcome.toString().contains("[ERROR]"));
      assertContains(outcome, "Split by subject", "This branch is skipped");
      assertFalse(Files.exists(stale));
      assertTrue(ShippedExamplesTest.flowAccuracy(result(each.get(0), each.get(1))) > 75);
    }
    Files.writeString(data, MadeUp.recording(200, 1, "a", "b"));
    assertContains(template("recommended", manifest), "[ERROR]");
    assertFalse(Files.exists(result("recommended", "by-repetition")));
  }

  @Test
  public void anOlderJavaPassesOverThePackage() throws Exception {
    Properties description = new Properties();
    try (InputStream in = Files.newInputStream(weka.packageFolder().resolve("Description.props"))) {
      description.load(in);
    }
    Package emg = new DefaultPackage(null, null, description);
    String key = "java.specification.version";
    String real = System.getProperty(key);
    try {
      for (String version : List.of("1.8", "11", "16", "17", "25")) {
        System.setProperty(key, version);
        assertEquals(
            version, Double.parseDouble(version) >= 17, WekaPackageManager.vmVersionCheck(emg));
      }
    } finally {
      System.setProperty(key, real);
    }
  }

  @Test
  public void theSimulatorsFileIsWholeAndReadableOrAsItWas() throws Exception {
    Path file = root.resolve("simulated.arff");
    String[] command = {"weka.Run", ".EmgSimulator", "-subjects", "1", "-o", file.toString()};
    assertEquals(0, java(ARABIC, command).exitCode());
    Outcome cut = limited("16", command);
    assertEquals(1, cut.exitCode());
    assertContains(cut.err(), "simulated.arff cannot be written");
    Instances table = read(file);
    assertEquals(36, table.size());
    double[] expected = new EmgSimulator().simulation().trial(0).signal().channel(0);
    assertArrayEquals(
        expected,
        table.get(0).relationalValue(table.attribute("signal")).attributeToDoubleArray(0),
        0);
  }

  /** Runs a command that may write no file of more than so many kilobytes. */
  private Outcome limited(String kilobytes, String... command) throws Exception {
    assumeTrue("needs bash", Files.isExecutable(Path.of("/bin/bash")));
    ProcessBuilder process = weka.process(command);
    String limit = "ulimit -f " + kilobytes + " && exec \"$@\"";
    process.command().addAll(0, List.of("/bin/bash", "-c", limit, "bash"));
    return InstalledWeka.finish(process);
  }

  private Path result(String study, String protocol) {
    return root.resolve("emg-" + study + "-" + protocol + ".txt");
  }

  private Outcome template(String study, Path data) throws Exception {
    String shipped = Files.readString(weka.packageFolder().resolve("data/flows/" + study + ".kf"));
    String changed =
        shipped.replace(Installation.SIMULATED_ANYWHERE, data.toString().replace('\\', '/'));
    Path flow = Files.writeString(root.resolve("mine.kf"), changed);
    return weka.java("-Djava.io.tmpdir=" + root, "weka.knowledgeflow.FlowRunner", flow.toString());
  }

  private static Instances read(Path arff) throws Exception {
    try (BufferedReader in = Files.newBufferedReader(arff, Charset.forName("windows-1252"))) {
      return new Instances(in);
    }
  }

  private Outcome java(List<String> first, String... rest) throws Exception {
    return weka.java(Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new));
  }

  private static String[] study(Path data, Path out, String... more) {
    String start = "weka.Run .EmgStudy enhanced-features -features MAV -classifiers LDA -rate 1000";
    List<String> words = new ArrayList<>(List.of(start.split(" ")));
    Collections.addAll(words, "-data", data.toString(), "-out", out.toString());
    Collections.addAll(words, more);
    return words.toArray(String[]::new);
  }
}
