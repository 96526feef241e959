package weka.emg.study.file;

import emg.EmgException;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.Run;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.emg.SchemeText;
import weka.emg.evaluation.SplitOptions;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;

/** Filters and classifiers as a study file writes them: a class's name, then its options. */
public final class SchemeParser {
  private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])*+\"|(?<!\\S)'[^']*'";
  private static final Pattern QUOTED_OR_BAR = Pattern.compile(QUOTED + "|\\|");

  /** Weka searches its whole class path for each name. */
  private static final Map<String, List<String>> MATCHES = new ConcurrentHashMap<>();

  private SchemeParser() {}

  /** The filters of a chain such as {@code BandPass -low 20 | Notch}. */
  static List<Filter> chain(String text) {
    List<Filter> steps = new ArrayList<>();
    int from = 0;
    for (MatchResult found : QUOTED_OR_BAR.matcher(text).results().toList()) {
      if (found.group().equals("|")) {
        steps.add(read(Filter.class, text.substring(from, found.start())));
        from = found.end();
      }
    }
    steps.add(read(Filter.class, text.substring(from)));
    return Pipeline.of(steps).steps();
  }

  static <T> T read(Class<T> type, String text) {
    String kind = type.getSimpleName().toLowerCase(Locale.ROOT);
    String[] words = words(text);
    if (words.length == 0 || words[0].startsWith("-")) {
      throw new EmgException(
          "a %s's name is missing. Start with one, such as %s.",
          kind, type == Filter.class ? "TimeDomainFeatures" : "PseudoLinearLDA");
    }
    Class<?> named = find(type, kind, words[0]);
    try {
      T scheme = type.cast(named.getConstructor().newInstance());
      SchemeText.set(scheme, Arrays.copyOfRange(words, 1, words.length));
      return scheme;
    } catch (EmgException e) {
      throw e;
    } catch (Exception e) {
      throw new EmgException(
          "%s does not take these options (%s). Its dialog in the Explorer shows the valid"
              + " ones.",
          named.getSimpleName(), String.valueOf(e.getMessage()).strip());
    }
  }

  /** Splits as Weka does, and takes single quotes too, as a shell does. */
  static String[] words(String text) {
    String doubled =
        Pattern.compile(QUOTED)
            .matcher(text)
            .replaceAll(
                quoted -> {
                  String word = quoted.group();
                  return Matcher.quoteReplacement(
                      word.startsWith("'")
                          ? '"' + Utils.backQuoteChars(word.substring(1, word.length() - 1)) + '"'
                          : word);
                });
    try {
      return Utils.splitOptions(doubled);
    } catch (Exception e) {
      throw new EmgException("a quotation mark is not closed. Add the second \".");
    }
  }

  /** A protocol's options, which always say what is held out. */
  public static String write(SplitRule rule) {
    SplitOptions split = new SplitOptions();
    split.follow(rule);
    String options = SchemeText.options(split);
    return options.matches("(.* )?-group.*") ? options : ("-group trial " + options).strip();
  }

  private static Class<?> find(Class<?> type, String kind, String name) {
    String end = name.startsWith(".") ? name : "." + name;
    Optional<Class<?>> direct =
        Stream.concat(Stream.of(name), SchemeText.OWN.stream().map(own -> own + end.substring(1)))
            .flatMap(full -> load(full).stream())
            .findFirst();
    if (direct.isPresent() && !type.isAssignableFrom(direct.get())) {
      throw new EmgException(
          "%s is no %s. Filters go in a features line, and classifiers in a classifier line.",
          name, kind);
    } else if (direct.isPresent()) {
      return direct.get();
    }
    List<String> matches =
        MATCHES.computeIfAbsent(kind + end, any -> Run.findSchemeMatch(type, end, false, true));
    if (matches.size() > 1) {
      throw new EmgException(
          name + " may mean " + String.join(" or ", matches) + ". Write the whole name.");
    }
    return matches.stream()
        .flatMap(full -> load(full).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new EmgException(
                    "there is no %s called %s. Spell it as the Explorer's Choose button does,"
                        + " capitals included, and install its package if it has one.",
                    kind, name));
  }

  private static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(WekaPackageClassLoaderManager.forName(name));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return Optional.empty();
    }
  }
}
