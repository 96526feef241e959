package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.RateRange;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Checks that the files of a source belong in one table. It remembers those of earlier reads, so
 * that reading a subject at a time misses nothing and warns once.
 */
final class ConsistencyCheck {
  private final String source;
  private final TreeMap<Double, String> fileByRate = new TreeMap<>();
  private final Map<Boolean, String> fileByUnitKnown = new HashMap<>();
  private final Set<String> warned = new HashSet<>();
  private Witness model;

  /** A file's channels and targets, which all the others have to share. */
  private record Witness(IndexedRecording entry, List<String> channels, List<String> targets) {
    String key() {
      return List.of(channels, targets).toString().toLowerCase(Locale.ROOT);
    }
  }

  ConsistencyCheck(String source) {
    this.source = source;
  }

  /** Warns of names that differ only in their letter case. */
  static void warnOfSpellings(String source, Collection<String> names, String noun, String effect) {
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      String other = spellings.putIfAbsent(name, name);
      if (other != null) {
        Warnings.warn(
            "%s: the %s '%s' also comes in other letter case, as '%s', which makes %s",
            source, noun, name, other, Text.format(effect, name, other));
      }
    }
  }

  /** The channels of the files, which must be the same in all. */
  synchronized List<String> check(List<IndexedRecording> entries, List<TrialSet> sets) {
    Map<String, Witness> kinds = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < sets.size(); i++) {
      Witness file = new Witness(entries.get(i), sets.get(i).channels(), sets.get(i).targets());
      kinds.putIfAbsent(file.key(), file);
      counts.merge(file.key(), 1, Integer::sum);
      for (Trial trial : sets.get(i).trials()) {
        fileByRate.putIfAbsent(trial.signal().rate(), entries.get(i).place());
        fileByUnitKnown.putIfAbsent(trial.unitKnown(), entries.get(i).place());
      }
    }
    if (model == null) {
      model = kinds.values().stream().max(Comparator.comparing(w -> counts.get(w.key()))).get();
    }
    kinds.values().forEach(this::requireLikeModel);
    warnOfRates();
    warnOfUnits();
    return model.channels();
  }

  private void requireLikeModel(Witness file) {
    if (file.key().equals(model.key())) {
      return;
    }
    boolean inTargets = model.channels().toString().equalsIgnoreCase(file.channels().toString());
    List<String> usual = inTargets ? model.targets() : model.channels();
    List<String> odd = inTargets ? file.targets() : file.channels();
    throw new EmgException(
        "the files differ in their %s: %s has %d %s, but %s has %d %s. %s, or pass over the odd"
            + " one with -exclude '%s'.%s",
        inTargets ? "targets" : "channels",
        model.entry().name(),
        usual.size(),
        usual,
        file.entry().name(),
        odd.size(),
        odd,
        file.entry().fields().containsKey(PathPattern.CHANNEL)
            ? "Add the missing electrode's file"
            : "Choose those that they share with " + (inTargets ? "-targets" : "-channels"),
        Exclusions.naming(file.entry().files().stream().map(SourceFile::place).toList()),
        LabelFileNames.advice(model.entry().place(), file.entry().place()).orElse(""));
  }

  private void warnOfRates() {
    if (!fileByRate.isEmpty()
        && new RateRange(fileByRate.firstKey(), fileByRate.lastKey()).isMixed()
        && warned.add("rate")) {
      Warnings.warn(
          "%s: the trials differ in rate, from %s Hz in %s to %s Hz in %s, so their features"
              + " cannot be compared. If the device kept one rate and only the times are off,"
              + " give it with -rate. Otherwise bring them to one rate with the filter"
              + " ResampleSignal.",
          source,
          Text.number(fileByRate.firstKey()),
          fileByRate.firstEntry().getValue(),
          Text.number(fileByRate.lastKey()),
          fileByRate.lastEntry().getValue());
    }
  }

  private void warnOfUnits() {
    if (fileByUnitKnown.size() > 1 && warned.add("unit")) {
      Warnings.warn(
          "%s: %s gives its unit and is now in microvolts, but %s gives none and is as stored,"
              + " so they may lie 1,000 times or more apart. Give the unit with -unit.",
          source, fileByUnitKnown.get(true), fileByUnitKnown.get(false));
    }
  }
}
