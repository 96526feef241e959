package emg.read.source;

import emg.EmgException;
import emg.Warnings;
import emg.read.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes ids and labels from the end of a path: {@code S{subject}/{class}_{repetition}.csv}. */
public final class PathPattern {
  static final String SUBJECT = "subject";
  static final String SESSION = "session";
  static final String REPETITION = "repetition";
  static final String CLASS = "class";
  static final String CHANNEL = "channel";
  static final List<String> KNOWN_FIELDS = List.of(SUBJECT, SESSION, REPETITION, CLASS, CHANNEL);

  /** The table's other attributes. */
  private static final List<String> TAKEN = List.of("trial", "rate", "signal", "targets");

  private static final Pattern TOKEN = Pattern.compile("\\{([^{}]*)}|\\*+|[^{}*]+|[{}]");
  private static final String ANYTHING = "[^/]+?";

  /** So that in wrist_flexion_1 the repetition is 1, and in fist_rep_1 it is rep_1. */
  private static final String COUNT =
      "(?:(?:r|rep|repetition|t|trial|take|run)[-_ ])?\\d[^/]*?|[\\p{L}\\d]+?";

  private static final String WORD_EDGE = "(?:(?<!\\p{L})|(?!\\p{L}))(?:(?<!\\d)|(?!\\d))";

  /** Where a field may end that touches another, the likeliest first. */
  private static final List<String> EDGES =
      List.of(
          "(?:(?<=\\d)(?!\\d)|(?<!\\d)(?=\\d))",
          "(?:" + WORD_EDGE + "|(?-i:(?<=\\p{Ll})(?=\\p{Lu})))",
          "");

  private final String written;
  private final List<String> fields = new ArrayList<>();
  private final List<Variant> variants = new ArrayList<>();
  private String splitBlindly;

  /** One way to match. A blind one cuts between touching fields wherever it first can. */
  private record Variant(Pattern regex, boolean isBlind) {}

  /** A blank pattern matches every path. */
  PathPattern(String pattern) {
    written = pattern;
    String text = Names.composed(pattern).replace('\\', '/').replaceFirst("^\\.?/", "");
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    for (String edge : EDGES) {
      for (String repetition : List.of(COUNT, ANYTHING)) {
        String regex = text.isEmpty() ? "" : translate(tokens, edge, repetition);
        if (variants.stream().noneMatch(known -> known.regex().pattern().equals(regex))) {
          int flags = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
          variants.add(new Variant(Pattern.compile(regex, flags), edge.isEmpty()));
        }
      }
    }
  }

  /** Rejects a pattern that is not well formed. */
  public static void check(String pattern) {
    new PathPattern(pattern).match("");
  }

  /** Whether a path, with forward slashes, would be read under a pattern. */
  public static boolean matches(String pattern, String path) {
    return new PathPattern(pattern).match(Names.composed(path)).isPresent();
  }

  /** The value of each field in the pattern's order, if the path matches. */
  Optional<Map<String, String>> match(String path) {
    return find(path)
        .map(
            found -> {
              Map<String, String> values = new LinkedHashMap<>();
              fields.forEach(field -> values.put(field, found.group(fields.indexOf(field) + 1)));
              return values;
            });
  }

  /** The folders before the part of a path that matches. */
  String above(String path) {
    return path.substring(0, find(path).orElseThrow().start());
  }

  /** A path that matches, with the values of {channel} cut out. */
  String withoutChannel(String path) {
    MatchResult found = find(path).orElseThrow();
    int group = fields.indexOf(CHANNEL) + 1;
    return path.substring(0, found.start(group)) + path.substring(found.end(group));
  }

  /** Warns of misspelt fields, and of the matches so far that were guesses. */
  void warnOfDoubts() {
    if (splitBlindly != null) {
      Warnings.warn(
          "-pattern '%s' has fields that touch, and nothing in %s shows where one ends, so it"
              + " was read as %s. If that is wrong, put the characters between them into the"
              + " pattern, or pass over the file with -exclude.",
          written, splitBlindly, match(splitBlindly).orElseThrow());
    }
    for (String field : fields) {
      for (String known : KNOWN_FIELDS) {
        if (!field.equals(known)
            && shortened(field).anyMatch(shortened(known).toList()::contains)) {
          Warnings.warn(
              "{%s} in -pattern is a further id. If the %s is meant, write {%2$s}.", field, known);
        }
      }
    }
  }

  /** A word, and what is left of it without each one of its letters. */
  private static Stream<String> shortened(String word) {
    return Stream.iterate(0, i -> i <= word.length(), i -> i + 1)
        .map(i -> word.substring(0, i) + word.substring(Math.min(i + 1, word.length())));
  }

  private Optional<MatchResult> find(String path) {
    for (Variant variant : variants) {
      Matcher matcher = variant.regex().matcher(path);
      if (matcher.find()) {
        splitBlindly = variant.isBlind() && splitBlindly == null ? path : splitBlindly;
        return Optional.of(matcher.toMatchResult());
      }
    }
    return Optional.empty();
  }

  private String translate(List<MatchResult> tokens, String edge, String repetition) {
    StringBuilder regex = new StringBuilder("(?:^|/)");
    fields.clear();
    for (int t = 0; t < tokens.size(); t++) {
      MatchResult token = tokens.get(t);
      MatchResult next = t + 1 < tokens.size() ? tokens.get(t + 1) : null;
      boolean beforeField = next != null && isField(next);
      if (!isField(token)) {
        regex.append(isStar(token) ? "[^/]*" : literal(token.group()));
        regex.append(isStar(token) && beforeField && !edge.isEmpty() ? WORD_EDGE : "");
        continue;
      }
      String field = name(token.group(1));
      if (fields.contains(field)) {
        regex.append("(?:\\").append(fields.indexOf(field) + 1).append(')');
      } else {
        fields.add(field);
        // Of S01fist, {subject}{class} takes S01; of 2grip1, {repetition}{class} takes 2.
        String other = beforeField && !edge.isEmpty() ? "[^/]+" : ANYTHING;
        regex.append('(').append(field.equals(REPETITION) ? repetition : other).append(')');
      }
      if (next != null && isStar(next) && !edge.isEmpty()) {
        regex.append(WORD_EDGE);
      } else if (beforeField) {
        regex.append(edge);
      }
    }
    return regex + "$";
  }

  private static boolean isField(MatchResult token) {
    return token.group(1) != null;
  }

  private static boolean isStar(MatchResult token) {
    return token.group().startsWith("*");
  }

  private String literal(String text) {
    if (text.matches("[{}]")) {
      throw new EmgException(
          "-pattern '"
              + written
              + "' has an unpaired brace. Write fields as {subject}, {session}, {repetition} or"
              + " {class}.");
    }
    return Pattern.quote(text);
  }

  private static String name(String field) {
    String lower = field.strip().toLowerCase(Locale.ROOT);
    if (TAKEN.contains(lower) || !lower.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw new EmgException(
          "-pattern cannot have the field {%s}. Use one of %s, or for a further id any word but"
              + " %s.",
          field, String.join(", ", KNOWN_FIELDS), String.join(", ", TAKEN));
    }
    return KNOWN_FIELDS.contains(lower) ? lower : field.strip();
  }
}
