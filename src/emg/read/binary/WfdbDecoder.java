package emg.read.binary;

import emg.EmgException;
import emg.Warnings;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** PhysioNet's WFDB records: a header, and the signal files that it names beside it. */
public final class WfdbDecoder implements Decoder {
  private static final Pattern SIGNAL_FILE = Pattern.compile("\\.[A-Za-z]\\w*[ \t]+(16|212)\\b");

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    boolean namesFile = SIGNAL_FILE.matcher(Bytes.latin(start)).find();
    return (namesFile || input.extension().equals("hea"))
        && input.size() < Limits.LINE_BYTES
        && WfdbHeader.isHeader(input);
  }

  @Override
  public List<InputFile> companions(InputFile input) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (String name :
        WfdbHeader.read(input, TextEncoding.UNICODE.unchecked()).signals().stream()
            .map(WfdbHeader.Track::file)
            .distinct()
            .toList()) {
      input.sibling(name).ifPresent(files::add);
    }
    return files;
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    WfdbHeader header = WfdbHeader.read(input, options.encoding());
    List<WfdbHeader.Track> signals = header.signals();
    List<TableColumn> columns = signals.stream().map(track -> track.column(header.rate())).toList();
    int[] chosen = needs.positions(columns);
    double[][] all = new double[signals.size()][];
    for (String name :
        IntStream.of(chosen).mapToObj(c -> signals.get(c).file()).distinct().toList()) {
      InputFile file =
          input
              .sibling(name)
              .orElseThrow(
                  () ->
                      new EmgException(
                          "its signal file "
                              + name
                              + " is missing. Put it in the header's folder."));
      read(
          file,
          header,
          IntStream.range(0, all.length).filter(s -> signals.get(s).file().equals(name)).toArray(),
          chosen,
          all);
    }
    // Skew, or files of unequal length, let signals end at different frames.
    int frames =
        IntStream.of(chosen).map(c -> all[c].length / signals.get(c).samples()).min().orElse(0);
    double[][] values = new double[chosen.length][];
    for (int c = 0; c < chosen.length; c++) {
      int length = frames * signals.get(chosen[c]).samples();
      double[] whole = all[chosen[c]];
      values[c] = whole.length == length ? whole : Arrays.copyOf(whole, length);
    }
    return ColumnTable.filled(columns, chosen, values);
  }

  /** Reads those of a file's signals that are chosen into their places in {@code values}. */
  private static void read(
      InputFile file, WfdbHeader header, int[] inFile, int[] chosen, double[][] values)
      throws IOException {
    WfdbHeader.Track[] tracks =
        IntStream.of(inFile).mapToObj(header.signals()::get).toArray(WfdbHeader.Track[]::new);
    long present =
        WfdbSamples.count(file.size() - tracks[0].offset(), tracks[0].format())
            / Stream.of(tracks).mapToLong(WfdbHeader.Track::samples).sum();
    long frames = header.frames() > 0 ? header.frames() : present;
    if (frames > present || Stream.of(tracks).anyMatch(track -> track.skew() >= frames)) {
      throw new EmgException(
          "%s is cut short: the header claims %,d samples a signal, and it holds %,d. Download"
              + " it again.",
          file.fileName(), header.frames(), present);
    }
    double[][] targets = new double[tracks.length][];
    for (int t = 0; t < tracks.length; t++) {
      int signal = inFile[t];
      if (IntStream.of(chosen).anyMatch(c -> c == signal)) {
        Limits.requireRoom(chosen.length, frames * tracks[t].samples());
        targets[t] = new double[(int) (frames * tracks[t].samples())];
      }
    }
    int[] sums = readFrames(file, tracks, (int) frames, targets);
    for (int t = 0; t < tracks.length; t++) {
      if (targets[t] != null) {
        warnOfDoubts(tracks[t], header.frames() > 0, sums[t]);
        int skew = tracks[t].skew() * tracks[t].samples();
        values[inFile[t]] =
            skew == 0 ? targets[t] : Arrays.copyOfRange(targets[t], skew, targets[t].length);
      }
    }
  }

  /** Returns the sum of each signal's stored values. */
  private static int[] readFrames(
      InputFile file, WfdbHeader.Track[] tracks, int frames, double[][] targets)
      throws IOException {
    int[] sums = new int[tracks.length];
    try (WfdbSamples in = new WfdbSamples(file, tracks[0].format())) {
      in.skip(tracks[0].offset());
      for (int frame = 0; frame < frames; frame++) {
        for (int t = 0; t < tracks.length; t++) {
          for (int i = 0; i < tracks[t].samples(); i++) {
            int stored = in.next();
            sums[t] += stored;
            if (targets[t] != null) {
              targets[t][frame * tracks[t].samples() + i] =
                  in.isMissing(stored) ? Double.NaN : tracks[t].scale().physical(stored);
            }
          }
        }
      }
    }
    return sums;
  }

  private static void warnOfDoubts(WfdbHeader.Track track, boolean hasLength, int sum) {
    if (track.scale().gain() == 0) {
      Warnings.warn("a signal is not calibrated, so WFDB's default gain of 200 was used.");
    }
    // Programs that do not compute the checksum write 0.
    if (hasLength
        && track.checksum() != null
        && track.checksum() != 0
        && track.checksum().shortValue() != (short) sum) {
      Warnings.warn(track.file() + " does not match the header's checksum, so it may be damaged.");
    }
  }
}
