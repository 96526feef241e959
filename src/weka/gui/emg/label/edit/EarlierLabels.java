package weka.gui.emg.label.edit;

import emg.EmgException;
import emg.read.InputFile;
import emg.read.label.LabelList;
import emg.read.label.Mark;
import emg.read.label.Take;
import emg.read.source.Manifest;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weka.core.converters.ListedTrials;
import weka.core.converters.LoadRequest;

/** Finds labels that were saved for recordings which are now opened without them. */
public final class EarlierLabels {
  /** Ends the name of a manifest that was written as Weka ended without asking. */
  public static final String UNSAVED = "-unsaved";

  private EarlierLabels() {}

  /** The newest manifest that labels, with a list, what a file, folder or other manifest holds. */
  public static Optional<Path> beside(Path opened) {
    Path source = opened.toAbsolutePath().normalize();
    String stem = InputFile.withoutExtension(source.toFile().getName());
    Optional<Path> data =
        request(source)
            .filter(it -> ListedTrials.listOf(it).isEmpty())
            .map(it -> it.data().normalize());
    return data.flatMap(
        own ->
            listing(source.resolveSibling(""), stem).stream()
                .filter(request -> request.data().toAbsolutePath().normalize().equals(own))
                .map(LoadRequest::source)
                .findFirst());
  }

  /** The labels that were kept as Weka ended, if they are later than those of a manifest's list. */
  public static Optional<Path> rescuedSince(Path manifest) {
    Path source = manifest.toAbsolutePath().normalize();
    return request(source)
        .filter(own -> ListedTrials.listOf(own).isPresent())
        .flatMap(
            own ->
                listing(source.resolveSibling(""), "").stream()
                    .filter(it -> it.source().toFile().getName().contains(UNSAVED))
                    .filter(it -> it.data().normalize().equals(own.data().normalize()))
                    .filter(it -> labelledAt(it) > labelledAt(own))
                    .max(Comparator.comparingLong(EarlierLabels::labelledAt))
                    .map(LoadRequest::source));
  }

  private static long labelledAt(LoadRequest request) {
    return ListedTrials.listOf(request).orElseThrow().toFile().lastModified();
  }

  /** The marks that were saved for single files of a folder, by the numbers of their takes. */
  static Map<Integer, List<Mark>> ofFiles(Path folder, List<Take> takes) {
    Map<Integer, List<Mark>> found = new HashMap<>();
    Map<Path, List<LoadRequest>> listings = new HashMap<>();
    for (int t = 0; t < takes.size(); t++) {
      Take take = takes.get(t);
      Path stem = folder.resolve(Take.fileOf(take.name())).toAbsolutePath().normalize();
      Take alone = new Take(take.name().replaceFirst(".*/", ""), take.whole(), take.ids());
      for (LoadRequest request :
          listings.computeIfAbsent(stem.getParent(), it -> listing(it, ""))) {
        String name = request.data().toFile().getName();
        if (InputFile.withoutExtension(name).equals(stem.toFile().getName())
            && Files.isRegularFile(request.data())) {
          found.putIfAbsent(
              t,
              LabelList.read(ListedTrials.listOf(request).orElseThrow())
                  .marks(List.of(alone))
                  .get(0));
        }
      }
    }
    return found;
  }

  /** The manifests in a folder that have a list and whose names start so, the newest first. */
  private static List<LoadRequest> listing(Path folder, String start) {
    File[] files =
        folder
            .toFile()
            .listFiles((in, name) -> name.startsWith(start) && name.endsWith(Manifest.EXTENSION));
    return Stream.of(files == null ? new File[0] : files)
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .flatMap(file -> request(file.toPath()).stream())
        .filter(request -> ListedTrials.listOf(request).isPresent())
        .toList();
  }

  /** A broken manifest gives none, and its fault is told when it is opened itself. */
  private static Optional<LoadRequest> request(Path file) {
    try {
      return Optional.of(LoadRequest.of(file));
    } catch (EmgException e) {
      return Optional.empty();
    }
  }
}
