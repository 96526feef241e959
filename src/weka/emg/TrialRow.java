package weka.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import java.util.Objects;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A row of a trial table, held without copying or walking its samples. It stays valid when a loader
 * reuses the table's string attributes for the next row.
 */
public final class TrialRow {
  /** How many samples one thread copies at a time. */
  private static final int BLOCK = 1 << 15;

  private final TrialId id;
  private final double rate;
  private final Instances bag;
  private final Instances targets;
  private final double weight;
  private final double[] values;
  private final String[] strings;
  private Signal targetColumns;

  private TrialRow(Instance row) {
    Instances table = row.dataset();
    Attribute signal = table.attribute(TrialTable.SIGNAL);
    id = Ids.read(row);
    rate = row.value(table.attribute(TrialTable.RATE));
    bag = row.isMissing(signal) ? null : row.relationalValue(signal);
    Attribute wanted = table.attribute(TrialTable.TARGETS);
    targets =
        wanted == null || !wanted.isRelationValued() || row.isMissing(wanted)
            ? null
            : row.relationalValue(wanted);
    weight = row.weight();
    values = row.toDoubleArray();
    strings = new String[values.length];
    for (int j = 0; j < strings.length; j++) {
      strings[j] = table.attribute(j).isString() ? Ids.text(row, table.attribute(j)) : null;
    }
  }

  /** Takes a row that belongs to a trial table. */
  public static TrialRow of(Instance row) {
    TrialRow trial = new TrialRow(row);
    if (trial.bag == null || trial.bag.isEmpty()) {
      throw new EmgException(trial + " has no samples. Remove it from the table.");
    }
    if (!(trial.rate > 0 && Double.isFinite(trial.rate))) {
      throw new EmgException(trial + " has no rate above zero. Open it again with -rate.");
    }
    return trial;
  }

  public TrialId id() {
    return id;
  }

  public double rate() {
    return rate;
  }

  /** Samples in each channel. */
  public int length() {
    return bag.numInstances();
  }

  public int channelCount() {
    return bag.numAttributes();
  }

  /** One sample, unchecked. */
  public double sample(int channel, int index) {
    Signal packed = SignalBag.packed(bag);
    return packed == null ? bag.instance(index).value(channel) : packed.channel(channel)[index];
  }

  public double weight() {
    return weight;
  }

  /** The value of one of this row's attributes, as another table's attribute stores it. */
  public double valueFor(int index, Attribute target) {
    return strings[index] == null ? values[index] : target.addStringValue(strings[index]);
  }

  /** Copies the samples out of the table. */
  public Signal signal() {
    return signal(0, length());
  }

  /** Copies the samples from one index up to another out of the table. */
  public Signal signal(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return signal(from, new double[channelCount()][to - from]);
  }

  /** Copies the samples from an index on, until they fill an array for each channel. */
  public Signal signal(int from, double[][] room) {
    Signal filled = new Signal(rate, room);
    int count = filled.length();
    Objects.checkFromIndexSize(from, count, length());
    Signal packed = SignalBag.packed(bag);
    if (packed == null) {
      int blocks = (count + BLOCK - 1) / BLOCK;
      Parallel.forEach(
          blocks,
          blocks > 1 ? Parallel.ALL_CORES : 1,
          b -> copy(from, room, b * BLOCK, Math.min((b + 1) * BLOCK, count)));
    } else {
      for (int c = 0; c < room.length; c++) {
        System.arraycopy(packed.channel(c), from, room[c], 0, count);
      }
    }
    return filled;
  }

  /** The samples from one index up to another. They may be the table's own: never change them. */
  public Signal sharedSignal(int from, int to) {
    Signal packed = SignalBag.packed(bag);
    return packed != null && isShared(from, to)
        ? packed.map(rate, channel -> channel)
        : signal(from, to);
  }

  /** Whether {@link #sharedSignal} needs no copy. */
  public boolean isShared(int from, int to) {
    return SignalBag.packed(bag) != null && from == 0 && to == length();
  }

  /** The trial without its class. Its samples may be the table's own. */
  public Trial unlabelled() {
    return new Trial(id, null, sharedSignal(0, length()), targets(), false);
  }

  /** The targets, with NaN where one is missing, or null. They may be the table's own. */
  public synchronized Signal targets() {
    if (targets == null) {
      return null;
    } else if (targets.size() != length()) {
      throw new EmgException(
          "%s has %s but targets for %,d. Open the recording again with -targets.",
          this, Text.count(length(), "sample"), targets.size());
    }
    if (targetColumns == null) {
      Signal packed = SignalBag.packed(targets);
      targetColumns =
          packed != null
              ? packed.map(rate, column -> column)
              : new Signal(
                  rate,
                  IntStream.range(0, targets.numAttributes())
                      .mapToObj(targets::attributeToDoubleArray)
                      .toArray(double[][]::new));
    }
    return targetColumns;
  }

  private void copy(int origin, double[][] channels, int from, int to) {
    for (int i = from; i < to; i++) {
      Instance sample = bag.instance(origin + i);
      for (int c = 0; c < channels.length; c++) {
        double value = sample.value(c);
        if (!Double.isFinite(value)) {
          throw new EmgException(
              "%s, channel %s, sample %d is missing or infinite. Mend it, or remove the trial.",
              this, bag.attribute(c).name(), origin + i + 1);
        }
        channels[c][i] = value;
      }
    }
  }

  @Override
  public String toString() {
    return id.trial() == null ? "a trial" : "trial '" + id.trial() + "'";
  }
}
