package bench;

import emg.Digests;
import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.converters.EmgLoader;
import weka.emg.predict.CalibrationHalves;

/**
 * One line of the calibration table in doc/results.md: who trains on what, and is tested on what.
 *
 * @param isRaw whether a half is heard as it was recorded, and not shuffled
 */
record Task(
    TrialSet set, List<Case> cases, String window, String step, String rings, boolean isRaw) {
  static final List<String> NAMES =
      List.of(
          "3dc-4",
          "3dc-1",
          "myo-4",
          "myo-1",
          "shift",
          "minimal",
          "intensity",
          "3dc-unseen",
          "myo-unseen",
          "gestures-unseen",
          "gestures-raw",
          "db5-raw-4",
          "db5-raw-1");

  private static final String UNMARKED = "unmarked";
  private static final String PRETRAINING = "PreTraining_";
  private static final Comparator<Trial> IN_ORDER =
      Comparator.comparing(
          (Trial t) -> t.id().subject() + " " + t.id().session() + " " + t.id().repetition(),
          Text.NATURAL_ORDER);

  /** One person. Each half of the test trials in turn is heard, and the other is scored. */
  record Case(String person, List<Trial> labelled, List<Trial> first, List<Trial> second) {
    Case with(List<Trial> others) {
      return new Case(person, others, first, second);
    }
  }

  static Task named(String name, Path data) throws IOException {
    return switch (name) {
      case "3dc-4" -> threeDc(data);
      case "3dc-1" -> threeDc(data).keeping(t -> repetition(t) == 0);
      case "3dc-unseen" -> threeDc(data).inThreeFolds();
      case "myo-4" -> myo(data);
      case "myo-1" -> myo(data).keeping(t -> repetition(t) == 1);
      case "myo-unseen" -> myo(data).pretrained();
      case "shift" ->
          own(
              load(data, "ciil-electrode-shift.zip"),
              "training",
              t -> t.id().session().compareTo("trial_3") >= 0,
              "200ms",
              "50ms");
      case "minimal" ->
          own(
              load(data, "ciil-minimal-training.zip"),
              "train",
              t -> t.id().session().compareTo("trial_4") >= 0,
              "200ms",
              "50ms");
      case "intensity" ->
          own(
              load(data, "contraction-intensity.zip"),
              "Ramp",
              t -> repetition(t) % 2 == 0,
              "200ms",
              "100ms");
      case "gestures-unseen" -> gestures(data, false);
      case "gestures-raw" -> gestures(data, true);
      case "db5-raw-4" -> db5(data, "1346", "2", "5");
      case "db5-raw-1" -> db5(data, "1", "34", "56");
      default -> throw new IllegalArgumentException("The tasks are " + NAMES);
    };
  }

  static boolean isScored(Trial trial) {
    return !trial.movement().equals(UNMARKED);
  }

  /** Some trials as one signal, without labels or boundaries. */
  Signal joined(List<Trial> trials) {
    List<Trial> ordered = new ArrayList<>(trials);
    if (!isRaw) {
      ordered.sort(Comparator.comparing(trial -> Digests.of(trial.id().trial())));
    }
    return CalibrationHalves.joined(ordered.stream().map(Trial::signal).toList());
  }

  private static Task threeDc(Path data) throws IOException {
    TrialSet first = load(data, "3dc.zip");
    List<Trial> all = new ArrayList<>(first.trials());
    all.addAll(load(data, "3dc-4-to-11.zip").trials());
    return own(first.with(all), "train", t -> repetition(t) >= 2, "250ms", "100ms");
  }

  private static Task myo(Path data) throws IOException {
    return own(
        load(data, "myo-armband.zip"),
        "training0",
        t -> t.id().session().equals("Test1"),
        "260ms",
        "100ms");
  }

  private static Task own(
      TrialSet set, String session, Predicate<Trial> isSecond, String window, String step) {
    Predicate<Trial> trains = t -> t.id().session().equals(session);
    List<Case> cases =
        each(
            set,
            own ->
                new Case(
                    own.get(0).id().subject(),
                    own.stream().filter(trains).sorted(IN_ORDER).toList(),
                    where(own, trains.or(isSecond).negate()),
                    where(own, trains.negate().and(isSecond))));
    return new Task(set, cases, window, step, "all", false);
  }

  /** A half is one of two files, or one run through the six gestures if there is only one. */
  private static Task gestures(Path data, boolean isRaw) throws IOException {
    TrialSet set = load(data, "uci-gestures.zip", "-keep-rest");
    List<Case> cases =
        each(
            set,
            own -> {
              List<Trial> marked = where(own, Task::isScored);
              List<Trial> heard = isRaw ? own : marked;
              List<Trial> firstFile =
                  where(heard, t -> t.id().session().equals(own.get(0).id().session()));
              int middle =
                  firstFile.size() < heard.size()
                      ? firstFile.size()
                      : heard.indexOf(marked.get(5)) + 1;
              return new Case(
                  own.get(0).id().subject(),
                  marked,
                  heard.subList(0, middle),
                  heard.subList(middle, heard.size()));
            });
    return new Task(set, cases, "200ms", "100ms", "all", isRaw).inThreeFolds();
  }

  /** The arguments list repetitions by their digits. Each rest is shared by the two beside it. */
  private static Task db5(Path data, String labelled, String first, String second)
      throws IOException {
    TrialSet set = load(data, "ninapro/DB5", "-keep-rest");
    List<Case> cases =
        each(
            set,
            own -> {
              List<Trial> pieces = sharingRest(own);
              Function<String, List<Trial>> of =
                  digits -> where(pieces, t -> digits.contains(t.id().repetition()));
              return new Case(
                  own.get(0).id().subject(), of.apply(labelled), of.apply(first), of.apply(second));
            });
    return new Task(set, cases, "255ms", "100ms", "1-8,9-16", true);
  }

  private static List<Trial> sharingRest(List<Trial> trials) {
    List<Trial> pieces = new ArrayList<>();
    for (int t = 0; t < trials.size(); t++) {
      Trial trial = trials.get(t);
      int length = trial.signal().length();
      int middle = t == 0 ? 0 : t == trials.size() - 1 ? length : length / 2;
      if (!trial.movement().equals("rest")) {
        pieces.add(trial);
        continue;
      }
      if (middle > 0) {
        pieces.add(partOf(trials.get(t - 1), trial.slice(0, middle), " after"));
      }
      if (middle < length) {
        pieces.add(partOf(trials.get(t + 1), trial.slice(middle, length), " before"));
      }
    }
    return pieces;
  }

  private static Trial partOf(Trial movement, Trial rest, String side) {
    TrialId id = movement.id();
    return rest.with(
        id.with(id.subject(), id.session(), id.repetition(), id.trial() + side), rest.movement());
  }

  private Task keeping(Predicate<Trial> labelled) {
    return with(cases.stream().map(one -> one.with(where(one.labelled(), labelled))).toList());
  }

  private Task pretrained() {
    List<Trial> others =
        set.trials().stream()
            .filter(t -> t.id().subject().startsWith(PRETRAINING))
            .sorted(IN_ORDER)
            .toList();
    return with(cases.stream().map(one -> one.with(others)).toList());
  }

  /** Person i is in fold i mod 3, and gets the labelled trials of the other two. */
  private Task inThreeFolds() {
    List<List<Trial>> pools =
        Stream.of(0, 1, 2)
            .map(
                fold ->
                    IntStream.range(0, cases.size())
                        .filter(i -> i % 3 != fold)
                        .boxed()
                        .flatMap(i -> cases.get(i).labelled().stream())
                        .toList())
            .toList();
    return with(
        IntStream.range(0, cases.size())
            .mapToObj(i -> cases.get(i).with(pools.get(i % 3)))
            .toList());
  }

  private Task with(List<Case> others) {
    return new Task(set, others, window, step, rings, isRaw);
  }

  private static List<Case> each(TrialSet set, Function<List<Trial>, Case> ofOwnTrials) {
    return Text.inNaturalOrder(set.trials().stream().map(t -> t.id().subject()).toList()).stream()
        .filter(person -> !person.startsWith(PRETRAINING))
        .map(person -> ofOwnTrials.apply(where(set.trials(), t -> t.id().subject().equals(person))))
        .toList();
  }

  private static List<Trial> where(List<Trial> trials, Predicate<Trial> test) {
    return trials.stream().filter(test).toList();
  }

  private static int repetition(Trial trial) {
    return Integer.parseInt(trial.id().repetition());
  }

  private static TrialSet load(Path data, String name, String... options) throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(options);
    loader.setSource(data.resolve(name).toFile());
    return loader.trials();
  }
}
