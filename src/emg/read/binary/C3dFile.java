package emg.read.binary;

import emg.EmgException;
import emg.Parallel;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.read.Event;
import emg.read.TableColumn;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A C3D file: blocks of 512 bytes with a header, parameters, and frames. A frame has four numbers
 * for each marker, and then several samples of all the analog signals.
 */
final class C3dFile {
  static final int BLOCK = 512;

  private static final int WORD = 1 << 16;
  private static final int MOST_HEADER_EVENTS = 18;

  /** No signed converter has its zero this far out, so it marks unsigned data in old files. */
  private static final int UNSIGNED_OFFSET = 24_576;

  private final InputStream in;
  private final TextEncoding encoding;
  private final C3dProcessor processor;
  private final ByteBuffer header;
  private final C3dParameters parameters;
  private final boolean isFloat;
  private final int signals;
  private final int samplesInFrame;
  private final int frameBytes;
  private final long frames;

  /** Reads header and parameters, and leaves the stream at the first frame. */
  C3dFile(InputStream in, long size, TextEncoding encoding) throws IOException {
    this.in = in;
    this.encoding = encoding;
    byte[] first = Bytes.read(in, BLOCK).array();
    int parameterBlock = Byte.toUnsignedInt(first[0]);
    if (parameterBlock < 2) {
      throw damaged("its header does not point to its parameters");
    }
    in.skipNBytes((parameterBlock - 2L) * BLOCK);
    byte[] section = Bytes.read(in, BLOCK).array();
    int code = section[3] - C3dProcessor.FIRST_CODE;
    if (code < 0 || code >= C3dProcessor.values().length) {
      throw damaged("its processor type is not Intel, DEC or MIPS");
    }
    processor = C3dProcessor.values()[code];
    header = processor.wrap(first);
    if (word(9) <= parameterBlock) {
      throw damaged("its frames start before its parameters");
    }
    // Not the count of blocks that the section gives: some programs write it wrong.
    byte[] rest = Bytes.read(in, (word(9) - parameterBlock - 1) * BLOCK).array();
    section = Arrays.copyOf(section, BLOCK + rest.length);
    System.arraycopy(rest, 0, section, BLOCK, rest.length);
    parameters = new C3dParameters(processor, section, encoding);

    signals = (int) parameters.number("ANALOG:USED", word(3) / Math.max(1.0, word(10)));
    if (signals <= 0 || word(3) == 0) {
      throw new EmgException(
          "the C3D file has no analog signals, at most markers. Export it again with the EMG"
              + " device's data.");
    }
    Limits.require(signals, Limits.CHANNELS, "signals");
    if (word(3) % signals != 0) {
      throw damaged("its header and its parameters differ in the number of signals");
    }
    samplesInFrame = word(3) / signals;
    isFloat = processor.real(header, 12) < 0;
    frameBytes = (4 * word(2) + word(3)) * (isFloat ? 4 : 2);
    frames = frames((size - (word(9) - 1L) * BLOCK) / frameBytes);
  }

  static EmgException damaged(String detail) {
    return new EmgException("the C3D file is damaged (" + detail + "). Export or copy it again.");
  }

  /** The analog signals, without their values. */
  List<TableColumn> columns() {
    List<String> names = parameters.texts("ANALOG:LABELS");
    List<String> units = parameters.texts("ANALOG:UNITS");
    double stated = parameters.number("ANALOG:RATE", 0);
    double rate = decimal(stated > 0 ? stated : frameRate() * samplesInFrame);
    return IntStream.range(0, signals)
        .mapToObj(
            s -> new TableColumn(item(names, s), item(units, s), rate, TableColumn.Kind.SIGNAL))
        .toList();
  }

  /** The physical values of some signals. */
  double[][] read(int[] wanted) throws IOException {
    Limits.requireRoom(wanted.length, frames * samplesInFrame);
    boolean isUnsigned = isUnsigned();
    double[] offsets = Arrays.copyOf(parameters.numbers("ANALOG:OFFSET", isUnsigned), signals);
    double[] scales = scales();
    double[][] values = new double[wanted.length][(int) frames * samplesInFrame];
    int bytes = isFloat ? 4 : 2;
    for (int f = 0; f < frames; f++) {
      Parallel.stopIfInterrupted();
      ByteBuffer frame = processor.wrap(Bytes.read(in, frameBytes).array());
      for (int w = 0; w < wanted.length; w++) {
        int signal = wanted[w];
        for (int i = 0; i < samplesInFrame; i++) {
          int at = frameBytes - ((samplesInFrame - i) * signals - signal) * bytes;
          double stored =
              isFloat
                  ? processor.real(frame, at)
                  : isUnsigned ? frame.getChar(at) : frame.getShort(at);
          values[w][f * samplesInFrame + i] = (stored - offsets[signal]) * scales[signal];
        }
      }
    }
    return values;
  }

