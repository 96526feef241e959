package weka.emg.study.report;

import emg.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.emg.Configurable;
import weka.emg.SchemeText;
import weka.filters.emg.FeatureUnion;
import weka.filters.emg.TimeDomainFeatures;

/** Filters and classifiers in words, from their own options. */
final class SchemeWords {
  private static final int MOST_VALUES = 8;

  /** Options that change no result. */
  private static final Set<String> SILENT =
      Set.of("-keep-ids", "-threads", "-batch-size", "-num-decimal-places", "-num-slots");

  private SchemeWords() {}

  /** Schemes of one class, as in "BandPass (low 20 or 30; high 450)". */
  static String of(List<?> schemes) {
    Object first = schemes.get(0);
    String name = first.getClass().getSimpleName();
    if (!(first instanceof Configurable)) {
      List<String> options =
          schemes.stream()
              .map(
                  own ->
                      own instanceof OptionHandler handler
                          ? Utils.joinOptions(handler.getOptions())
                          : "")
              .distinct()
              .toList();
      return Text.format(
          "Weka's %s (%s)",
          name,
          options.equals(List.of(""))
              ? "default settings"
              : alternatives(
                  options.stream()
                      .map(own -> own.isEmpty() ? "defaults" : SchemeText.plain(own))
                      .toList()));
    }
    List<Map<String, String>> all =
        schemes.stream().map(own -> values((Configurable) own)).toList();
    List<String> options = new ArrayList<>();
    for (String flag : all.stream().flatMap(own -> own.keySet().stream()).distinct().toList()) {
      List<String> values =
          all.stream().map(own -> own.getOrDefault(flag, "off")).distinct().toList();
      String option = flag.substring(1).replace('-', ' ');
      options.add(
          flag.matches("-F|--")
              ? alternatives(values)
              : values.equals(List.of("on")) ? option : option + " " + alternatives(values));
    }
    return name + (options.isEmpty() ? "" : " (" + String.join("; ", options) + ")");
  }

  /** As in "a, b and c". */
  static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  private static String alternatives(List<String> values) {
    return values.size() > MOST_VALUES
        ? Text.format("%s or one of %d others", values.get(0), values.size() - 1)
        : String.join(" or ", values);
  }

  private static Map<String, String> values(Configurable scheme) {
    Map<String, String> values = new LinkedHashMap<>();
    for (List<String> option : SchemeText.grouped(scheme)) {
      String value =
          option.size() == 1
              ? "on"
              : SchemeText.plain(String.join(" ", option.subList(1, option.size())));
      if (!SILENT.contains(option.get(0))) {
        values.merge(option.get(0), value, (before, next) -> before + " and " + next);
      }
    }
    if (scheme instanceof TimeDomainFeatures own) {
      List<String> names =
          own.extractor().columns(List.of("")).stream().map(column -> column.feature()).toList();
      // A group's name is spelt out, unless that takes a histogram's every bin.
      if (names.size() <= MOST_VALUES) {
        values.put("-features", String.join("+", names));
      }
    } else if (scheme instanceof FeatureUnion union) {
      values.put(
          "-F",
          list(Arrays.stream(union.getFilters()).map(own -> of(List.of(own))).toList(), "and"));
    }
    return values;
  }
}
