package weka.emg.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells schemes apart in the Analyse tab, where a column's heading is the first few letters of the
 * scheme's class name. A scheme that would look like another gets a short tag in front of it.
 */
public final class ColumnHeadings {
  /** What a heading has room for, beside a number of one digit. */
  private static final int WIDTH = 5;

  private final Map<String, String> names = new HashMap<>();

  /** Each heading in use, with the words of its scheme. */
  private final Map<String, List<String>> taken = new HashMap<>();

  /**
   * The name for a scheme that comes after those seen so far. A tag is its first word that sets it
   * apart.
   *
   * @param options everything else that identifies the scheme
   */
  public String next(String className, String options) {
    return names.computeIfAbsent(
        className + " " + options,
        scheme -> {
          List<String> words = words(scheme);
          List<String> rival = taken.putIfAbsent(heading(className, WIDTH), words);
          if (rival == null) {
            return className;
          }
          int same = 0;
          while (same < Math.min(words.size() - 1, rival.size())
              && words.get(same).equals(rival.get(same))) {
            same++;
          }
          return tagged(className, start(words.get(same), WIDTH), WIDTH, words);
        });
  }

  /**
   * The names for schemes that are all known. Tags come from the parts of their own names that
   * vary.
   *
   * @param parts for each scheme, the names of its feature set and classifier
   */
  public static List<String> of(List<String> classNames, List<List<String>> parts) {
    int width = WIDTH + 1 - String.valueOf(classNames.size()).length();
    if (classNames.stream().map(name -> heading(name, width)).distinct().count()
        == classNames.size()) {
      return classNames;
    }
    List<List<String>> varying =
        IntStream.range(0, parts.get(0).size())
            .mapToObj(k -> withoutCommonWords(parts.stream().map(own -> own.get(k)).toList()))
            .filter(column -> Set.copyOf(column).size() > 1)
            .toList();
    ColumnHeadings headings = new ColumnHeadings();
    List<String> tagged = new ArrayList<>();
    for (int i = 0; i < classNames.size(); i++) {
      StringBuilder tag = new StringBuilder();
      for (int k = 0; k < varying.size(); k++) {
        int left = varying.size() - k;
        tag.append(start(varying.get(k).get(i), (width - tag.length() + left - 1) / left));
      }
      tagged.add(headings.tagged(classNames.get(i), tag.toString(), width, List.of()));
    }
    return tagged;
  }

  /** A tag that is in use gets a number in place of its end. */
  private String tagged(String className, String tag, int width, List<String> words) {
    String name = tag + ":" + className;
    for (int n = 2; taken.putIfAbsent(heading(name, width), words) != null; n++) {
      name = start(tag, width - String.valueOf(n).length()) + n + ":" + className;
    }
    return name;
  }

  private static List<String> withoutCommonWords(List<String> names) {
    List<List<String>> words = names.stream().map(ColumnHeadings::words).toList();
    Set<String> common = new HashSet<>(words.get(0));
    words.forEach(common::retainAll);
    return words.stream()
        .map(
            own ->
                own.stream().filter(word -> !common.contains(word)).collect(Collectors.joining()))
        .toList();
  }

  /** Without what would make Weka quote the name. A dot stays only within a number. */
  private static List<String> words(String text) {
    return Arrays.stream(text.split("(?:[^\\p{L}\\d.]|(?<!\\d)\\.|\\.(?!\\d))+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static String heading(String name, int width) {
    return start(name.replace("weka.classifiers.", ""), width);
  }

  private static String start(String text, int length) {
    return text.substring(0, Math.max(0, Math.min(text.length(), length)));
  }
}