  /** The events among the parameters, and the header's. Their times count from frame 1. */
  List<Event> events() {
    double start = frameRate() > 0 ? (firstFrame() - 1) / frameRate() : 0;
    List<Event> events = new ArrayList<>();
    double[] times = parameters.numbers("EVENT:TIMES");
    List<String> labels = parameters.texts("EVENT:LABELS");
    List<String> contexts = parameters.texts("EVENT:CONTEXTS");
    for (int e = 0; e < Math.min(parameters.number("EVENT:USED", WORD), times.length >> 1); e++) {
      String text = item(contexts, e).replaceFirst("^General$", "") + " " + item(labels, e);
      events.add(new Event(60 * times[2 * e] + times[2 * e + 1] - start, 0, text.strip()));
    }
    int inHeader = events.isEmpty() && word(151) <= MOST_HEADER_EVENTS ? word(151) : 0;
    for (int e = 0; e < inHeader; e++) {
      String text = encoding.decode(header.array(), 396 + 4 * e, 400 + 4 * e).trim();
      events.add(new Event(processor.real(header, 304 + 4 * e) - start, 0, text));
    }
    events.removeIf(event -> event.text().isEmpty() || !Double.isFinite(event.onset()));
    return events;
  }

  /** The header counts in 16 bits. Programs note a larger count in one of several parameters. */
  private long frames(long present) {
    double claimed = Math.floorMod(word(5) - word(4) + 1, WORD);
    double last = longFrame("TRIAL:ACTUAL_END_FIELD");
    double noted =
        Math.max(parameters.number("POINT:LONG_FRAMES", 0), parameters.number("POINT:FRAMES", 0));
    if (last >= WORD) {
      claimed = last - firstFrame() + 1;
    } else if (noted >= WORD) {
      claimed = noted;
    } else if (word(5) == WORD - 1 && present > claimed + (double) BLOCK / frameBytes) {
      claimed = present;
    }
    if (claimed < 1 || claimed > present) {
      throw new EmgException(
          "the file is cut short: its header claims %,.0f frames, and it holds %,d. Export or"
              + " copy it again.",
          claimed, present);
    }
    return (long) claimed;
  }

  private double firstFrame() {
    double noted = longFrame("TRIAL:ACTUAL_START_FIELD");
    return noted >= WORD ? noted : Math.max(1, word(4));
  }

  /** A frame's number that is given as two words, the low one first. */
  private double longFrame(String name) {
    double[] words = Arrays.copyOf(parameters.numbers(name, true), 2);
    return words[0] + words[1] * WORD;
  }

  private double frameRate() {
    return processor.real(header, 20);
  }

  private boolean isUnsigned() {
    String format = item(parameters.texts("ANALOG:FORMAT"), 0);
    return format.isEmpty()
        ? DoubleStream.of(parameters.numbers("ANALOG:OFFSET"))
            .anyMatch(offset -> Math.abs(offset) > UNSIGNED_OFFSET)
        : format.equalsIgnoreCase("UNSIGNED");
  }

  private double[] scales() {
    double general = decimal(parameters.number("ANALOG:GEN_SCALE", 1));
    double[] own = parameters.numbers("ANALOG:SCALE");
    return IntStream.range(0, signals)
        .mapToDouble(s -> general * (s < own.length ? decimal(own[s]) : 1))
        .toArray();
  }

  /** One of the header's words, which the format's manual counts from 1. */
  private int word(int number) {
    return header.getChar(2 * (number - 1));
  }

  /** The decimal that a number in single precision stands for: 0.001, not 0.0010000000475. */
  private static double decimal(double single) {
    return Double.parseDouble(Float.toString((float) single));
  }

  private static String item(List<String> texts, int index) {
    return index < texts.size() ? texts.get(index) : "";
  }
}
