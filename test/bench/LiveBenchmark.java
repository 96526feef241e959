package bench;

import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.simulate.Simulation;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.classifiers.emg.LiveClassifier;
import weka.classifiers.emg.Pipelines;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.TrialTable;

/**
 * Streams an hour of simulated signal, as fast as it is taken, in chunks of one step. It times each
 * chunk that gives a decision, from the first on, and reads the heap in use every ten minutes. On a
 * busy machine the elapsed time includes waits for a core, and the processor time does not.
 */
public final class LiveBenchmark {
  private static final int CHANNELS = 12;
  private static final int RATE = 2000;
  private static final int STEP = 20;
  private static final String FEATURES =
      "TimeDomainFeatures -features MAV,WL,ZC,SSC -window 256ms -step 10ms";

  private LiveBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      run();
    } else {
      calibrated();
    }
  }

  public static void run() {
    TrialSet set = new Simulation(1, 17, 2, CHANNELS, RATE, RATE, 1).trials();
    System.out.println(
        "live: 12 channels at 2 kHz, 256 ms every 10 ms, MAV,WL,ZC,SSC, LDA, 17 movements, one"
            + " hour");
    measure("no conditioning", set, train(set, FEATURES), STEP);
    measure(
        "causal band-pass and notch",
        set,
        train(set, "BandPass -causal", "Notch -causal", FEATURES),
        STEP);
  }

  /** The largest model that EmgTrain makes of 10 channels, with 2,500 rows in its kernel. */
  public static void calibrated() throws Exception {
    System.out.println(
        "live-calibrated: 10 channels at 1 kHz, 250 ms every 100 ms, 11 movements, one hour");
    TrialSet worn = new Simulation(1, 11, 2, 10, 1000, 5000, 1, 1, List.of(3), 5).trials();
    SelfCalibration calibration =
        new SelfCalibration(
            SelfCalibration.pipeline("250ms", "100ms"),
            TrialTable.of(new Simulation(1, 11, 4, 10, 1000, 5000, 1).trials()),
            "all");
    measure(
        "calibrated",
        worn,
        calibration.on(worn.trials().stream().map(Trial::signal).toList(), true).model(),
        100);
  }

  private static void measure(String name, TrialSet set, WindowedClassifier model, int step) {
    double rate = model.rates().highest();
    LiveClassifier live = new LiveClassifier(model, rate);
    List<double[][]> chunks = chunks(set, step);
    int inTenMinutes = (int) (600 * rate / step);
    int count = 6 * inTenMinutes;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long[] elapsed = new long[count];
    long[] working = new long[count];
    int decisions = 0;
    List<String> heap = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double[][] chunk = chunks.get(i % chunks.size());
      long processorStart = threads.getCurrentThreadCpuTime();
      long start = System.nanoTime();
      int made = live.push(chunk).size();
      elapsed[decisions] = System.nanoTime() - start;
      working[decisions] = threads.getCurrentThreadCpuTime() - processorStart;
      decisions += made;
      if (i % inTenMinutes == 0) {
        heap.add(Text.format("%.2f", megabytesInUse()));
      }
    }
    System.out.println("  " + name + ", " + Text.count(decisions, "decision"));
    System.out.println("    elapsed time: " + percentiles(elapsed, decisions));
    System.out.println("    processor time: " + percentiles(working, decisions));
    System.out.println(
        "    heap in use after each ten minutes: " + String.join(", ", heap) + " MB");
  }

  private static String percentiles(long[] nanos, int count) {
    Arrays.sort(nanos, 0, count);
    return Text.format(
        "median %.3f ms, 99th percentile %.3f ms, longest %.1f ms",
        nanos[count / 2] / 1e6, nanos[(int) (count * 0.99)] / 1e6, nanos[count - 1] / 1e6);
  }

  private static WindowedClassifier train(TrialSet set, String... steps) {
    try {
      return Pipelines.trained(TrialTable.of(set), steps);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<double[][]> chunks(TrialSet set, int step) {
    List<double[][]> chunks = new ArrayList<>();
    for (Trial trial : set.trials()) {
      Signal signal = trial.signal();
      for (int start = 0; start < signal.length(); start += step) {
        double[][] chunk = new double[step][signal.channelCount()];
        for (int i = 0; i < step; i++) {
          int sample = start + i;
          Arrays.setAll(chunk[i], c -> signal.channel(c)[sample]);
        }
        chunks.add(chunk);
      }
    }
    return chunks;
  }

  private static double megabytesInUse() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed() / (double) (1 << 20);
  }
}
