package emg.read.source;

import emg.io.ZipArchive;
import emg.read.InputFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A zip as a folder of files. It is open only while one of them is being read, or it is held. */
final class ZipFolder {
  private final Path location;
  private final Map<String, InputFile> members = new LinkedHashMap<>();
  private final Map<String, InputFile> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private ZipArchive shared;
  private int users;

  ZipFolder(InputFile zip) throws IOException {
    location = zip.file().orElseThrow();
    String folder = InputFile.withoutExtension(zip.path()) + "/";
    try (ZipArchive archive = ZipArchive.open(location)) {
      for (ZipArchive.Part part : archive.parts()) {
        String path = folder + part.name();
        InputFile member =
            new InputFile(
                zip.name() + "/" + part.name(),
                path,
                part.size(),
                Optional.empty(),
                () -> open(part),
                part::checksum,
                other -> beside(path, other));
        members.put(path, member);
        inAnyCase.putIfAbsent(path, member);
      }
    }
  }

  List<InputFile> members() {
    return List.copyOf(members.values());
  }

  /** Opens the zip, or shares it if it is open, so that its directory is not read for each file. */
  synchronized ZipArchive acquire() throws IOException {
    if (users == 0) {
      shared = ZipArchive.open(location);
    }
    users++;
    return shared;
  }

  synchronized void release() throws IOException {
    if (--users == 0) {
      shared.close();
    }
  }

  private InputStream open(ZipArchive.Part part) throws IOException {
    ZipArchive archive = acquire();
    try {
      return new FilterInputStream(archive.open(part)) {
        private boolean isClosed;

        @Override
        public void close() throws IOException {
          if (!isClosed) {
            isClosed = true;
            super.close();
            release();
          }
        }
      };
    } catch (IOException | RuntimeException e) {
      release();
      throw e;
    }
  }

  private Optional<InputFile> beside(String path, String fileName) {
    String wanted = path.substring(0, path.lastIndexOf('/') + 1);
    for (String step : fileName.split("/")) {
      if (step.equals("..")) {
        wanted = wanted.replaceFirst("[^/]*/$", "");
      } else if (!step.equals(".")) {
        wanted += step + "/";
      }
    }
    String found = wanted.replaceFirst("/$", "");
    return Optional.ofNullable(members.getOrDefault(found, inAnyCase.get(found)));
  }
}
