package weka.emg;

import static weka.emg.SavedExample.laterReleases;
import static weka.emg.SavedPredictions.read;
import static weka.emg.SavedRuns.scheme;
import static weka.emg.SavedRuns.simulated;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.Test;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSink;
import weka.core.converters.ConverterUtils.DataSource;
import weka.core.converters.EmgLoader;
import weka.datagenerators.DataGenerator;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.SplitTrials;

/** Schemes that are no models, as Save in Weka's object editor writes them, and a binary table. */
public class SavedObjectsTest {
  static final String SIMULATOR =
      ".EmgSimulator -subjects 2 -movements 2 -repetitions 2 -channels 3 -rate 500 -length 400ms"
          + " -turn 0.5 -swap 2 -first-repetition 3 -S 5 -r band";
  static final String SPLIT = ".SplitTrials -parts 2 -gap 20ms";
  static final String BURSTS =
      ".Bursts -labels fist,open -keep-rest -window 80ms -gap 400ms -shortest 300ms";

  private static final String TWO_PEOPLE = "-subjects 2 -movements 2 -repetitions 2 -length 200ms";

  static List<SavedExample> examples() {
    Callable<Instances> contractions = () -> contractions().getDataSet();
    return List.of(
        new SavedExample(
            "simulator.ser",
            1e-6,
            (file, release) -> {
              DataGenerator simulator = scheme(DataGenerator.class, SIMULATOR);
              SavedRuns.generated(simulator);
              SerializationHelper.write(file.toString(), simulator);
            },
            file -> {
              DataGenerator simulator = (DataGenerator) read(file);
              return lines(Utils.toCommandLine(simulator), SavedRuns.generated(simulator));
            }),
        usedFilter("bursts.ser", BURSTS, contractions, contractions),
        usedFilter("split-trials.ser", SPLIT, contractions, contractions),
        usedFilter(
            "reference-normalize.ser",
            ".ReferenceNormalize -reference close -window 50ms",
            () -> simulated(TWO_PEOPLE),
            () -> simulated(TWO_PEOPLE + " -first-repetition 3")),
        new SavedExample("loader.ser", 1e-6, SavedObjectsTest::saveLoader, SavedObjectsTest::load),
        new SavedExample(
            "trials.bsi",
            1e-6,
            (file, release) ->
                DataSink.write(
                    file.toString(),
                    simulated("-subjects 1 -movements 2 -repetitions 1 -length 50ms")),
            file -> lines("table", DataSource.read(file.toString()))));
  }

  @Test
  public void savedObjectsWorkAsTheirReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertSavedGivesRecord(laterReleases());
    }
  }

  @Test
  public void newObjectsWorkAsEveryReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertNewGivesRecord(laterReleases());
    }
  }

  /** A loader of simulated contractions with rest between them. */
  static EmgLoader contractions() throws Exception {
    EmgLoader loader = Tables.with(new EmgLoader(), "-rate 500");
    loader.setUseRelativePath(true);
    loader.setFile(new File("data/simulated-second.csv"));
    return loader;
  }

  /** A filter that is saved after its first batch, and then gets another. */
  private static SavedExample usedFilter(
      String name, String command, Callable<Instances> first, Callable<Instances> later) {
    return new SavedExample(
        name,
        1e-6,
        (file, release) -> {
          Filter filter = scheme(Filter.class, command);
          Instances recording = first.call();
          filter.setInputFormat(recording);
          Filter.useFilter(recording, filter);
          SerializationHelper.write(file.toString(), filter);
        },
        file -> {
          Filter filter = (Filter) read(file);
          return lines(Utils.toCommandLine(filter), Filter.useFilter(later.call(), filter));
        });
  }

  private static void saveLoader(Path file, Path release) throws Exception {
    EmgLoader loader =
        Tables.with(
            new EmgLoader(), "-pattern {subject}_{repetition}.csv -rate 200 -targets wrist,elbow");
    loader.setUseRelativePath(true);
    loader.setFile(release.resolve("angles").toFile());
    SerializationHelper.write(file.toString(), loader);
  }

  private static List<String> load(Path file) throws Exception {
    EmgLoader loader = (EmgLoader) read(file);
    return lines(Utils.toCommandLine(loader), loader.getDataSet());
  }

  /** A line for each row, in which a signal is its length and each channel's mean and variance. */
  private static List<String> lines(String heading, Instances table) {
    List<String> lines = new ArrayList<>(List.of(heading));
    for (Instance row : table) {
      List<String> cells = new ArrayList<>();
      for (int a = 0; a < table.numAttributes(); a++) {
        if (table.attribute(a).name().equals(SplitTrials.PART_OF)) {
          continue; // Releases up to 1.1.0 had no such id.
        }
        boolean isSignal = table.attribute(a).isRelationValued() && !row.isMissing(a);
        cells.add(table.attribute(a).name());
        cells.add(isSignal ? moments(row.relationalValue(a)) : row.toString(a));
      }
      lines.add(String.join(" ", cells));
    }
    return lines;
  }

  private static String moments(Instances signal) {
    StringBuilder text = new StringBuilder().append(signal.size());
    for (int c = 0; c < signal.numAttributes(); c++) {
      text.append(' ').append(SavedPredictions.numbers(signal.meanOrMode(c), signal.variance(c)));
    }
    return text.toString();
  }
}
