package weka.core.converters;

import emg.EmgException;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.source.Manifest;
import emg.read.source.Recordings;
import emg.read.source.SourceFile;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import weka.core.Environment;

/**
 * What a loader is asked to read, once variables are replaced and a manifest is followed.
 *
 * @param source what the loader was given
 * @param data the file, folder or zip
 * @param options the loader's over the manifest's
 */
public record LoadRequest(Path source, Path data, ReadOptions options) {
  /** The request of a loader that has its source. */
  public static LoadRequest of(EmgLoader loader) {
    return loader.request();
  }

  /** The request for a source without further options. */
  public static LoadRequest of(Path source) {
    return of(source.toString(), ReadOptions.NONE, Environment.getSystemWide());
  }

  static LoadRequest of(String source, ReadOptions given, Environment environment) {
    Path path = resolve(source, environment);
    if (!Manifest.isManifest(path)) {
      return new LoadRequest(path, path, given);
    }
    Manifest manifest = Manifest.read(path);
    try {
      Path data = path.resolveSibling(resolve(manifest.path().replace('\\', '/'), environment));
      requireData(data);
      return new LoadRequest(path, data, manifest.options().overriddenBy(given));
    } catch (EmgException e) {
      throw e.inFile(path.toString());
    }
  }

  /** The same data under other options. */
  public LoadRequest with(ReadOptions others) {
    return new LoadRequest(data, data, others);
  }

  /** A loader that gives what this asks for. */
  public EmgLoader loader() throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(options.words());
    loader.setSource(data.toFile());
    return loader;
  }

  TrialSource open() {
    Optional<Path> list = ListedTrials.listOf(this);
    if (list.isPresent()) {
      return new ListedTrials(this, list.get());
    }
    return SavedTable.isOne(data) ? SavedTable.open(data, options) : Recordings.open(data, options);
  }

  /** Whether the readers cut the trials, which no table or list of labels has settled. */
  boolean cutsRecordings() {
    return !SavedTable.isOne(data) && ListedTrials.listOf(this).isEmpty();
  }

  /** The files of the source, without reading them. A saved table has none. */
  List<SourceFile> files() {
    return SavedTable.isOne(data) ? List.of() : Recordings.find(data, forReaders());
  }

  /** The files on disk that the readers could open. */
  List<Path> filesBehind() {
    return Recordings.filesBehind(data, forReaders());
  }

  /** The Experimenter merges tables of one name, so each manifest gives its own. */
  String relationName(TrialSet set) {
    return source.equals(data) ? set.name() : InputFile.withoutExtension(source.toFile().getName());
  }

  /** Differs whenever reading could give another result. */
  String stamp() {
    return source.toString()
        + options
        + Recordings.stamp(data, forReaders())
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
    new Manifest(path.isEmpty() ? "." : path.replace(File.separatorChar, '/'), options)
        .write(manifest);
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

  /** A list of labels is applied after the recordings are read. */
  private ReadOptions forReaders() {
    return ListedTrials.listOf(this).isPresent() ? options.without(ReadOption.LABEL_FILE) : options;
  }
}
