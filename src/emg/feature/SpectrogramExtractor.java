package emg.feature;

import emg.Warnings;
import emg.transform.Frames;
import emg.transform.Spectrogram;
import java.util.Arrays;
import java.util.List;

/** Features of each channel's spectrogram. */
public final class SpectrogramExtractor extends TransformExtractor {
  /** The name of every feature. */
  public static final String ALL_FEATURES = "CM,SE,SSE,ESVD,MNF,MDF,RE,MEAN,VAR,COV";

  private static final long serialVersionUID = 1L;

  private final Frames frames;
  private final SpectrogramFeature[] features;
  private transient boolean hasWarned;

  /**
   * Describes the features.
   *
   * @param features names, separated by commas or plus signs
   */
  public SpectrogramExtractor(Frames frames, String features) {
    this.frames = frames;
    this.features = SpectrogramFeature.parse(features);
  }

  @Override
  List<Column> columnsOf(String channel) {
    return Arrays.stream(features)
        .map(feature -> new Column(channel, "spec_" + feature, Column.Range.NON_NEGATIVE, false))
        .toList();
  }

  @Override
  int width() {
    return features.length;
  }

  @Override
  Worker worker(int length, double rate) {
    if (length < frames.size(rate)) {
      warnOfPadding();
    }
    SpectrogramFormulas formulas = new SpectrogramFormulas(new Spectrogram(frames, length, rate));
    return batch -> batch.forEach(task -> write(formulas, task));
  }

  private void write(SpectrogramFormulas formulas, Task task) {
    double total = formulas.load(task.x());
    boolean hasPower = total >= Double.MIN_NORMAL && Double.isFinite(total);
    // Silence gives 0 throughout, and an overflow is passed on to be reported.
    double otherwise = Double.isFinite(total) ? 0 : total;
    for (int f = 0; f < features.length; f++) {
      task.row()[task.offset() + f] = hasPower ? features[f].of(formulas) : otherwise;
    }
  }

  /** Once only, but in whichever batch the first short signal comes. */
  private synchronized void warnOfPadding() {
    if (!hasWarned) {
      hasWarned = true;
      Warnings.warn(
          "SpectrogramFeatures: trials or windows shorter than the frame of %s are padded with"
              + " zeros, which lowers their power and leaves ESVD at 0. Use a shorter -frame.",
          frames.length());
    }
  }
}
