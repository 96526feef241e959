package emg.signal.simulate;

import emg.signal.Seeds;
import emg.signal.Signal;
import java.util.Random;

/**
 * One simulated subject: a ring of muscles under a ring of electrodes. A movement is a pattern of
 * contractions that all subjects share, varied once for the subject and again for each repetition.
 * Every spread is the standard deviation of a logarithm.
 */
final class Forearm {
  private static final int FEWEST_MUSCLES = 6;
  private static final Contraction TYPICAL = new Contraction(40, 95);

  private static final Spread MUSCLES = new Spread(0.1, 0.15);
  private static final Spread MOVEMENTS = new Spread(0.55, 0.13);
  private static final Spread SUBJECTS = new Spread(0.2, 0.05);
  private static final Spread REPETITIONS = new Spread(0.2, 0.06);
  private static final double EFFORT_SPREAD = 0.2;
  private static final double GAIN_SPREAD = 0.2;

  /** How far the electrodes are turned, as a standard deviation in muscle spacings. */
  private static final double TURN = 0.15;

  /** The distance in muscle spacings at which an electrode picks up half a muscle's amplitude. */
  private static final double REACH = 0.6;

  /** How much a muscle's force wavers within a trial, and the slowest wavering in Hz. */
  private static final double WAVER = 0.15;

  private static final double SLOWEST_WAVER = 0.3;
  private static final double SENSOR_NOISE_MICROVOLTS = 3;

  private final long seed;
  private final long subjectSeed;
  private final int muscles;

  /** How much of each muscle reaches each channel. */
  private final double[][] pickup;

  private record Spread(double amplitude, double frequency) {
    Contraction vary(Contraction contraction, Random random) {
      return contraction.varied(random, amplitude, frequency);
    }
  }

  /** Subjects count from 1: the seed of subject 0 draws what they all share. */
  Forearm(long seed, int subject, int channels, double electrodesTurned) {
    this.seed = Seeds.mix(seed, 0);
    subjectSeed = Seeds.mix(seed, subject);
    muscles = Math.max(FEWEST_MUSCLES, channels);
    pickup = new double[channels][muscles];
    Random random = new Random(subjectSeed);
    double turn = TURN * random.nextGaussian();
    for (int c = 0; c < channels; c++) {
      double gain = Contraction.factor(random, GAIN_SPREAD);
      double place = turn + (c + electrodesTurned) * muscles / channels;
      for (int m = 0; m < muscles; m++) {
        double distance = Math.IEEEremainder(place - m, muscles) / REACH;
        pickup[c][m] = gain / (1 + distance * distance);
      }
    }
  }

  /** One repetition of a movement, in whole microvolts, as a converter would give them. */
  Signal record(int movement, int repetition, int length, double rate) {
    Random anatomy = new Random(seed);
    Random pattern = new Random(Seeds.mix(seed, movement));
    Random habit = new Random(Seeds.mix(subjectSeed, movement));
    long trialSeed = Seeds.mix(Seeds.mix(subjectSeed, movement), repetition);
    Random attempt = new Random(trialSeed);
    Random noise = new Random(Seeds.mix(trialSeed, 0));
    Contraction effort = TYPICAL.scaled(Contraction.factor(attempt, EFFORT_SPREAD), 1);
    double[][] channels = new double[pickup.length][length];
    for (int m = 0; m < muscles; m++) {
      Contraction shared = MOVEMENTS.vary(MUSCLES.vary(effort, anatomy), pattern);
      Contraction contraction = REPETITIONS.vary(SUBJECTS.vary(shared, habit), attempt);
      double[] source = contraction.samples(noise, length, rate);
      waver(source, rate, attempt);
      for (int c = 0; c < channels.length; c++) {
        for (int i = 0; i < length; i++) {
          channels[c][i] += pickup[c][m] * source[i];
        }
      }
    }
    for (double[] channel : channels) {
      for (int i = 0; i < length; i++) {
        channel[i] = Math.round(channel[i] + SENSOR_NOISE_MICROVOLTS * noise.nextGaussian());
      }
    }
    return new Signal(rate, channels);
  }

  private static void waver(double[] source, double rate, Random random) {
    double frequency = SLOWEST_WAVER + random.nextDouble();
    double phase = random.nextDouble();
    for (int i = 0; i < source.length; i++) {
      source[i] *= 1 + WAVER * StrictMath.sin(2 * Math.PI * (frequency * i / rate + phase));
    }
  }
}
