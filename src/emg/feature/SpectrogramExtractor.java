package emg.feature;

import emg.signal.Length;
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

  /** False in what releases up to 1.1.0 saved, which pad a short series with zeros. */
  private final boolean shortensFrames;

  /**
   * Describes the features.
   *
   * @param features names, separated by commas or plus signs
   */
  public SpectrogramExtractor(Frames frames, String features) {
    this.frames = frames;
    shortensFrames = true;
    this.features = SpectrogramFeature.parse(features);
  }

  @Override
  List<Column> columnsOf(String channel) {
    return Arrays.stream(features)
        .map(
            feature ->
                new Column(
                    channel, "spec_" + feature, Column.Range.NON_NEGATIVE, false, feature.growth()))
        .toList();
  }

  @Override
  int width() {
    return features.length;
  }

  @Override
  Worker worker(int length, double rate) {
    boolean isShort = shortensFrames && length > 1 && length < frames.size(rate);
    Frames own = isShort ? new Frames(new Length("-frame", length, true), 0) : frames;
    SpectrogramFormulas formulas = new SpectrogramFormulas(new Spectrogram(own, length, rate));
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
}
