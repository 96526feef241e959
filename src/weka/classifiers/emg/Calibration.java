package weka.classifiers.emg;

import java.util.List;

/**
 * What came of calibrating on a recording.
 *
 * @param model the calibrated model, or after a refusal the one that calibration started from
 * @param refusal why the recording was not used; empty if it was
 * @param findings how the band seems to sit, a sentence each
 * @param doubts the reasons to check the model before relying on it, a sentence or two each
 * @param places for each channel of the recording, the channel of training whose place it has
 * @param swapped the channels of the recording whose leads are evidently swapped
 * @param rings the channels of each ring that was given or is evident, counted from 0
 */
public record Calibration(
    WindowedClassifier model,
    String refusal,
    List<String> findings,
    List<String> doubts,
    List<String> places,
    List<String> swapped,
    List<List<Integer>> rings) {

  /** Without rings. */
  public Calibration(
      WindowedClassifier model,
      String refusal,
      List<String> findings,
      List<String> doubts,
      List<String> places,
      List<String> swapped) {
    this(model, refusal, findings, doubts, places, swapped, List.of());
  }

  public boolean isRefused() {
    return !refusal.isEmpty();
  }
}
