package emg.read;

import emg.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files of each format, written from the formats' rules. */
public final class SampleFiles {
  /** In each export, the EMG is one channel of 1, -2 and 3 microvolts, at 500 Hz. */
  public static final Map<String, String> EXPORTS = new TreeMap<>();

  static {
    EXPORTS.put("plain", "time (ms),biceps (mV),acc_x\n0,0.001,9\n2,-0.002,8\n4,0.003,9\n");
    EXPORTS.put(
        "emgworks",
        """
        Label: S 1: ACC.X 1 Sampling frequency: 2.5e+002 Number of points: 2 start: 0.0e+000 Unit: g Domain Unit: s
        Label: S 1: EMG 1 Sampling frequency: 5.0e+002 Number of points: 3 start: 0.0e+000 Unit: V Domain Unit: s

        X[s],"S 1: ACC.X 1",X[s],"S 1: EMG 1"
        0,0.5,0,1e-06
        0.004,0.6,0.002,-2e-06
        ,,0.004,3e-06
        """);
    EXPORTS.put(
        "emgworks-bare",
        "X [s],S 1: EMG 1 [V],X [s],S 1: Acc 1.X [g]\n"
            + "0,1e-6,0,1\n"
            + "0.002,-2e-6,0.004,1\n"
            + "0.004,3e-6,,\n");
    EXPORTS.put(
        "discover",
        """
        Application:, Trigno Discover (2.1.0.7)
        Date/Time:, 01/02/2026 10:00:00
        Collection Length (seconds):, 0.006
        arm (12345), , ,
        sensor mode: 65, , ,
        EMG 1 Time Series (s), EMG 1 (mV), ACC X Time Series (s), ACC X (G)
        , 500 Hz, , 250 Hz
        , 0.002 s, , 0.004 s, , Type, Name
        0, 0.001, 0, 0.9, , General, E1
        0.002, -0.002, 0.004, 0.8
        0.004, 0.003, ,
        """);
    EXPORTS.put(
        "shimmer",
        "\"sep=\t\"\n"
            + "S_Timestamp_Unix_CAL\tS_EMG_Status1_CAL\tS_EMG_CH1_24BIT_UNCAL\tS_EMG_CH1_24BIT_CAL"
            + "\t\n"
            + "ms\tno_units\tno_units\tmV\t\n"
            + "1.6E12\t128\t7\t0.001\t\n"
            + "1.600000000002E12\t128\t8\t-0.002\t\n"
            + "1.600000000004E12\t128\t9\t0.003\t\n");
    EXPORTS.put(
        "noraxon",
        """
        "type","name","time_units","begin_time","frequency","count"
        "record","walk","s",0.0,500,3

        "time","Activity","Marker","RT BICEPS (uV)","Knee (deg)"
        0.000,"","",1,40
        0.002,"","",-2,41
        0.004,"","",3,42
        """);
    EXPORTS.put(
        "myo", "timestamp,emg1\n1460008009965000,1\n1460008009965000,-2\n1460008009969000,3\n");
    EXPORTS.put(
        "openbci",
        """
        %OpenBCI Raw EEG Data
        %Number of channels = 1
        %Sample Rate = 500.0 Hz
        %First Column = SampleIndex
        254, 1.00, 0.1, 0.2, 0.9, 18:51:16.059
        255, -2.00, 0.1, 0.2, 0.9, 18:51:16.059
        0, 3.00, 0.1, 0.2, 0.9, 18:51:16.159
        """);
    EXPORTS.put(
        "opensignals",
        """
        # OpenSignals Text File Format
        # {"b": {"position": 1, "sampling rate": 500, "sensor": ["EMG"], "label": ["arm"], "column": ["nSeq", "CH1"]}, \
        "a": {"position": 0, "sampling rate": 500, "sensor": ["XYZ"], "column": ["nSeq", "DI", "CH1"]}}
        # EndOfHeader
        0\t0\t70\t0\t1
        1\t0\t71\t1\t-2
        2\t0\t72\t2\t3
        """);
    EXPORTS.put(
        "labchart",
        "Interval=\t2 ms\n"
            + "ChannelTitle=\tForce\tBiceps\n"
            + "Range=\t10.000 V\t2.000 V\n"
            + "UnitName=\tN\tmV\n"
            + "0\t5\t0.001\n"
            + "0.002\t6\t-0.002\t#1 grip \n"
            + "0.004\t7\t0.003\n");
  }

  private SampleFiles() {}

