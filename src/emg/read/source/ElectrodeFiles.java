package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.RateRange;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the files of one recording, which {channel} in the pattern says are one an electrode. */
final class ElectrodeFiles {
  private ElectrodeFiles() {}

  /** The files of each recording: those in one folder whose other fields are the same. */
  static List<List<SourceFile>> groups(List<SourceFile> files, PathPattern pattern) {
    if (!files.get(0).fields().containsKey(PathPattern.CHANNEL)) {
      return files.stream().map(List::of).toList();
    }
    List<List<SourceFile>> groups = new ArrayList<>();
    for (List<SourceFile> alike :
        groupedBy(files, file -> List.of(otherFields(file), pattern.above(path(file))))) {
      // What a * stands for may tell recordings apart.
      groups.addAll(
          alike.stream().map(ElectrodeFiles::electrode).distinct().count() == alike.size()
              ? List.of(alike)
              : byPath(alike, pattern));
    }
    Comparator<SourceFile> order =
        Comparator.comparing(ElectrodeFiles::electrode, Text.NATURAL_ORDER);
    return groups.stream().map(group -> group.stream().sorted(order).toList()).toList();
  }

  /** The channels of all the files side by side. */
  static TrialSet join(List<SourceFile> files, List<TrialSet> sets) {
    TrialSet first = sets.get(0);
    List<String> channels = new ArrayList<>();
    for (int f = 0; f < files.size(); f++) {
      requireAlike(first, sets.get(f), files.get(f).place());
      String name = electrode(files.get(f)).replaceFirst("^\\d+$", "ch$0");
      List<String> own = sets.get(f).channels();
      own.forEach(channel -> channels.add(own.size() == 1 ? name : name + "_" + channel));
    }
    List<Trial> trials =
        IntStream.range(0, first.trials().size())
            .mapToObj(t -> join(sets.stream().map(set -> set.trials().get(t)).toList()))
            .toList();
    return new TrialSet("", first.dataSet(), channels, first.movements(), trials, first.targets());
  }

  private static Trial join(List<Trial> parts) {
    Trial first = parts.get(0);
    var lengths = parts.stream().mapToInt(part -> part.signal().length()).summaryStatistics();
    int length = lengths.getMin();
    if (length < lengths.getMax()) {
      Warnings.warn(
          "the files of its electrodes differ in length, and were cut to the shortest. They are"
              + " taken to start together.");
    }
    long inMicrovolts = parts.stream().filter(Trial::unitKnown).count();
    if (inMicrovolts > 0 && inMicrovolts < parts.size()) {
      Warnings.warn("the files of only some of its electrodes give a unit. Give it with -unit.");
    }
    List<double[]> channels = new ArrayList<>();
    for (Trial part : parts) {
      Signal signal = cut(part.signal(), length);
      IntStream.range(0, signal.channelCount()).forEach(c -> channels.add(signal.channel(c)));
    }
    return new Trial(
        first.id(),
        first.movement(),
        new Signal(first.signal().rate(), channels.toArray(double[][]::new)),
        first.targets() == null ? null : cut(first.targets(), length),
        inMicrovolts == parts.size());
  }

  private static Signal cut(Signal signal, int length) {
    return signal.length() == length ? signal : signal.map(x -> Arrays.copyOf(x, length));
  }

  private static void requireAlike(TrialSet first, TrialSet other, String place) {
    String remedy = " Pass over that file with -exclude, or leave {channel} out of -pattern.";
    if (first.trials().size() != other.trials().size()) {
      throw new EmgException(
          "it has %s, but %s, another electrode of the recording, has %d.%s",
          Text.count(first.trials().size(), "trial"), place, other.trials().size(), remedy);
    }
    for (int t = 0; t < first.trials().size(); t++) {
      Trial a = first.trials().get(t);
      Trial b = other.trials().get(t);
      RateRange rates = RateRange.of(List.of(a, b).stream().mapToDouble(x -> x.signal().rate()));
      if (rates.isMixed()) {
        throw new EmgException(
            "it and %s, another electrode of the recording, differ in rate: %s.%s",
            place, rates, remedy);
      } else if (!Objects.equals(a.movement(), b.movement())) {
        throw new EmgException(
            "its trial %d is of '%s', but that of %s, another electrode of the recording, is of"
                + " '%s'.%s",
            t + 1, a.movement(), place, b.movement(), remedy);
      }
    }
  }

  private static List<List<SourceFile>> byPath(List<SourceFile> files, PathPattern pattern) {
    List<List<SourceFile>> groups = groupedBy(files, file -> pattern.withoutChannel(path(file)));
    if (groups.size() == files.size()
        && files.stream().map(ElectrodeFiles::electrode).distinct().count() > 1) {
      throw new EmgException(
          "-pattern does not tell which electrodes were recorded together with %s. Add a field"
              + " such as {repetition} that they share.",
          files.get(0).place());
    }
    return groups;
  }

  private static List<List<SourceFile>> groupedBy(
      List<SourceFile> files, Function<SourceFile, ?> key) {
    return List.copyOf(
        files.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static Map<String, String> otherFields(SourceFile file) {
    Map<String, String> fields = new LinkedHashMap<>(file.fields());
    fields.remove(PathPattern.CHANNEL);
    return fields;
  }

  private static String path(SourceFile file) {
    return file.input().path();
  }

  private static String electrode(SourceFile file) {
    return file.fields().get(PathPattern.CHANNEL);
  }
}
