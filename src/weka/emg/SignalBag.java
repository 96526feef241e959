package weka.emg;

import emg.io.Limits;
import emg.linear.Sums;
import emg.signal.Signal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A signal as a value of a relational attribute. It is packed, with an array for each channel,
 * until someone asks for a row. From then on it has Weka's usual row for each sample and no arrays,
 * so the two can never disagree. It is saved as a plain table, which needs only Weka to open.
 */
final class SignalBag extends Instances {
  private static final long serialVersionUID = 1L;

  /** Null once the rows exist. */
  private transient volatile Signal packed;

  /** Keeps the signal's own arrays. */
  SignalBag(Instances header, Signal signal) {
    super(header, 0);
    m_Instances = new Rows();
    packed = signal;
    if (signal.length() == 0 || !isFinite(signal)) {
      unpack();
    }
  }

  /** A bag's own samples, which are all finite, or null if they must be read from its rows. */
  static Signal packed(Instances bag) {
    return bag instanceof SignalBag own && own.m_Instances instanceof Rows ? own.packed : null;
  }

  /** Tables copy the rows that they are given, so no other has the same ones. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** Weka hashes a bag whenever a table takes it in, which would otherwise visit every row. */
  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  private static boolean isFinite(Signal signal) {
    for (int c = 0; c < signal.channelCount(); c++) {
      if (!Sums.areFinite(signal.channel(c), 0, signal.length())) {
        return false;
      }
    }
    return true;
  }

  private void unpack() {
    if (packed != null) {
      makeRows();
    }
  }

  private synchronized void makeRows() {
    Signal signal = packed(this);
    if (signal != null) {
      try {
        m_Instances.addAll(rowsOf(signal));
      } catch (OutOfMemoryError e) {
        throw Limits.heapTooSmall(
            2 * signal.length() * Limits.tableBytesPerSample(signal.channelCount()));
      }
    }
    packed = null;
  }

  private List<Instance> rowsOf(Signal signal) {
    List<Instance> rows = new ArrayList<>(signal.length());
    for (int i = 0; i < signal.length(); i++) {
      double[] sample = new double[signal.channelCount()];
      for (int c = 0; c < sample.length; c++) {
        sample[c] = signal.channel(c)[i];
      }
      rows.add(new DenseInstance(1, sample));
      rows.get(i).setDataset(this);
    }
    return rows;
  }

  /** Rows that nobody has seen yet are shared with the copy, so that saving needs no more heap. */
  private synchronized Object writeReplace() {
    boolean unseen = packed(this) != null;
    Instances plain = new Instances(this);
    for (int i = 0; unseen && i < plain.size(); i++) {
      plain.get(i).setDataset(this);
      m_Instances.set(i, plain.get(i));
    }
    return plain;
  }

  /** The list behind the table, with the methods that the table reaches its rows by. */
  private final class Rows extends ArrayList<Instance> {
    private static final long serialVersionUID = 1L;

    @Override
    public int size() {
      Signal signal = packed;
      return signal == null ? super.size() : signal.length();
    }

    @Override
    public Instance get(int index) {
      unpack();
      return super.get(index);
    }

    @Override
    public Instance set(int index, Instance row) {
      unpack();
      return super.set(index, row);
    }

    @Override
    public boolean add(Instance row) {
      unpack();
      return super.add(row);
    }

    @Override
    public void add(int index, Instance row) {
      unpack();
      super.add(index, row);
    }

    @Override
    public Instance remove(int index) {
      unpack();
      return super.remove(index);
    }

    @Override
    public Iterator<Instance> iterator() {
      unpack();
      return super.iterator();
    }
  }
}