  /** A MAT file of version 5. Each matrix is given as its columns. */
  public static byte[] mat(Map<String, double[][]> variables, boolean compress, ByteOrder order)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(ascii("MATLAB 5.0 MAT-file", 124));
    file.write(
        ByteBuffer.allocate(4)
            .order(order)
            .putShort((short) 0x100)
            .putShort((short) 0x4d49)
            .array());
    for (Map.Entry<String, double[][]> variable : new TreeMap<>(variables).entrySet()) {
      byte[] element = matrix(variable.getKey(), variable.getValue(), order);
      if (compress) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
          out.write(element);
        }
        element = packed.toByteArray();
        file.write(ByteBuffer.allocate(8).order(order).putInt(15).putInt(element.length).array());
      }
      file.write(element);
    }
    return file.toByteArray();
  }

  public static byte[] mat(Map<String, double[][]> variables) throws IOException {
    return mat(variables, true, ByteOrder.LITTLE_ENDIAN);
  }

  /** Sample i of channel c is 100 c + i. */
  public static double[][] ramps(int channels, int length) {
    return IntStream.range(0, channels)
        .mapToObj(c -> IntStream.range(0, length).mapToDouble(i -> 100 * c + i).toArray())
        .toArray(double[][]::new);
  }

  /** A column in which each value stands for ten samples. */
  public static double[][] tens(double... values) {
    return new double[][] {
      IntStream.range(0, 10 * values.length).mapToDouble(i -> values[i / 10]).toArray()
    };
  }

  /** Two trials of each grasp, of five samples. */
  public static Map<String, double[][]> basicHand() {
    Map<String, double[][]> variables = new HashMap<>();
    for (String grasp : List.of("cyl", "hook", "lat", "palm", "spher", "tip")) {
      variables.put(grasp + "_ch1", ramps(5, 2));
      variables.put(grasp + "_ch2", new double[5][2]);
    }
    return variables;
  }

  public static Map<String, double[][]> ninaPro(int channels, double... labels) {
    return new HashMap<>(
        Map.of("emg", ramps(channels, 10 * labels.length), "restimulus", tens(labels)));
  }

  public static String gestures(int... classes) {
    String header =
        IntStream.rangeClosed(1, 8)
            .mapToObj(c -> "\tchannel" + c)
            .collect(Collectors.joining("", "time", "\tclass\r\n"));
    return header
        + IntStream.range(0, 3 * classes.length)
            .mapToObj(i -> i * i + "\t-2e-05".repeat(8) + "\t" + classes[i / 3] + "\r\n")
            .collect(Collectors.joining());
  }

  /**
   * An EDF+ or BDF+ file with a record of one second for each list of annotations. Signal Marker
   * has two samples a record, which hold the record's number. EMG has four, stored as -3, -2, -1
   * and so on, and worth 500 µV each.
   */
  public static byte[] edf(int sampleBytes, String kind, String... annotations) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(ascii(sampleBytes == 2 ? "0" : "\u00ffBIOSEMI", 168));
    file.write(ascii("01.01.2600.00.001024", 24));
    file.write(ascii(kind, 44));
    file.write(ascii(Text.format("%-8d%-8d%-4d", annotations.length, 1, 3), 20));
    String[][] fields = {
      {"Marker", "EMG arm", kind.substring(0, 3) + " Annotations"},
      {"", "", ""},
      {"", "mV", ""},
      {"-99", "-50", "-1"},
      {"99", "100", "1"},
      {"-99", "-100", "-1"},
      {"99", "200", "1"},
      {"", "", ""},
      {"2", "4", "30"},
      {"", "", ""}
    };
    int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
    for (int f = 0; f < fields.length; f++) {
      for (String value : fields[f]) {
        file.write(ascii(value, widths[f]));
      }
    }
    for (int r = 0; r < annotations.length; r++) {
      for (int value : new int[] {r, r, 4 * r - 3, 4 * r - 2, 4 * r - 1, 4 * r}) {
        file.write(
            ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array(),
            0,
            sampleBytes);
      }
      String lists =
          annotations[r].replace('|', '\u0014').replace('~', '\u0015').replace(';', '\0');
      file.write(Arrays.copyOf(lists.getBytes(StandardCharsets.UTF_8), 30 * sampleBytes));
    }
    return file.toByteArray();
  }

  /** A zip of names, each followed by its text. */
  public static byte[] zip(Charset names, String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  /** A MAT file that SciPy or h5py wrote. */
  public static Path fixture(String name) {
    return Path.of("test/emg/read/mat/fixtures", name).toAbsolutePath();
  }

  private static byte[] matrix(String name, double[][] columns, ByteOrder order) {
    int nameBytes = (name.length() + 7) / 8 * 8;
    int dataBytes = 8 * columns.length * columns[0].length;
    ByteBuffer bytes = ByteBuffer.allocate(56 + nameBytes + dataBytes).order(order);
    IntStream.of(
            14,
            bytes.capacity() - 8,
            6,
            8,
            6,
            0,
            5,
            8,
            columns[0].length,
            columns.length,
            1,
            name.length())
        .forEach(bytes::putInt);
    bytes.put(ascii(name, nameBytes)).putInt(9).putInt(dataBytes);
    Stream.of(columns).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
    return bytes.array();
  }

  private static byte[] ascii(String text, int width) {
    return (text + " ".repeat(width - text.length())).getBytes(StandardCharsets.ISO_8859_1);
  }
}
