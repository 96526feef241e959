package emg.read.binary;

import emg.EmgException;
import emg.Parallel;
import emg.io.Bytes;
import emg.io.Limits;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** EDF, EDF+ and their 24-bit forms BDF and BDF+. */
public final class EdfDecoder implements Decoder {
  /** BioSemi keeps the state of the amplifier above the trigger's bits. */
  private static final int TRIGGER_BITS = 0xffff;

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return Bytes.latin(start).matches("(?s)(0 {7}[^\r\n]{160}\\d\\d.\\d\\d.|\u00ffBIOSEMI).*");
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    try (InputStream in = new BufferedInputStream(input.open())) {
      EdfHeader header =
          new EdfHeader(in, input.size(), options.encodingOr(StandardCharsets.ISO_8859_1));
      List<EdfHeader.Field> signals = new ArrayList<>(header.signals);
      signals.removeIf(EdfHeader.Field::isAnnotations);
      if (signals.isEmpty() || header.recordSeconds <= 0) {
        throw new EmgException(
            "the file holds no signal, at most annotations. Open the recording that it belongs to,"
                + " or skip this file with -pattern.");
      }
      List<TableColumn> columns = new ArrayList<>();
      for (EdfHeader.Field signal : signals) {
        double rate = signal.samples() / header.recordSeconds;
        columns.add(new TableColumn(signal.label(), signal.unit(), rate, TableColumn.Kind.SIGNAL));
      }
      int[] needed = needs.positions(columns);
      List<EdfHeader.Field> wanted = IntStream.of(needed).mapToObj(signals::get).toList();
      Annotations annotations = new Annotations(header, options.encoding());
      boolean isAnnotated = options.label().matches("(?i)(events)?") || header.isDiscontinuous;
      double[][] stored = readRecords(in, header, wanted, annotations, isAnnotated);
      for (int w = 0; w < needed.length; w++) {
        columns.set(
            needed[w], columns.get(needed[w]).with(values(wanted.get(w), stored[w], options)));
      }
      return new ColumnTable(columns)
          .withEvents(annotations.events())
          .pausedAt(annotations.pauses());
    }
  }

  /** A signal that cannot be scaled is an error only if it is used. */
  private static ColumnValues values(EdfHeader.Field signal, double[] stored, ReadOptions options) {
    try {
      if (signal.label().equalsIgnoreCase("Status") && options.namesLabel()) {
        Arrays.setAll(stored, i -> (int) stored[i] & TRIGGER_BITS);
      } else {
        signal.calibrate(stored);
      }
      return ColumnValues.of(stored);
    } catch (EmgException e) {
      return new ColumnValues(stored.length, stored, List.of(), Optional.of(e));
    }
  }

  private static double[][] readRecords(
      InputStream in,
      EdfHeader header,
      List<EdfHeader.Field> wanted,
      Annotations annotations,
      boolean isAnnotated)
      throws IOException {
    Limits.requireRoom(
        wanted.size(),
        (long) header.records * wanted.stream().mapToInt(EdfHeader.Field::samples).max().orElse(0));
    double[][] values =
        wanted.stream()
            .map(signal -> new double[header.records * signal.samples()])
            .toArray(double[][]::new);
    for (int r = 0; r < header.records; r++) {
      Parallel.stopIfInterrupted();
      byte[] record = Bytes.read(in, header.recordBytes).array();
      for (int c = 0; c < values.length; c++) {
        EdfHeader.Field signal = wanted.get(c);
        for (int i = 0; i < signal.samples(); i++) {
          values[c][r * signal.samples() + i] =
              sample(record, signal.offset() + i * header.sampleBytes, header.sampleBytes);
        }
      }
      if (isAnnotated || r == 0) {
        annotations.read(record, r);
      }
    }
    return values;
  }

  /** A little-endian number of two or three bytes. */
  private static int sample(byte[] bytes, int at, int size) {
    int high = size == 2 ? bytes[at + 1] : bytes[at + 2] << 8 | bytes[at + 1] & 0xff;
    return high << 8 | bytes[at] & 0xff;
  }
}
