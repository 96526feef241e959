package emg.read;

import java.io.IOException;
import java.util.Optional;

/**
 * The decoder of a format of named arrays, any of which may hold subjects or be a file's labels.
 */
public interface ArrayDecoder extends Decoder {
  @Override
  default Subjects subjects(InputFile input, ReadOptions options) throws IOException {
    return new Subjects(Optional.empty(), true);
  }
}
