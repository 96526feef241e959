package weka.filters.emg;

import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.feature.FeatureNames;
import emg.feature.TimeFeature;
import emg.signal.Signal;
import emg.testing.Reference;
import java.io.File;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Instances;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.ManyRuns;
import weka.emg.testing.Tables;

/** Every name that -features takes, from the installed zip, against the reference files. */
public class InstalledFeaturesTest {
  /** The other names and the groups, as the literature has them. */
  private static final String STANDS_FOR =
      """
      WAMP WA; IAV IEMG; MAVSLP MAVS; ISD SSI; MAVFD DAMV; SM SM2; VARE VAR; MAV1 MMAV; MAV2 MMAV2;
      LOG LD; HTD MAV ZC SSC WL; TDAR MAV ZC SSC WL AR; LS4 LS MFL MSR WA; HJORTH ACT MOB COMP;
      TDPSD M0 M2 M4 SPARSI IRF WLF; LS9 LS MFL MSR WA ZC RMS IEMG DASDV VAR; ITD SSI COR MDIFF MLK;
      TSTD DAMV DASDV WA ZC MFL SAMPEN M0 M2 M4 SPARSI IRF WLF\
      """;

  /** A command, and the value of each column that it must give. */
  private record Case(String command, Signal signal, Map<String, Double> expected) {}

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Signal both = Reference.signal();
  private final Signal first = new Signal(1000, both.channel(0));
  private final List<Case> cases = new ArrayList<>();
  private final List<Reference.Row> rows =
      Stream.of("time-domain.tsv", "further-features.tsv", "more-features.tsv")
          .flatMap(file -> Reference.rows(file).stream())
          .toList();

  @Test
  public void everyNameAndGroupMatchesTheReferences() throws Exception {
    addFeaturesOfASeries();
    addOrders();
    addPhasors();
    addMswt();
    addPackets();
    Set<String> names = new TreeSet<>();
    for (String line : FeatureNames.help()) {
      Pattern.compile("(?:^|also called )(\\w+)")
          .matcher(line)
          .results()
          .forEach(name -> names.add(name.group(1)));
    }
    cases.forEach(each -> names.remove(each.command.split(" ")[2]));
    assertEquals("names without a reference", Set.of(), names);

    InstalledWeka.Outcome outcome = runAll();
    for (int k = 0; k < cases.size(); k++) {
      Case each = cases.get(k);
      assertTrue(each.command + outcome, Files.exists(file(k + ".arff")));
      Instances table = new Instances(new StringReader(Files.readString(file(k + ".arff"))));
      assertEquals(each.command, each.expected.size() + 1, table.numAttributes());
      each.expected.forEach(
          (name, value) ->
              assertClose(
                  each.command + ": " + name, new double[] {value}, Tables.column(table, name)));
    }
  }

  private void addFeaturesOfASeries() {
    for (TimeFeature feature : TimeFeature.values()) {
      String threshold = feature == TimeFeature.CARD ? " -threshold 0.25" : " -threshold 5";
      if (!columnsOf(feature.name()).isEmpty()) {
        add("TimeDomainFeatures -features " + feature + threshold, both, columnsOf(feature.name()));
      }
    }
    for (String entry : STANDS_FOR.split(";")) {
      String[] words = entry.strip().split(" ");
      add(
          "TimeDomainFeatures -features " + words[0] + " -threshold 5",
          both,
          columnsOf(Arrays.copyOfRange(words, 1, words.length)));
    }
  }

  private void addOrders() {
    for (int order : new int[] {4, 6, 9}) {
      add("TimeDomainFeatures -features AR -ar-order " + order, both, coefficients(order));
      add("TimeDomainFeatures -features AR" + order, both, coefficients(order));
    }
    Map<String, Double> combined = columnsOf("WL", "SSC", "LD");
    combined.putAll(coefficients(9));
    add("TimeDomainFeatures -features COMB -threshold 5", both, combined);
  }

