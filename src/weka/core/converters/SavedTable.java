package weka.core.converters;

import emg.Digests;
import emg.EmgException;
import emg.Text;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.source.ClassValues;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import weka.core.Instances;
import weka.emg.TrialTable;

/** A trial table that Weka saved, as a source of trials. */
public record SavedTable(Path file, ReadOptions options, TrialSet all) implements TrialSource {
  private static final Pattern NAME = Pattern.compile("(?i).*\\.(arff|arff\\.gz|bsi)");

  public static boolean isOne(Path file) {
    return NAME.matcher(file.toString()).matches() && Files.isRegularFile(file);
  }

  static SavedTable open(Path file, ReadOptions options) {
    try {
      List<ReadOption<?>> others =
          options
              .without(
                  ReadOption.SUBJECTS,
                  ReadOption.MOVEMENTS,
                  ReadOption.RENAME,
                  ReadOption.CLASSES,
                  ReadOption.CONTINUOUS)
              .given();
      if (!others.isEmpty()) {
        throw new EmgException(
            others.get(0).flag() + " does not apply to a saved table. Leave it out.");
      }
      AbstractFileLoader loader =
          file.toString().toLowerCase(Locale.ROOT).endsWith(".bsi")
              ? new SerializedInstancesLoader()
              : new ArffLoader();
      loader.setFile(file.toFile());
      Instances table = loader.getDataSet();
      if (table == null || table.isEmpty() || !TrialTable.matches(table)) {
        throw new EmgException(
            "this Weka table holds no EMG trials. Open it with Weka's own loader, or choose a"
                + " recording.");
      }
      return new SavedTable(file, options, TrialTable.read(table));
    } catch (IOException e) {
      throw new EmgException("Weka cannot read this table (" + e.getMessage() + "). Save it again.")
          .inFile(file.toString());
    } catch (EmgException e) {
      throw e.inFile(file.toString());
    }
  }

  @Override
  public List<String> subjects() {
    List<String> present =
        Text.inNaturalOrder(
            all.trials().stream().map(Trial::id).map(TrialSource::subjectOf).toList());
    return Names.select("-subjects", options.get(ReadOption.SUBJECTS), present);
  }

  @Override
  public TrialSet read(String subject) {
    return of(Set.of(subject));
  }

  @Override
  public TrialSet readAll() {
    new ClassValues(options).warnOfUnused(file.toString(), all::movements);
    return of(Set.copyOf(subjects()));
  }

  @Override
  public String fingerprint() {
    try {
      InputFile input = InputFile.of(file);
      return Digests.of(List.of(options, input.size(), input.crc().run()).toString());
    } catch (IOException e) {
      throw new EmgException(file + " can no longer be read (" + e + ").");
    }
  }

  private TrialSet of(Set<String> subjects) {
    TrialSet chosen = selected(subjects);
    ClassValues classValues = new ClassValues(options);
    try {
      return classValues.classify(
          chosen,
          all::movements,
          () -> selected(Set.copyOf(subjects())).trials().stream().map(Trial::movement).toList());
    } catch (EmgException e) {
      throw e.inFile(file.toString());
    }
  }

  private TrialSet selected(Set<String> subjects) {
    return all.with(new ClassValues(options).selected(all.trials(), subjects));
  }
}
