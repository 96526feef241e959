package emg.read.binary;

import emg.read.Format;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.signal.TrialSet;
import java.io.IOException;

/** EDF, EDF+ and their 24-bit forms BDF and BDF+. Annotations or a signal give the labels. */
public final class EdfFormat implements Format {
  private final EdfDecoder decoder = new EdfDecoder();

  @Override
  public String title() {
    return decoder.title();
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return decoder.recognises(input, start);
  }

  @Override
  public TrialSet read(InputFile input, ReadOptions options) throws IOException {
    return decoder.read(input, options);
  }
}
