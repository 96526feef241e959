package emg.read.source;

import emg.EmgException;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.array.HdfDecoder;
import emg.read.array.JsonDecoder;
import emg.read.array.NumpyDecoder;
import emg.read.array.RawDecoder;
import emg.read.binary.C3dDecoder;
import emg.read.binary.EdfDecoder;
import emg.read.binary.ForeignFormat;
import emg.read.binary.MyoArmband;
import emg.read.binary.WavDecoder;
import emg.read.binary.WfdbDecoder;
import emg.read.mat.MatDecoder;
import emg.read.sheet.WorkbookDecoder;
import emg.read.text.TextDecoder;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The formats that are read, in the order in which they are tried, each with the options that only
 * some formats act on.
 */
public enum FileFormat {
  MAT("MAT files of version 5 to 7.3", new MatDecoder(), ReadOption.CUE_LABELS),
  EDF("EDF, EDF+ and BDF", new EdfDecoder(), ReadOption.ENCODING),
  MYO_ARMBAND("the Myo Armband data set", new MyoArmband()),
  WFDB("WFDB in format 16 or 212 (the .hea file)", new WfdbDecoder(), ReadOption.ENCODING),
  C3D("C3D", new C3dDecoder(), ReadOption.ENCODING),
  WORKBOOK("Excel's .xlsx", new WorkbookDecoder(), ReadOption.SHEET),
  WAV("WAV", new WavDecoder(), ReadOption.ENCODING),
  NUMPY("NumPy's .npy and .npz", new NumpyDecoder(), ReadOption.ENCODING),
  HDF5("HDF5", new HdfDecoder()),
  JSON("JSON", new JsonDecoder(), ReadOption.ENCODING),
  TEXT("delimited text", new TextDecoder(), ReadOption.ENCODING),
  RAW("raw values, with -binary", new RawDecoder(), ReadOption.BINARY);

  private static final String RAW_REMEDY =
      "If it holds raw values, give their type and order, as in -binary int16 -axes"
          + " sample,channel=8. ";

  private final String title;
  private final Decoder decoder;
  private final List<ReadOption<?>> ownOptions;

  FileFormat(String title, Decoder decoder, ReadOption<?>... ownOptions) {
    this.title = title;
    this.decoder = decoder;
    this.ownOptions = List.of(ownOptions);
  }

  String title() {
    return title;
  }

  Decoder decoder() {
    return decoder;
  }

  /** Whether an option is for other formats only. */
  boolean ignores(ReadOption<?> option) {
    return !ownOptions.contains(option)
        && Stream.of(values()).anyMatch(other -> other.ownOptions.contains(option));
  }

  /** A file without a known header is raw if -binary is given, and otherwise text. */
  static Optional<FileFormat> of(InputFile input, ReadOptions options) throws IOException {
    byte[] start = input.start();
    for (FileFormat format : EnumSet.complementOf(EnumSet.of(TEXT, RAW))) {
      if (format.decoder.recognises(input, start)) {
        return Optional.of(format);
      }
    }
    boolean isRaw = options.has(ReadOption.BINARY);
    if (ForeignFormat.of(input, start).filter(foreign -> !isRaw || !foreign.isRaw()).isPresent()) {
      return Optional.empty();
    }
    boolean isRecognised =
        isRaw ? RAW.decoder.recognises(input, start) : TextDecoder.hasRows(input, start, options);
    return isRecognised ? Optional.of(isRaw ? RAW : TEXT) : Optional.empty();
  }

  /** Whether a zip is a recording, and no folder of them. */
  static boolean isOneRecording(InputFile input, byte[] start) throws IOException {
    return NumpyDecoder.isNpz(input, start)
        || WorkbookDecoder.isWorkbook(input, start)
        || ForeignFormat.of(input, start).isPresent();
  }

  /** Whether its files also hold settings, notes or sounds, which lie about among recordings. */
  boolean isOftenStray() {
    return EnumSet.range(C3D, JSON).contains(this);
  }

  /** The file to open in place of this one: the header of a WFDB signal file, or else itself. */
  static InputFile main(InputFile input) throws IOException {
    if (!input.extension().matches("dat|mat")) {
      return input;
    }
    InputFile header = input.sibling(input.stem() + ".hea").orElse(input);
    boolean namesIt =
        input.extension().equals("dat")
            || WFDB.decoder.recognises(header, header.start())
                && WFDB.decoder.companions(header).stream()
                    .anyMatch(f -> f.path().equals(input.path()));
    return namesIt ? header : input;
  }

  /** What a file is and how to convert it, if its format is known but not read. */
  static Optional<String> foreign(InputFile input) throws IOException {
    return ForeignFormat.of(input, input.start()).map(ForeignFormat::advice);
  }

  /** Says why a file that no format recognises cannot be read. */
  static EmgException refusal(InputFile input, ReadOptions options) throws IOException {
    if (input.size() == 0) {
      return new EmgException("the file is empty. Download or export it again.");
    }
    byte[] start = input.start();
    boolean isRaw = RAW.decoder.recognises(input, start);
    if (options.has(ReadOption.BINARY)
        && !isRaw
        && foreign(input).isEmpty()
        && TEXT.decoder.recognises(input, start)) {
      return new EmgException("this is text, and no raw values. Leave out -binary.");
    }
    return new EmgException(foreign(input).orElseGet(() -> unknown(input.extension(), isRaw)));
  }

  static String supported() {
    return Stream.of(values())
        .map(FileFormat::title)
        .collect(Collectors.joining("; ", "The formats are: ", "."));
  }

  private static String unknown(String extension, boolean isRaw) {
    return switch (extension) {
      case "mat" ->
          "this is not a MAT file of version 5 to 7.3: its header is missing. Download it"
              + " again, or save it in MATLAB or Octave with save -v7.";
      case "zip" -> "this is not a zip that can be opened here. Unpack it, or download it again.";
      case "c3d", "wav", "npy", "npz", "h5", "hdf5", "xlsx", "edf", "bdf" ->
          "the file does not start as a ." + extension + " file does. Download or export it again.";
      case "txt", "csv", "tsv" ->
          "the file has no known header and no rows of numbers. "
              + (isRaw
                  ? "If it is text in UTF-16, give -encoding UTF-16LE. " + RAW_REMEDY
                  : "Check any -encoding. ")
              + supported();
      case "json" ->
          "this is no JSON with lists of samples. Open the file that holds the recording.";
      default ->
          "the file has no known header and no rows of numbers. "
              + (isRaw ? RAW_REMEDY : "")
              + supported();
    };
  }
}
