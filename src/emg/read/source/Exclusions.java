package emg.read.source;

import emg.Warnings;
import emg.read.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files and folders that -exclude passes over. */
final class Exclusions {
  private final Map<String, Pattern> items = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  /** Each item is one or more whole names of a path, with * for any characters in a name. */
  Exclusions(List<String> list) {
    for (String item : list) {
      String path = Names.composed(item).replace('\\', '/').replaceAll("^\\.?/|/$", "");
      items.put(item, Names.pattern("(^|/)", path.split("\\*+", -1), "[^/]*", "(/|$)"));
    }
  }

  /** The value of -exclude for some paths below the source. A comma would part an item. */
  static String naming(List<String> places) {
    return places.stream().map(place -> place.replace(',', '*')).collect(Collectors.joining(","));
  }

  /** Takes a path below the source, so that the folders above it do not count. */
  boolean covers(String relativePath) {
    boolean isCovered = false;
    for (Map.Entry<String, Pattern> item : items.entrySet()) {
      if (item.getValue().matcher("/" + relativePath).find()) {
        used.add(item.getKey());
        isCovered = true;
      }
    }
    return isCovered;
  }

  void warnOfUnused(String source) {
    items.keySet().stream()
        .filter(item -> !used.contains(item))
        .forEach(item -> Warnings.warn(source + ": -exclude '" + item + "' matches no file."));
  }
}
