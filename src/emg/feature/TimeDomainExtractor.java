package emg.feature;

import emg.Parallel;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import java.util.List;

/** Features of each channel's samples. With HIST, it must be fitted before use. */
public final class TimeDomainExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  /** From this many samples on, a signal's channels are worth threads of their own. */
  private static final int LONG = 1 << 15;

  private final SeriesFeatures features;
  private final Histogram[] histograms;

  /** Reads the {@link FeatureNames}. The order is that of AR and CC. */
  public TimeDomainExtractor(String names, double threshold, int arOrder) {
    this(SeriesFeatures.parseForSamples(names, threshold, arOrder), null);
  }

  private TimeDomainExtractor(SeriesFeatures features, Histogram[] histograms) {
    this.features = features;
    this.histograms = histograms;
  }

  @Override
  public List<Column> columns(List<String> channels) {
    return channels.stream().flatMap(channel -> features.columns(channel, "").stream()).toList();
  }

  @Override
  public boolean needsRate() {
    return features.needsRate();
  }

  @Override
  public Extractor at(double rate) {
    return new TimeDomainExtractor(features.at(rate), null);
  }

  @Override
  public Extractor fit(RowBatch batch) {
    return features.needsHistogram()
        ? new TimeDomainExtractor(features, Histogram.fit(batch))
        : this;
  }

  @Override
  public void extract(Signal window, double[] row) {
    extract(window, Windows.WHOLE.on(window), new double[][] {row});
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    Parallel.forEach(
        trial.channelCount(),
        trial.length() < LONG ? 1 : Parallel.ALL_CORES,
        c -> {
          Histogram bins = histograms == null ? null : histograms[c];
          features.extract(trial.channel(c), trial.rate(), grid, bins, rows, c * features.width());
        });
  }

  @Override
  public boolean learns() {
    return features.needsHistogram();
  }
}
