package emg.read.array;

import emg.io.Bytes;
import emg.read.ArrayDecoder;
import emg.read.ColumnNeeds;
import emg.read.Contents;
import emg.read.InputFile;
import emg.read.ReadOptions;
import java.io.IOException;
import java.io.InputStream;

/** HDF5 files that MATLAB did not write. */
public final class HdfDecoder implements ArrayDecoder {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
  private static final int SMALLEST_USER_BLOCK = 512;
  private static final int LARGEST_USER_BLOCK = 1 << 16;

  /** The signature may follow a block of the user's, whose size is a power of two. */
  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    if (Bytes.latin(start).startsWith(SIGNATURE)) {
      return true;
    } else if (!input.extension().matches("h5|hdf5?")) {
      return false;
    }
    try (InputStream in = input.open()) {
      String text = Bytes.latin(in.readNBytes(LARGEST_USER_BLOCK + SIGNATURE.length()));
      int at = text.indexOf(SIGNATURE, SMALLEST_USER_BLOCK);
      return Integer.bitCount(at) == 1;
    }
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    return new PlainHdf().open(input);
  }
}
