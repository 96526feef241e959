package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.ReadOption;
import emg.signal.RateRange;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Checks that the files of a source belong in one table. It remembers those of earlier reads, so
 * that reading a subject at a time misses nothing and warns once.
 */
final class ConsistencyCheck {
  private final String source;
  private final TreeMap<Double, String> fileByRate = new TreeMap<>();
  private final Map<Boolean, String> fileByUnitKnown = new HashMap<>();
  private boolean hasWarnedOfRates;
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

  /** Warns of subjects that differ only in their letter case, who may or may not be one person. */
  void warnOfSpellings(Collection<String> subjects) {
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : subjects) {
      String other = spellings.putIfAbsent(name, name);
      if (other != null) {
        Warnings.warn(
            "%s: the subject '%s' also comes in other letter case, as '%s', which makes another"
                + " subject. If they are one person, spell the name alike.",
            source, name, other);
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
    requireOneScale();
    warnOfRates();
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
        && !hasWarnedOfRates) {
      hasWarnedOfRates = true;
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

  private void requireOneScale() {
    if (fileByUnitKnown.size() > 1) {
      throw new EmgException(
              "%s gives its unit, but %s gives none, so their values may lie 1,000 times or"
                  + " more apart. If all files have one unit, give it with -unit V, mV or uV."
                  + " Otherwise write it into each file's headings, as in 'a (mV)'.",
              fileByUnitKnown.get(true), fileByUnitKnown.get(false))
          .needing(ReadOption.UNIT.flag());
    }
  }
}
