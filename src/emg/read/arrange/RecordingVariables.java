package emg.read.arrange;

import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the variables that an option, or their own names, make a recording's labels, times or ids.
 */
record RecordingVariables(
    StoredRecording recording, NearbyVariables around, StatedFacts facts, ReadOptions options) {
  List<Variable> find(String item) {
    return around.nearest(recording, VariableReader.matcher(item));
  }

  /** The variables that -label names, or else those that are called labels. */
  List<Variable> labels() {
    if (!options.label().isEmpty()) {
      return options.namesLabel() ? find(options.label()) : List.of();
    }
    List<Variable> plain =
        called(v -> NameHints.plain(v.ownName()).equals(Optional.of(Role.LABEL)));
    List<Variable> all =
        plain.isEmpty()
            ? called(v -> NameHints.role(v.ownName()).equals(Optional.of(Role.LABEL)))
            : plain;
    return all.stream()
        .filter(
            v ->
                part(v).isEmpty()
                    || part(recording.first()).isEmpty()
                    || part(v).equals(part(recording.first())))
        .toList();
  }

  /** The labels of X_test are y_test, not y_train. */
  private static String part(Variable variable) {
    return Stream.of("train", "test", "val")
        .filter(part -> variable.isCalled(".*" + part + ".*"))
        .findFirst()
        .orElse("");
  }

  /** A single number with a name in the plural is a count. */
  List<Variable> called(Predicate<Variable> test) {
    return around.nearest(
        recording,
        v ->
            v.isVector()
                && test.test(v)
                && !(v.size() == 1 && v.isNumeric() && v.isCalled(".*[^su]s|y"))
                && !facts.sources().containsKey(v));
  }

  boolean isAsked(Variable variable) {
    return options.namedColumns().stream().anyMatch(item -> find(item).contains(variable));
  }
}
