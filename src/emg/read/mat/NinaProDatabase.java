package emg.read.mat;

import emg.signal.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the NinaPro databases differ in (Atzori et al. 2014; Pizzolato et al. 2017). */
enum NinaProDatabase {
  DB1(DataSet.NINAPRO_DB1, 10, false, 100, "", "ABC"),
  DB2(DataSet.NINAPRO_DB2, 12, false, 2000, "V", "BCD"),
  DB4(DataSet.NINAPRO_DB4, 12, true, 2000, "", "ABC"),
  DB5(DataSet.NINAPRO_DB5, 16, true, 200, "", "ABC");

  private static final Map<Character, Integer> MOVEMENTS_IN_EXERCISE =
      Map.of('A', 12, 'B', 17, 'C', 23, 'D', 9);

  final DataSet dataSet;
  final double rate;
  final String unit;
  private final int channels;
  private final boolean statesRate;

  /** The exercises in files E1, E2 and E3. */
  private final String exercises;

  NinaProDatabase(
      DataSet dataSet,
      int channels,
      boolean statesRate,
      double rate,
      String unit,
      String exercises) {
    this.dataSet = dataSet;
    this.channels = channels;
    this.statesRate = statesRate;
    this.rate = rate;
    this.unit = unit;
    this.exercises = exercises;
  }

  /** The database of a file with so many channels, and that rate in it or else 0. */
  static Optional<NinaProDatabase> of(int channels, double statedRate) {
    return Stream.of(values())
        .filter(db -> db.channels == channels && statedRate == (db.statesRate ? db.rate : 0))
        .findFirst();
  }

  /** A1, A2 and so on, through all the exercises. */
  List<String> movements() {
    List<String> names = new ArrayList<>();
    for (char letter : exercises.toCharArray()) {
      IntStream.rangeClosed(1, MOVEMENTS_IN_EXERCISE.get(letter))
          .forEach(n -> names.add(letter + "" + n));
    }
    return names;
  }

  /**
   * What to add to a file's labels to count through {@link #movements} from 1. DB2 counts through
   * its exercises and the others start again in each, but there are copies that do the opposite.
   *
   * @param exercise the file's number, from 1; 0 if not known
   * @return empty if the labels do not belong to that file
   */
  Optional<Integer> offset(int exercise, int lowest, int highest) {
    if (lowest < 1) {
      return Optional.empty();
    } else if (exercise < 1 || exercise > exercises.length()) {
      return Optional.of(0)
          .filter(none -> this == DB2 && exercise == 0 && highest <= movements().size());
    }
    char letter = exercises.charAt(exercise - 1);
    int before = movements().indexOf(letter + "1");
    int count = MOVEMENTS_IN_EXERCISE.get(letter);
    boolean countsThrough = lowest > before && highest <= before + count;
    if (countsThrough && (this == DB2 || highest > count)) {
      return Optional.of(0);
    }
    return Optional.of(before).filter(any -> highest <= count);
  }

  /** The file, from 1, whose exercise has so many movements; 0 if none has. */
  int exerciseWith(int movements) {
    return 1
        + IntStream.range(0, exercises.length())
            .filter(e -> MOVEMENTS_IN_EXERCISE.get(exercises.charAt(e)) == movements)
            .findFirst()
            .orElse(-1);
  }

  /** Whether the variable {@code exercise} can be trusted. */
  boolean statesExercise() {
    return !statesRate;
  }
}
