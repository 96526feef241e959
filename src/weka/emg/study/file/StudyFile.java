package weka.emg.study.file;

import emg.EmgException;
import emg.Text;
import emg.evaluation.SplitRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import weka.classifiers.Classifier;
import weka.core.Environment;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Options;
import weka.emg.SchemeText;
import weka.emg.evaluation.SplitOptions;
import weka.emg.study.design.Study;
import weka.emg.study.file.StudyText.Entry;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;

/** A study that a user declares in a file. Making one finds every mistake that needs no data. */
public final class StudyFile {
  /** In the order that they are usually written. */
  static final List<String> KEYS =
      Text.items(
          "title, data, loader, prepare, features, classifier, protocol, classifiers, protocols,"
              + " against, note");

  private static final List<String> NAMED = List.of("features", "classifier", "protocol");
  private static final List<String> LIMITS = List.of("classifiers", "protocols");
  private static final String FOR = "for ";

  private final StudyText text;
  private final Path file;
  private final List<DeclaredScheme<List<Filter>>> features = new ArrayList<>();
  private final List<DeclaredScheme<Classifier>> classifiers = new ArrayList<>();
  private final List<DeclaredScheme<SplitRule>> protocols = new ArrayList<>();
  private final EmgLoader loader = new EmgLoader();

  /**
   * Reads a text.
   *
   * @param file names it in messages, and is where its paths start from. It need not exist
   */
  public StudyFile(StudyText text, Path file) {
    this.text = text;
    this.file = file.toAbsolutePath().normalize();
    Mistakes mistakes = mistakes();
    for (int line = 1; line <= text.lines().size(); line++) {
      int number = line;
      if (!text.lines().get(line - 1).matches("\\s*(#.*)?")) {
        mistakes.at(line, () -> take(number));
      }
    }
    mistakes.throwIfAny();
    require("features", "features hudgins = TimeDomainFeatures -window 250ms -step 100ms");
    require("classifier", "classifier LDA = PseudoLinearLDA");
  }

  public static StudyFile read(Path file) {
    return new StudyFile(StudyText.read(file), file);
  }

  public StudyText text() {
    return text;
  }

  public Path file() {
    return file;
  }

  /** The names of the feature sets, with every sweep spelt out. */
  public List<String> featureNames() {
    return features.stream().map(DeclaredScheme::name).toList();
  }

  public List<String> classifierNames() {
    return classifiers.stream().map(DeclaredScheme::name).toList();
  }

  /** The study that the file declares, which a run checks against its recordings. */
  public Study study() {
    return new FileStudy(this);
  }

  /** The recordings that the file names. */
  public Path data() {
    require("data", "data = recordings.emg");
    int line = text.active("data").get(0).number();
    String path = text.dataPath();
    Mistakes mistakes = mistakes();
    try {
      Path data = file.resolveSibling(Environment.getSystemWide().substitute(path)).normalize();
      if (Files.exists(data)) {
        return data;
      }
      mistakes.add(line, data + " does not exist. A path starts from the study file's folder.");
    } catch (Exception e) {
      mistakes.add(line, path + " is no path (" + e.getMessage() + "). Name the recordings.");
    }
    throw mistakes.all();
  }

  /** The text with the recordings and options that a run really has. */
  public StudyText asRun(Path data, EmgLoader filled) {
    return text.with("data", data.toString())
        .with("loader", Utils.joinOptions(filled.getOptions()));
  }

