package emg.read.arrange;

import emg.read.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The variables that may say something about a recording: those in its own struct or group and in
 * any around it, but none in another recording's.
 */
final class NearbyVariables {
  /** The other variables, by the longest path that they share with a recording's array. */
  private final Map<List<String>, List<Variable>> byPlace = new HashMap<>();

  NearbyVariables(List<Variable> variables, List<StoredRecording> recordings) {
    Set<Variable> arrays =
        recordings.stream().flatMap(r -> r.arrays().stream()).collect(Collectors.toSet());
    Set<List<String>> places = new HashSet<>();
    for (Variable array : arrays) {
      for (int depth = 0; depth <= array.path().size(); depth++) {
        places.add(array.path().subList(0, depth));
      }
    }
    Map<List<String>, List<List<String>>> byIndices =
        arrays.stream()
            .collect(
                Collectors.groupingBy(
                    Variable::indices, Collectors.mapping(Variable::path, Collectors.toList())));
    for (Variable variable : variables) {
      List<String> path = variable.path();
      int depth = path.size();
      while (!places.contains(path.subList(0, depth))) {
        depth--;
      }
      List<String> shared = path.subList(0, depth);
      // labels{2} goes with data{2}.
      List<List<String>> owners =
          path.subList(depth, path.size()).stream().noneMatch(Variable::isIndex)
              ? List.of(shared)
              : byIndices.getOrDefault(variable.indices(), List.of()).stream()
                  .filter(owner -> Collections.indexOfSubList(owner, shared) == 0)
                  .toList();
      if (owners.size() == 1 && !arrays.contains(variable)) {
        byPlace.computeIfAbsent(owners.get(0), any -> new ArrayList<>()).add(variable);
      }
    }
  }

  /** The variables that pass a test, of those that lie nearest to the recording. */
  List<Variable> nearest(StoredRecording recording, Predicate<Variable> test) {
    List<String> path = recording.first().path();
    for (int depth = path.size(); depth >= 0; depth--) {
      List<Variable> found =
          byPlace.getOrDefault(path.subList(0, depth), List.of()).stream().filter(test).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
