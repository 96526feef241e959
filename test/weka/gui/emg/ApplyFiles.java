package weka.gui.emg;

import emg.Text;
import emg.signal.Trial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.emg.Installation;

/** Simulated recordings for the Apply page: one that suits the model, and some that do not. */
final class ApplyFiles {
  private ApplyFiles() {}

  static void write(Path folder, List<Trial> trials) throws Exception {
    List<String> movements = trials.stream().map(Trial::movement).distinct().limit(3).toList();
    List<Trial> cued =
        movements.stream()
            .map(
                name ->
                    trials.stream()
                        .filter(t -> t.movement().equals(name))
                        .findFirst()
                        .orElseThrow())
            .toList();
    String names = String.join(",", movements);
    Files.writeString(
        folder.resolve("sparse.emg"),
        Text.format(
            "path = %s\n%s\nmovements = %s\nclasses = %3$s,%4$s\n",
            Installation.simulatedRecordings().resolveSibling("simulated.zip").toAbsolutePath(),
            String.join(
                "\n",
                Files.readAllLines(Installation.simulatedRecordings()).stream()
                    .filter(line -> !line.startsWith("path"))
                    .toList()),
            names,
            IntStream.range(0, 40).mapToObj(k -> "absent" + k).collect(Collectors.joining(","))));
    write(folder, "cued", 1000, "ch1,ch2,ch3,ch4,label\n" + rows(cued, 1, true));
    write(folder, "millivolts", 1000, "ch1,ch2,ch3,ch4,label\n" + rows(cued, 1e-3, true));
    write(folder, "renamed", 2000, "a,b,c,d\n" + rows(cued, 1, false));
  }

  private static void write(Path folder, String name, int rate, String csv) throws Exception {
    Files.writeString(folder.resolve(name + ".csv"), csv);
    Files.writeString(folder.resolve(name + ".emg"), "path = " + name + ".csv\nrate = " + rate);
  }

  /** Each trial backwards: the same levels and spectrum, in a signal that the model never met. */
  private static String rows(List<Trial> trials, double scale, boolean withLabels) {
    StringBuilder text = new StringBuilder();
    for (Trial trial : trials) {
      for (int i = trial.signal().length() - 1; i >= 0; i--) {
        for (int c = 0; c < trial.signal().channelCount(); c++) {
          text.append(c == 0 ? "" : ",").append(scale * trial.signal().channel(c)[i]);
        }
        text.append(withLabels ? "," + trial.movement() : "").append('\n');
      }
    }
    return text.toString();
  }
}
