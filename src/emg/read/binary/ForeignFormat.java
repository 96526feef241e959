package emg.read.binary;

import emg.io.Bytes;
import emg.read.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that are recognised but not read, each with the way to one that is. */
public enum ForeignFormat {
  BIOPAC(
      "acq",
      "\0\0([\\x1e-\\xff]\0\0\0|\0\0\0[\\x1e-\\xff])",
      "a BIOPAC AcqKnowledge file",
      "In AcqKnowledge, use File > Save As with the type text or MATLAB."),
  XDF(
      ".*",
      "XDF:",
      "an XDF file of the Lab Streaming Layer",
      "Load it with pyxdf or MATLAB's load_xdf, and save the EMG stream's time_series as .npy, .mat"
          + " or CSV."),
  BRAINVISION(
      ".*",
      "(\u00ef\u00bb\u00bf)?Brain ?Vision [^\r\n]*(Header|Marker) File",
      "part of a BrainVision recording",
      Remedies.AS_EDF),
  EEG_SAMPLES(
      "eeg",
      "(?![\t -~\r\n]{64})",
      "part of a BrainVision or other .eeg recording",
      Remedies.AS_EDF),
  BIOMETRICS(
      ".*",
      "Biometrics DataL(og|ink) File",
      "a Biometrics DataLog file",
      "Export it from the Biometrics software as ASCII text, in engineering units."),
  OCTAVE_TEXT(
      "mat",
      "(# Created by Octave[^\n]*\n)?# name: ",
      "in Octave's own text format",
      Remedies.AS_MAT),
  OCTAVE_BINARY(".*", "Octave-1-[LB]", "in Octave's own binary format", Remedies.AS_MAT),
  MAT_4(
      "mat",
      "([\0-\\x34]\0\0\0|\0\0[\3\4].).{8}(\0\0\0[\0\1]|\1\0\0\0)(.\0\0\0|\0\0\0.)[A-Za-z]",
      "a MAT file of version 4",
      "If PhysioNet gives a .hea file with it, put that beside it. Otherwise load it in MATLAB or"
          + " Octave, and save it with save -v7."),
  OLD_EXCEL("xls", "\u00d0\u00cf\u0011\u00e0", "a workbook of Excel 97 to 2003", Remedies.AS_XLSX),
  LOCKED_EXCEL(
      "xls[xm]",
      "\u00d0\u00cf\u0011\u00e0",
      "a workbook with a password, or one of Excel 97 to 2003",
      "Save it as .xlsx without a password, or as CSV."),
  OTHER_WORKBOOK(
      "xlsb|ods|numbers", "PK", "a spreadsheet in another format than .xlsx", Remedies.AS_XLSX),
  RAR(".*", "Rar!\u001a\u0007", "a RAR archive", Remedies.UNPACK),
  SEVEN_ZIP(".*", "7z\u00bc\u00af'\u001c", "a 7z archive", Remedies.UNPACK),
  TAR(".*", ".{257}ustar[\0 ]", "a tar archive", Remedies.UNPACK),
  COMPRESSED(
      ".*",
      "\u001f\u008b\b|BZh[1-9]1AY&SY|\u00fd7zXZ\0",
      "compressed with gzip, bzip2 or xz",
      Remedies.UNPACK),
  PICKLE(
      "pkl|pickle|p|pt|joblib|npy",
      "\u0080[\2-\5]",
      "a Python pickle",
      "Opening one can run any code. If you trust it, load it in Python and save the samples with"
          + " numpy.save."),
  PARQUET(
      "parquet|feather|arrow",
      "PAR1|ARROW1",
      "a Parquet or Arrow table",
      "Load it with pandas, and save it with to_csv(index=False)."),
  TDMS(
      "tdms",
      "TDSm",
      "a TDMS file of LabVIEW",
      "Open it with NI's add-in for Excel or with npTDMS, and save it as .xlsx or CSV."),
  AUDIO(
      "mp3|m4a|aac|ogg|flac|aiff?|wma",
      "",
      "audio in another format than WAV",
      "Export it as WAV, for instance with Audacity."),
  RECORDER(
      "hpf|shpf|adicht|smrx?|otb\\+?|otb4|poly5|gdf|fif",
      "(?![\t -~\r\n]{512})",
      "in the own format of a recording or analysis program",
      "Export it from that program as text, MAT, EDF or C3D."),
  /** Known by more than its start, so its pattern matches nothing. */
  BINARY_BODY(
      ".*",
      "(?!)",
      "a header of text followed by binary data, in some recorder's own format",
      "Export it from the recorder's software as text (ASCII or CSV).");

  private static final int HEADER_BYTES = 1 << 14;
  private static final Pattern CONTROL_CODE = Pattern.compile("[\0-\b\16-\31\34-\37]");
  private static final Pattern ROW = Pattern.compile("(?m)^[ \t\"]*[-+.]?\\d");

  private final Pattern extensions;
  private final Pattern start;
  private final String what;
  private final String remedy;

  private static final class Remedies {
    static final String AS_EDF =
        "Export it as EDF+, with BrainVision Analyzer, EEGLAB or MNE-Python's export_raw.";
    static final String AS_MAT = "Load it in Octave, and save it with save -v7.";
    static final String AS_XLSX = "Save it as .xlsx or CSV.";
    static final String UNPACK = "Unpack it, for instance with 7-Zip, and open what it held.";
  }

  ForeignFormat(String extensions, String start, String what, String remedy) {
    this.extensions = Pattern.compile(extensions);
    this.start = Pattern.compile(start, Pattern.DOTALL);
    this.what = what;
    this.remedy = remedy;
  }

  /** The format of a file that starts with these bytes. */
  public static Optional<ForeignFormat> of(InputFile input, byte[] start) throws IOException {
    String text = Bytes.latin(start);
    for (ForeignFormat format : values()) {
      if (format.extensions.matcher(input.extension()).matches()
          && format.start.matcher(text).lookingAt()) {
        return Optional.of(format);
      }
    }
    return hasBinaryBody(input, text) ? Optional.of(BINARY_BODY) : Optional.empty();
  }

  /** Whether control codes abound after some lines of text that are no rows of numbers. */
  private static boolean hasBinaryBody(InputFile input, String start) throws IOException {
    Matcher first = CONTROL_CODE.matcher(start);
    if (isTable(start) || first.find() && start.substring(0, first.start()).lines().count() < 3) {
      return false;
    }
    try (InputStream in = input.open()) {
      String text = Bytes.latin(in.readNBytes(HEADER_BYTES));
      Matcher codes = CONTROL_CODE.matcher(text);
      if (!codes.find() || isTable(text.substring(0, codes.start()))) {
        return false;
      }
      int body = text.length() - codes.start();
      return body > 256 && codes.results().filter(c -> !c.group().equals("\0")).count() > body / 50;
    }
  }

  private static boolean isTable(String text) {
    return ROW.matcher(text).results().limit(4).count() == 4;
  }

  /** Whether its files are bare values, which -binary can read. */
  public boolean isRaw() {
    return this == EEG_SAMPLES;
  }

  /** What the file is, and what to do. */
  public String advice() {
    return "this is " + what + ", which is not read. " + remedy;
  }
}
