package weka.gui.emg.compare;

import emg.Text;
import emg.evaluation.DefaultSplits;
import emg.evaluation.SplitRule;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.core.Utils;
import weka.emg.grid.Cell;
import weka.emg.study.file.FileStudy;
import weka.emg.study.file.SchemeParser;
import weka.emg.study.file.StudyFile;
import weka.emg.study.file.StudyText;
import weka.emg.study.file.StudyText.Entry;

/**
 * A study file as the Compare page's ticks see it. The text is all there is: a tick is a line, and
 * a line of the user's own that loses its tick becomes a comment.
 *
 * @param protocols the usual ones for the open recordings
 * @param further ids of theirs that can be held out too
 * @param hasTargets whether regressors are offered in place of classifiers
 */
public record StudyTicks(
    StudyText text, Map<String, SplitRule> protocols, List<String> further, boolean hasTargets) {
  static final String FEATURES = "features";
  static final String WINDOWS = "windows";
  static final String CLASSIFIER = "classifier";
  static final String PROTOCOL = "protocol";

  private static final List<String> USUAL_WINDOWS =
      List.of("100ms", "150ms", "200ms", "250ms", "400ms");
  private static final String WINDOWED = " -window {250ms} -step 100ms";

  /** The last window of a line, if no conditioning filter's: a feature filter's name ends so. */
  private static final Pattern WINDOW =
      Pattern.compile(
          "((?:Features|FeatureUnion)\\s(?:[^|]*\\s)?-window\\s+)(?:\\{([^{}]*)}|([^\\s{}\"|]+))");

  private static final Map<String, String> USUAL_FEATURES =
      ordered(
          "hudgins", "TimeDomainFeatures -features HTD" + WINDOWED,
          "log hudgins", "TimeDomainFeatures -features HTD -log" + WINDOWED,
          "MAV", "TimeDomainFeatures -features MAV" + WINDOWED,
          "TDAR", "TimeDomainFeatures -features TDAR" + WINDOWED,
          "LS4", "TimeDomainFeatures -features LS4" + WINDOWED,
          "TDPSD", "TimeDomainFeatures -features TDPSD" + WINDOWED,
          "wavelet",
              "WaveletFeatures -wavelet sym4 -levels 3 -bands standard -features EMAV,EWL"
                  + WINDOWED,
          "covariance", "CovarianceFeatures" + WINDOWED);
  private static final Map<String, String> USUAL_CLASSIFIERS =
      ordered(
          "LDA", "PseudoLinearLDA",
          "shrunk LDA", "PseudoLinearLDA -shrinkage auto",
          "SVM", "OneVsAllSvm -standardize",
          "kNN", "weka.classifiers.lazy.IBk -K 5",
          "forest", "weka.classifiers.trees.RandomForest",
          "naive Bayes", "weka.classifiers.bayes.NaiveBayes");
  private static final Map<String, String> USUAL_REGRESSORS =
      ordered(
          "kernel ridge", "KernelRidge",
          "linear", "weka.classifiers.functions.LinearRegression -S 1 -C",
          "forest", "weka.classifiers.trees.RandomForest");

  /**
   * One box.
   *
   * @param meaning what its line says
   */
  public record Tick(String name, String meaning, boolean isOn) {}

  /** One pipeline and no recordings. */
  static StudyTicks first() {
    return new StudyTicks(
            StudyText.of("title = Comparison of pipelines"), Map.of(), List.of(), false)
        .withFirst(FEATURES)
        .withFirst(CLASSIFIER);
  }

  StudyTicks with(StudyText other) {
    return new StudyTicks(other, protocols, further, hasTargets);
  }

  /** For other recordings. The page's own lines go if they do not suit those. */
  StudyTicks on(String data, String loader, TrialSet set) {
    boolean targets = !set.targets().isEmpty();
    List<TrialId> ids =
        set.trials().stream()
            .filter(trial -> targets || trial.movement() != null)
            .map(Trial::id)
            .toList();
    StudyTicks next =
        new StudyTicks(
            text.with("data", data).with("loader", loader), usual(ids), set.furtherIds(), targets);
    for (String key : List.of(CLASSIFIER, PROTOCOL)) {
      for (Entry entry : reversed(next.text.active(key))) {
        if (entry.value().equals(offered(key).get(entry.name()))
            && !entry.value().equals(next.offered(key).get(entry.name()))) {
          next = next.with(next.text.without(entry));
        }
      }
      next = next.text.active(key).isEmpty() ? next.withFirst(key) : next;
    }
    return next;
  }

  /** The page's offers, then the text's own. */
  List<Tick> ticks(String key) {
    if (key.equals(WINDOWS)) {
      List<String> used = windows();
      return Text.inNaturalOrder(Stream.concat(USUAL_WINDOWS.stream(), used.stream()).toList())
          .stream()
          .map(length -> new Tick(length, "-window " + length, used.contains(length)))
          .toList();
    }
    Map<String, Tick> ticks = new LinkedHashMap<>();
    offered(key)
        .forEach(
            (name, value) -> ticks.put(lower(name), new Tick(name, value, isImplied(key, name))));
    for (Entry entry : text.entries(key)) {
      if (entry.active()
          || !entry.name().isEmpty() && line(key, entry.name()).filter(entry::equals).isPresent()) {
        ticks.put(lower(entry.name()), new Tick(entry.name(), entry.value(), entry.active()));
      }
    }
    return List.copyOf(ticks.values());
  }

  /** The last tick of a kind stays. */
  StudyTicks tick(String key, String name, boolean on) {
    List<String> ticked =
        new ArrayList<>(ticks(key).stream().filter(Tick::isOn).map(Tick::name).toList());
    if (!on && ticked.size() == 1) {
      return this;
    } else if (key.equals(WINDOWS)) {
      ticked.remove(name);
      return withWindows(
          Text.inNaturalOrder(
              Stream.concat(ticked.stream(), Stream.of(name).filter(any -> on)).toList()));
    }
    StudyTicks spelt = this;
    for (String implied : ticked.stream().filter(own -> isImplied(key, own)).toList()) {
      spelt = spelt.set(key, implied, true);
    }
    return spelt.set(key, name, on);
  }

  /** Throws what is wrong with the text. */
  List<Cell> cells(Path file) {
    return FileStudy.cells(new StudyFile(text, file), protocols);
  }

  private StudyTicks set(String key, String name, boolean on) {
    Optional<Entry> line = line(key, name);
    String usual = offered(key).get(name);
    if (line.isEmpty()) {
      return with(
          text.plus(
              key,
              name,
              key.equals(FEATURES) && !windows().isEmpty() ? rewindowed(usual, windows()) : usual));
    }
    StudyText changed = text;
    for (String limit :
        key.equals(FEATURES) ? List.of("classifiers", "protocols") : List.<String>of()) {
      for (Entry entry : text.entries(limit)) {
        changed =
            entry.name().equalsIgnoreCase("for " + name)
                ? changed.with(entry, entry.value(), on)
                : changed;
      }
    }
    Entry entry = line.get();
    boolean isUsual =
        usual != null
            && rewindowed(usual, USUAL_WINDOWS).equals(rewindowed(entry.value(), USUAL_WINDOWS));
    return with(!on && isUsual ? changed.without(entry) : changed.with(entry, entry.value(), on));
  }

  private StudyTicks withFirst(String key) {
    return offered(key).keySet().stream()
        .findFirst()
        .map(name -> set(key, name, true))
        .orElse(this);
  }

  /** Without a protocol line, a study runs all the usual ones. */
  private boolean isImplied(String key, String name) {
    return key.equals(PROTOCOL) && text.active(key).isEmpty() && protocols.containsKey(name);
  }

  /** The line of a name, rather than a comment. */
  private Optional<Entry> line(String key, String name) {
    return Stream.concat(text.active(key).stream(), text.entries(key).stream())
        .filter(entry -> entry.name().equalsIgnoreCase(name))
        .findFirst();
  }

  private Map<String, String> offered(String key) {
    if (!key.equals(PROTOCOL)) {
      return key.equals(FEATURES)
          ? USUAL_FEATURES
          : hasTargets ? USUAL_REGRESSORS : USUAL_CLASSIFIERS;
    }
    Map<String, String> lines = new LinkedHashMap<>();
    protocols.forEach((name, rule) -> lines.put(name, SchemeParser.write(rule)));
    further.forEach(
        id ->
            lines.put(
                "by-" + id,
                Utils.joinOptions(new String[] {"-group-by", id, "-folds", "0", "-per-subject"})));
    return lines;
  }

  private List<String> windows() {
    return text.active(FEATURES).stream()
        .flatMap(entry -> WINDOW.matcher(entry.value()).results())
        .flatMap(
            found -> Stream.of(found.group(found.group(2) == null ? 3 : 2).strip().split("\\s+")))
        .distinct()
        .toList();
  }

  private StudyTicks withWindows(List<String> lengths) {
    StudyText changed = text;
    for (Entry entry : text.active(FEATURES)) {
      changed = changed.with(entry, rewindowed(entry.value(), lengths), true);
    }
    return with(changed);
  }

  private static String rewindowed(String chain, List<String> lengths) {
    return WINDOW
        .matcher(chain)
        .replaceAll("$1" + Matcher.quoteReplacement("{" + String.join(" ", lengths) + "}"));
  }

  /** None where nothing can be held out: the run then says why. */
  private static Map<String, SplitRule> usual(List<TrialId> ids) {
    return DefaultSplits.of(ids).rules();
  }

  private static List<Entry> reversed(List<Entry> entries) {
    return entries.stream().sorted(Comparator.comparingInt(Entry::number).reversed()).toList();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Map<String, String> ordered(String... namesAndValues) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      map.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return map;
  }
}
