package emg.learn;

import emg.linear.Matrices;
import emg.linear.Zeros;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Random;

/**
 * The weights of a network with tanh hidden layers, and its forward and backward passes.
 *
 * <p>Units are numbered through from the inputs to the outputs. A pass holds an array for each
 * unit, with an element for each row of the batch, so that loops are long however narrow a layer.
 *
 * @param weights for each layer and unit, those of the units that feed it, and then its bias
 */
record Layers(NetworkType type, double[][][] weights) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Beyond this, tanh is ±1 in double precision. */
  private static final double SATURATED = 20;

  private static final int HALVINGS = 9;

  /** Glorot's uniform start. The sizes run from the inputs to the outputs. */
  static Layers random(NetworkType type, int[] sizes, Random random) {
    double[][][] weights = new double[sizes.length - 1][][];
    int sources = 0;
    for (int l = 0; l < weights.length; l++) {
      sources = sizes[l] + (type == NetworkType.CASCADE ? sources : 0);
      double reach = Math.sqrt(6.0 / (sources + sizes[l + 1]));
      weights[l] = new double[sizes[l + 1]][sources + 1];
      for (double[] unit : weights[l]) {
        for (int k = 0; k < sources; k++) {
          unit[k] = reach * (2 * random.nextDouble() - 1);
        }
      }
    }
    return new Layers(type, weights);
  }

  Layers copy() {
    double[][][] copy = new double[weights.length][][];
    Arrays.setAll(
        copy, l -> Arrays.stream(weights[l]).map(double[]::clone).toArray(double[][]::new));
    return new Layers(type, copy);
  }

  /** Zeros in the shape of the weights. */
  double[][][] zeros() {
    return Arrays.stream(weights)
        .map(layer -> Zeros.of(layer.length, layer[0].length))
        .toArray(double[][][]::new);
  }

  /** For each row, the sums of the output layer. */
  double[][] outputs(double[][] rows) {
    return outputsOf(forward(rows));
  }

  /** Adds the gradient of the rows' weighted loss to an array, and returns that loss. */
  double addGradient(Examples batch, double[][][] gradient) {
    double[][] units = forward(batch.rows());
    double[][] outputs = outputsOf(units);
    double loss = 0;
    for (int i = 0; i < outputs.length; i++) {
      loss += batch.weights()[i] * type.lossAndSlopes(outputs[i], batch.labels()[i]);
      Matrices.scale(outputs[i], batch.weights()[i]);
    }
    int inputs = batch.features();
    int start = units.length - batch.classes();
    double[][] slopes = new double[units.length][];
    for (int u = inputs; u < start; u++) {
      slopes[u] = new double[batch.size()];
    }
    System.arraycopy(Matrices.transpose(outputs), 0, slopes, start, batch.classes());
    for (int l = weights.length - 1; l >= 0; l--) {
      double[][] own = Arrays.copyOfRange(slopes, start, start + weights[l].length);
      addLayerGradient(gradient[l], own, sources(units, l, start));
      if (l > 0) {
        passBack(l, own, slopes, start, inputs);
        for (int u = start - weights[l - 1].length; u < start; u++) {
          timesTanhSlope(slopes[u], units[u]);
        }
        start -= weights[l - 1].length;
      }
    }
    return loss;
  }

  /**
   * Applies tanh, to within 1e-13, in loops that vectorise as Math.tanh does not. A series gives e
   * = exp(2x / 512) − 1, each e (e + 2) doubles the exponent, and tanh x is then e / (e + 2).
   */
  static void tanh(double[] x) {
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.max(-SATURATED, Math.min(SATURATED, x[j])) * (2.0 / (1 << HALVINGS));
    }
    for (int j = 0; j < x.length; j++) {
      double t = x[j];
      x[j] = t + t * t * (1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24 + t * (1.0 / 120))));
    }
    for (int done = 0; done < HALVINGS; done += 3) {
      for (int j = 0; j < x.length; j++) {
        double e = x[j];
        e *= e + 2;
        e *= e + 2;
        x[j] = e * (e + 2);
      }
    }
    for (int j = 0; j < x.length; j++) {
      x[j] /= x[j] + 2;
    }
  }

  private double[][] forward(double[][] rows) {
    int start = rows[0].length;
    int count = start + Arrays.stream(weights).mapToInt(layer -> layer.length).sum();
    double[][] units = Arrays.copyOf(Matrices.transpose(rows), count);
    for (int l = 0; l < weights.length; l++) {
      double[][] sources = sources(units, l, start);
      for (double[] unit : weights[l]) {
        double[] sums = new double[rows.length];
        Arrays.fill(sums, unit[sources.length]);
        Matrices.addCombination(sums, unit, sources, sums.length);
        if (l < weights.length - 1) {
          tanh(sums);
        }
        units[start++] = sums;
      }
    }
    return units;
  }

  /** The units that feed a layer: those just before its first. */
  private double[][] sources(double[][] units, int layer, int start) {
    return Arrays.copyOfRange(units, start - (weights[layer][0].length - 1), start);
  }

  private double[][] outputsOf(double[][] units) {
    int classes = weights[weights.length - 1].length;
    return Matrices.transpose(Arrays.copyOfRange(units, units.length - classes, units.length));
  }

  private static void addLayerGradient(double[][] gradient, double[][] slopes, double[][] sources) {
    double[][] withBias = Arrays.copyOf(sources, sources.length + 1);
    withBias[sources.length] = new double[slopes[0].length];
    Arrays.fill(withBias[sources.length], 1);
    double[][] byRow = Matrices.transpose(withBias);
    for (int u = 0; u < gradient.length; u++) {
      Matrices.addCombination(gradient[u], slopes[u], byRow, withBias.length);
    }
  }

  /** Adds a layer's share to the slopes of the hidden units that feed it. */
  private void passBack(int layer, double[][] own, double[][] slopes, int start, int inputs) {
    double[][] outgoing = Matrices.transpose(weights[layer]);
    int first = start - (outgoing.length - 1);
    for (int u = Math.max(first, inputs); u < start; u++) {
      Matrices.addCombination(slopes[u], outgoing[u - first], own, slopes[u].length);
    }
  }

  private static void timesTanhSlope(double[] slopes, double[] values) {
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] *= 1 - values[j] * values[j];
    }
  }
}
