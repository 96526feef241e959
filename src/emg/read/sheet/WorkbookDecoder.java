package emg.read.sheet;

import emg.EmgException;
import emg.io.Bytes;
import emg.io.ZipArchive;
import emg.read.ColumnNeeds;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.text.TextDecoder;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of an Excel workbook, whose rows are then read as those of a text file are. */
public final class WorkbookDecoder implements Decoder {
  private static final Pattern FIRST_PART =
      Pattern.compile("(?s).{30}(\\[Content_Types]|_rels/|docProps/|xl/)");

  private static final int FIRST_ROWS = 1000;

  /** Programs also give a workbook the extension of another kind of table. */
  public static boolean isWorkbook(InputFile input, byte[] start) {
    return ZipArchive.isZip(start)
        && (input.extension().matches("xls[xm]")
            || input.extension().matches("xls|[ct]sv|txt")
                && FIRST_PART.matcher(Bytes.latin(start)).lookingAt());
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return isWorkbook(input, start);
  }

  /** The whole sheet has to be read only if its headings may be those of subjects. */
  @Override
  public Subjects subjects(InputFile input, ReadOptions options) throws IOException {
    try (Workbook workbook = Workbook.open(input)) {
      Sheet sheet = workbook.choose(options.get(ReadOption.SHEET));
      return new Subjects(
          Optional.empty(),
          TextDecoder.mayNameSubjects(() -> workbook.rows(sheet, FIRST_ROWS), options));
    } catch (EmgException toldByReading) {
      return Subjects.NONE;
    }
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    try (Workbook workbook = Workbook.open(input)) {
      Sheet sheet = workbook.choose(options.get(ReadOption.SHEET));
      return TextDecoder.decodeSheet(() -> workbook.rows(sheet, Integer.MAX_VALUE), options, needs);
    }
  }
}
