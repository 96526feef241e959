package emg.read.mat;

import emg.read.Format;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;

/** MATLAB's files. */
public final class MatFormat implements Format {
  private final MatDecoder decoder = new MatDecoder();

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

  @Override
  public List<String> subjects(InputFile input, ReadOptions options) throws IOException {
    return decoder.subjects(input, options);
  }
}
