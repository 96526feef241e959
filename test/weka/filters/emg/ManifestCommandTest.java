package weka.filters.emg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Utils;
import weka.emg.Installation;
import weka.filters.Filter;

/** Expected values: what Weka's own runner writes. */
public class ManifestCommandTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String[] words(String options, Path input, Path output) throws Exception {
    return Stream.concat(
            Stream.of(Utils.splitOptions(options)),
            Stream.of("-i", input.toString(), "-o", output.toString()))
        .toArray(String[]::new);
  }

  @Test
  public void writesWhatWekaWrites() throws Exception {
    Path own = folder.getRoot().toPath().resolve("own.arff");
    Path weka = own.resolveSibling("weka.arff");
    Path data = Installation.simulatedRecordings();
    for (String options :
        List.of(
            "-features MAV",
            "-c last -features DFTR,HIST",
            "-c last -keep-time -window 100ms -step 10ms")) {
      Filter.filterFile(new TimeDomainFeatures(), words(options, data, weka));
      ManifestCommand.of(new TimeDomainFeatures(), words(options, data, own)).orElseThrow().run();
      assertTrue(Files.size(weka) > 1000);
      assertEquals(options, -1, Files.mismatch(weka, own));
    }
  }

  @Test
  public void otherCommandsAreLeftToWeka() throws Exception {
    Path data = Installation.simulatedRecordings();
    for (String options :
        List.of("-decimal 9", "-h", "-b", "-d", "-c first", "-nonsense", "-features NONE")) {
      assertFalse(
          options,
          ManifestCommand.of(new TimeDomainFeatures(), words(options, data, Path.of("x")))
              .isPresent());
    }
  }

  @Test
  public void failureLeavesAnEarlierOutputAndTheInputAsTheyWere() throws Exception {
    Path manifest =
        Files.writeString(folder.getRoot().toPath().resolve("a.emg"), "path = gone.csv");
    Path earlier = Files.writeString(manifest.resolveSibling("a.arff"), "earlier");
    for (Path output : List.of(earlier, manifest)) {
      String before = Files.readString(output);
      TimeDomainFeatures filter = new TimeDomainFeatures();
      filter.run(filter, words("", manifest, output));
      assertEquals(before, Files.readString(output));
    }
  }
}
