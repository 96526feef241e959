package emg.feature;

import emg.EmgException;
import emg.Text;
import emg.transform.Band;
import emg.transform.BandSet;
import emg.transform.Dwt;
import emg.transform.Wavelet;
import emg.transform.WaveletPackets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Features of the bands of each channel's discrete wavelet transform, or of its packets. */
public final class WaveletExtractor extends TransformExtractor {
  private static final long serialVersionUID = 1L;

  private final Wavelet wavelet;
  private final int levels;
  private final BandSet bands;
  private final boolean reconstruct;
  private final SeriesFeatures features;

  /** 0 until it is first needed. */
  private transient volatile int width;

  /**
   * One band.
   *
   * @param halvings how often the signal's rate is halved in the series that the features are of
   */
  private record Part(String name, int halvings, SeriesFeatures features) {}

  /** Transforms a signal, and gives the series of each part in turn. */
  private interface Splitter {
    IntFunction<double[]> split(double[] x);
  }

  /**
   * Describes the features.
   *
   * @param reconstruct whether they are of the rebuilt bands, not of the coefficients
   */
  public WaveletExtractor(
      Wavelet wavelet, int levels, BandSet bands, boolean reconstruct, SeriesFeatures features) {
    if (bands == BandSet.PACKETS) {
      WaveletPackets.requireLevels(levels);
    } else {
      Dwt.requireLevels(levels);
    }
    this.wavelet = wavelet;
    this.levels = levels;
    this.bands = bands;
    this.reconstruct = reconstruct;
    this.features =
        bands == BandSet.PACKETS || bands == BandSet.STANDARD ? features : features.withoutShares();
  }

  @Override
  public boolean needsRate() {
    return features.needsRate();
  }

  @Override
  public Extractor at(double rate) {
    WaveletExtractor sized =
        new WaveletExtractor(wavelet, levels, bands, reconstruct, features.at(rate));
    Part fastest = sized.parts().get(0);
    if (features.has(TimeFeature.DFTR) && fastest.features.placeOf(TimeFeature.DFTR) < 0) {
      throw new EmgException(
          "-features DFTR needs over %s values a second, and no band has more than %s. Use"
              + " -reconstruct, which gives each band the signal's rate.",
          Text.number(FrequencyFormulas.TOO_SLOW_FOR_BANDS),
          Text.number(Math.scalb(rate, -fastest.halvings)));
    }
    return sized;
  }

  @Override
  List<Column> columnsOf(String channel) {
    return parts().stream()
        .flatMap(part -> part.features.columns(channel, part.name).stream())
        .toList();
  }

  @Override
  int width() {
    if (width == 0) {
      width = parts().stream().mapToInt(part -> part.features.width()).sum();
    }
    return width;
  }

  @Override
  Worker worker(int length, double rate) {
    Splitter splitter = bands == BandSet.PACKETS ? packets(length) : octaves(length);
    Part[] parts = parts().toArray(Part[]::new);
    int[] energies = energyPlaces(parts);
    return batch -> {
      for (Task task : batch) {
        IntFunction<double[]> series = splitter.split(task.x());
        int next = task.offset();
        for (int p = 0; p < parts.length; p++) {
          parts[p].features.extract(
              series.apply(p), Math.scalb(rate, -parts[p].halvings), task.row(), next);
          next += parts[p].features.width();
        }
        toShares(task.row(), task.offset(), energies);
      }
    };
  }

  private List<Part> parts() {
    return bands == BandSet.PACKETS
        ? IntStream.rangeClosed(1, 1 << levels).mapToObj(k -> part("P" + k, levels)).toList()
        : bands.of(levels).stream().map(band -> part(band.name(), band.level())).toList();
  }

  private Part part(String name, int level) {
    return reconstruct
        ? new Part("r" + name, 0, features)
        : new Part(name, level, features.halved(level));
  }

  private Splitter octaves(int length) {
    Dwt dwt = new Dwt(wavelet, levels, length);
    List<Band> chosen = bands.of(levels);
    double[] rebuilt = new double[reconstruct ? length : 0];
    return x -> {
      dwt.transform(x);
      return p ->
          reconstruct ? dwt.reconstruct(chosen.get(p), rebuilt) : dwt.coefficients(chosen.get(p));
    };
  }

  private Splitter packets(int length) {
    WaveletPackets packets = new WaveletPackets(wavelet, levels, length);
    return x -> {
      packets.transform(x);
      return reconstruct ? packets::reconstruct : packets::coefficients;
    };
  }

  /** Where each part's RWE is among a channel's columns; none if it is not asked for. */
  private int[] energyPlaces(Part[] parts) {
    int[] places = new int[features.has(TimeFeature.RWE) ? parts.length : 0];
    for (int p = 0, start = 0; p < places.length; p++) {
      places[p] = start + parts[p].features.placeOf(TimeFeature.RWE);
      start += parts[p].features.width();
    }
    return places;
  }

  private static void toShares(double[] row, int offset, int[] places) {
    double total = 0;
    for (int place : places) {
      total += row[offset + place];
    }
    for (int place : places) {
      row[offset + place] = SampleSeries.ratio(row[offset + place], total);
    }
  }
}
