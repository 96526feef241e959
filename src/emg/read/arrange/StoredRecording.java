package emg.read.arrange;

import emg.read.Variable;
import java.util.List;

/**
 * The signal of one recording in a store: one array, or vectors that are a channel each.
 *
 * @param home the path of the cell, struct or group that is its own
 */
record StoredRecording(List<String> home, List<Variable> arrays) {
  Variable first() {
    return arrays.get(0);
  }
}
