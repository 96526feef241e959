package emg.feature;

import emg.feature.sums.Series;
import emg.linear.Sums;
import emg.transform.Band;
import emg.transform.BandSet;
import emg.transform.Dwt;
import emg.transform.Wavelet;
import java.util.List;

/** The features that take a wavelet transform of their own. */
final class WaveletFormulas {
  /** What MSWT takes of each band. */
  static final String OF_EACH_BAND = "SSI, EVAR, EWAVE, ENT";

  private static final int MARGINAL_LEVELS = 3;
  private static final Wavelet MARGINAL_WAVELET = new Wavelet("db7");
  private static final List<Band> MARGINAL_BANDS = BandSet.STANDARD.of(MARGINAL_LEVELS);

  /** The sums of magnitudes in D1, D2, D3 and A3 of db7 (Lucas et al. 2008, as NinaPro uses it). */
  static final Formula MARGINALS =
      Formula.several(MARGINAL_BANDS.size(), Column.Range.NON_NEGATIVE, WaveletFormulas::marginals)
          .growingEach(
              b ->
                  Growth.sum(0)
                      .inBand(Growth.filters(MARGINAL_WAVELET, MARGINAL_BANDS.get(b).level())));

  private WaveletFormulas() {}

  /** Khushaba's MSWT, on the standard bands of sym8, with LibEMG's ⌊log₂ rate⌋ − 2 levels. */
  static Formula multisignal(Settings settings) {
    int levels = Math.max(1, Math.min(Math.getExponent(settings.rate()) - 2, Dwt.MOST_LEVELS));
    Wavelet wavelet = new Wavelet("sym8");
    List<Band> bands = BandSet.STANDARD.of(levels);
    SeriesFeatures features = SeriesFeatures.parse(OF_EACH_BAND, 0);
    List<Column> columns =
        bands.stream()
            .flatMap(band -> features.columns("", band.name(), wavelet, band.level()).stream())
            .toList();
    return new Formula(
        Column.Range.NON_NEGATIVE,
        columns.stream().map(Column::name).toList(),
        false,
        (x, row, offset) -> {
          Dwt dwt = Dwt.of(wavelet, levels, x.samples());
          int next = offset;
          for (Band band : bands) {
            features.extract(dwt.coefficients(band), band.rate(x.rate()), row, next);
            next += features.width();
          }
        },
        k -> columns.get(k).growth());
  }

  private static double[] marginals(Series x) {
    Dwt dwt = Dwt.of(MARGINAL_WAVELET, MARGINAL_LEVELS, x.samples());
    return MARGINAL_BANDS.stream().map(dwt::coefficients).mapToDouble(Sums::ofMagnitudes).toArray();
  }
}
