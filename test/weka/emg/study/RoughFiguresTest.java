package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Options;

/** A report says how far a figure can be trusted, also for one subject and for one draw. */
public class RoughFiguresTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void oneSubjectGetsADeviationAndATestFromItsFolds() throws Exception {
    Path out = run("-subjects simulated-1");
    String[] row = Files.readAllLines(out.resolve("summary.csv")).get(1).split(",");
    assertTrue(row[4], Double.parseDouble(row[4]) > 0);
    assertContains(Files.readString(out.resolve("report.html")), "p = 0.");
  }

  @Test
  public void meanOfTheDrawsIsWhatTenRunsGive() throws Exception {
    String once = Files.readString(run("").resolve("report.html"));
    String many = Files.readString(run("-runs 10").resolve("summary.csv"));
    Matcher mean =
        Pattern.compile("(\\w+) with LDA \\(paper\\): [^<]*mean of 10 draws is ([\\d.]+),")
            .matcher(once);
    assertTrue(mean.find());
    assertContains(many, "paper," + mean.group(1) + ",LDA," + mean.group(2));
  }

  private Path run(String words) throws Exception {
    Path out = folder.newFolder().toPath();
    StudyOptions options = new StudyOptions();
    EmgLoader loader = new EmgLoader();
    Options.setAll(
        Utils.splitOptions(
            words + " -features MAV,EMAV,ZC -classifiers LDA -protocol paper -out " + out),
        options,
        loader);
    assertNull(
        new StudyRun(Studies.named("enhanced-features"), options, loader).run(any -> {}).failure());
    return out;
  }
}
