package emg.read.source;

import emg.read.Format;
import emg.read.Input;
import emg.read.LabelFile;
import emg.read.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sizes and times of the files that reading a source would open. */
final class Stamp {
  private Stamp() {}

  static String of(Path source, String pattern, ReadOptions options) throws IOException {
    boolean isFolder = Files.isDirectory(source);
    List<Path> files = isFolder ? Listing.filesIn(source) : withCompanions(source, options);
    List<Path> all = new ArrayList<>(files);
    PathPattern fields = new PathPattern(pattern);
    for (Path file : options.labelFile().isEmpty() ? List.<Path>of() : files) {
      Input input = DiskFile.of(file);
      Optional<Map<String, String>> found = fields.match(input.path());
      if (found.isPresent()) {
        LabelFile.find(input, LabelNames.optionsFor(found.get(), options))
            .flatMap(Input::file)
            .ifPresent(all::add);
      }
    }
    StringBuilder stamp = new StringBuilder();
    for (Path file : all) {
      stamp.append(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
    }
    return stamp.toString();
  }

  private static List<Path> withCompanions(Path source, ReadOptions options) throws IOException {
    DiskFile file = DiskFile.of(source);
    List<Input> inputs = new ArrayList<>(List.of(file));
    if (!Listing.isArchive(file)) {
      Input main = Formats.main(file);
      inputs.add(main);
      Optional<Format> format = Formats.of(main, options);
      inputs.addAll(format.isEmpty() ? List.of() : format.get().companions(main));
    }
    return inputs.stream().flatMap(input -> input.file().stream()).distinct().toList();
  }
}
