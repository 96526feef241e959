package emg.read.binary;

import emg.EmgException;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.Event;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** WAV, with its own markers and those that Backyard Brains' Spike Recorder keeps beside it. */
public final class WavDecoder implements Decoder {
  private static final Pattern START = Pattern.compile("(?s)RIFF....WAVE");
  private static final Pattern MARK =
      Pattern.compile("(.+?)\\s*,\\s*(\\d{1,9}(?:[.,]\\d+)?(?:[eE][-+]?\\d)?)");
  private static final int MOST_MARKS = 1_000_000;

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return START.matcher(Bytes.latin(start)).lookingAt();
  }

  @Override
  public List<InputFile> companions(InputFile input) throws IOException {
    return input.sibling(input.stem() + "-events.txt").stream().toList();
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    WavFile file = new WavFile(input, options.encoding());
    List<Event> events = new ArrayList<>(file.events());
    for (InputFile marks : options.withoutLabels() ? List.<InputFile>of() : companions(input)) {
      readMarks(marks, options.encoding(), events);
    }
    return new ColumnTable(
            Stream.of(file.read())
                .map(
                    values ->
                        new TableColumn("", "", file.rate(), TableColumn.Kind.SIGNAL).with(values))
                .toList())
        .withEvents(events);
  }

  /** A line is a marker's name, a comma, and its time in seconds. */
  private static void readMarks(InputFile file, TextEncoding encoding, List<Event> events)
      throws IOException {
    try (TextLines lines = new TextLines(file.open(), encoding)) {
      while (lines.next()) {
        String line = lines.text().strip();
        Matcher mark = MARK.matcher(line);
        if (line.isEmpty() || line.startsWith("#")) {
          continue;
        } else if (!mark.matches()) {
          throw new EmgException(
                  "this is not a name, a comma and a time in seconds. Mend it, or use -label none.")
              .atLine(lines.number());
        }
        Limits.require(events.size(), MOST_MARKS, "markers");
        events.add(
            new Event(Double.parseDouble(mark.group(2).replace(',', '.')), 0, mark.group(1)));
      }
    } catch (EmgException e) {
      throw e.in(file.fileName());
    }
  }
}
