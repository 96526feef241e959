package emg.learn;

import emg.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Trains a network with Adam on shuffled batches. Whenever the validation loss has stopped falling
 * the learning rate is halved; when that no longer helps, training ends with the best weights.
 *
 * @param hidden the size of each hidden layer
 * @param epochs the most passes over the training rows
 * @param validation the share of each class that is held back; without such rows the training loss
 *     is watched instead
 */
public record NetworkTrainer(
    NetworkType type, int[] hidden, int epochs, double validation, long seed) {
  private static final double LEARNING_RATE = 0.005;
  private static final int MAX_BATCH = 128;

  /** Small tables get smaller batches, so that an epoch still makes this many steps. */
  private static final int MIN_STEPS = 16;

  /** The loss counts as falling only when it has lost this share since it last did. */
  private static final double LEAST_GAIN = 0.01;

  private static final int EPOCHS_BEFORE_HALVING = 4;
  private static final int EPOCHS_BEFORE_STOPPING = 12;

  public Network fit(Examples examples) {
    Random random = new Random(seed);
    List<Integer> training = new ArrayList<>();
    List<Integer> heldBack = new ArrayList<>();
    split(examples, random, training, heldBack);
    Examples raw = examples.select(training);
    Standardizer scaling = Standardizer.fit(raw.rows(), raw.weights());
    Examples scaled =
        new Examples(
            scaling.apply(examples.rows()),
            examples.labels(),
            examples.weights(),
            examples.classes());
    List<Examples> checks = batches(scaled, heldBack, MAX_BATCH);
    int batchSize = Math.max(1, Math.min(MAX_BATCH, training.size() / MIN_STEPS));

    Layers layers = Layers.random(type, sizes(examples), random);
    Adam adam = new Adam(layers);
    DoubleStream.Builder trainingLosses = DoubleStream.builder();
    DoubleStream.Builder validationLosses = DoubleStream.builder();
    Layers best = layers;
    double bestLoss = Double.POSITIVE_INFINITY;
    double lossToBeat = Double.POSITIVE_INFINITY;
    int bestEpoch = 0;
    int lastGain = 0;
    double rate = LEARNING_RATE;
    for (int epoch = 1; epoch <= epochs && epoch <= lastGain + EPOCHS_BEFORE_STOPPING; epoch++) {
      Collections.shuffle(training, random);
      double loss = runEpoch(adam, batches(scaled, training, batchSize), rate);
      trainingLosses.add(loss);
      if (!checks.isEmpty()) {
        loss = meanLoss(layers, checks);
        validationLosses.add(loss);
      }
      if (loss < bestLoss) {
        best = layers.copy();
        bestLoss = loss;
        bestEpoch = epoch;
      }
      if (loss < lossToBeat) {
        lossToBeat = loss * (1 - LEAST_GAIN);
        lastGain = epoch;
      } else if ((epoch - lastGain) % EPOCHS_BEFORE_HALVING == 0) {
        rate /= 2;
      }
    }
    return new Network(
        scaling,
        best,
        new TrainingCurve(
            trainingLosses.build().toArray(), validationLosses.build().toArray(), bestEpoch),
        confusion(best, batches(scaled, training, MAX_BATCH), examples.classes()),
        confusion(best, checks, examples.classes()));
  }

  /** Every class keeps at least one row for training. */
  private void split(Examples examples, Random random, List<Integer> training, List<Integer> held) {
    List<List<Integer>> byClass = new ArrayList<>();
    for (int c = 0; c < examples.classes(); c++) {
      byClass.add(new ArrayList<>());
    }
    for (int i = 0; i < examples.size(); i++) {
      byClass.get(examples.labels()[i]).add(i);
    }
    for (List<Integer> rows : byClass) {
      Collections.shuffle(rows, random);
      int count = (int) Math.min(rows.size() - 1, Math.round(validation * rows.size()));
      held.addAll(rows.subList(0, count));
      training.addAll(rows.subList(count, rows.size()));
    }
  }

  private int[] sizes(Examples examples) {
    IntStream first = IntStream.concat(IntStream.of(examples.features()), Arrays.stream(hidden));
    return IntStream.concat(first, IntStream.of(examples.classes())).toArray();
  }

  /** Batches of nearly equal size: a last one of a few rows would make a wild step. */
  private static List<Examples> batches(Examples examples, List<Integer> order, int most) {
    long size = order.size();
    int count = (order.size() + most - 1) / most;
    return IntStream.range(0, count)
        .mapToObj(b -> order.subList((int) (size * b / count), (int) (size * (b + 1) / count)))
        .map(examples::select)
        .toList();
  }

  private static double runEpoch(Adam adam, List<Examples> batches, double rate) {
    double loss = 0;
    for (Examples batch : batches) {
      Parallel.stopIfInterrupted();
      loss += adam.step(batch, rate);
    }
    return loss / totalWeight(batches);
  }

  private double meanLoss(Layers layers, List<Examples> batches) {
    double loss = 0;
    for (Examples batch : batches) {
      double[][] outputs = layers.outputs(batch.rows());
      for (int i = 0; i < outputs.length; i++) {
        loss += batch.weights()[i] * type.lossAndSlopes(outputs[i], batch.labels()[i]);
      }
    }
    return loss / totalWeight(batches);
  }

  private static double totalWeight(List<Examples> batches) {
    return batches.stream().flatMapToDouble(batch -> Arrays.stream(batch.weights())).sum();
  }

  private static double[][] confusion(Layers layers, List<Examples> batches, int classes) {
    double[][] confusion = new double[classes][classes];
    for (Examples batch : batches) {
      double[][] outputs = layers.outputs(batch.rows());
      for (int i = 0; i < outputs.length; i++) {
        confusion[batch.labels()[i]][Probabilities.winner(outputs[i])] += batch.weights()[i];
      }
    }
    return confusion;
  }
}
