package emg.read.binary;

import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The analog signals and events of a C3D file. Its markers are passed over. */
public final class C3dDecoder implements Decoder {
  private static final byte KEY = 0x50;

  /** One byte is too little to go by, so the extension has to agree. */
  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return start.length > 1 && start[1] == KEY && input.extension().equals("c3d");
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    try (InputStream in = new BufferedInputStream(input.open(), 1 << 16)) {
      C3dFile file = new C3dFile(in, input.size(), options.encodingOr(StandardCharsets.ISO_8859_1));
      List<TableColumn> columns = file.columns();
      int[] needed = needs.positions(columns);
      return ColumnTable.filled(columns, needed, file.read(needed))
          .withEvents(file.events())
          .with(Trait.EVENTS_ON_REQUEST);
    }
  }
}
