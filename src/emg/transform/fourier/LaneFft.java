package emg.transform.fourier;

import static emg.linear.Fused.multiplyAdd;

/**
 * A Fourier transform of many real series at once. Each series is a lane: entry l of every row.
 * Loops run across the lanes, so the JIT vectorises them, which makes this about twice as fast as
 * JTransforms; a lane's result does not depend on the others.
 *
 * <p>A series of 2n samples is a polynomial modulo x^2n + 1, so what wraps around changes sign. Its
 * halves are the real and imaginary parts of its remainder modulo x^n − i, and each butterfly
 * splits a remainder modulo x^2m − w² into those modulo x^m − w and x^m + w. The spectrum stays in
 * the order that this gives, which a convolution does not mind.
 */
final class LaneFft {
  private final int half;

  /** The w of each split, in a binary tree whose node k has the children 2k and 2k + 1. */
  private final double[] cos;

  private final double[] sin;

  /** The angle of each w, in half turns. */
  private final double[] turns;

  /** A transform for series whose length is a power of two, at least 2. */
  LaneFft(int length) {
    half = length / 2;
    cos = new double[half];
    sin = new double[half];
    turns = new double[half];
    for (int node = 1; node < half; node++) {
      turns[node] = node == 1 ? 0.25 : (turns[node / 2] + node % 2) / 2;
      cos[node] = StrictMath.cos(Math.PI * turns[node]);
      sin[node] = StrictMath.sin(Math.PI * turns[node]);
    }
  }

  /** The frequency of a row of the spectrum, in cycles a sample from 0 to a half. */
  double frequency(int row) {
    int leaf = half + row;
    double angle = leaf == 1 ? 0.5 : turns[leaf >>> 1] + leaf % 2;
    return Math.min(angle, 2 - angle) / 2;
  }

  /** Turns a row for each sample into rows of the spectrum: real parts, then imaginary. */
  void forward(double[][] rows) {
    forward(rows, 1, 0, half);
  }

  /** Writes the convolution of each lane with one filter, from their spectra, times n. */
  void convolve(double[][] spectra, double[] filter, double[][] result) {
    convolve(spectra, filter, result, 1, 0, half);
  }

  /** Depth first, so that the small transforms stay in the cache. */
  private void forward(double[][] rows, int node, int start, int size) {
    if (size > 1) {
      int step = size / 2;
      for (int j = start; j < start + step; j++) {
        split(rows[j], rows[half + j], rows[j + step], rows[half + j + step], cos[node], sin[node]);
      }
      forward(rows, 2 * node, start, step);
      forward(rows, 2 * node + 1, start + step, step);
    }
  }

  private void convolve(
      double[][] spectra, double[] filter, double[][] rows, int node, int start, int size) {
    if (size == 1) {
      int other = half + start;
      multiply(
          spectra[start], spectra[other], rows[start], rows[other], filter[start], filter[other]);
      return;
    }
    int step = size / 2;
    convolve(spectra, filter, rows, 2 * node, start, step);
    convolve(spectra, filter, rows, 2 * node + 1, start + step, step);
    for (int j = start; j < start + step; j++) {
      join(rows[j], rows[half + j], rows[j + step], rows[half + j + step], cos[node], sin[node]);
    }
  }

  /** (a, b) becomes (a + wb, a − wb). Java 17 vectorises these loops only if handed the rows. */
  private static void split(
      double[] realA,
      double[] imaginaryA,
      double[] realB,
      double[] imaginaryB,
      double c,
      double s) {
    double minusS = -s;
    for (int l = 0; l < realA.length; l++) {
      double real = realA[l];
      double imaginary = imaginaryA[l];
      double realSum = multiplyAdd(c, realB[l], multiplyAdd(minusS, imaginaryB[l], real));
      double imaginarySum = multiplyAdd(c, imaginaryB[l], multiplyAdd(s, realB[l], imaginary));
      realA[l] = realSum;
      imaginaryA[l] = imaginarySum;
      realB[l] = real + real - realSum;
      imaginaryB[l] = imaginary + imaginary - imaginarySum;
    }
  }

  /** (a, b) becomes (a + b, (a − b) / w), which is twice what was split. */
  private static void join(
      double[] realA,
      double[] imaginaryA,
      double[] realB,
      double[] imaginaryB,
      double c,
      double s) {
    for (int l = 0; l < realA.length; l++) {
      double realSum = realA[l] + realB[l];
      double imaginarySum = imaginaryA[l] + imaginaryB[l];
      double real = realA[l] - realB[l];
      double imaginary = imaginaryA[l] - imaginaryB[l];
      realA[l] = realSum;
      imaginaryA[l] = imaginarySum;
      realB[l] = c * real + s * imaginary;
      imaginaryB[l] = c * imaginary - s * real;
    }
  }

  private static void multiply(
      double[] realIn,
      double[] imaginaryIn,
      double[] realOut,
      double[] imaginaryOut,
      double c,
      double s) {
    for (int l = 0; l < realOut.length; l++) {
      double real = realIn[l];
      double imaginary = imaginaryIn[l];
      realOut[l] = c * real - s * imaginary;
      imaginaryOut[l] = c * imaginary + s * real;
    }
  }
}
