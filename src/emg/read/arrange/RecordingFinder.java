package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.OtherReading;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Variable;
import emg.read.VariableStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the recordings among a store's variables. */
final class RecordingFinder {
  /** Anything shorter is taken for a setting, unless -variable names it. */
  static final int SHORTEST = 16;

  private static final int MOST_LISTED = 30;
  private static final String NEVER =
      "labels?|class(es)?|gestures?|movements?|t|times?|timestamps?";
  private static final String NUMBERED =
      "(?i)(trial|rep(etition)?|take|run|rec(ording)?)[ _-]?\\d+";

  private final VariableStore store;
  private final ReadOptions options;

  RecordingFinder(VariableStore store, ReadOptions options) {
    this.store = store;
    this.options = options;
  }

  static boolean isOtherSensor(Variable variable) {
    return variable.path().stream().anyMatch(step -> NameHints.isOtherSensor(step));
  }

  List<StoredRecording> find() {
    List<Variable> free = free(store.variables());

    if (!options.variable().isEmpty()) {
      List<Variable> asked =
          options.variable().stream().flatMap(item -> named(item).stream()).distinct().toList();
      return recordings(asked, true)
          .orElseThrow(() -> refusal("-variable names arrays of different kinds. Name one."));
    }
    List<Variable> likely = free.isEmpty() ? calledEmg() : likely(free);
    if (likely.isEmpty()) {
      throw refusal("no matrix of EMG was found. Name one of samples and channels with -variable.");
    }
    return decide(likely).orElseThrow(() -> undecided(likely));
  }

  /** The arrays that are called emg, however short they are. */
  private List<Variable> calledEmg() {
    return store.variables().stream()
        .filter(v -> v.isNumeric() && v.size() > 1 && v.isCalled("emg"))
        .toList();
  }

  /** Whether an array is not in a cell, nor a vector with a value for each trial of another. */
  private static boolean isPlainMatrix(Variable array, List<Variable> all) {
    return array.sides().size() < 3
        && array.name().equals(array.family())
        && (array.sides().size() == 2
            || all.stream()
                .noneMatch(v -> v.sides().size() > 2 && v.sides().contains(array.length())));
  }

  /** Each array that could be the signal, if there are several. */
  List<OtherReading> alternatives() {
    List<String> families =
        free(store.variables()).stream()
            .map(Variable::family)
            .distinct()
            .limit(MOST_LISTED)
            .toList();
    return families.size() < 2
        ? List.of()
        : families.stream()
            .map(name -> OtherReading.withVariables(List.of(name), name + " is the EMG"))
            .toList();
  }

  /** The reading of all the matrices, if nothing tells which of them is the EMG. */
  Optional<OtherReading> eachAMovement() {
    List<Variable> likely = likely(free(store.variables()));
    return allAsMovements(likely)
        .filter(any -> options.variable().isEmpty() && decide(likely).isEmpty())
        .map(all -> OtherReading.withVariables(all, "each array is a movement, under its name"));
  }

  private Optional<List<StoredRecording>> decide(List<Variable> likely) {
    return recordings(likely, false)
        .or(() -> recordings(prefer(likely, v -> v.isCalled("emg")), false))
        .or(() -> recordings(prefer(likely, v -> isPlainMatrix(v, likely)), false));
  }

  private EmgException undecided(List<Variable> likely) {
    return refusal(
        "several matrices could be the EMG. Name one of samples and channels with -variable"
            + allAsMovements(likely)
                .map(
                    all ->
                        "; or, if each is a movement, all: -variable '"
                            + String.join(",", all)
                            + "'.")
                .orElse("."));
  }

  /** The items of -variable that name all the arrays, if each could be a movement. */
  private static Optional<List<String>> allAsMovements(List<Variable> arrays) {
    List<String> names = arrays.stream().map(Variable::family).distinct().toList();
    return names.size() > 1 && arrays.stream().allMatch(v -> v.sides().size() > 1)
        ? Optional.of(names.size() > MOST_LISTED ? List.of("*") : names)
        : Optional.empty();
  }

  /** Those that could be a signal, and that no option claims. */
  private List<Variable> free(List<Variable> variables) {
    List<Predicate<Variable>> claims =
        options.namedColumns().stream().map(VariableReader::matcher).toList();
    return variables.stream()
        .filter(
            v ->
                v.isNumeric()
                    && v.length() >= (options.axes().isEmpty() ? SHORTEST : 2)
                    && !v.isCalled(NEVER))
        .filter(v -> claims.stream().noneMatch(claim -> claim.test(v)))
        .toList();
  }

  private static List<Variable> likely(List<Variable> free) {
    List<Variable> likely = prefer(free, v -> v.length() >= SHORTEST);
    likely =
        prefer(
            likely,
            v -> v.sides().size() > 1 || !NameHints.isKnown(v.ownName()) || standsAlone(v, free));
    likely = prefer(likely, v -> !isOtherSensor(v) || NameHints.isMuscleOrSensor(v.ownName()));
    likely = prefer(likely, v -> NameHints.isCalledEmg(v.name()));
    return prefer(likely, v -> v.isCalled(".*emg.*"));
  }

