package bench;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import emg.signal.simulate.Simulation;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;
import weka.filters.unsupervised.attribute.Standardize;

/** Seeded inputs for the workloads. */
final class Inputs {
  private Inputs() {}

  /** Trials of white noise. */
  static Instances noise(int trials, int channels, int length, int rate) {
    List<String> names = IntStream.rangeClosed(1, channels).mapToObj(c -> "ch" + c).toList();
    Instances table = TrialTable.header("noise", names, List.of());
    SplittableRandom random = new SplittableRandom(1);
    for (int t = 0; t < trials; t++) {
      double[][] samples = new double[channels][length];
      for (double[] channel : samples) {
        Arrays.setAll(channel, i -> 50 * random.nextGaussian());
      }
      TrialTable.add(
          table,
          new Trial(new TrialId(null, null, null, "t" + t), null, new Signal(rate, samples)));
    }
    return table;
  }

  /** The 312 features of simulated, densely overlapping windows, shuffled. */
  static Workload.Input overlappingWindows(int training, int test) throws Exception {
    Instances trials = TrialTable.of(new Simulation(1, 17, 6, 12, 1000, 2600, 1).trials());
    Filter filter =
        Tables.with(
            new TimeDomainFeatures(),
            "-features MAV,MAVS,WL,ZC,SSC,RMS,HIST -window 256ms -step 10ms");
    return split(Pipeline.of(filter).apply(trials), training, test);
  }

  /** 120 standardised features of 11 movements: from 3DC with -Drecordings, else simulated. */
  static Workload.Input waveletFeatures(int training, int test) throws Exception {
    String recordings = System.getProperty("emg.recordings");
    TrialSet trials;
    if (recordings == null) {
      trials = new Simulation(1, 11, 10, 10, 1000, 5000, 1).trials();
    } else {
      EmgLoader loader =
          Tables.with(
              new EmgLoader(),
              "-rate 1000 -pattern"
                  + " Participant{subject}/{session}/EMG/3dc_EMG_gesture_{repetition}_{class}.txt");
      loader.setFile(new File(recordings, "3dc.zip"));
      TrialSource source = loader.trialSource();
      trials = source.read(source.subjects().get(0));
    }
    Filter filter =
        Tables.with(
            new WaveletFeatures(),
            "-wavelet sym4 -levels 6 -features MAV -window 250ms -step 100ms");
    return split(
        Pipeline.of(filter, new Standardize()).apply(TrialTable.of(trials)), training, test);
  }

  private static Workload.Input split(Instances table, int training, int test) {
    table.randomize(new Random(1));
    return new Workload.Input(
        new Instances(table, 0, training), new Instances(table, training, test));
  }
}
