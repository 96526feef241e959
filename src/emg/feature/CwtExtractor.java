package emg.feature;

import emg.Parallel;
import emg.transform.ContinuousWavelet;
import emg.transform.Cwt;
import emg.transform.Scales;
import java.util.Arrays;
import java.util.List;

/** Features of each scale of each channel's continuous wavelet transform. */
public final class CwtExtractor extends TransformExtractor {
  private static final long serialVersionUID = 1L;

  private final ContinuousWavelet wavelet;
  private final int[] scales;
  private final SeriesFeatures features;

  /**
   * Describes the features.
   *
   * @param scales ranges and single scales, such as 1-8,12,16
   */
  public CwtExtractor(ContinuousWavelet wavelet, String scales, SeriesFeatures features) {
    this(wavelet, Scales.parse(scales), features.withoutShares());
  }

  private CwtExtractor(ContinuousWavelet wavelet, int[] scales, SeriesFeatures features) {
    this.wavelet = wavelet;
    this.scales = scales;
    this.features = features;
  }

  @Override
  public boolean needsRate() {
    return features.needsRate();
  }

  @Override
  public Extractor at(double rate) {
    return new CwtExtractor(wavelet, scales, features.at(rate));
  }

  @Override
  List<Column> columnsOf(String channel) {
    return Arrays.stream(scales)
        .boxed()
        .flatMap(scale -> features.columns(channel, "s" + scale).stream())
        .map(column -> column.with(column.growth().rough()))
        .toList();
  }

  @Override
  int width() {
    return scales.length * features.width();
  }

  @Override
  Worker worker(int length, double rate) {
    Cwt cwt = new Cwt(wavelet, length);
    double[][] bands = new double[batchSize(length)][length];
    return batch -> {
      cwt.transform(batch.stream().map(Task::x).toArray(double[][]::new));
      for (int s = 0; s < scales.length; s++) {
        Parallel.stopIfInterrupted();
        cwt.coefficients(scales[s], bands);
        int place = s * features.width();
        for (int t = 0; t < batch.size(); t++) {
          features.extract(bands[t], rate, batch.get(t).row(), batch.get(t).offset() + place);
        }
      }
    };
  }
}