  /** Labels in a cell run beside the signal in another, unlike the trials of a movement "grip". */
  private static boolean standsAlone(Variable item, List<Variable> all) {
    return isOwnHome(item)
        && NameHints.plain(item.ownName()).filter(role -> role != Role.LABEL).isEmpty()
        && all.stream()
            .noneMatch(
                v ->
                    v != item
                        && v.length() == item.length()
                        && v.indices().equals(item.indices())
                        && v.sides().size() > 1);
  }

  private static List<Variable> prefer(List<Variable> all, Predicate<Variable> test) {
    List<Variable> some = all.stream().filter(test).toList();
    return some.isEmpty() ? all : some;
  }

  /** An item of -variable names an array, several alike, or the struct or cell that holds them. */
  private List<Variable> named(String item) {
    List<Variable> all = store.variables();
    List<Variable> found = all.stream().filter(v -> v.name().equals(item)).toList();
    found =
        found.isEmpty()
            ? all.stream().filter(v -> v.name().equalsIgnoreCase(item)).toList()
            : found;
    found = found.isEmpty() ? all.stream().filter(VariableReader.matcher(item)).toList() : found;
    if (found.isEmpty()) {
      Predicate<String> inside =
          Names.matcher(item + ".*").or(Names.matcher(item + "{*")).or(Names.matcher(item + "(*"));
      List<Variable> held = all.stream().filter(v -> inside.test(v.name())).toList();
      found = free(held).isEmpty() ? held : likely(free(held));
    }
    if (found.isEmpty()) {
      throw refusal("-variable '" + item + "' is not in the file.");
    }
    List<Variable> signals = found.stream().filter(v -> v.isNumeric() && v.size() > 1).toList();
    if (signals.isEmpty()) {
      throw refusal(
          "-variable "
              + found.get(0)
              + " is not an array of real numbers. Name or save one that is.");
    }
    return signals;
  }

  /**
   * Vectors of one length that lie side by side are the channels of one recording. Several
   * recordings have to be alike in their arrays' names, or else be asked for.
   */
  private Optional<List<StoredRecording>> recordings(List<Variable> arrays, boolean areAsked) {
    if (VariablePaths.areChannels(arrays, options)) {
      return Optional.of(List.of(new StoredRecording(List.of(), arrays)));
    }
    Map<List<String>, List<Variable>> homes = new LinkedHashMap<>();
    arrays.forEach(v -> homes.computeIfAbsent(home(v), any -> new ArrayList<>()).add(v));
    List<StoredRecording> recordings = new ArrayList<>();
    boolean areApart = false;
    for (Map.Entry<List<String>, List<Variable>> home : homes.entrySet()) {
      List<Variable> own = home.getValue();
      if (own.size() == 1
          || own.stream().allMatch(v -> v.sides().equals(List.of(own.get(0).length())))) {
        recordings.add(new StoredRecording(home.getKey(), inOrder(own, areAsked)));
      } else {
        own.forEach(v -> recordings.add(new StoredRecording(v.path(), List.of(v))));
        areApart = true;
      }
    }
    boolean areAlike = recordings.stream().map(RecordingFinder::likeness).distinct().count() == 1;
    if (!areAsked && (areApart || !areAlike)) {
      return Optional.empty();
    }
    StoredRecording first = recordings.get(0);
    if (!areAsked
        && !areNumbered(first.arrays())
        && !Variable.nameOf(first.home()).matches("(?i).*(emg|chan).*")) {
      Warnings.warn(
          "these vectors were taken as the channels of one recording: "
              + Variable.list(first.arrays())
              + ". To load one alone, name it with -variable.");
    }
    return Optional.of(recordings);
  }

  private static boolean areNumbered(List<Variable> channels) {
    return channels.stream().map(v -> v.ownName().replaceAll("\\d+", "")).distinct().count() == 1;
  }

  /** Some formats sort names as text, which puts ch10 before ch2. */
  private static List<Variable> inOrder(List<Variable> channels, boolean areAsked) {
    return areAsked || !areNumbered(channels)
        ? channels
        : channels.stream()
            .sorted(Comparator.comparing(Variable::ownName, Text.NATURAL_ORDER))
            .toList();
  }

  private static List<String> home(Variable array) {
    return isOwnHome(array) ? array.path() : array.path().subList(0, array.path().size() - 1);
  }

  private static boolean isOwnHome(Variable array) {
    String last = array.path().get(array.path().size() - 1);
    return Variable.isIndex(last) || last.matches(NUMBERED);
  }

  private static List<Object> likeness(StoredRecording recording) {
    return List.of(
        recording.home().size(),
        isOwnHome(recording.first())
            ? List.of()
            : recording.arrays().stream().map(Variable::ownName).toList());
  }

  private EmgException refusal(String message) {
    return new EmgException(message + " " + store.inventory());
  }
}
