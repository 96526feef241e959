package emg.read.source;

import emg.read.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposes a -pattern from the parts in which the paths of recordings differ. */
public final class PatternGuess {
  private static final Pattern RUN = Pattern.compile("\\d+|\\D+");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|[^\\p{L}\\p{M}]");
  private static final Pattern SESSIONS =
      Pattern.compile("(?i)(train|test|val|eval|pre|post|day|session|before|after).*");
  private static final Map<String, String> HINTS =
      Map.of(
          "subject", "s|sub|subj|subject|p|participant|person|patient|user|id",
          "session", "ses|sess|session|d|day|visit|week",
          "repetition", "r|rep|repetition|t|trial|take|run",
          "class", "c|class|g|gesture|m|mov|movement|motion|label",
          "channel", "ch|chan|channel|sensor|electrode",
          "position", "pos|position");

  /** Longer numbers are dates and times. */
  private static final int MOST_DIGITS = 3;

  private static final int MOST_STRAY = 2;

  private final List<Part> parts = new ArrayList<>();

  /** A piece of the paths: its value in each, and what stands for it in the pattern. */
  private static final class Part {
    private final List<String> values;
    private final boolean isFolder;
    private String text;

    Part(List<String> values, boolean isFolder) {
      this.values = values;
      this.isFolder = isFolder;
      text = distinct(values) == 1 ? values.get(0).replaceAll("[{}]", "*") : null;
    }

    boolean isNumber() {
      return values.stream().allMatch(value -> value.matches("\\d+"));
    }
  }

  private PatternGuess() {}

  /**
   * A pattern for most of the paths, if they differ in anything that a field could be.
   *
   * @param paths below the source, with forward slashes
   * @param areLabelled whether the files hold labels, so that the paths need not
   */
  public static Optional<String> of(List<String> paths, boolean areLabelled) {
    List<List<String>> names =
        commonest(paths.stream().map(path -> List.of(path.split("/"))).toList(), List::size);
    if (names.size() < 2) {
      return Optional.empty();
    }
    names = commonest(names, path -> extension(last(path)));
    List<List<String>> alike = commonest(names, path -> shape(stem(path)));
    boolean areStray =
        names.size() - alike.size() <= MOST_STRAY || !areInPieces(map(names, PatternGuess::stem));
    names = areStray && alike.size() >= 0.75 * names.size() ? alike : names;
    PatternGuess guess = new PatternGuess();
    for (int level = 0; level < names.get(0).size() - 1; level++) {
      List<String> folders = column(names, level);
      if (distinct(folders) > 1 || !guess.parts.isEmpty()) {
        guess.addFolder(folders);
      }
    }
    guess.addName(names.stream().map(PatternGuess::stem).toList());
    guess.nameParts(areLabelled);
    // In 3DC's names the repetition follows the word "gesture".
    String pattern =
        guess.parts.stream()
            .map(part -> part.text)
            .collect(Collectors.joining())
            .replace(
                "3dc_EMG_gesture_{class}_{repetition}", "3dc_EMG_gesture_{repetition}_{class}");
    return Optional.of(pattern.replaceAll("\\*([-_. T]*\\*)+", "*") + extension(last(names.get(0))))
        .filter(text -> text.contains("{"));
  }

  /** A folder is one field, after any letters that all start with before a number. */
  private void addFolder(List<String> names) {
    String start = names.get(0).replaceFirst("\\d+$", "");
    if (names.stream().allMatch(name -> name.matches(Pattern.quote(start) + "\\d+"))) {
      addText(start);
      parts.add(new Part(map(names, name -> name.substring(start.length())), true));
    } else {
      parts.add(new Part(names, true));
    }
    addText("/");
  }

  private void addName(List<String> stems) {
    if (distinct(map(stems, PatternGuess::shape)) == 1) {
      addRuns(stems);
    } else if (areInPieces(stems)) {
      List<List<String>> pieces = map(stems, stem -> List.of(stem.split("_")));
      for (int p = 0; p < pieces.get(0).size(); p++) {
        addText(p == 0 ? "" : "_");
        if (distinct(map(column(pieces, p), PatternGuess::shape)) == 1) {
          addRuns(column(pieces, p));
        } else {
          parts.add(new Part(column(pieces, p), false));
        }
      }
    } else {
      addText("*");
    }
  }

  /** Whether underscores part all the names into as many pieces. */
  private static boolean areInPieces(List<String> stems) {
    return stems.stream().allMatch(stem -> stem.matches("[^_]+(_[^_]+)+"))
        && distinct(map(stems, stem -> stem.split("_").length)) == 1;
  }

  /** Takes names in which numbers and words alternate alike. */
  private void addRuns(List<String> stems) {
    List<List<String>> runs = map(stems, stem -> split(RUN, stem));
    for (int r = 0; r < runs.get(0).size(); r++) {
      addWords(map(column(runs, r), run -> run.matches("\\d+") ? List.of(run) : split(WORD, run)));
    }
  }

