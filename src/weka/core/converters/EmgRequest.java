package weka.core.converters;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.source.ClassValues;
import emg.read.source.Manifest;
import emg.read.source.Recordings;
import emg.read.source.Selection;
import emg.read.source.SourceFile;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weka.core.Environment;

/**
 * What a loader is asked to read, once variables are replaced and a manifest is followed.
 *
 * @param source what the loader was given
 * @param data the file, folder or zip
 * @param settings the loader's options over the manifest's
 */
public record EmgRequest(Path source, Path data, EmgLoader settings) {
  public static EmgRequest of(File source, EmgLoader given, Environment environment) {
    Path path = resolve(source.getPath(), environment);
    Map<String, String> options = new LinkedHashMap<>();
    Path data = path;
    if (Manifest.isManifest(path)) {
      Manifest manifest = Manifest.read(path);
      try {
        options.putAll(toMap(fromMap(manifest.options())));
        data = path.resolveSibling(resolve(manifest.path().replace('\\', '/'), environment));
        requireData(data);
      } catch (EmgException e) {
        throw e.in(path.toString());
      }
    }
    EmgLoader checked = new EmgLoader();
    checked.setOptions(given.getOptions());
    options.putAll(toMap(checked));
    return new EmgRequest(path, data, fromMap(options));
  }

  public TrialSource open() {
    Optional<Path> list = ListedTrials.listOf(this);
    if (list.isPresent()) {
      if (settings.getShareRest()) {
        Warnings.warn("-share-rest does not apply to a label list and was not used.");
      }
      return new ListedTrials(this, list.get(), selection());
    } else if (!SavedTable.isOne(data)) {
      return Recordings.open(data, selection(), readOptions());
    }
    for (String option : toMap(settings).keySet()) {
      if (!List.of("subjects", "movements", "rename", "classes", "continuous").contains(option)) {
        throw new EmgException(
            data + ": -" + option + " does not apply to a saved table. Leave it out.");
      }
    }
    return SavedTable.open(data, selection());
  }

  /** Whether the readers cut the trials, which no table or list of labels has settled. */
  public boolean cutsRecordings() {
    return !SavedTable.isOne(data) && ListedTrials.listOf(this).isEmpty();
  }

  /** What the readers are asked. */
  public ReadOptions readOptions() {
    ReadOptions options = ReadOptions.NONE;
    for (Map.Entry<String, String> given : toMap(settings).entrySet()) {
      if (options.byFlag().containsKey("-" + given.getKey())) {
        options = options.with("-" + given.getKey(), bare(given.getValue()));
      }
    }
    if (ListedTrials.listOf(this).isPresent()) {
      options = options.with("-label-file", "");
    }
    return new ClassValues(selection()).namesZero() ? options.with("-keep-rest", "true") : options;
  }

  /** The files of the source, without reading them. A saved table has none. */
  List<SourceFile> files() {
    return SavedTable.isOne(data) ? List.of() : Recordings.find(data, selection(), readOptions());
  }

  /** The Experimenter merges tables of one name, so each manifest gives its own. */
  public String relationName(TrialSet set) {
    return source.equals(data) ? set.name() : InputFile.withoutExtension(source.toFile().getName());
  }

  /** Differs whenever reading could give another result. */
  public String stamp() {
    return source.toString()
        + toMap(settings)
        + Recordings.stamp(data, selection(), readOptions())
        + ListedTrials.stamp(this);
  }

  /** Data beside or below the manifest gets a relative path, so that both can move together. */
  public void writeManifest(Path manifest) {
    Path folder = manifest.toAbsolutePath().normalize().resolveSibling("");
    Path target = data.toAbsolutePath().normalize();
    if (target.equals(manifest.toAbsolutePath().normalize())) {
      throw new EmgException(
          manifest + " is the recording itself. Give the manifest another name.");
    }
    String path = (target.startsWith(folder) ? folder.relativize(target) : target).toString();
    new Manifest(path.isEmpty() ? "." : path.replace(File.separatorChar, '/'), toMap(settings))
        .write(manifest);
  }

  private Selection selection() {
    return new Selection(
        bare(settings.getPattern()),
        bare(settings.getSubjects()),
        bare(settings.getMovements()),
        bare(settings.getExclude()),
        bare(settings.getRename()),
        bare(settings.getClasses()));
  }

  /** Windows' command line hands on the single quotes that messages and the manual show. */
  private static String bare(String value) {
    return value.strip().replaceFirst("^'([^']*)'$", "$1");
  }

  private static void requireData(Path data) {
    if (!Files.exists(data)) {
      throw new EmgException(
          "there is no file or folder "
              + data
              + ". Correct 'path', which is relative to the manifest.");
    } else if (Manifest.isManifest(data)) {
      throw new EmgException("'path' names a manifest. Name the recordings themselves.");
    }
  }

  private static Path resolve(String path, Environment environment) {
    try {
      return Path.of(environment.substitute(path));
    } catch (Exception e) {
      throw new EmgException(path + ": the path cannot be used. " + e.getMessage());
    }
  }

  private static Map<String, String> toMap(EmgLoader loader) {
    Map<String, String> options = new LinkedHashMap<>();
    Deque<String> words = new ArrayDeque<>(List.of(loader.getOptions()));
    while (!words.isEmpty()) {
      String key = words.remove().substring(1);
      options.put(key, isSwitch(loader, key) ? "true" : words.remove());
    }
    return options;
  }

  private static EmgLoader fromMap(Map<String, String> options) {
    EmgLoader loader = new EmgLoader();
    List<String> words = new ArrayList<>();
    options.forEach(
        (key, value) -> {
          if (!isSwitch(loader, key)) {
            Collections.addAll(words, "-" + key, value);
          } else if (Text.choose(
                  key, value, List.of("true", "yes", "1", "false", "no", "0"), word -> word)
              .matches("true|yes|1")) {
            words.add("-" + key);
          }
        });
    loader.setOptions(words.toArray(String[]::new));
    return loader;
  }

  private static boolean isSwitch(EmgLoader loader, String key) {
    return Collections.list(loader.listOptions()).stream()
        .anyMatch(option -> option.name().equals(key) && option.numArguments() == 0);
  }
}
