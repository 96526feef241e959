package weka.classifiers.emg;

import emg.Text;
import emg.learn.calibration.Calibrator;
import emg.learn.calibration.Rings;
import emg.learn.calibration.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Judges a recording and its calibration, and says so in plain words. */
record CalibrationWords(
    List<String> channels, List<String> movements, Rings rings, boolean isPooled) {
  private static final double LEAST_SECONDS_A_CLASS = 0.5;
  private static final double LEAST_VARIETY = 0.5;

  /** People differ in how much they vary, so less will do for one whose own contrast is clear. */
  private static final double LEAST_VARIETY_OF_ANOTHER = 0.4;

  private static final double CLEAR_CONTRAST = 3;

  /** Under this, most of a recording's variance is noise from window to window. */
  private static final double LEAST_CONTRAST = 2;

  private static final double LEAST_MARGIN = 0.02;
  private static final double MOST_OVERRULED = 0.25;

  private static final String ADVICE = " Record every movement twice, each held equally long.";
  private static final List<String> NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight");

  /** Why a recording is not fit to calibrate on; empty if it is. */
  String refusal(Calibrator.Heard heard) {
    double needed = LEAST_SECONDS_A_CLASS * movements.size();
    if (heard.seconds() < needed) {
      return Text.format(
          "The recording is too short: it has %.1f s of movement, and %d movements need at least"
              + " %.1f s.%s",
          heard.seconds(), movements.size(), needed, ADVICE);
    }
    boolean isClear = isPooled && heard.contrast() >= CLEAR_CONTRAST;
    double least = isClear ? LEAST_VARIETY_OF_ANOTHER : LEAST_VARIETY;
    if (heard.variety() < least) {
      return Text.format(
          "The recording seems to hold too few of the movements: it varies %.0f%% as much as the"
              + " training recordings, and %.0f%% is needed.%s",
          Math.floor(100 * heard.variety()), 100 * least, ADVICE);
    } else if (heard.contrast() < Math.min(LEAST_CONTRAST, heard.usualContrast() / 2)) {
      return "The recording seems to hold too few of the movements: it changes little more over its"
          + " whole length than from one window to the next."
          + ADVICE;
    }
    return "";
  }

  List<String> findings(Calibrator.Heard heard, Calibrator.Result result) {
    Wiring wiring = result.wiring();
    List<String> findings = new ArrayList<>();
    List<List<Integer>> found = wiring.rings().members();
    found.forEach(ring -> findings.add(turn(ring, wiring)));
    if (found.isEmpty()) {
      findings.add(
          rings.isGuess()
              ? "No turn of the band is evident."
              : "The channels were taken as no ring, so no turn of the band was looked for.");
    } else if (isPooled) {
      findings.add("Turns count from the position that the people of training have in common.");
    }
    List<String> swapped = swapped(wiring);
    findings.add(
        swapped.isEmpty()
            ? "No swapped leads are evident."
            : "The leads of " + list(swapped) + " are swapped.");
    findings.add(
        Text.format(
            "It found %s%s.",
            list(
                IntStream.range(0, movements.size())
                    .mapToObj(
                        c -> Text.format("%.1f s of %s", result.seconds()[c], movements.get(c)))
                    .toList()),
            heard.pauses() == 0
                ? ""
                : Text.format(", and left out %.1f s of pauses", heard.pauses() * heard.step())));
    return findings;
  }

  List<String> doubts(Calibrator.Heard heard, Calibrator.Result result) {
    List<String> doubts = new ArrayList<>();
    if (!refusal(heard).isEmpty()) {
      doubts.add(refusal(heard));
    } else if (heard.variety() < LEAST_VARIETY) {
      doubts.add(
          "The recording varies less than half as much as the training recordings, so movements may"
              + " be missing."
              + ADVICE);
    }
    if (result.wiring().margin() < LEAST_MARGIN) {
      doubts.add(
          Text.format(
              "The turn is doubtful: another fits only %.1f%% worse. A longer recording may settle"
                  + " it.",
              100 * result.wiring().margin()));
    }
    if (result.wiring().isTurnUnclear()) {
      doubts.add(
          "A turn would fit a little better, but channels that are no ring can do that by chance,"
              + " so none was made. If they do lie in order around the limb, calibrate again with"
              + " their ring named.");
    }
    if (!result.isBalanced()) {
      doubts.add(
          "The movements do not seem equally common, or one is missing, so changes of gain were not"
              + " corrected."
              + ADVICE);
    }
    if (result.overruled() > MOST_OVERRULED) {
      doubts.add(
          Text.format(
              "The correction is large: %.0f%% of the windows ended in another movement than was"
                  + " first guessed. Try each movement before relying on the model.",
              100 * result.overruled()));
    }
    return doubts;
  }

  /** For each channel of the recording, the one of training whose place it has. */
  List<String> places(Wiring wiring) {
    String[] places = new String[channels.size()];
    IntStream.range(0, places.length).forEach(c -> places[wiring.sources()[c]] = channels.get(c));
    return List.of(places);
  }

  /** The channels of the recording whose leads are evidently swapped. */
  List<String> swapped(Wiring wiring) {
    return IntStream.range(0, channels.size())
        .filter(c -> wiring.swapped()[c])
        .map(c -> wiring.sources()[c])
        .sorted()
        .mapToObj(channels::get)
        .toList();
  }

  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private String turn(List<Integer> ring, Wiring wiring) {
    int[] sources = wiring.sources();
    int size = ring.size();
    int first = ring.get(0);
    String band =
        size == channels.size()
            ? "The band"
            : "The ring from " + channels.get(first) + " to " + channels.get(ring.get(size - 1));
    int place =
        IntStream.range(0, size)
            .filter(p -> sources[ring.get(p)] == first)
            .findFirst()
            .orElseThrow();
    int next = ring.get((place + 1) % size);
    String example = channels.get(first) + " is where " + channels.get(ring.get(place)) + " was";
    if (sources[next] != ring.get(1)) {
      return Text.format(
          "%s is mirrored, as when worn upside down or on the other arm: %s, and %s where %s was.",
          band,
          example,
          channels.get(ring.get(1)),
          channels.get(ring.get(Math.floorMod(place - 1, size))));
    }
    int steps = Math.min(place, size - place);
    return steps == 0
        ? band + " is not turned, or by less than about half an electrode."
        : Text.format(
            "%s is turned by %s electrode%s: %s.",
            band,
            steps < NUMBERS.size() ? NUMBERS.get(steps) : String.valueOf(steps),
            steps > 1 ? "s" : "",
            example);
  }
}
