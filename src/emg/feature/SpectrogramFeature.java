package emg.feature;

import emg.Text;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The features of a spectrogram (Too et al. 2019). None can be negative. */
enum SpectrogramFeature {
  CM(SpectrogramFormulas::concentration),
  SE(SpectrogramFormulas::spectralEntropy),
  SSE(SpectrogramFormulas::shannonEntropy),
  ESVD(SpectrogramFormulas::singularValueEntropy),
  MNF(SpectrogramFormulas::meanFrequency),
  MDF(SpectrogramFormulas::medianFrequency),
  RE(SpectrogramFormulas::renyiEntropy),
  MEAN(SpectrogramFormulas::mean),
  VAR(SpectrogramFormulas::variance),
  COV(SpectrogramFormulas::coefficientOfVariation);

  private final ToDoubleFunction<SpectrogramFormulas> formula;

  SpectrogramFeature(ToDoubleFunction<SpectrogramFormulas> formula) {
    this.formula = formula;
  }

  /** Reads a list of names, separated by commas or plus signs. A repeated name counts once. */
  static SpectrogramFeature[] parse(String names) {
    List<String> items = Text.items(names.replace('+', ','));
    return (items.isEmpty() ? List.of("") : items)
        .stream()
            .map(name -> Text.choose("-features", name, List.of(values()), Enum::name))
            .distinct()
            .toArray(SpectrogramFeature[]::new);
  }

  /** The value, kept at 0 where rounding would take an entropy below. */
  double of(SpectrogramFormulas formulas) {
    return Math.max(0, formula.applyAsDouble(formulas));
  }

  /** All but the means depend on the number of frames. */
  Growth growth() {
    return this == MNF || this == MDF || this == MEAN ? Growth.NONE : Growth.IRREGULAR;
  }
}
