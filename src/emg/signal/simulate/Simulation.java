package emg.signal.simulate;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A simulated recording session. A trial stays the same when subjects, movements or repetitions are
 * added.
 *
 * @param length samples in each trial
 * @param turn by how many electrode spacings the band is turned: at 1, ch1 lies where ch2 would
 * @param swapped the channels, counted from 1, whose two leads are swapped
 * @param firstRepetition the number of the first repetition; other numbers give other trials
 */
public record Simulation(
    int subjects,
    int movements,
    int repetitions,
    int channels,
    double rate,
    int length,
    int seed,
    double turn,
    List<Integer> swapped,
    int firstRepetition) {
  private static final int LAST_REPETITION = 1_000_000;
  private static final List<String> NAMES =
      List.of("close", "extend", "flex", "open", "pinch", "point", "pronate", "supinate");

  public Simulation {
    swapped = List.copyOf(swapped);
  }

  /** With the band in its usual place, from repetition 1. */
  public Simulation(
      int subjects,
      int movements,
      int repetitions,
      int channels,
      double rate,
      int length,
      int seed) {
    this(subjects, movements, repetitions, channels, rate, length, seed, 0, List.of(), 1);
  }

  /**
   * The same subjects on another day. The arguments are EmgSimulator's options of these names.
   *
   * @param swap channels, separated by commas
   */
  public Simulation worn(double turn, String swap, int firstRepetition) {
    if (!(Math.abs(turn) <= channels)) {
      throw new EmgException(
          "-turn %s is out of range. Use -%d to %2$d electrodes.", Text.number(turn), channels);
    } else if (firstRepetition < 1 || firstRepetition > LAST_REPETITION) {
      throw new EmgException(
          "-first-repetition %d is out of range. Use 1 to %d.", firstRepetition, LAST_REPETITION);
    }
    List<Integer> negated = Text.items(swap).stream().map(this::channel).toList();
    return new Simulation(
        subjects,
        movements,
        repetitions,
        channels,
        rate,
        length,
        seed,
        turn,
        negated,
        firstRepetition);
  }

  private int channel(String item) {
    int index = channelNames().indexOf(item.startsWith("ch") ? item : "ch" + item);
    if (index < 0) {
      throw new EmgException(
          "-swap %s is not a channel. Use numbers from 1 to %s, as in -swap 1,2.", item, channels);
    }
    return index + 1;
  }

  public int trialCount() {
    return Math.multiplyExact(subjects, Math.multiplyExact(movements, repetitions));
  }

  public List<String> channelNames() {
    return IntStream.rangeClosed(1, channels).mapToObj(c -> "ch" + c).toList();
  }

  /** The names are only labels: no real movement is modelled. */
  public List<String> movementNames() {
    return IntStream.range(0, movements).mapToObj(Simulation::movementName).toList();
  }

  /** One trial, counted from 0 by subject, then movement, then repetition. */
  public Trial trial(int index) {
    int repetition = index % repetitions + firstRepetition;
    int movement = index / repetitions % movements;
    int subject = index / repetitions / movements + 1;
    String who = TrialSet.SIMULATED + "-" + subject;
    String what = movementName(movement);
    Signal signal =
        new Forearm(seed, subject, channels, turn).record(movement, repetition, length, rate);
    for (int channel : Set.copyOf(swapped)) {
      double[] samples = signal.channel(channel - 1);
      Arrays.setAll(samples, i -> 0 - samples[i]);
    }
    return new Trial(
        new TrialId(who, null, String.valueOf(repetition), who + "/" + what + "_" + repetition),
        what,
        signal);
  }

  public TrialSet trials() {
    List<Trial> trials = Parallel.map(trialCount(), Parallel.ALL_CORES, this::trial);
    return new TrialSet(TrialSet.SIMULATED, DataSet.OTHER, channelNames(), movementNames(), trials);
  }

  private static String movementName(int movement) {
    return movement < NAMES.size() ? NAMES.get(movement) : "movement" + (movement + 1);
  }
}
