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
  private final DiskFile zip;
  private final Map<String, InputFile> members = new LinkedHashMap<>();
  private final Map<String, InputFile> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private ZipArchive shared;
  private int users;

  ZipFolder(DiskFile zip) throws IOException {
    this.zip = zip;
    String folder = InputFile.withoutExtension(zip.path()) + "/";
    try (ZipArchive archive = ZipArchive.open(zip.location())) {
      for (ZipArchive.Part part : archive.parts()) {
        Member member = new Member(part, folder + part.name());
        members.put(member.path, member);
        inAnyCase.putIfAbsent(member.path, member);
      }
    }
  }

  List<InputFile> members() {
    return List.copyOf(members.values());
  }

  /** Opens the zip, or shares it if it is open, so that its directory is not read for each file. */
  synchronized ZipArchive acquire() throws IOException {
    if (users == 0) {
      shared = ZipArchive.open(zip.location());
    }
    users++;
    return shared;
  }

  synchronized void release() throws IOException {
    if (--users == 0) {
      shared.close();
    }
  }

  private final class Member implements InputFile {
    private final ZipArchive.Part part;
    private final String path;

    Member(ZipArchive.Part part, String path) {
      this.part = part;
      this.path = path;
    }

    @Override
    public String name() {
      return zip.name() + "/" + part.name();
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public long size() {
      return part.size();
    }

    @Override
    public InputStream open() throws IOException {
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

    @Override
    public long checksum() {
      return part.checksum();
    }

    @Override
    public Optional<InputFile> sibling(String fileName) {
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

    @Override
    public Optional<Path> file() {
      return Optional.empty();
    }
  }
}
