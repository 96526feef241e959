package emg.read.source;

import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.label.LabelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sizes and times of the files that reading a source would open. */
final class SourceStamp {
  private SourceStamp() {}

  static String of(Path source, ReadOptions options) throws IOException {
    StringBuilder stamp = new StringBuilder();
    for (Path file : files(source, options)) {
      stamp.append(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
    }
    return stamp.toString();
  }

  static List<Path> files(Path source, ReadOptions options) throws IOException {
    boolean isFolder = Files.isDirectory(source);
    List<Path> files = isFolder ? FileListing.filesIn(source) : withCompanions(source, options);
    List<Path> all = new ArrayList<>(files);
    PathPattern fields = new PathPattern(options.pattern());
    for (Path file : options.labelFile().isEmpty() ? List.<Path>of() : files) {
      InputFile input = InputFile.of(file);
      Optional<Map<String, String>> found = fields.match(input.path());
      if (found.isPresent()) {
        LabelFile.find(input, LabelFileNames.optionsFor(found.get(), options))
            .flatMap(InputFile::file)
            .ifPresent(all::add);
      }
    }
    return all;
  }

  private static List<Path> withCompanions(Path source, ReadOptions options) throws IOException {
    InputFile file = InputFile.of(source);
    List<InputFile> inputs = new ArrayList<>(List.of(file));
    if (!FileListing.isArchive(file)) {
      InputFile main = FileFormat.main(file);
      inputs.add(main);
      Optional<FileFormat> format = FileFormat.of(main, options);
      inputs.addAll(format.isEmpty() ? List.of() : format.get().decoder().companions(main));
    }
    return inputs.stream().flatMap(input -> input.file().stream()).distinct().toList();
  }
}