  /** Gives a loader those of the file's options that it has not been given. */
  public void fill(EmgLoader given) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (EmgLoader each : List.of(loader, given)) {
      SchemeText.grouped(each).forEach(option -> options.put(option.get(0), option));
    }
    if (loader.getOptions().length > 0) {
      given.setOptions(SchemeText.flat(List.copyOf(options.values())));
    }
  }

  List<DeclaredScheme<List<Filter>>> features() {
    return features;
  }

  List<DeclaredScheme<Classifier>> classifiers() {
    return classifiers;
  }

  List<DeclaredScheme<SplitRule>> protocols() {
    return protocols;
  }

  /** The name of the feature set that a line of {@link #LIMITS} is about. */
  static String limited(Entry entry) {
    return entry.name().substring(FOR.length());
  }

  Mistakes mistakes() {
    return new Mistakes(String.valueOf(file.getFileName()));
  }

  private void take(int line) {
    Entry entry =
        text.entry(line)
            .orElseThrow(
                () ->
                    new EmgException(
                        "a study file has lines of 'key = value', each on one line, such as"
                            + " 'classifier LDA = PseudoLinearLDA'. Start a comment with #."));
    checkForm(entry);
    switch (entry.key()) {
      case "loader" -> loader.setOptions(SchemeParser.words(entry.value()));
      case "prepare" -> Sweep.of(entry.value()).forEach(sweep -> SchemeParser.chain(sweep.text()));
      case "features" -> add(features, entry, prepared(Sweep.of(entry.value())), StudyFile::steps);
      case "classifier" ->
          add(
              classifiers,
              entry,
              Sweep.of(entry.value()),
              words -> SchemeParser.read(Classifier.class, words));
      case "protocol" -> add(protocols, entry, Sweep.of(entry.value()), StudyFile::rule);
      default -> {}
    }
  }

  private void checkForm(Entry entry) {
    String key = Text.choose("the key", entry.key(), KEYS, Function.identity());
    if (NAMED.contains(key) && (entry.name().isEmpty() || entry.name().contains(","))) {
      throw new EmgException("this line needs a name without a comma, as in '%s mine = ...'.", key);
    } else if (LIMITS.contains(key) && !entry.name().toLowerCase(Locale.ROOT).startsWith(FOR)) {
      throw new EmgException(
          "write '%s NAME = ...' to add one, or '%s for FEATURES = ...' to limit a feature"
              + " set.",
          key.substring(0, key.length() - 1), key);
    } else if (!NAMED.contains(key) && !LIMITS.contains(key) && !entry.name().isEmpty()) {
      throw new EmgException("%s takes no name. Write '%1$s = ...'.", key);
    } else if (entry.value().isEmpty()) {
      throw new EmgException("nothing follows the =. Give a value, or remove the line.");
    }
    boolean isRepeated =
        !NAMED.contains(key)
            && !key.equals("note")
            && text.active(key).stream()
                .anyMatch(
                    other ->
                        other.number() < entry.number()
                            && other.name().equalsIgnoreCase(entry.name()));
    if (isRepeated) {
      throw new EmgException(
          key
              + " is given more than once. Keep one"
              + (key.equals("prepare") ? ", and join its filters with |." : "."));
    }
  }

  /** Each chain behind each of the line prepare, whose own mistakes are not this line's. */
  private List<Sweep> prepared(List<Sweep> chains) {
    List<Sweep> starts;
    try {
      starts = Sweep.of(text.value("prepare"));
      starts.stream()
          .filter(start -> !start.text().isBlank())
          .forEach(start -> SchemeParser.chain(start.text()));
    } catch (EmgException e) {
      return chains;
    }
    return starts.stream().flatMap(start -> chains.stream().map(start::and)).toList();
  }

  private static <T> void add(
      List<DeclaredScheme<T>> all, Entry entry, List<Sweep> sweeps, Function<String, T> reader) {
    for (Sweep sweep : sweeps) {
      DeclaredScheme<T> next = new DeclaredScheme<>(entry, sweep, reader.apply(sweep.text()));
      for (DeclaredScheme<T> other : all) {
        if (other.name().equalsIgnoreCase(next.name())) {
          throw new EmgException(
              "the name '%s' is taken in line %d, so their results would merge. Change one.",
              next.name(), other.entry().number());
        }
      }
      all.add(next);
    }
  }

  private static List<Filter> steps(String chain) {
    List<Filter> steps = SchemeParser.chain(chain);
    for (Filter step : steps) {
      if (step instanceof FeatureFilter filter) {
        filter.setKeepIds(true);
      }
    }
    return steps;
  }

  private static SplitRule rule(String words) {
    SplitOptions options = new SplitOptions();
    Options.setAll(SchemeParser.words(words), options);
    return options.rule();
  }

  private void require(String key, String example) {
    if (text.active(key).isEmpty()) {
      throw new EmgException(
          "%s has no %s line. Add one such as '%s'.", file.getFileName(), key, example);
    }
  }
}
