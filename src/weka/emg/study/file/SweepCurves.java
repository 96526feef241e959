package weka.emg.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import weka.emg.study.report.CellName;
import weka.emg.study.report.Layout;
import weka.emg.study.report.Section;

/** A curve for each pair of braces in a study file's feature sets and classifiers. */
final class SweepCurves {
  private SweepCurves() {}

  static List<Section> of(StudyFile file) {
    List<Section> curves = new ArrayList<>();
    add(curves, file.features(), file.classifierNames(), CellName::new);
    add(curves, file.classifiers(), file.featureNames(), (own, set) -> new CellName(set, own));
    return curves;
  }

  /** Lines that sweep the same values of an option share a chart. */
  private static <T> void add(
      List<Section> curves,
      List<DeclaredScheme<T>> declared,
      List<String> partners,
      BiFunction<String, String, CellName> pipeline) {
    record Axis(String option, List<String> values) {}
    Map<Axis, Map<String, Map<String, CellName>>> charts = new LinkedHashMap<>();
    for (DeclaredScheme<T> own : declared) {
      for (int d = 0; d < own.sweep().values().size(); d++) {
        List<String> others = new ArrayList<>(own.sweep().values());
        String value = others.remove(d);
        others.add(0, own.entry().name());
        Axis axis = new Axis(own.sweep().options().get(d), values(declared, own, d));
        for (String partner : axis.values.size() > 1 ? partners : List.<String>of()) {
          charts
              .computeIfAbsent(axis, any -> new LinkedHashMap<>())
              .computeIfAbsent(
                  pipeline.apply(String.join(" ", others), partner).toString(),
                  any -> new HashMap<>())
              .put(value, pipeline.apply(own.name(), partner));
        }
      }
    }
    charts.forEach(
        (axis, series) ->
            curves.add(
                Section.curves(
                    "The effect of " + axis.option,
                    new Layout(
                        axis.option,
                        axis.values,
                        List.copyOf(series.keySet()),
                        (value, line) -> series.get(line).get(value)))));
  }

  private static <T> List<String> values(
      List<DeclaredScheme<T>> declared, DeclaredScheme<T> own, int braces) {
    return declared.stream()
        .filter(other -> other.entry().number() == own.entry().number())
        .map(other -> other.sweep().values().get(braces))
        .distinct()
        .toList();
  }
}
