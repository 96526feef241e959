package emg.read.binary;

import emg.EmgException;
import emg.Warnings;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.read.ChannelSink;
import emg.read.Event;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.NumberType;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * The chunks of a WAV file. The JDK reads the one on the encoding; it passes over those with
 * markers, and takes the length of a recording that was never closed for zero.
 */
final class WavFile {
  private static final int RIFF_BYTES = 12;
  private static final int TAG_BYTES = 8;
  private static final int CUE_BYTES = 24;
  private static final int LARGEST_NOTES = 1 << 24;
  private static final int MOST_CHUNKS = 10_000;

  private final InputFile input;
  private final TextEncoding encoding;
  private final Map<Integer, Long> cues = new LinkedHashMap<>();
  private final Map<Integer, Long> lengths = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private AudioFormat format;
  private long dataStart;
  private long dataBytes;

  WavFile(InputFile input, TextEncoding encoding) throws IOException {
    this.encoding = encoding;
    this.input = input;
    try (InputStream in = new BufferedInputStream(input.open())) {
      in.skipNBytes(RIFF_BYTES);
      long at = RIFF_BYTES;
      for (int chunks = 0; at + TAG_BYTES <= input.size() && chunks < MOST_CHUNKS; chunks++) {
        at += TAG_BYTES + readChunk(in, at + TAG_BYTES);
      }
    }
    if (format == null || dataBytes < format.getFrameSize()) {
      throw new EmgException(
          "the WAV file has no samples, or is cut short or damaged. Export or copy it again.");
    }
  }

  double rate() {
    return format.getSampleRate();
  }

  /** The values as they are stored, but for those of 8 bits, whose zero is moved from 128. */
  double[][] read() throws IOException {
    NumberType type = type(format).orElseThrow();
    try (InputStream in = input.open()) {
      in.skipNBytes(dataStart);
      double[][] channels =
          ChannelSink.ofFrames(in, type, dataBytes / format.getFrameSize(), format.getChannels());
      if (type == NumberType.UINT8) {
        Stream.of(channels).forEach(x -> Arrays.setAll(x, i -> x[i] - 128));
      }
      return channels;
    }
  }

  /** The markers and regions. One without a text goes by its number. */
  List<Event> events() {
    return cues.entrySet().stream()
        .map(
            cue ->
                new Event(
                    cue.getValue() / rate(),
                    lengths.getOrDefault(cue.getKey(), 0L) / rate(),
                    labels.getOrDefault(cue.getKey(), "marker " + cue.getKey())))
        .toList();
  }

  /** Returns how many bytes followed the chunk's tag. */
  private long readChunk(InputStream in, long start) throws IOException {
    String name = Bytes.latin(Bytes.read(in, 4).array());
    long size = Integer.toUnsignedLong(Bytes.read(in, 4).getInt());
    long left = input.size() - start;
    if (name.equals("data") && dataStart == 0) {
      if (size == 0 || size > left) {
        Warnings.warn(
            "the WAV file is cut short or was not closed: its header does not give its length."
                + " The samples that it holds were read.");
        size = left;
      }
      dataStart = start;
      dataBytes = size;
    }
    long padded = Math.min(left, size + size % 2);
    if (name.matches("fmt |cue |LIST")) {
      Limits.require(padded, LARGEST_NOTES, "bytes of markers or notes");
      ByteBuffer chunk = Bytes.read(in, (int) padded);
      switch (name) {
        case "fmt " -> format = format(chunk.array());
        case "cue " -> readCues(chunk);
        default -> readLabels(chunk);
      }
    } else if (padded < left) {
      in.skipNBytes(padded);
    }
    return padded;
  }

  private void readCues(ByteBuffer chunk) {
    for (int at = 4; at + CUE_BYTES <= chunk.limit(); at += CUE_BYTES) {
      cues.put(chunk.getInt(at), Integer.toUnsignedLong(chunk.getInt(at + 20)));
    }
  }

  /** Each entry of an associated data list starts with the number of its cue. */
  private void readLabels(ByteBuffer list) throws EOFException {
    String text = Bytes.latin(list.array());
    for (int at = 4; text.startsWith("adtl") && at + TAG_BYTES + 4 <= list.limit(); ) {
      int size = list.getInt(at + 4);
      int start = at + TAG_BYTES;
      if (size < 4 || size > list.limit() - start) {
        throw new EOFException();
      }
      boolean isLabel = text.startsWith("labl", at);
      String label =
          isLabel
              ? Names.composed(encoding.decode(list.array(), start + 4, start + size).trim())
              : "";
      if (!label.isEmpty()) {
        labels.put(list.getInt(start), label);
      } else if (text.startsWith("ltxt", at) && size >= 8) {
        lengths.put(list.getInt(start), Integer.toUnsignedLong(list.getInt(start + 4)));
      }
      at = start + size + size % 2;
    }
  }

  /** Shows the JDK a file of this chunk alone. */
  private static AudioFormat format(byte[] chunk) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(chunk.length + 28).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii("RIFF")).putInt(file.capacity() - TAG_BYTES).put(ascii("WAVEfmt "));
    file.putInt(chunk.length).put(chunk).put(ascii("data")).putInt(0);
    try {
      AudioFormat format =
          AudioSystem.getAudioFileFormat(new ByteArrayInputStream(file.array())).getFormat();
      Limits.require(format.getChannels(), Limits.CHANNELS, "channels");
      type(format).orElseThrow(UnsupportedAudioFileException::new);
      return format;
    } catch (UnsupportedAudioFileException e) {
      throw new EmgException(
          "the WAV file's samples are compressed, or its header is damaged. Export it as PCM"
              + " or floating-point WAV, for instance with Audacity.");
    }
  }

  private static Optional<NumberType> type(AudioFormat format) {
    int bytes = format.getFrameSize() / Math.max(1, format.getChannels());
    Character kind =
        Map.of(
                AudioFormat.Encoding.PCM_SIGNED, 'i',
                AudioFormat.Encoding.PCM_UNSIGNED, 'u',
                AudioFormat.Encoding.PCM_FLOAT, 'f')
            .get(format.getEncoding());
    return Optional.ofNullable(kind).flatMap(letter -> NumberType.of(letter, bytes));
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
