package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.Channel;
import emg.read.DescriptionBuilder;
import emg.read.NameHints;
import emg.read.Names;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Variable;
import emg.read.VariableStore;
import emg.read.source.FileDescription.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the recordings among a store's variables. */
public final class RecordingFinder {
  /** Anything shorter is taken for a setting, unless -variable names it. */
  static final int SHORTEST = 16;

  private static final int MOST_LISTED = 30;
  private static final String NEVER =
      "labels?|class(es)?|gestures?|movements?|t|times?|timestamps?";
  private static final String NUMBERED =
      "(?i)(trial|rep(etition)?|take|run|rec(ording)?)[ _-]?\\d+";

  /**
   * One array, or vectors that are a channel each.
   *
   * @param home the path of the cell, struct or group that is its own
   */
  record Recording(List<String> home, List<Variable> arrays) {
    Variable first() {
      return arrays.get(0);
    }
  }

  private final VariableStore store;
  private final ReadOptions options;
  private final DescriptionBuilder account;

  RecordingFinder(VariableStore store, ReadOptions options, DescriptionBuilder account) {
    this.store = store;
    this.options = options;
    this.account = account;
  }

  /** A sentence that lists a store's variables. */
  public static String contents(VariableStore store) {
    return store.variables().isEmpty()
        ? "The file holds no variables."
        : "The file holds " + list(store.variables()) + ".";
  }

  /** Of the cells or structs of one array only the first is named. */
  static String list(List<Variable> variables) {
    Map<String, List<Variable>> kinds =
        variables.stream()
            .collect(
                Collectors.groupingBy(
                    RecordingFinder::family, LinkedHashMap::new, Collectors.toList()));
    return kinds.values().stream()
            .limit(MOST_LISTED)
            .map(
                alike ->
                    alike.get(0)
                        + (alike.size() > 1 ? " and " + (alike.size() - 1) + " like it" : ""))
            .collect(Collectors.joining(", "))
        + (kinds.size() > MOST_LISTED ? " and " + (kinds.size() - MOST_LISTED) + " more" : "");
  }

  /** Its name without indices, by which -variable names it and its like. */
  static String family(Variable variable) {
    return Variable.nameOf(
        variable.path().stream().filter(step -> !Variable.isIndex(step)).toList());
  }

  static boolean isOtherSensor(Variable variable) {
    return variable.path().stream().anyMatch(step -> new Channel(step, "", 0).isOtherSensor());
  }

  List<Recording> find() {
    List<Variable> free = free(store.variables());
    List<String> families =
        free.stream().map(RecordingFinder::family).distinct().limit(MOST_LISTED).toList();
    if (families.size() > 1) {
      account.offer(
          families.stream()
              .map(name -> new Choice("-variable", name, name + " is the EMG"))
              .toList());
    }
    if (!options.variable().isEmpty()) {
      List<Variable> asked =
          Text.items(options.variable()).stream()
              .flatMap(item -> named(item).stream())
              .distinct()
              .toList();
      return recordings(asked, true)
          .orElseThrow(() -> refusal("-variable names arrays of different kinds. Name one."));
    }
    List<Variable> likely = free.isEmpty() ? calledEmg() : likely(free);
    if (likely.isEmpty()) {
      throw refusal("no matrix of EMG was found. Name one of samples and channels with -variable.");
    }
    return recordings(likely, false)
        .or(() -> recordings(prefer(likely, v -> v.isCalled("emg")), false))
        .or(() -> recordings(prefer(likely, v -> isPlainMatrix(v, likely)), false))
        .orElseThrow(() -> undecided(likely));
  }

  /** However short they are. */
  private List<Variable> calledEmg() {
    return store.variables().stream()
        .filter(v -> v.isNumeric() && v.size() > 1 && v.isCalled("emg"))
        .toList();
  }

  /** Not in a cell, and not a vector with a value for each trial of another array. */
  private static boolean isPlainMatrix(Variable array, List<Variable> all) {
    return array.sides().size() < 3
        && array.name().equals(family(array))
        && (array.sides().size() == 2
            || all.stream()
                .noneMatch(v -> v.sides().size() > 2 && v.sides().contains(array.length())));
  }

  private EmgException undecided(List<Variable> likely) {
    List<String> names = likely.stream().map(RecordingFinder::family).distinct().toList();
    String all = names.size() > MOST_LISTED ? "*" : String.join(",", names);
    boolean mayBeClasses = names.size() > 1 && likely.stream().allMatch(v -> v.sides().size() > 1);
    if (mayBeClasses) {
      account.offer(
          List.of(new Choice("-variable", all, "each array is a movement, under its name")));
    }
    return refusal(
        "several matrices could be the EMG. Name one of samples and channels with -variable"
            + (mayBeClasses ? "; or, if each is a movement, all: -variable '" + all + "'." : "."));
  }

  /** Those that could be a signal, and that no option claims. */
  private List<Variable> free(List<Variable> variables) {
    List<Predicate<Variable>> claims =
        VariableReader.named(options).stream().map(VariableReader::matcher).toList();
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
    likely = prefer(likely, v -> new Channel(v.name(), "", 0).isCalledEmg());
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
  private Optional<List<Recording>> recordings(List<Variable> arrays, boolean areAsked) {
    if (VariablePaths.areChannels(arrays, options)) {
      return Optional.of(List.of(new Recording(List.of(), arrays)));
    }
    Map<List<String>, List<Variable>> homes = new LinkedHashMap<>();
    arrays.forEach(v -> homes.computeIfAbsent(home(v), any -> new ArrayList<>()).add(v));
    List<Recording> recordings = new ArrayList<>();
    boolean areApart = false;
    for (Map.Entry<List<String>, List<Variable>> home : homes.entrySet()) {
      List<Variable> own = home.getValue();
      if (own.size() == 1
          || own.stream().allMatch(v -> v.sides().equals(List.of(own.get(0).length())))) {
        recordings.add(new Recording(home.getKey(), inOrder(own, areAsked)));
      } else {
        own.forEach(v -> recordings.add(new Recording(v.path(), List.of(v))));
        areApart = true;
      }
    }
    boolean areAlike = recordings.stream().map(RecordingFinder::likeness).distinct().count() == 1;
    if (!areAsked && (areApart || !areAlike)) {
      return Optional.empty();
    }
    Recording first = recordings.get(0);
    if (!areAsked
        && !areNumbered(first.arrays)
        && !Variable.nameOf(first.home).matches("(?i).*(emg|chan).*")) {
      Warnings.warn(
          "these vectors were taken as the channels of one recording: "
              + list(first.arrays)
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

  private static List<Object> likeness(Recording recording) {
    return List.of(
        recording.home.size(),
        isOwnHome(recording.first())
            ? List.of()
            : recording.arrays.stream().map(Variable::ownName).toList());
  }

  private EmgException refusal(String message) {
    return new EmgException(message + " " + contents(store));
  }
}
