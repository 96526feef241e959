package emg.read;

import java.util.function.Supplier;

/** How a column's numbers move from row to row, over the whole file. Gaps are passed over. */
public final class ColumnProfile {
  /** Fewer numbers than this show nothing. */
  private static final int FEWEST = 9;

  /** Labels and ids keep a value for so many rows on average, or for half as many each time. */
  private static final int SHORTEST_STEP = 8;

  /** A column with more steps may be a coarse clock, or a signal that is sampled too often. */
  private static final int FEW_STEPS = 50;

  /** A long column is first sampled in so many stretches of so many rows. */
  private static final int STRETCHES = 16;

  private static final int STRETCH = 16;

  private static final int HIGHEST_CODE = 20;

  private long count;
  private long rises;
  private long falls;
  private double risen;
  private double fallen;
  private double squaredSteps;
  private long evenRises;
  private long evenFalls;
  private long shortRuns;
  private double first = Double.NaN;
  private double lastRise = Double.NaN;
  private double lastFall = Double.NaN;
  private boolean isWhole = true;
  private double sum;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  private ColumnProfile() {}

  /** Studies the values when it is first asked, and only then. */
  public static Supplier<ColumnProfile> lazily(ColumnValues values) {
    ColumnProfile[] known = new ColumnProfile[1];
    return () -> {
      if (known[0] == null) {
        known[0] = of(values);
      }
      return known[0];
    };
  }

  /** A long column that is noise in stretches from all over it is not read further. */
  public static ColumnProfile of(ColumnValues values) {
    int length = values.numberCount();
    if (length > 2 * STRETCHES * STRETCH) {
      ColumnProfile sampled = new ColumnProfile();
      for (long s = 0; s < STRETCHES; s++) {
        int start = (int) (s * (length - STRETCH) / (STRETCHES - 1));
        sampled.follow(values.numbers(), start, start + STRETCH);
      }
      if (sampled.swings()) {
        return sampled;
      }
    }
    return ofFirst(values, length);
  }

  public static ColumnProfile ofFirst(ColumnValues values, int rows) {
    ColumnProfile profile = new ColumnProfile();
    profile.follow(values.numbers(), 0, Math.min(rows, values.numberCount()));
    return profile;
  }

  public boolean isKnown() {
    return count >= FEWEST;
  }

  public boolean isFlat() {
    return isKnown() && least == most;
  }

  public boolean isZero() {
    return isFlat() && most == 0;
  }

  public boolean hasBothSigns() {
    return least < 0 && most > 0;
  }

  /** Whether it goes up and down all the time, as EMG does. */
  public boolean swings() {
    return isKnown() && 6 * Math.min(rises, falls) >= count && roughness() > 0.05 && !wraps();
  }

  /** Whether it rises as times do, which may start again, or be a little out of order. */
  public boolean rises() {
    return isKnown() && climbs(rises, risen, falls, fallen);
  }

  public boolean onlyFalls() {
    return isKnown() && rises == 0 && climbs(falls, fallen, 0, 0);
  }

  /** Whether it goes up by equal steps and back to its start, again and again. */
  public boolean wraps() {
    return isKnown()
        && falls > 0
        && (rises >= 2 * falls - 2 || meanRun() < 1.05)
        && rises >= FEWEST / 2
        && !hasFewSteps()
        && evenRises + 1 >= 0.9 * rises
        && evenFalls + 1 >= 0.9 * falls
        && fallen / falls >= 0.9 * (most - least);
  }

  /** Whether it wraps where a counter of four bits or more does. */
  public boolean overflows() {
    return wraps()
        && least == 0
        && most >= 15
        && most % 1 == 0
        && Long.bitCount((long) most + 1) == 1;
  }

  /** Whether it keeps each of a few values for a while, as labels do. */
  public boolean hasFewSteps() {
    long steps = rises + falls + 1;
    return isKnown() && steps <= FEW_STEPS && meanRun() >= SHORTEST_STEP && 4 * shortRuns < steps;
  }

  /** Whether it could be an id or a label, given a name that says so. */
  public boolean holdsValues() {
    boolean isCoded = isWhole && (meanRun() >= FEW_STEPS || 10 * falls < rises) || hasFewCodes();
    return rises + falls == 0
        || meanRun() >= SHORTEST_STEP / 2.0 && (rises + falls < FEW_STEPS || isCoded);
  }

  /** Whether it has only small whole numbers from 0 on, as classes do. */
  public boolean hasFewCodes() {
    return isWhole && least >= 0 && most <= HIGHEST_CODE;
  }

  /** Whether it has fractions, or far more values than there are codes. */
  public boolean isFine() {
    return !isWhole || most - least > 5 * HIGHEST_CODE;
  }

  /** For how many rows it keeps a value on average. */
  public double meanRun() {
    return count / (rises + falls + 1.0);
  }

  /** The frequency of a sine that changes as fast, in cycles a row. */
  public double frequency() {
    return Math.sqrt(roughness()) / (2 * Math.PI);
  }

  /** Whether it is never negative and mostly near its floor, as the envelope of EMG is. */
  public boolean isLikeEnvelope() {
    return least >= 0 && first + sum / count - least < 0.4 * (most - least);
  }

  private boolean climbs(long ups, double up, long downs, double down) {
    return ups >= FEWEST - 1
        && !hasFewSteps()
        && (down < 0.05 * up
            || ups >= 7 * downs
                && down / downs > 6 * up / ups
                && down / downs > 0.3 * (most - least));
  }

  /** The mean squared step over the variance: 2 for white noise, and near 0 for what is slow. */
  private double roughness() {
    return squaredSteps / (squares - sum * sum / count);
  }

  private void follow(double[] x, int from, int to) {
    double last = Double.NaN;
    int run = 0;
    for (int i = from; i < to; i++) {
      double value = x[i];
      if (!Double.isFinite(value)) {
        continue;
      }
      first = count++ == 0 ? value : first;
      isWhole = isWhole && Double.compare(value, Math.rint(value)) == 0;
      sum += value - first;
      squares += (value - first) * (value - first);
      least = value < least ? value : least;
      most = value > most ? value : most;
      double step = value - last;
      last = value;
      if (step > 0) {
        rises++;
        risen += step;
        evenRises += Double.compare(step, lastRise) == 0 ? 1 : 0;
        lastRise = step;
      } else if (step < 0) {
        falls++;
        fallen -= step;
        evenFalls += Double.compare(step, lastFall) == 0 ? 1 : 0;
        lastFall = step;
      } else {
        run++;
        continue;
      }
      squaredSteps += step * step;
      shortRuns += run < SHORTEST_STEP / 2 ? 1 : 0;
      run = 1;
    }
  }
}
