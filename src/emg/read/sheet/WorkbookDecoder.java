package emg.read.sheet;

import emg.io.Bytes;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.array.ZippedRecording;
import emg.read.text.TextDecoder;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of an Excel workbook, whose rows are then read as those of a text file are. */
public final class WorkbookDecoder implements Decoder {
  private static final Pattern FIRST_PART =
      Pattern.compile("(?s).{30}(\\[Content_Types]|_rels/|docProps/|xl/)");

  private static final int FIRST_ROWS = 1000;

  private final int mostRows;

  public WorkbookDecoder() {
    this(Integer.MAX_VALUE);
  }

  private WorkbookDecoder(int mostRows) {
    this.mostRows = mostRows;
  }

  /** Programs also give a workbook the extension of another kind of table. */
  public static boolean isWorkbook(InputFile input, byte[] start) {
    return ZippedRecording.isZip(start)
        && (input.extension().matches("xls[xm]")
            || input.extension().matches("xls|[ct]sv|txt")
                && FIRST_PART.matcher(Bytes.latin(start)).lookingAt());
  }

  @Override
  public String title() {
    return "Excel's .xlsx";
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return isWorkbook(input, start);
  }

  @Override
  public List<String> ownOptions() {
    return List.of("-sheet", "-axes");
  }

  /** The whole sheet is read only if its first rows name a subject. */
  @Override
  public List<String> subjects(InputFile input, ReadOptions options) throws IOException {
    boolean isWorthIt =
        mostRows == FIRST_ROWS
            || !new WorkbookDecoder(FIRST_ROWS).subjects(input, options).isEmpty();
    return isWorthIt ? Decoder.super.subjects(input, options) : List.of();
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options) throws IOException {
    try (Workbook workbook = Workbook.open(input)) {
      Sheet sheet = workbook.choose(options.sheet());
      return TextDecoder.grid(() -> workbook.rows(sheet, mostRows), options);
    }
  }
}
