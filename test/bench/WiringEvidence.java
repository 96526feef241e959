package bench;

import emg.Text;
import emg.Warnings;
import emg.signal.Signal;
import emg.signal.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.TrialTable;

/**
 * Measures the ring "auto" and the claims of swapped leads, on every second person: the thresholds
 * were chosen on the others. The argument is the folder of recordings. The first half of a person's
 * test trials is heard, and the second is scored.
 */
public final class WiringEvidence {
  private static final List<String> TASKS =
      List.of(
          "shift",
          "minimal",
          "myo-1",
          "3dc-1",
          "intensity",
          "db5-raw-4",
          "myo-unseen",
          "gestures-unseen",
          "3dc-unseen");

  private final Task task;
  private final List<double[]> table = new ArrayList<>();
  private int falseSwaps;
  private int foundSwaps;
  private int falseTurns;

  private WiringEvidence(Task task) {
    this.task = task;
  }

  public static void main(String[] args) throws Exception {
    run(Path.of(args[0]));
  }

  static void run(Path data) throws Exception {
    System.out.println(
        "uncalibrated / named ring / auto / auto from a saved model / auto, turned by one more and"
            + " a lead swapped / no ring, none / no ring, auto");
    for (String name : TASKS) {
      WiringEvidence evidence = new WiringEvidence(Task.named(name, data));
      System.out.println(name + Warnings.redirect(warning -> {}, evidence::measure));
    }
  }

  private String measure() throws Exception {
    for (int p = 1; p < task.cases().size(); p += 2) {
      measure(task.cases().get(p), new Random(p));
    }
    return Text.format(
        " (%d people): %s; turned though no ring %d, false swaps %d, swaps found %d",
        table.size(), Accuracies.means(table), falseTurns, falseSwaps, foundSwaps);
  }

  private void measure(Task.Case person, Random random) throws Exception {
    int channels = task.set().channels().size();
    int ring = task.rings().equals("all") ? channels : channels / 2;
    int lead = random.nextInt(channels);
    UnaryOperator<Signal> moved =
        wired(
            IntStream.range(0, channels).map(c -> c - c % ring + (c + 1) % ring).boxed().toList(),
            lead);
    List<Integer> order = new ArrayList<>(IntStream.range(0, channels).boxed().toList());
    Collections.shuffle(order, random);
    UnaryOperator<Signal> mixed = wired(order, -1);
    UnaryOperator<Signal> same = signal -> signal;

    SelfCalibration auto = calibration(person, same, "auto");
    WindowedClassifier plain = auto.start();
    Calibration asWorn = on(auto, person, same);
    Calibration asMoved = on(auto, person, moved);
    Calibration asMixed = on(calibration(person, mixed, "auto"), person, mixed);
    table.add(
        new double[] {
          Accuracies.accuracy(plain, person.second()),
          score(on(calibration(person, same, task.rings()), person, same), person, same),
          score(asWorn, person, same),
          score(on(new SelfCalibration(plain, "auto"), person, same), person, same),
          score(asMoved, person, moved),
          score(on(calibration(person, mixed, "none"), person, mixed), person, mixed),
          score(asMixed, person, mixed)
        });
    boolean isFound = asMoved.swapped().contains(task.set().channels().get(lead));
    foundSwaps += isFound ? 1 : 0;
    falseSwaps +=
        asWorn.swapped().size()
            + asMixed.swapped().size()
            + asMoved.swapped().size()
            - (isFound ? 1 : 0);
    falseTurns += asMixed.places().equals(task.set().channels()) ? 0 : 1;
  }

  private SelfCalibration calibration(Task.Case person, UnaryOperator<Signal> wear, String rings)
      throws Exception {
    return new SelfCalibration(
        SelfCalibration.pipeline(task.window(), task.step()),
        TrialTable.sharing(task.set().with(worn(person.labelled(), wear))),
        rings);
  }

  private Calibration on(SelfCalibration calibration, Task.Case person, UnaryOperator<Signal> wear)
      throws Exception {
    return calibration.on(List.of(wear.apply(task.joined(person.first()))), false);
  }

  private static double score(Calibration result, Task.Case person, UnaryOperator<Signal> wear) {
    return Accuracies.accuracy(result.model(), worn(person.second(), wear));
  }

  private static List<Trial> worn(List<Trial> trials, UnaryOperator<Signal> wear) {
    return trials.stream().map(trial -> trial.with(wear.apply(trial.signal()))).toList();
  }

  /** Takes the channels in an order, and then negates one. */
  private static UnaryOperator<Signal> wired(List<Integer> order, int negated) {
    return signal -> {
      double[][] channels = order.stream().map(signal::channel).toArray(double[][]::new);
      if (negated >= 0) {
        channels[negated] = Arrays.stream(channels[negated]).map(x -> -x).toArray();
      }
      return new Signal(signal.rate(), channels);
    };
  }
}
