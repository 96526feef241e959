package weka.emg.study;

import java.util.Random;

/** Small recordings of noise whose strength tells the movement. */
final class MadeUp {
  private MadeUp() {}

  /** Two channels and a label, as CSV: 0.6 s of each movement in turn, several times over. */
  static String recording(int rate, int repetitions, String... movements) {
    Random random = new Random(String.join("", movements).hashCode() + repetitions);
    StringBuilder text = new StringBuilder("ch1,ch2,label\n");
    for (int trial = 0; trial < repetitions * movements.length; trial++) {
      int movement = trial % movements.length;
      for (int i = 0; i < rate * 6 / 10; i++) {
        text.append(Math.round(random.nextGaussian() * 20 * Math.pow(3, movement))).append(',');
        text.append(Math.round(random.nextGaussian() * 50)).append(',');
        text.append(movements[movement]).append('\n');
      }
    }
    return text.toString();
  }
}