  private void addPhasors() {
    double[][] four = new double[4][];
    Arrays.setAll(
        four, c -> Arrays.copyOfRange(both.channel(c / 2), c % 2 * 300, c % 2 * 300 + 300));
    List<String> pairs = List.of("1_ch2", "1_ch3", "1_ch4", "2_ch3", "2_ch4", "3_ch4");
    for (Reference.Row row : Reference.rows("phasors.tsv")) {
      add(
          "TimeDomainFeatures -features " + row.name(),
          new Signal(1000, four),
          named(row, j -> "ch" + pairs.get(j % 6) + "_" + row.name() + (j / 6 + 1)));
    }
  }

  private void addMswt() {
    Map<String, Double> ofBands = new HashMap<>();
    Map<String, Double> ofSamples = new HashMap<>();
    for (Reference.Row row : Reference.rows("mswt.tsv")) {
      IntFunction<String> column = j -> (j == 0 ? "A7" : "D" + (8 - j)) + "_" + row.name();
      ofBands.putAll(named(row, j -> "ch1_" + column.apply(j)));
      ofSamples.putAll(named(row, j -> "ch1_MSWT_" + column.apply(j)));
    }
    add("WaveletFeatures -features MSWT -wavelet sym8 -levels 7 -bands standard", first, ofBands);
    add("TimeDomainFeatures -features MSWT", first, ofSamples);
  }

  private void addPackets() {
    for (Reference.Row row : Reference.rows("packet-energy.tsv")) {
      String[] words = row.name().split(" ");
      add(
          "WaveletFeatures -features RWE -bands packets -wavelet "
              + words[0]
              + " -levels "
              + words[1],
          new Signal(1000, both.channel(words[2].equals("ch1") ? 0 : 1)),
          named(row, j -> "ch1_P" + (j + 1) + "_RWE"));
    }
  }

  private Map<String, Double> columnsOf(String... features) {
    Map<String, Double> columns = new HashMap<>();
    for (String feature : features) {
      String pattern = feature + (feature.matches("HIST|AR|CC|MDWT|DFTR") ? "\\d+" : "");
      rows.stream()
          .filter(row -> row.name().matches(pattern))
          .forEach(row -> columns.putAll(named(row, c -> "ch" + (c + 1) + "_" + row.name())));
    }
    return columns;
  }

  private static Map<String, Double> coefficients(int order) {
    Map<String, Double> columns = new HashMap<>();
    Reference.rows("autoregression.tsv").stream()
        .filter(row -> row.values().length == order)
        .forEach(
            row -> columns.putAll(named(row, k -> row.name().split(" ")[1] + "_AR" + (k + 1))));
    return columns;
  }

  private static Map<String, Double> named(Reference.Row row, IntFunction<String> name) {
    return IntStream.range(0, row.values().length)
        .boxed()
        .collect(Collectors.toMap(name::apply, j -> row.values()[j]));
  }

  private void add(String command, Signal signal, Map<String, Double> expected) {
    cases.add(new Case(command, signal, expected));
  }

  /** A Java for each command would take minutes, so one runs them all. */
  private InstalledWeka.Outcome runAll() throws Exception {
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < cases.size(); k++) {
      Path input =
          Files.writeString(file("in" + k + ".arff"), Tables.of(cases.get(k).signal).toString());
      String command =
          ("weka.filters.emg." + cases.get(k).command + " -c last -decimal 40").replace(' ', '\t');
      lines.add(
          String.join("\t", command, "-i", input.toString(), "-o", file(k + ".arff").toString()));
    }
    Path runner = file(ManyRuns.class.getName().replace('.', '/') + ".class");
    Files.createDirectories(runner.getParent());
    try (InputStream bytes = ManyRuns.class.getResourceAsStream("ManyRuns.class")) {
      Files.copy(bytes, runner);
    }
    ProcessBuilder process =
        InstalledWeka.get()
            .process(ManyRuns.class.getName(), Files.write(file("commands"), lines).toString());
    int classPath = process.command().indexOf("-cp") + 1;
    process
        .command()
        .set(classPath, process.command().get(classPath) + File.pathSeparator + folder.getRoot());
    return InstalledWeka.finish(process);
  }

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