  /** Words are one field, as in wrist_flexion, unless each occurs with each, as in anna_fist. */
  private void addWords(List<List<String>> words) {
    int shortest = words.stream().mapToInt(List::size).min().orElseThrow();
    int front = 0;
    while (front < shortest - 1 && distinct(column(words, front)) == 1) {
      addText(words.get(0).get(front++));
    }
    int back = 0;
    while (front + back < shortest - 1 && distinct(column(words, -1 - back)) == 1) {
      back++;
    }
    int from = front;
    int cut = back;
    List<List<String>> middle = map(words, each -> each.subList(from, each.size() - cut));
    List<String> whole = map(middle, each -> String.join("", each));
    if (shortest - front - back >= 3 && distinct(column(middle, 1)) == 1 && isCrossed(middle)) {
      parts.add(new Part(column(middle, 0), false));
      addText(middle.get(0).get(1));
      addWords(map(middle, each -> each.subList(2, each.size())));
    } else {
      parts.add(new Part(whole, false));
    }
    IntStream.range(-back, 0).forEach(i -> addText(column(words, i).get(0)));
  }

  private static boolean isCrossed(List<List<String>> words) {
    List<List<String>> rests = map(words, each -> each.subList(2, each.size()));
    return distinct(words) > 0.75 * distinct(column(words, 0)) * distinct(rests);
  }

  private void addText(String text) {
    parts.add(new Part(List.of(text), false));
  }

  private void nameParts(boolean areLabelled) {
    List<String> taken = new ArrayList<>(areLabelled ? List.of("class") : List.of());
    Map<Part, Part> echoes = new LinkedHashMap<>();
    for (Part part : open(each -> true)) {
      Part first = open(each -> each.values.equals(part.values)).get(0);
      if (first != part) {
        echoes.put(part, first);
        part.text = "*";
      }
    }
    nameByHints(taken);
    nameLast("class", part -> part.values.stream().noneMatch(v -> v.matches(".*\\d.*")), taken);
    if (!taken.contains("class") && open(part -> true).size() == 1) {
      nameLast("class", part -> true, taken);
    }
    nameLast("repetition", part -> part.isNumber() && !part.isFolder && !areLabelled, taken);
    nameLast("class", part -> true, taken);
    for (String field : List.of("subject", "session")) {
      open(part -> true).stream().findFirst().ifPresent(part -> name(part, field, taken));
    }
    open(part -> true).forEach(part -> part.text = "*");
    echoes.forEach((echo, first) -> echo.text = first.text);
  }

  /** Goes by the word before a part, or by its values. A file's name counts before its folders. */
  private void nameByHints(List<String> taken) {
    for (int p = parts.size() - 1; p >= 0; p--) {
      Part part = parts.get(p);
      String before =
          parts.subList(0, p).stream()
              .map(each -> each.text == null ? "/" : each.text)
              .collect(Collectors.joining());
      String word = before.replaceFirst("(?s)^.*?(\\p{L}*)[-_ .]?$", "$1");
      if (part.text == null && isDate(part)) {
        part.text = "*";
      } else if (part.text == null && part.values.stream().allMatch(SESSIONS.asMatchPredicate())) {
        name(part, "session", taken);
      }
      HINTS.forEach(
          (field, hints) -> {
            if (part.text == null && word.matches("(?i)" + hints)) {
              name(part, field, taken);
            }
          });
    }
  }

  /** A long number, or one of the short ones that follow it. */
  private boolean isDate(Part part) {
    for (int p = parts.indexOf(part); p >= 0 && parts.get(p).isNumber(); p -= 2) {
      List<String> values = parts.get(p).values;
      if (values.stream().allMatch(value -> value.length() > MOST_DIGITS)) {
        return !part.isFolder;
      } else if (p == 0 || !values.stream().allMatch(value -> value.length() == 2)) {
        break;
      }
    }
    return false;
  }

  private void nameLast(String field, Predicate<Part> fits, List<String> taken) {
    List<Part> fitting = open(fits);
    if (!fitting.isEmpty()) {
      name(last(fitting), field, taken);
    }
  }

  private static void name(Part part, String field, List<String> taken) {
    if (!taken.contains(field)) {
      taken.add(field);
      part.text = "{" + field + "}";
    }
  }

  private List<Part> open(Predicate<Part> fits) {
    return parts.stream().filter(part -> part.text == null).filter(fits).toList();
  }

  private static String shape(String name) {
    return name.replaceAll("\\D+", "a").replaceAll("\\d+", "0");
  }

  private static String stem(List<String> path) {
    return InputFile.withoutExtension(last(path));
  }

  private static String extension(String name) {
    return name.substring(InputFile.withoutExtension(name).length()).toLowerCase(Locale.ROOT);
  }

  private static List<String> split(Pattern token, String text) {
    return token.matcher(text).results().map(MatchResult::group).toList();
  }

  /** The largest group of items that agree in something. */
  private static <T> List<T> commonest(List<T> items, Function<T, ?> key) {
    var groups =
        items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return items.isEmpty()
        ? items
        : Collections.max(groups.values(), Comparator.comparing(List::size));
  }

  /** One item of each row, counted from its end if the index is negative. */
  private static List<String> column(List<List<String>> rows, int index) {
    return map(rows, row -> row.get(index < 0 ? row.size() + index : index));
  }

  private static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    return items.stream().map(function).toList();
  }

  private static long distinct(List<?> items) {
    return items.stream().distinct().count();
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
